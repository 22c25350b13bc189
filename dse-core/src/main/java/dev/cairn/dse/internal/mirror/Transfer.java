package dev.cairn.dse.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.mirror.EditedPlaces.Slot;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.TreeWalker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/**
 * Makes a twin equal to its model again, through EMF's ordinary operations. Each of them makes a
 * link that the model has or ends one that it lacks, so what it does to the other end is right too.
 */
final class Transfer {
  /**
   * Up to so many objects are each looked for in a list; a scan of pointers is that much faster.
   */
  private static final int MOST_SCANS = 16;

  private final EditedPlaces places;
  private final Twins twins;
  private final Set<EObject> fresh = new HashSet<>();

  private Transfer(EditedPlaces places, Twins twins) {
    this.places = places;
    this.twins = twins;
  }

  /**
   * Carries the edits over, which must be plain.
   *
   * @param dropsIds whether an object with no xmi:id takes away that of its twin
   */
  static void run(EditedPlaces places, Twins twins, boolean dropsIds) {
    Transfer transfer = new Transfer(places, twins);
    transfer.createTwins();
    transfer.copyValues();
    transfer.copyIds(dropsIds);
  }

  private void createTwins() {
    for (EObject object : places.entered) {
      if (twins.of(object) == null) {
        twins.add(object, EcoreUtil.create(object.eClass()));
        fresh.add(object);
      }
    }
  }

  private void copyValues() {
    // A map hashes an entry's key as it takes the entry, so keys come before containment.
    slots(slot -> !slot.placesObjects() && !isObjectSet(slot)).forEach(this::copyWhole);
    slots(slot -> slot.feature() == null).forEach(this::removeMembers);
    for (Slot slot : inSafeOrder(slots(Slot::placesObjects))) {
      if (isObjectSet(slot)) {
        copyMembers(slot);
      } else {
        copyWhole(slot);
      }
    }
    slots(slot -> !slot.placesObjects() && isObjectSet(slot)).forEach(this::copyMembers);
    slots(Transfer::isObjectSet).forEach(this::copyOrder);
    slots(slot -> slot.feature() != null && slot.feature().isUnsettable())
        .forEach(this::copySetState);
  }

  private List<Slot> slots(Predicate<Slot> filter) {
    return places.slots.keySet().stream().filter(filter).toList();
  }

  /**
   * New trees are built bottom up, since EMF climbs to the root of each new parent. The rest goes
   * top down, so that no object comes to contain itself on the way.
   */
  private List<Slot> inSafeOrder(List<Slot> containments) {
    Map<EObject, Integer> depths = new HashMap<>();
    places.entered.forEach(object -> depths.put(object, depthOf(object, depths)));
    Map<Slot, Integer> ranks = new HashMap<>();
    for (Slot slot : containments) {
      int depth = slot.holder() instanceof EObject holder ? 1 + depthOf(holder, depths) : 0;
      ranks.put(slot, fresh.contains(slot.holder()) ? -depth : depth);
    }
    return containments.stream().sorted(Comparator.comparing(ranks::get)).toList();
  }

  private static int depthOf(EObject object, Map<EObject, Integer> known) {
    int depth = 0;
    for (EObject at = object; at != null; at = parentOf(at), depth++) {
      Integer rest = known.get(at);
      if (rest != null) {
        return depth + rest;
      }
    }
    return depth;
  }

  private void copyWhole(Slot slot) {
    EObject holder = (EObject) slot.holder();
    EStructuralFeature feature = requireNonNull(slot.feature());
    if (feature.isMany()) {
      List<?> values = slot.list();
      List<@Nullable Object> wanted = new ArrayList<>();
      for (int index = 0; index < values.size(); index++) {
        wanted.add(translate(feature, Slots.element(values, index)));
      }
      ECollections.setEList(twinList(slot), wanted);
      return;
    }
    EObject twin = twins.require(holder);
    Object value = translate(feature, holder.eGet(feature, false));
    Object present = twin.eGet(feature, false);
    if (feature instanceof EReference ? present != value : !Objects.equals(present, value)) {
      twin.eSet(feature, value);
    }
  }

  private void copyMembers(Slot slot) {
    removeMembers(slot);
    Set<EObject> touched = touchedIn(slot);
    EList<Object> list = twinList(slot);
    ToIntFunction<Object> present = positionsIn(list, touched.size());
    for (EObject member : membersByPosition(slot).values()) {
      EObject twin = linkTo(member);
      if (present.applyAsInt(twin) < 0) {
        if (slot.feature() == null && parentOf(twin) != null) {
          // A resource would share the child with its parent, which may have left the model.
          EcoreUtil.remove(twin);
        }
        ((InternalEList<Object>) list).addUnique(twin);
      }
    }
  }

  private void removeMembers(Slot slot) {
    Set<EObject> touched = touchedIn(slot);
    Set<Object> members = new HashSet<>();
    membersByPosition(slot).values().forEach(member -> members.add(twins.orItself(member)));
    EList<Object> list = twinList(slot);
    Set<Object> gone = new HashSet<>();
    if (places.entered.contains(slot.holder())) {
      // A twin that comes back may have any members.
      gone.addAll(((InternalEList<Object>) list).basicList());
    } else {
      touched.stream()
          .filter(value -> !movesOn(slot, value))
          .map(twins::orItself)
          .forEach(gone::add);
    }
    gone.removeAll(members);
    ToIntFunction<Object> present = positionsIn(list, gone.size());
    int[] positions = gone.stream().mapToInt(present).filter(at -> at >= 0).sorted().toArray();
    for (int i = positions.length - 1; i >= 0; i--) {
      list.remove(positions[i]);
    }
  }

  /** A child that has another parent is left for that to take, and so never leaves the model. */
  private boolean movesOn(Slot slot, EObject value) {
    return slot.feature() != null
        && slot.placesObjects()
        && parentOf(value) != null
        && places.source.contains(value);
  }

  /** The members that were not touched have kept their order among themselves. */
  private void copyOrder(Slot slot) {
    EList<Object> list = twinList(slot);
    Map<Integer, EObject> wanted = membersByPosition(slot);
    wanted.replaceAll((position, member) -> twins.orItself(member));
    if (wanted.entrySet().stream()
        .allMatch(entry -> Slots.element(list, entry.getKey()) == entry.getValue())) {
      return;
    }
    wanted.values().forEach(twin -> list.move(list.size() - 1, Slots.lastIndexOf(list, twin, 0)));
    int next = list.size() - wanted.size();
    for (int position : wanted.keySet()) {
      list.move(position, next++);
    }
  }

  private void copySetState(Slot slot) {
    EStructuralFeature feature = requireNonNull(slot.feature());
    EObject twin = twins.require((EObject) slot.holder());
    boolean isSet = ((EObject) slot.holder()).eIsSet(feature);
    if (twin.eIsSet(feature) == isSet) {
      return;
    } else if (!isSet) {
      twin.eUnset(feature);
    } else if (feature.isMany()) {
      twinList(slot).clear();
    } else {
      twin.eSet(feature, twin.eGet(feature, false));
    }
  }

  private void copyIds(boolean dropsIds) {
    TreeWalker walker = new TreeWalker(false);
    Set<EObject> visited = new HashSet<>();
    Map<EObject, @Nullable String> wrong = new HashMap<>();
    for (EObject top : places.placed) {
      if (places.source.contains(top)
          && twins.orItself(top).eResource() instanceof XMLResource home) {
        walker.walkWithResources(
            top,
            object -> twins.of(object) != null && visited.add(object),
            (object, resource) -> {
              String id = resource instanceof XMLResource file ? file.getID(object) : null;
              EObject twin = twins.require(object);
              if ((id != null || dropsIds) && !Objects.equals(id, home.getID(twin))) {
                // Wrong ids go first, because one of them may belong to another object.
                home.setID(twin, null);
                wrong.put(twin, id);
              }
            });
      }
    }
    wrong.forEach((twin, id) -> ((XMLResource) twin.eResource()).setID(twin, id));
  }

  private Set<EObject> touchedIn(Slot slot) {
    return requireNonNull(places.slots.get(slot));
  }

  /** Returns those of the touched objects that the model's list has now. */
  private Map<Integer, EObject> membersByPosition(Slot slot) {
    Set<EObject> touched = touchedIn(slot);
    ToIntFunction<Object> positions = positionsIn(slot.list(), touched.size());
    Map<Integer, EObject> members = new TreeMap<>();
    touched.forEach(value -> members.put(positions.applyAsInt(value), value));
    members.remove(-1);
    return members;
  }

  private static ToIntFunction<Object> positionsIn(List<?> list, int questions) {
    if (questions <= MOST_SCANS) {
      return value -> Slots.lastIndexOf(list, value, 0);
    }
    Map<Object, Integer> positions = new HashMap<>();
    for (int index = 0; index < list.size(); index++) {
      positions.put(Slots.element(list, index), index);
    }
    return value -> positions.getOrDefault(value, -1);
  }

  private @Nullable Object translate(EStructuralFeature feature, @Nullable Object value) {
    return value != null && feature instanceof EReference ? linkTo((EObject) value) : value;
  }

  private EObject linkTo(EObject value) {
    if (twins.of(value) == null) {
      twins.noteLinkedOutsider(value);
    }
    return twins.orItself(value);
  }

  @SuppressWarnings("unchecked") // It takes the values of the same feature.
  private EList<Object> twinList(Slot slot) {
    Object twin = requireNonNull(twins.of(slot.holder()));
    Object list =
        twin instanceof Resource resource
            ? resource.getContents()
            : ((EObject) twin).eGet(slot.feature());
    return (EList<Object>) list;
  }

  /** Tells whether it is a list of objects, none of them twice. */
  private static boolean isObjectSet(Slot slot) {
    return slot.feature() == null
        || (slot.feature() instanceof EReference reference
            && reference.isMany()
            && reference.isUnique());
  }

  private static @Nullable EObject parentOf(EObject object) {
    return ((InternalEObject) object).eInternalContainer();
  }
}
