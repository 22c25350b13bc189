package dev.cairn.matcher.internal.language;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The metamodel of the language tests, and ways to compile against it. */
final class Fleet {
  static final Path ECORE =
      Path.of(System.getProperty("cairn.root"), "matcher/src/test/resources/language/fleet.ecore");
  static final EPackage PACKAGE = Models.loadMetamodel(ECORE);

  private Fleet() {}

  static EClass type(String name) {
    return (EClass) PACKAGE.getEClassifier(name);
  }

  static EStructuralFeature feature(String owner, String name) {
    return type(owner).getEStructuralFeature(name);
  }

  static Patterns parse(String text) {
    return Patterns.parse(text, PACKAGE);
  }

  /** Compiles with the test classes as the user's own. */
  static Patterns parseWithClasses(String text) {
    return Patterns.loader()
        .metamodels(PACKAGE)
        .classLoader(Fleet.class.getClassLoader())
        .parse(text);
  }

  /** Compiles a text and returns its pattern {@code p}. */
  static Pattern pattern(String text) {
    return parse(text).internal().require("p");
  }
}
