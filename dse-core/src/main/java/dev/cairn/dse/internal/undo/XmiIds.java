package dev.cairn.dse.internal.undo;

import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/**
 * Remembers xmi:ids, which a resource drops without a notification when an object leaves it. Only
 * objects that are new or were moved are looked at again.
 */
final class XmiIds {
  private final Map<EObject, String> known = new HashMap<>();
  private final List<EObject> suspects = new ArrayList<>();
  private final TreeWalker walker = new TreeWalker(false);

  /** Takes note of the present ids of the objects in a tree that pass the filter. */
  void learn(EObject top, Predicate<EObject> filter) {
    walker.walkWithResources(
        top, filter, (object, resource) -> remember(object, idIn(resource, object)));
  }

  void remember(EObject object, @Nullable String id) {
    if (id == null) {
      known.remove(object);
    } else {
      known.put(object, id);
    }
  }

  /** Notes that ids in a tree may have changed; in a model without ids a move changes none. */
  void suspect(EObject top, boolean onlyMoved) {
    if (!onlyMoved || !known.isEmpty()) {
      suspects.add(top);
    }
  }

  /** Reports and accepts the changes in the suspected trees. */
  void record(Consumer<Edit> edits) {
    visitSuspects(
        (object, resource) -> {
          String id = idIn(resource, object);
          if (!Objects.equals(id, known.get(object))) {
            edits.accept(Edit.of(object, Edit.Kind.XMI_ID, known.get(object), id));
            remember(object, id);
          }
        });
  }

  /** Gives the objects in the suspected trees their remembered ids. */
  void restore() {
    if (suspects.isEmpty()) {
      return;
    }
    // Wrong ids go first, because one of them may belong to another object.
    Map<EObject, XMLResource> wrong = new LinkedHashMap<>();
    visitSuspects(
        (object, resource) -> {
          if (resource instanceof XMLResource file
              && !Objects.equals(file.getID(object), known.get(object))) {
            file.setID(object, null);
            wrong.put(object, file);
          }
        });
    wrong.forEach((object, file) -> file.setID(object, known.get(object)));
  }

  /** Like {@link #restore}, and reports the ids of objects that are now outside any resource. */
  void restoreAndRecord(Consumer<Edit> edits) {
    List<EObject> trees = List.copyOf(suspects);
    restore();
    suspects.addAll(trees);
    record(edits);
  }

  private void visitSuspects(BiConsumer<EObject, @Nullable Resource> action) {
    if (suspects.isEmpty()) {
      return;
    }
    Set<EObject> visited = new HashSet<>();
    for (EObject top : suspects) {
      if (!visited.contains(top)) {
        walker.walkWithResources(top, visited::add, action);
      }
    }
    suspects.clear();
  }

  private static @Nullable String idIn(@Nullable Resource resource, EObject object) {
    return resource instanceof XMLResource file ? file.getID(object) : null;
  }
}
