package dev.cairn.matcher.internal.language;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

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

  /** Returns three depots, four vans and four stops; the last stop leads out of the model. */
  static Resource model() {
    Resource model = Models.load(ECORE.resolveSibling("fleet.xmi"), PACKAGE);
    named(model, "s4").eSet(feature("Stop", "next"), EcoreUtil.create(type("Stop")));
    named(model, "a").eSet(feature("Van", "extra"), "text");
    named(model, "c").eSet(feature("Van", "extra"), 3);
    return model;
  }

  static List<EObject> objects(Resource model) {
    List<EObject> objects = new ArrayList<>();
    model.getAllContents().forEachRemaining(objects::add);
    return objects;
  }

  /** Returns the sorted matches of the pattern {@code p}, with objects by name. */
  static String matches(QueryEngine engine) {
    return engine.matches("p").stream()
        .map(
            match ->
                match.values().stream().map(Fleet::show).collect(Collectors.joining(",", "(", ")")))
        .sorted()
        .collect(Collectors.joining());
  }

  static String show(Object value) {
    return value instanceof EObject object && !(value instanceof Enumerator)
        ? (String) object.eGet(feature("Named", "name"))
        : value.toString();
  }

  static EObject named(Resource model, String name) {
    return objects(model).stream()
        .filter(object -> show(object).equals(name))
        .findFirst()
        .orElseThrow();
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
