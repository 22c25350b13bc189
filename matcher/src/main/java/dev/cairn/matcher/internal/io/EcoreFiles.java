package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;

/** One loading of an .ecore file with those that it refers to. */
final class EcoreFiles implements LinkedFiles.Substitutes {
  private final XmiReader.Packages known;
  private final Map<String, EPackage> read = new LinkedHashMap<>();
  private final List<EPackage> roots = new ArrayList<>();

  EcoreFiles(XmiReader.Packages known) {
    this.known = known;
  }

  /** Returns the file's first package. All packages are passed on, but only if all are sound. */
  EPackage load(Path ecore, Consumer<EPackage> registry) {
    List<XmiFile> files = new LinkedFiles(known, this).load(ecore);
    for (XmiFile file : files) {
      new MetamodelCheck(file).checkClassifiers();
    }
    for (XmiFile file : files) {
      new MetamodelCheck(file).checkFeatures();
    }
    for (XmiFile file : files) {
      for (EObject element : file.objects()) {
        fixZoneOfDefault(element);
        LazyCaches.fill(element);
      }
    }
    roots.forEach(registry);
    return roots.get(0);
  }

  private static void fixZoneOfDefault(EObject element) {
    if (element instanceof EAttribute attribute
        && attribute.getDefaultValueLiteral() != null
        && !attribute.getDefaultValueLiteral().isEmpty()
        && attribute.getEAttributeType().isSerializable()
        && Dates.isDate(attribute.getEAttributeType())) {
      attribute.setDefaultValueLiteral(Dates.withZone(attribute.getDefaultValueLiteral()));
    }
  }

  @Override
  public @Nullable EPackage forPath(Path file) {
    return null;
  }

  @Override
  public @Nullable EPackage forContent(XmiFile file) {
    List<EObject> contents = file.resource().getContents();
    if (contents.isEmpty() || !(contents.get(0) instanceof EPackage first)) {
      throw new InputException(
          Position.of(file.source().file()),
          "this is not a metamodel; name an .ecore file, whose root is an ecore:EPackage");
    }
    String nsUri = Objects.requireNonNullElse(first.getNsURI(), "");
    EPackage earlier = read.containsKey(nsUri) ? read.get(nsUri) : known.find(nsUri);
    if (earlier != null) {
      roots.add(earlier);
      return earlier;
    }
    read.put(nsUri, first);
    for (EObject element : file.objects()) {
      if (element instanceof EClassifier classifier) {
        JavaTypes.disarm(classifier);
      } else if (element instanceof EReference link && link.isContainment() && !link.isDerived()) {
        // Dynamic objects store their children anyway, and a deletion must reach them.
        link.setVolatile(false);
      } else if (element instanceof EPackage root && root.eContainer() == null) {
        roots.add(root);
      }
    }
    return null;
  }
}
