package dev.cairn.matcher.internal.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/** A package with its subpackages and the packages that they use, but for Ecore. */
public final class PackageFamily {
  private PackageFamily() {}

  public static Set<EPackage> of(EPackage metamodel) {
    Set<EPackage> family = new LinkedHashSet<>();
    Deque<EPackage> waiting = new ArrayDeque<>(List.of(metamodel));
    while (!waiting.isEmpty()) {
      EPackage next = waiting.remove();
      if (next != EcorePackage.eINSTANCE && family.add(next)) {
        waiting.addAll(next.getESubpackages());
        waiting.addAll(usedBy(next));
      }
    }
    return family;
  }

  public static List<EClass> classesOf(Collection<EPackage> packages) {
    return packages.stream()
        .flatMap(metamodel -> metamodel.getEClassifiers().stream())
        .filter(EClass.class::isInstance)
        .map(EClass.class::cast)
        .toList();
  }

  private static List<EPackage> usedBy(EPackage metamodel) {
    List<@Nullable EClassifier> types = new ArrayList<>();
    for (EClassifier classifier : metamodel.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        types.addAll(type.getESuperTypes());
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
          types.add(feature.getEType());
        }
      }
    }
    List<EPackage> used = new ArrayList<>();
    for (EClassifier type : types) {
      if (type != null && type.getEPackage() != null) {
        used.add(type.getEPackage());
      }
    }
    return used;
  }
}
