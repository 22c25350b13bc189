package dev.cairn.matcher.internal.language.names;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The classifiers that a file can name. */
public final class Classifiers {
  private final Map<String, EPackage> aliases = new HashMap<>();
  private final Set<EPackage> imported = new LinkedHashSet<>();
  private final List<EPackage> visible = new ArrayList<>();
  private final Consumer<EPackage> onUse;

  /** The file's own imports hide the shared packages, and a later one hides an earlier one. */
  Classifiers(
      FileSyntax file,
      MetamodelImports imports,
      Collection<EPackage> shared,
      Consumer<EPackage> onUse) {
    this.onUse = onUse;
    for (FileSyntax.Import declaration : file.imports(FileSyntax.ImportKind.METAMODEL)) {
      List<EPackage> metamodels = imports.resolve(file, declaration.target());
      imported.addAll(metamodels);
      visible.addAll(0, metamodels);
      if (declaration.alias() != null) {
        aliases.put(declaration.alias().text(), metamodels.get(0));
      }
    }
    int own = visible.size();
    shared.forEach(metamodel -> visible.add(own, metamodel));
    for (int i = 0; i < visible.size(); i++) {
      visible.addAll(visible.get(i).getESubpackages());
    }
    visible.add(EcorePackage.eINSTANCE);
    imported.addAll(shared);
  }

  /** Returns the packages that were imported or given. */
  public List<EPackage> imported() {
    return List.copyOf(imported);
  }

  public @Nullable EClassifier find(@Nullable String alias, String name) {
    if (alias != null) {
      EPackage metamodel = aliases.get(alias);
      return metamodel == null ? null : metamodel.getEClassifier(name);
    }
    for (EPackage metamodel : visible) {
      EClassifier found = metamodel.getEClassifier(name);
      if (found != null) {
        onUse.accept(metamodel);
        return found;
      }
    }
    return null;
  }

  /** Returns the type of the values of a Java class, which a metamodel may have generated. */
  public Type typeOf(Class<?> javaClass) {
    if (EObject.class.isAssignableFrom(javaClass) || Enumerator.class.isAssignableFrom(javaClass)) {
      for (EClassifier classifier : all()) {
        if (classifier.getInstanceClass() == javaClass) {
          return Type.of(classifier);
        }
      }
    }
    return new Type.Data(EcoreUtil.wrapperClassFor(javaClass));
  }

  public List<String> names() {
    return all().stream().map(EClassifier::getName).toList();
  }

  InputException unknown(TypeName.Classifier type) {
    Name alias = type.alias();
    if (alias != null && !aliases.containsKey(alias.text())) {
      return new InputException(
          alias.position(),
          "no import has the alias '"
              + alias
              + "'"
              + Spelling.hint(alias.text(), aliases.keySet()));
    }
    String otherwise = imported.isEmpty() ? "; import a metamodel, as in: import \"my.ecore\"" : "";
    return new InputException(
        type.position(),
        "unknown type '"
            + type.name()
            + "'"
            + Spelling.hint(type.name().text(), names(), otherwise));
  }

  private List<EClassifier> all() {
    List<EClassifier> all = new ArrayList<>();
    visible.forEach(metamodel -> all.addAll(metamodel.getEClassifiers()));
    return all;
  }
}
