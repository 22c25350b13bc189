package dev.cairn.matcher.internal.io;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** The limit on containment, which is the same for loading and saving. */
final class Nesting {
  static final int DEEPEST = 2000;
  static final String TOO_DEEP =
      "objects are nested deeper than the limit of "
          + DEEPEST
          + " levels; link them by references instead of containment";

  private Nesting() {}

  /** Links can nest objects more deeply than the elements of their file, and even in a cycle. */
  static void check(Document file) {
    for (EObject object : file.objects()) {
      int depth = 1;
      for (EObject above = object.eContainer(); above != null; above = above.eContainer()) {
        if (above == object) {
          throw file.fault(object, "", "an object cannot contain itself; correct the link");
        }
        if (++depth > DEEPEST) {
          throw file.fault(object, "", TOO_DEEP);
        }
      }
    }
  }

  static int depthOf(Resource model) {
    int depth = 0;
    for (List<EObject> level = model.getContents(); !level.isEmpty(); depth++) {
      List<EObject> below = new ArrayList<>();
      level.forEach(object -> object.eContents().forEach(below::add));
      level = below;
    }
    return depth;
  }
}
