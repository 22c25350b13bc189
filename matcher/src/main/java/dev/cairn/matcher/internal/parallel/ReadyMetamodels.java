package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.io.LazyCaches;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Fills EMF's lazy caches in each metamodel once, before a second thread looks at it. */
final class ReadyMetamodels {
  private final Set<EClassifier> seen = new HashSet<>();
  private final Set<EPackage> filled = new HashSet<>();

  void include(EClassifier classifier) {
    if (seen.add(classifier)) {
      EPackage metamodel = classifier.getEPackage();
      if (metamodel != null && filled.add(metamodel)) {
        LazyCaches.fillAll(metamodel);
      }
      if (classifier instanceof EClass type) {
        type.getEAllSuperTypes().forEach(this::include);
        type.getEStructuralFeatures().stream()
            .map(EStructuralFeature::getEType)
            .filter(EDataType.class::isInstance)
            .forEach(this::include);
      }
    }
  }

  void include(Type type) {
    if (type instanceof Type.Model model) {
      include(model.eClass());
    } else if (type instanceof Type.Enumeration literals) {
      include(literals.eEnum());
    }
  }
}
