package dev.cairn.matcher.internal.io;

import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.impl.EClassImpl;
import org.eclipse.emf.ecore.util.ExtendedMetaData;

/** Fills the caches that EMF fills on first use, unguarded, so that threads only read them. */
public final class LazyCaches {
  private LazyCaches() {}

  /** Does so for a metamodel that a caller made or loaded. */
  public static synchronized void fillAll(EPackage metamodel) {
    fill(metamodel);
    metamodel.eAllContents().forEachRemaining(LazyCaches::fill);
  }

  /** Tells whether an element is part of a package, and not just kept in an annotation. */
  static boolean isDefinition(EObject element) {
    EObject top = element;
    while (!(top instanceof EPackage)
        && top.eContainer() != null
        && !(top.eContainer() instanceof EAnnotation)) {
      top = top.eContainer();
    }
    return top instanceof EPackage;
  }

  static void fill(EObject element) {
    if (!isDefinition(element)) {
      return;
    }
    element.eContents();
    element.eCrossReferences();
    if (element instanceof EModelElement annotated) {
      annotated.getEAnnotations();
    }
    if (element instanceof EPackage metamodel) {
      metamodel.getEClassifier("");
      metamodel.getESubpackages();
    } else if (element instanceof EClass type) {
      fillClass(type);
    } else if (element instanceof EDataType.Internal type) {
      type.getInstanceClass();
      type.getDefaultValue();
      type.getConversionDelegate();
      ExtendedMetaData.INSTANCE.getBaseType(type);
      ExtendedMetaData.INSTANCE.getItemType(type);
      ExtendedMetaData.INSTANCE.getMemberTypes(type);
    } else if (element instanceof EStructuralFeature.Internal feature) {
      fillFeature(feature);
    }
  }

  private static void fillClass(EClass type) {
    type.getInstanceClass();
    type.getEAllSuperTypes();
    type.getEAllGenericSuperTypes();
    type.getEAllAttributes();
    type.getEAllReferences();
    type.getEAllContainments();
    type.getEAllOperations();
    type.getEIDAttribute();
    type.getEStructuralFeature("");
    if (type.getEAllStructuralFeatures() instanceof EClassImpl.FeatureSubsetSupplier subsets) {
      subsets.containments();
      subsets.crossReferences();
    }
  }

  private static void fillFeature(EStructuralFeature.Internal feature) {
    feature.getDefaultValue();
    if (feature.getEType() != null && !feature.getEType().eIsProxy()) {
      feature.getSettingDelegate();
    }
    feature.isFeatureMap();
    if (feature instanceof EReference reference) {
      reference.getEReferenceType();
      reference.getEKeys();
    } else if (feature instanceof EAttribute attribute) {
      attribute.getEAttributeType();
    }
  }
}
