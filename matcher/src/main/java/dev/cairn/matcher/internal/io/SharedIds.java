package dev.cairn.matcher.internal.io;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;

/** The IDs that several objects of a resource have, which edits can bring about. */
final class SharedIds {
  private SharedIds() {}

  /** Returns how many objects have each ID, in the order of the file. */
  static Map<String, Integer> counts(Resource model) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Iterator<EObject> all = EcoreUtil.getAllProperContents(model, false); all.hasNext(); ) {
      EObject object = all.next();
      if (!object.eIsProxy()) {
        String xmiId = model instanceof XMLResource xml ? xml.getID(object) : null;
        String id = EcoreUtil.getID(object);
        if (xmiId != null) {
          counts.merge(xmiId, 1, Integer::sum);
        }
        if (id != null && !id.equals(xmiId)) {
          counts.merge(id, 1, Integer::sum);
        }
      }
    }
    return counts;
  }

  /** Returns what the user must know about a file to which the model was saved. */
  static List<String> warnings(Resource model, Path file) {
    Map<String, Integer> counts = counts(model);
    List<String> shared =
        counts.keySet().stream().filter(id -> counts.getOrDefault(id, 0) > 1).toList();
    return shared.isEmpty()
        ? List.of()
        : List.of(
            file
                + ": several objects have the ID '"
                + shared.get(0)
                + "'"
                + (shared.size() > 1 ? ", and " + (shared.size() - 1) + " more IDs are shared" : "")
                + ". The file is complete and links to them by path, but it can be explored only once"
                + " they are renamed; in a rule, 'fresh' gives an unused name");
  }
}
