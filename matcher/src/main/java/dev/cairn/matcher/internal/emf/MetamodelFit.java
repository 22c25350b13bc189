package dev.cairn.matcher.internal.emf;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * How the classes in a model relate to the metamodels that patterns were checked against.
 *
 * @param copies the model's packages that have the nsURI of an expected one, yet are other objects
 * @param fits whether the model has an instance of an expected class, or no object at all
 */
public record MetamodelFit(
    Notifier model,
    List<EPackage> expected,
    List<EPackage> used,
    List<EPackage> copies,
    boolean fits) {
  /** Looks at the model's objects until one has a class of an expected nsURI. */
  public static MetamodelFit of(Notifier model, List<EPackage> expected) {
    Set<EPackage> used = new LinkedHashSet<>();
    Set<EClass> seen = new HashSet<>();
    Iterator<Object> contents = EcoreUtil.getAllContents(List.of(model), false);
    while (contents.hasNext()) {
      if (contents.next() instanceof EObject object && seen.add(object.eClass())) {
        List<EPackage> homes =
            Stream.concat(Stream.of(object.eClass()), object.eClass().getEAllSuperTypes().stream())
                .map(EClass::getEPackage)
                .filter(Objects::nonNull)
                .map(MetamodelFit::topOf)
                .distinct()
                .toList();
        used.addAll(homes);
        List<EPackage> known =
            homes.stream()
                .filter(
                    home ->
                        expected.stream()
                            .anyMatch(
                                other -> Objects.equals(topOf(other).getNsURI(), home.getNsURI())))
                .toList();
        if (!known.isEmpty()) {
          List<EPackage> copies =
              known.stream()
                  .filter(home -> expected.stream().noneMatch(other -> topOf(other) == home))
                  .toList();
          return new MetamodelFit(model, expected, List.copyOf(used), copies, copies.isEmpty());
        }
      }
    }
    // Patterns over EObject alone fit any model.
    return new MetamodelFit(
        model,
        expected,
        List.copyOf(used),
        List.of(),
        used.isEmpty() || expected.stream().allMatch(EcorePackage.class::isInstance));
  }

  /** Refuses a model in which nothing could match. */
  public void require() {
    if (!fits) {
      Resource file =
          model instanceof EObject object
              ? object.eResource()
              : model instanceof Resource resource ? resource : null;
      URI uri = file == null ? null : file.getURI();
      throw new InputException(
          Position.of(
              uri == null ? "the model" : uri.isFile() ? uri.toFileString() : uri.toString()),
          copies.isEmpty()
              ? "this is a model of "
                  + nsUris(used)
                  + ", but the patterns are about "
                  + nsUris(expected)
                  + "; give a model of that metamodel"
              : "the model has its own copy of the metamodel "
                  + nsUris(copies)
                  + "; load the patterns with the model's EPackage");
    }
  }

  private static EPackage topOf(EPackage metamodel) {
    return metamodel.getESuperPackage() == null ? metamodel : topOf(metamodel.getESuperPackage());
  }

  private static String nsUris(List<EPackage> packages) {
    return packages.stream().map(EPackage::getNsURI).collect(Collectors.joining(", "));
  }
}
