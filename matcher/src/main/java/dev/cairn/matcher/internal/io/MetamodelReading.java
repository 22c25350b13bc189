package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EGenericType;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** One loading of a metamodel's file, or of a UML profile, with the files that it refers to. */
final class MetamodelReading implements LinkedFiles.Purpose {
  private final Metamodels known;
  private final Map<String, EPackage> read = new HashMap<>();
  private final Map<Location, List<EPackage>> packages = new LinkedHashMap<>();

  MetamodelReading(Metamodels known) {
    this.known = known;
  }

  /** Returns the packages that a profile holds in an annotation, the newest first. */
  static List<EPackage> embeddedPackages(Document file) {
    List<EPackage> embedded = new ArrayList<>();
    for (EObject object : file.objects()) {
      if (object instanceof EPackage defined
          && defined.eContainer() instanceof EAnnotation holder
          && !(holder.eContainer() instanceof ENamedElement)) {
        embedded.add(defined);
      }
    }
    return embedded;
  }

  /** Returns the packages of each file that was read. */
  Map<Location, List<EPackage>> load(Location location) {
    List<Document> files = new LinkedFiles(known, this).load(location);
    List<MetamodelCheck> checks = files.stream().map(MetamodelCheck::new).toList();
    checks.forEach(MetamodelCheck::checkClassifiers);
    for (Document file : files) {
      for (EObject element : file.objects()) {
        if (element instanceof EPackage metamodel) {
          EcoreHeirFactory.installIfNeeded(metamodel);
        }
      }
    }
    checks.forEach(MetamodelCheck::checkTypes);
    checks.forEach(MetamodelCheck::checkFeatures);
    for (Document file : files) {
      file.objects().forEach(LazyCaches::fill);
    }
    return packages;
  }

  @Override
  public boolean definesPackages() {
    return true;
  }

  @Override
  public @Nullable Resource substitute(Location linked) {
    return known.loadedFrom(linked);
  }

  @Override
  public @Nullable Resource substitute(Document file, boolean isLinked) {
    List<EPackage> roots = new ArrayList<>();
    for (EObject root : file.resource().getContents()) {
      if (root instanceof EPackage metamodel) {
        roots.add(metamodel);
      }
    }
    if (!roots.isEmpty() && !hasNoNsUri(roots.get(0))) {
      String nsUri = roots.get(0).getNsURI();
      EPackage earlier = read.containsKey(nsUri) ? read.get(nsUri) : known.find(nsUri);
      if (earlier != null) {
        packages.put(file.location().identity(), List.of(earlier));
        return Metamodels.resourceOf(earlier);
      }
      read.put(nsUri, roots.get(0));
    } else {
      // The first is often a package of primitive types.
      roots.sort(
          Comparator.comparing(
              root -> root.getEClassifiers().stream().noneMatch(EClass.class::isInstance)));
    }
    roots.addAll(embeddedPackages(file));
    if (roots.isEmpty()) {
      throw new InputException(
          Position.of(file.source().file()),
          "this is not a metamodel; name an .ecore or .emf file, or a UML profile that is defined");
    }
    packages.put(file.location().identity(), roots);
    prepare(file);
    return null;
  }

  private static boolean hasNoNsUri(EPackage metamodel) {
    return metamodel.getNsURI() == null || metamodel.getNsURI().isBlank();
  }

  private static void prepare(Document file) {
    List<EObject> objects = file.objects();
    for (EObject element : objects) {
      if (element instanceof EPackage metamodel && hasNoNsUri(metamodel)) {
        metamodel.setNsURI(requireNonNullElse(metamodel.getName(), "unnamed"));
        if (metamodel.getESuperPackage() == null) {
          JavaTypes.assumeFromNames(metamodel);
        }
      } else if (element instanceof EReference link && link.isContainment() && !link.isDerived()) {
        // Dynamic objects store their children anyway, and a deletion must reach them.
        link.setVolatile(false);
      }
    }
    JavaTypes.disarm(objects);
  }

  /** Annotations and the UML side of a profile lead to large files that no job reads. */
  @Override
  public boolean follows(Link link) {
    return link.source().eClass().getEPackage() == EcorePackage.eINSTANCE
        && !(link.source() instanceof EAnnotation);
  }

  @Override
  public boolean keepsUnresolved(Document file, Link link, String reason) {
    EObject source = link.source();
    if (!follows(link)) {
      return true;
    } else if (link.reference().isContainment()) {
      throw new InputException(file.positionOf(link), reason);
    }
    EObject owner = source instanceof EGenericType ? source.eContainer() : source;
    Position position = file.positionOf(link);
    if (owner instanceof EClass type) {
      file.resource().add(MissingSupertype.flaw(position, reason, type, link));
    } else {
      boolean matters = link.reference() != EcorePackage.Literals.EREFERENCE__EKEYS;
      file.resource().add(new Flaw(position, reason, matters ? owner : null, job -> false));
    }
    return false;
  }
}
