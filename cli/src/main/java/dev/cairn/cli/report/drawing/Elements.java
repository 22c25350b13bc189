package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.jspecify.annotations.Nullable;

/** Numbers the objects of the input, and after them those that plans create. */
final class Elements {
  /** An object of the input, or else one that plans create under the given name. */
  private record Element(EClass type, @Nullable EObject input, String createdName) {
    static Element of(EObject input) {
      return new Element(input.eClass(), input, "");
    }
  }

  static final int NONE = -1;

  private final Numbering<Element> elements = new Numbering<>();
  private final Map<String, Integer> created = new HashMap<>();
  private final Map<String, EClass> classes = new HashMap<>();
  private final ObjectNames names;
  private final int inputCount;
  private final int loneRoot;

  Elements(Notifier model, List<EPackage> metamodels) {
    names = ObjectNames.of(model);
    List<EObject> roots = new Scope(model).roots();
    TreeWalker walker = new TreeWalker(false);
    roots.forEach(root -> walker.walk(root, this::addInput));
    inputCount = elements.values().size();
    loneRoot = roots.size() == 1 ? 0 : NONE;
    metamodels.forEach(this::addClasses);
  }

  int inputCount() {
    return inputCount;
  }

  boolean isLoneRoot(int object) {
    return object == loneRoot;
  }

  /** Numbers an object that a plan creates. From now on, the name means this object. */
  int create(String name, String className) {
    EClass type = classes.computeIfAbsent(className, Elements::unknownClass);
    int object = elements.numberOf(new Element(type, null, name));
    created.put(name, object);
    return object;
  }

  /** Returns the object that a value in a plan names, or {@link #NONE}. */
  int find(@Nullable Object value) {
    if (!(value instanceof String name)) {
      return NONE;
    }
    EObject input = names.find(name);
    return input == null ? created.getOrDefault(name, NONE) : numberOf(input);
  }

  /** Returns the number of an object of the input, or {@link #NONE}. */
  int numberOf(EObject input) {
    Element element = Element.of(input);
    return elements.contains(element) ? elements.numberOf(element) : NONE;
  }

  EClass type(int object) {
    return elements.values().get(object).type();
  }

  /** Returns null for a created object. */
  @Nullable EObject input(int object) {
    return elements.values().get(object).input();
  }

  /** Returns what plans call the object. */
  String name(int object) {
    Element element = elements.values().get(object);
    return element.input() == null
        ? element.createdName()
        : Objects.requireNonNullElse(names.nameOf(element.input()), "?");
  }

  private boolean addInput(EObject object) {
    if (object.eIsProxy() || numberOf(object) != NONE) {
      return false;
    }
    elements.numberOf(Element.of(object));
    classes.putIfAbsent(object.eClass().getName(), object.eClass());
    return true;
  }

  private void addClasses(EPackage metamodel) {
    for (EClassifier classifier : metamodel.getEClassifiers()) {
      if (classifier instanceof EClass type && !type.isAbstract()) {
        classes.putIfAbsent(type.getName(), type);
      }
    }
    metamodel.getESubpackages().forEach(this::addClasses);
  }

  /** A Java action may create an object of a package that the problem does not import. */
  private static EClass unknownClass(String name) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(name);
    return type;
  }
}
