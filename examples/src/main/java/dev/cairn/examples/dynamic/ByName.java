package dev.cairn.examples.dynamic;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Reaches classes and features by their names. */
public final class ByName {
  private ByName() {}

  /** Creates an object of the named class, outside any model. */
  public static EObject create(EPackage metamodel, String type) {
    return EcoreUtil.create((EClass) metamodel.getEClassifier(type));
  }

  /** Creates an object at the end of a containment list. */
  public static EObject add(EObject parent, String list, String type) {
    EObject child = create(parent.eClass().getEPackage(), type);
    list(parent, list).add(child);
    return child;
  }

  /** Returns the value of a feature. */
  public static Object get(EObject object, String feature) {
    return object.eGet(object.eClass().getEStructuralFeature(feature));
  }

  /** Returns the object that a single-valued reference points at. */
  public static EObject target(EObject object, String reference) {
    return (EObject) get(object, reference);
  }

  /** Returns the live list of a many-valued reference. */
  @SuppressWarnings("unchecked") // A reference holds EObjects.
  public static List<EObject> list(EObject object, String reference) {
    return (List<EObject>) get(object, reference);
  }

  /** Sets the value of a feature. */
  public static void set(EObject object, String feature, Object value) {
    object.eSet(object.eClass().getEStructuralFeature(feature), value);
  }
}
