package dev.cairn.matcher.internal.io;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;

/** The IDs that several objects of a resource have, which edits can bring about. */
final class SharedIds {
  private SharedIds() {}

  /** Returns them in the order of the file. */
  static Set<String> in(Resource model) {
    Map<String, EObject> holders = new HashMap<>();
    Set<String> shared = new LinkedHashSet<>();
    for (Iterator<EObject> all = EcoreUtil.getAllProperContents(model, false); all.hasNext(); ) {
      EObject object = all.next();
      String xmiId = model instanceof XMLResource xml ? xml.getID(object) : null;
      for (String id : Arrays.asList(xmiId, EcoreUtil.getID(object))) {
        if (id != null
            && !object.eIsProxy()
            && holders.computeIfAbsent(id, unused -> object) != object) {
          shared.add(id);
        }
      }
    }
    return shared;
  }

  /** Returns what the user must know about a file to which the model was saved. */
  static List<String> warnings(Resource model, Path file) {
    Set<String> shared = in(model);
    return shared.isEmpty()
        ? List.of()
        : List.of(
            file
                + ": several objects have the ID '"
                + shared.iterator().next()
                + "'"
                + (shared.size() > 1 ? ", and " + (shared.size() - 1) + " more IDs are shared" : "")
                + ". The file is complete and links to them by path, but it loads only once they"
                + " are renamed; in a rule, 'fresh' gives an unused name");
  }
}
