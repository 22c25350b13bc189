package dev.cairn.formats.internal.emfatic;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.NearestName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EOperation;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.ETypeParameter;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/** Reads the types of a file, and resolves their names once all declarations are known. */
final class TypeNames {
  private record Use(EGenericType type, Word name, EObject context) {}

  private final Words words;
  private final Document document;
  private final Metamodels metamodels;
  private final List<EPackage> imported = new ArrayList<>();
  private final List<Use> uses = new ArrayList<>();
  private final Map<EGenericType, Word> names = new HashMap<>();

  TypeNames(Words words, Document document, Metamodels metamodels) {
    this.words = words;
    this.document = document;
    this.metamodels = metamodels;
  }

  void addImport(Word target) {
    EPackage metamodel = metamodels.search(target.text(), "", document.location());
    if (metamodel == null) {
      throw words.fault(target, "cannot import this: " + document.explainMissing(target.text()));
    }
    imported.add(topOf(metamodel));
  }

  /** Reads a type such as {@code net.List<? extends T>}, as it is seen from an element. */
  EGenericType type(EObject context) {
    EGenericType type = EcoreFactory.eINSTANCE.createEGenericType();
    Word name = words.qualifiedName("a type");
    uses.add(new Use(type, name, context));
    names.put(type, name);
    if (words.accept("<")) {
      do {
        words.nested(() -> type.getETypeArguments().add(argument(context)));
      } while (words.accept(","));
      words.expect(">");
    }
    return type;
  }

  private EGenericType argument(EObject context) {
    if (!words.accept("?")) {
      return type(context);
    }
    EGenericType wildcard = EcoreFactory.eINSTANCE.createEGenericType();
    if (words.accept("extends")) {
      wildcard.setEUpperBound(type(context));
    } else if (words.accept("super")) {
      wildcard.setELowerBound(type(context));
    }
    return wildcard;
  }

  void resolve() {
    for (Use use : uses) {
      ETypeParameter parameter = parameterNamed(use.name.text(), use.context);
      if (parameter != null) {
        use.type.setETypeParameter(parameter);
      } else {
        use.type.setEClassifier(classifier(use.name, use.context));
      }
    }
    for (Use use : uses) {
      // EMF follows the bounds of a parameter until it meets a class.
      Set<EGenericType> seen = new HashSet<>();
      for (EGenericType type = use.type;
          type.getETypeParameter() != null && !type.getETypeParameter().getEBounds().isEmpty();
          type = type.getETypeParameter().getEBounds().get(0)) {
        if (!seen.add(type)) {
          throw fault(use.type, "this type parameter is its own bound; remove the bound");
        }
      }
    }
  }

  InputException fault(EGenericType type, String reason) {
    return words.fault(requireNonNull(names.get(type)), reason);
  }

  private static @Nullable ETypeParameter parameterNamed(String name, EObject context) {
    for (EObject owner = context; owner != null; owner = owner.eContainer()) {
      List<ETypeParameter> parameters =
          owner instanceof EOperation operation
              ? operation.getETypeParameters()
              : owner instanceof EClassifier type ? type.getETypeParameters() : List.of();
      for (ETypeParameter parameter : parameters) {
        if (parameter.getName().equals(name)) {
          return parameter;
        }
      }
    }
    return null;
  }

  private EClassifier classifier(Word word, EObject context) {
    EObject home = context;
    while (!(home instanceof EPackage)) {
      home = home.eContainer();
    }
    EClassifier found =
        find(word.text(), word.kind() == Word.Kind.ESCAPED_NAME, (EPackage) home, imported);
    if (found != null) {
      return found;
    }
    List<String> known = new ArrayList<>(new TreeSet<>(Vocabulary.BASIC_TYPES.keySet()));
    ((EPackage) home).getEClassifiers().forEach(type -> known.add(0, type.getName()));
    for (EPackage other : imported) {
      if (other.getEClassifier(word.text()) != null) {
        throw words.fault(
            word,
            "an imported type needs its package; write " + other.getName() + "." + word.text());
      }
    }
    throw words.fault(
        word,
        "unknown type "
            + word
            + "; "
            + NearestName.among(word.text(), known)
                .map(name -> "did you mean '" + name + "'?")
                .orElse("declare it, or import its metamodel and write package.Name"));
  }

  /**
   * Looks in the package, among the basic types, in the packages around it, then in the imports.
   */
  static @Nullable EClassifier find(
      String name, boolean isEscaped, EPackage home, List<EPackage> imported) {
    List<String> path = List.of(name.split("\\.", -1));
    EClassifier found = within(home, path);
    if (found == null && !isEscaped && Vocabulary.BASIC_TYPES.containsKey(name)) {
      return EcorePackage.eINSTANCE.getEClassifier(Vocabulary.BASIC_TYPES.get(name));
    }
    for (EPackage around = home;
        found == null && around != null;
        around = around.getESuperPackage()) {
      found = within(around, path);
    }
    List<EPackage> tops = new ArrayList<>(List.of(EcorePackage.eINSTANCE));
    tops.addAll(imported);
    tops.add(topOf(home));
    for (EPackage top : tops) {
      if (found == null && path.size() > 1 && path.get(0).equals(top.getName())) {
        found = within(top, path.subList(1, path.size()));
      }
    }
    return found != null ? found : EcorePackage.eINSTANCE.getEClassifier(name);
  }

  static EPackage topOf(EPackage metamodel) {
    return metamodel.getESuperPackage() == null ? metamodel : topOf(metamodel.getESuperPackage());
  }

  private static @Nullable EClassifier within(EPackage metamodel, List<String> path) {
    if (path.size() == 1) {
      return metamodel.getEClassifier(path.get(0));
    }
    for (EPackage inner : metamodel.getESubpackages()) {
      if (path.get(0).equals(inner.getName())) {
        return within(inner, path.subList(1, path.size()));
      }
    }
    return null;
  }
}
