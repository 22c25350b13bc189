package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Reads files as a model. A link that stays unresolved is kept, and is a flaw in its feature. */
record ModelReading(Metamodels metamodels) implements LinkedFiles.Purpose {
  @Override
  public boolean definesPackages() {
    return false;
  }

  /** A link to an element of a metamodel must reach the copy that everything else uses. */
  @Override
  public @Nullable Resource substitute(Location linked) {
    return Formats.isMetamodel(linked.toString()) && !linked.toString().endsWith(".uml")
        ? metamodels.resourceOf(linked)
        : metamodels.loadedFrom(linked);
  }

  @Override
  public @Nullable Resource substitute(Document file, boolean isLinked) {
    return isLinked && !MetamodelReading.embeddedPackages(file).isEmpty()
        ? metamodels.resourceOf(file.location())
        : null;
  }

  @Override
  public boolean follows(Link link) {
    return true;
  }

  @Override
  public boolean keepsUnresolved(Document file, Link link, String reason) {
    EReference reference = link.reference();
    URI uri = link.uri();
    if (uri == null || !reference.getEType().isInstance(link.object())) {
      throw new InputException(file.positionOf(link), reason);
    }
    EClass type = link.source().eClass();
    List<EClass> classes = reference.isContainment() ? metamodels.classes() : List.of();
    Predicate<Reads> stops =
        job ->
            job.include(type, reference)
                || (reference.isContainment()
                    && job.includeTreeOf(reference.getEReferenceType(), classes));
    file.flaw(
        link.source(),
        reference,
        uri.trimFragment(),
        () ->
            new Flaw(
                file.positionOf(link),
                reason,
                null,
                stops,
                model -> holdsProxy(model, type, reference),
                true));
    return true;
  }

  private static boolean holdsProxy(Resource model, EClass type, EReference reference) {
    for (Iterator<EObject> all = EcoreUtil.getAllProperContents(model, false); all.hasNext(); ) {
      EObject object = all.next();
      if (object.eClass() == type
          && StoredValues.of(object, reference).stream()
              .anyMatch(target -> ((EObject) target).eIsProxy())) {
        return true;
      }
    }
    return false;
  }
}
