package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Finds and words what can be wrong with a link. */
final class LinkFaults {
  private LinkFaults() {}

  static String nothingThere(Document file, Link link, String fragment) {
    URI uri = link.uri();
    String place =
        uri == null ? "" : Locations.seenFrom(file.resource().getURI(), uri.trimFragment()) + "";
    return "nothing in %s has the ID or path '%s'; %s"
        .formatted(
            place.isEmpty() ? "this file" : "'" + place + "'",
            fragment,
            XmiFaults.linkAdvice(link.reference()));
  }

  /** Refuses a target that the reference cannot hold. */
  static void check(Document file, Link link, EObject target) {
    EReference reference = link.reference();
    String name = reference.getName();
    if (target == link.object() && target.eResource() == null) {
      throw new InputException(
          file.positionOf(link),
          "'" + name + "' links to objects and cannot contain one; name its target with href");
    } else if (!reference.getEType().isInstance(target)) {
      Position position =
          link.uri() == null ? file.at(link.line(), link.column(), name) : file.positionOf(link);
      throw new InputException(position, XmiFaults.wrongClass(reference, target));
    } else if (reference.isContainment() && EcoreUtil.isAncestor(target, link.source())) {
      throw new InputException(
          file.positionOf(link), "an object cannot contain itself; correct the link");
    }
  }

  static void noteIntoProfile(Document file, Link link) {
    EClass type = link.source().eClass();
    EReference reference = link.reference();
    String reason =
        "this '%s' leads into a profile, which is a metamodel and no part of the model; import the profile and match the applications of its stereotypes, or give the profile as the model"
            .formatted(reference.getName());
    file.flaw(
        link.source(),
        reference,
        reason,
        () ->
            new Flaw(
                file.positionOf(link),
                reason,
                null,
                job -> job.include(type, reference),
                model -> true,
                false));
  }

  static void noteAmbiguous(Document file, Link link, String id) {
    EClass type = link.source().eClass();
    EReference reference = link.reference();
    String reason = "duplicate ID '" + id + "': this link could mean either object; rename one";
    file.flaw(
        link.source(),
        reference,
        List.of(id),
        () -> new Flaw(file.positionOf(link), reason, null, job -> job.include(type, reference)));
  }
}
