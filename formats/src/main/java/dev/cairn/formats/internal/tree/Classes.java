package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.Flaws;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.PackageFamily;
import dev.cairn.matcher.internal.io.SourceText;
import dev.cairn.matcher.internal.io.XmiFaults;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;

/** Tells the class of each object in a file, from its {@code eClass} or from where it stands. */
final class Classes {
  static final String KEY = "eClass";

  private final Document document;
  private final Metamodels metamodels;
  private final SourceText source;
  private final Map<Map.Entry<String, EClass>, EClass> named = new HashMap<>();
  private final Map<EClass, EClass> plain = new HashMap<>();
  private final Set<EPackage> met = new LinkedHashSet<>();

  Classes(Document document, SourceText source, Metamodels metamodels) {
    this.document = document;
    this.source = source;
    this.metamodels = metamodels;
  }

  /**
   * Returns the class of a contained object: the one it names, or the only one that it can have.
   */
  EClass ofChild(Value.Mapping object, EReference containment) {
    EClass expected = containment.getEReferenceType();
    Value name = object.get(KEY);
    if (name != null) {
      return requireConcrete(named(name, expected), name);
    }
    Flaws.requireSound(containment);
    return isConcrete(expected) && expected != EcorePackage.Literals.EOBJECT
        ? expected
        : plain.computeIfAbsent(
            expected,
            type ->
                theOne(
                    kindsOf(type),
                    object,
                    "'" + containment.getName() + "' holds several kinds of " + type.getName()));
  }

  /**
   * With no {@code eClass}, a root has the one class that fits its keys and that nothing contains.
   */
  EClass ofRoot(Value.Mapping object) {
    Value name = object.get(KEY);
    if (name != null) {
      return requireConcrete(named(name, EcorePackage.Literals.EOBJECT), name);
    }
    List<EClass> concrete = kindsOf(EcorePackage.Literals.EOBJECT);
    if (concrete.isEmpty()) {
      throw fault(
          object, "no metamodel is known; import its file, or give it with " + Setting.METAMODEL);
    }
    // With a slip in one key, the class that fits best leads to the right message.
    long most = concrete.stream().mapToLong(type -> keysOf(type, object)).max().orElse(0);
    List<EClass> best = concrete.stream().filter(type -> keysOf(type, object) == most).toList();
    List<EClass> fitting =
        best.stream().filter(type -> Collections.disjoint(type.getEAllSuperTypes(), best)).toList();
    List<EClass> tops =
        fitting.stream().filter(type -> !isContainedByAnother(type, concrete)).toList();
    return theOne(tops.isEmpty() ? fitting : tops, object, "the class of this root is not plain");
  }

  /**
   * Reads a name such as {@code Host} or {@code net.Host}, or a URI such as {@code urn:net#//Host}.
   */
  EClass named(Value value, EClass expected) {
    if (!(value instanceof Value.Scalar scalar) || scalar.text() == null) {
      throw fault(value, "eClass takes the name of a class");
    }
    String name = scalar.text();
    EClass type = named.get(Map.entry(name, expected));
    if (type == null) {
      type = name.contains("#") ? atUri(name, value) : withName(name, expected, value);
      if (!conforms(type, expected)) {
        throw fault(
            value,
            type.getName()
                + " is no kind of "
                + expected.getName()
                + "; "
                + XmiFaults.offer("", kindsOf(expected)));
      }
      named.put(Map.entry(name, expected), type);
    }
    return type;
  }

  private EClass atUri(String uri, Value value) {
    int hash = uri.lastIndexOf('#');
    String home = uri.substring(0, hash);
    EPackage metamodel = metamodels.search(home, home, document.location());
    if (metamodel == null) {
      throw fault(value, XmiFaults.unknownPackage(home, metamodels.nsUris()));
    }
    met.addAll(PackageFamily.of(metamodel));
    met.add(metamodel);
    String[] path = uri.substring(hash + 1).replaceFirst("^/\\d*/", "").split("/", -1);
    for (int i = 0; i < path.length - 1; i++) {
      String step = path[i];
      metamodel =
          metamodel.getESubpackages().stream()
              .filter(inner -> step.equals(inner.getName()))
              .findFirst()
              .orElse(metamodel);
    }
    String name = URI.decode(path[path.length - 1]);
    if (metamodel.getEClassifier(name) instanceof EClass type) {
      return type;
    }
    throw fault(
        value,
        "metamodel '"
            + home
            + "' has no class '"
            + name
            + "'; "
            + XmiFaults.offer(name, metamodel.getEClassifiers()));
  }

  private EClass withName(String name, EClass expected, Value value) {
    List<EClass> all =
        known(expected).stream()
            .filter(type -> name.equals(type.getName()) || name.equals(qualifiedName(type)))
            .toList();
    if (all.isEmpty()) {
      throw fault(
          value, "there is no class '" + name + "'; " + XmiFaults.offer(name, kindsOf(expected)));
    }
    // The package of the expected class hides the others, so that a file reads alike in any job.
    List<EClass> fitting = all.stream().filter(type -> conforms(type, expected)).toList();
    List<EClass> near =
        fitting.stream().filter(type -> type.getEPackage() == expected.getEPackage()).toList();
    if (near.isEmpty() && fitting.size() > 1) {
      throw fault(
          value,
          "several packages have a class '"
              + name
              + "'; write "
              + uriOf(fitting.get(0))
              + " or "
              + uriOf(fitting.get(1)));
    }
    return (near.isEmpty() ? fitting.isEmpty() ? all : fitting : near).get(0);
  }

  static String uriOf(EClass type) {
    EPackage home = type.getEPackage();
    String path = type.getName();
    // EMF starts a path at the top of the package's file.
    while (home.getESuperPackage() != null
        && home.getESuperPackage().eResource() == home.eResource()) {
      path = home.getName() + "/" + path;
      home = home.getESuperPackage();
    }
    return home.getNsURI() + "#//" + path;
  }

  private static String qualifiedName(EClass type) {
    return type.getEPackage().getName() + "." + type.getName();
  }

  private EClass theOne(List<EClass> candidates, Value object, String doubt) {
    if (candidates.size() != 1) {
      throw fault(
          object,
          doubt
              + "; name one with eClass"
              + (candidates.isEmpty() ? "" : ", " + XmiFaults.offer("", candidates)));
    }
    return candidates.get(0);
  }

  private EClass requireConcrete(EClass type, Value name) {
    if (!isConcrete(type)) {
      throw fault(
          name, "class " + type.getName() + " is abstract; " + XmiFaults.offer("", kindsOf(type)));
    }
    return type;
  }

  private List<EClass> kindsOf(EClass expected) {
    return known(expected).stream()
        .filter(type -> isConcrete(type) && conforms(type, expected))
        .toList();
  }

  private List<EClass> known(EClass expected) {
    Set<EPackage> packages = new LinkedHashSet<>(metamodels.packages());
    packages.addAll(met);
    if (expected != EcorePackage.Literals.EOBJECT) {
      packages.add(expected.getEPackage());
    }
    return PackageFamily.classesOf(packages);
  }

  private static boolean conforms(EClass type, EClass expected) {
    return expected == EcorePackage.Literals.EOBJECT || expected.isSuperTypeOf(type);
  }

  private static boolean isConcrete(EClass type) {
    return !type.isAbstract() && !type.isInterface();
  }

  private static long keysOf(EClass type, Value.Mapping object) {
    return object.members().keySet().stream()
        .filter(key -> type.getEStructuralFeature(key) != null)
        .count();
  }

  private static boolean isContainedByAnother(EClass type, List<EClass> others) {
    return others.stream()
        .filter(other -> other != type)
        .flatMap(other -> other.getEAllContainments().stream())
        .anyMatch(
            children -> !children.isDerived() && children.getEReferenceType().isSuperTypeOf(type));
  }

  private InputException fault(Value value, String reason) {
    return new InputException(source.at(value.place().line(), value.place().column()), reason);
  }
}
