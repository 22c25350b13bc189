package dev.cairn.matcher.internal.emf;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.emf.TrackedFeatures.TrackedSlot;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.SingleValues;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;

/** Makes the facts about single objects, attributes and edges equal to what the model says. */
final class FactWriter {
  private final FactStore store;
  private final ObjectIds ids;
  private final TrackedFeatures tracked;
  private final DanglingEdges dangling;
  private int lastTarget;

  FactWriter(FactStore store, TrackedFeatures tracked, DanglingEdges dangling) {
    this.store = store;
    this.ids = store.ids();
    this.tracked = tracked;
    this.dangling = dangling;
  }

  /**
   * Returns the id of an object that is in the store, and {@link ObjectIds#ABSENT} for any other.
   */
  int idOf(Object object) {
    int id = ids.find(object);
    return store.classOf(id) == null ? ObjectIds.ABSENT : id;
  }

  /** Adds all facts of an object that has none. */
  void readObject(int id) {
    for (TrackedSlot slot : tracked.of(requireNonNull(store.classOf(id)))) {
      read(id, slot.facts(), slot.slot());
    }
  }

  /** Reconciles an attribute, or adds the edges of a reference. */
  void read(int id, FeatureFacts facts) {
    for (TrackedSlot slot : tracked.of(requireNonNull(store.classOf(id)))) {
      if (slot.facts() == facts) {
        read(id, facts, slot.slot());
        return;
      }
    }
  }

  /** Reads one feature of all direct instances of a class. */
  void readAll(ClassFacts type, FeatureFacts facts) {
    Slot slot = new Slot(type.type(), facts.feature());
    for (int i = 0; i < type.size(); i++) {
      read(type.member(i), facts, slot);
    }
  }

  private void read(int id, FeatureFacts facts, Slot slot) {
    InternalEObject object = ids.object(id);
    if (facts instanceof SingleValues values) {
      values.set(id, store.values().encodeData(slot.value(object, true)));
    } else if (((Links) facts).isReference()) {
      readReference(id, object, (Links) facts, slot);
    } else {
      readList(id, (Links) facts, slot.list(object));
    }
  }

  /** Adds edges that the model has, and tries to resolve the proxies among their targets. */
  void linkAll(List<Edge> edges) {
    LongSet resolvedSlots = null;
    for (Edge edge : edges) {
      int source = idOf(edge.source());
      if (source == ObjectIds.ABSENT) {
        continue;
      } else if (!edge.target().eIsProxy()) {
        link(source, edge.links(), edge.target());
        continue;
      }
      if (resolvedSlots == null) {
        resolvedSlots = new LongOpenHashSet();
      }
      if (resolvedSlots.add((long) source << Integer.SIZE | edge.links().number())) {
        read(source, edge.links());
      }
    }
  }

  /** A target in the store is no proxy, so most are linked without being looked at. */
  private void readReference(int id, InternalEObject object, Links links, Slot slot) {
    boolean allInside = true;
    if (slot.isMany()) {
      List<?> targets = slot.list(object);
      for (int i = 0, size = Slots.size(targets); allInside && i < size; i++) {
        allInside = linkIfInside(id, links, Slots.element(targets, i));
      }
    } else {
      Object target = slot.value(object, false);
      allInside = target == null || linkIfInside(id, links, target);
    }
    if (!allInside) {
      Slots.forEachTarget(object, links.feature(), true, target -> link(id, links, target));
    }
  }

  private void link(int source, Links links, EObject target) {
    if (!linkIfInside(source, links, target)) {
      dangling.add(new Edge(ids.object(source), links, target));
    }
  }

  private boolean linkIfInside(int source, Links links, Object target) {
    int id = idOfTarget(source, target);
    if (id == ObjectIds.ABSENT) {
      return false;
    } else if (!links.holds(source, id)) {
      // The old value is still there if the notification of its loss is yet to come.
      if (!links.isMany() && links.valueCount(source) > 0) {
        clear(source, links);
      }
      links.addNew(source, id);
    }
    return true;
  }

  /** Ids follow the tree, so a target often comes right after its source or the last target. */
  private int idOfTarget(int source, Object target) {
    int guess = ids.hasId(target, source + 1) ? source + 1 : lastTarget + 1;
    lastTarget = ids.hasId(target, guess) && store.classOf(guess) != null ? guess : idOf(target);
    return lastTarget;
  }

  void unlink(Edge edge) {
    int target = idOf(edge.target());
    if (target == ObjectIds.ABSENT) {
      dangling.remove(edge);
      return;
    }
    // Most targets have one holder, which spares a look-up by hash.
    long holder = edge.links().holderOf(target);
    int source =
        holder != Cells.NONE && ids.hasId(edge.source(), (int) holder)
            ? (int) holder
            : idOf(edge.source());
    if (source != ObjectIds.ABSENT && edge.links().holds(source, target)) {
      edge.links().remove(source, target);
    }
  }

  /** Removes objects with all facts about them; edges from the remaining objects now dangle. */
  void removeObjects(IntList leaving) {
    for (int i = 0; i < leaving.size(); i++) {
      removeOwnFacts(leaving.getInt(i));
    }
    for (int i = 0; i < leaving.size(); i++) {
      int id = leaving.getInt(i);
      for (Links links : tracked.references()) {
        for (long holder = links.holderOf(id); holder != Cells.NONE; holder = links.holderOf(id)) {
          links.remove((int) holder, id);
          dangling.add(new Edge(ids.object((int) holder), links, ids.object(id)));
        }
      }
      store.removeObject(id);
    }
  }

  private void removeOwnFacts(int id) {
    EObject object = ids.object(id);
    for (TrackedSlot slot : tracked.of(requireNonNull(store.classOf(id)))) {
      FeatureFacts facts = slot.facts();
      clear(id, facts);
      if (!dangling.isEmpty() && facts.feature() instanceof EReference reference) {
        Slots.forEachTarget(
            object,
            reference,
            false,
            target -> dangling.remove(new Edge(object, (Links) facts, target)));
      }
    }
  }

  private static void clear(int id, FeatureFacts facts) {
    for (long value = facts.valueOf(id); value != Cells.NONE; value = facts.valueOf(id)) {
      facts.remove(id, value);
    }
  }

  private void readList(int id, Links links, List<?> values) {
    if (values.isEmpty()) {
      clear(id, links);
      return;
    }
    Long2IntMap missing = new Long2IntLinkedOpenHashMap();
    for (int link = links.firstFrom(id); link != Links.END; link = links.nextFrom(link)) {
      missing.put(links.value(link), -links.copiesOf(link));
    }
    for (Object value : values) {
      if (value != null) {
        long cell = store.values().encodeData(value);
        missing.put(cell, missing.get(cell) + 1);
      }
    }
    for (Long2IntMap.Entry entry : missing.long2IntEntrySet()) {
      for (int count = entry.getIntValue(); count < 0; count++) {
        links.remove(id, entry.getLongKey());
      }
      for (int count = entry.getIntValue(); count > 0; count--) {
        links.add(id, entry.getLongKey());
      }
    }
  }
}
