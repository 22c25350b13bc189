package dev.cairn.matcher.internal.io;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.eclipse.emf.ecore.impl.EModelElementImpl;
import org.eclipse.emf.ecore.impl.ENamedElementImpl;
import org.eclipse.emf.ecore.impl.ETypedElementImpl;
import org.jspecify.annotations.Nullable;

/**
 * Creates objects of dynamic classes that extend an abstract class of Ecore, as all of UML.ecore
 * does. EMF's own factory would try to create that class.
 */
final class EcoreHeirFactory extends EFactoryImpl {
  private EcoreHeirFactory() {}

  static void installIfNeeded(EPackage metamodel) {
    for (EClassifier type : metamodel.getEClassifiers()) {
      if (type instanceof EClass heir && baseOf(heir) != null) {
        metamodel.setEFactoryInstance(new EcoreHeirFactory());
        return;
      }
    }
  }

  @Override
  public EObject create(EClass type) {
    EClass base = baseOf(type);
    if (base == null || type.isAbstract()) {
      return super.create(type);
    }
    InternalEObject object =
        switch (base.getClassifierID()) {
          case EcorePackage.EMODEL_ELEMENT -> new EModelElementImpl() {};
          case EcorePackage.ENAMED_ELEMENT -> new ENamedElementImpl() {};
          case EcorePackage.ETYPED_ELEMENT -> new ETypedElementImpl() {};
          default ->
              throw new IllegalArgumentException(
                  type.getName() + " cannot extend " + base.getName());
        };
    object.eSetClass(type);
    return object;
  }

  private static @Nullable EClass baseOf(EClass type) {
    EClass first = type;
    while (first.getInstanceClassName() == null && !first.getESuperTypes().isEmpty()) {
      first = first.getESuperTypes().get(0);
    }
    return first.getEPackage() == EcorePackage.eINSTANCE && first.isAbstract() ? first : null;
  }
}
