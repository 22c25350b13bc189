package dev.cairn.matcher.internal.emf;

import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Opposites;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a fact store equal to a live EMF model. Notifications only say where to look; {@link
 * #settle} reads the model there, so their order and merging do not matter. Not thread-safe.
 */
public final class ModelTracker {
  /** Which features have facts. */
  public enum Features {
    /**
     * Those that the store is asked for. Loading one resolves its proxies, which can bring more
     * objects into the scope: settle afterwards.
     */
    ON_DEMAND,
    /** Every trackable feature of every class that is met. */
    ALL
  }

  private final Scope scope;
  private final FactStore store;
  private final Features which;
  private final boolean live;
  private final TrackedFeatures tracked = new TrackedFeatures();
  private final DanglingEdges dangling = new DanglingEdges();
  private final TreeWalker resolvingWalker = new TreeWalker(true);
  private final TreeWalker plainWalker = new TreeWalker(false);
  private final IntLinkedOpenHashSet departed = new IntLinkedOpenHashSet();
  private final BitSet classesMet = new BitSet();
  private final FactWriter writer;
  private final Suspects suspects;
  private @Nullable Runnable onChange;
  private boolean settling;

  private ModelTracker(Notifier scope, FactStore store, Features which, boolean live) {
    this.scope = new Scope(scope);
    this.store = store;
    this.which = which;
    this.live = live;
    writer = new FactWriter(store, tracked, dangling);
    suspects = new Suspects(store.ids(), tracked, this::announce);
    store.features().forEach(tracked::add);
    store.loadWith(this::loadFeature);
  }

  /** Fills an empty store from an object, a resource or a resource set, and starts to listen. */
  public static ModelTracker attach(Notifier scope, FactStore store, Features which) {
    ModelTracker tracker = new ModelTracker(scope, store, which, true);
    tracker.observeHolders();
    tracker.enterRoots();
    return tracker;
  }

  /** Fills an empty store once, with all features, and adds no adapter. */
  public static void load(Notifier scope, FactStore store) {
    new ModelTracker(scope, store, Features.ALL, false).enterRoots();
    store.loadWith(TrackedFeatures::requireTrackable);
  }

  /** Sets who is told, from within a notification, that there is something to settle. */
  public void onChange(Runnable listener) {
    onChange = listener;
  }

  /** Brings the store up to date. It releases no id. */
  public void settle() {
    if (settling || suspects.isEmpty()) {
      return;
    }
    settling = true;
    try {
      // Reading resolves proxies, which is itself a change.
      while (!suspects.isEmpty()) {
        reconcile();
      }
    } finally {
      settling = false;
    }
  }

  /** Tells whether the caller runs within a notification from the model, as far as can be known. */
  public boolean isWithinNotification() {
    return suspects.isWithinNotification();
  }

  /** Returns how many ids {@link #takeDeparted} would give. */
  public int departedCount() {
    return departed.size();
  }

  /** Returns the ids of the objects that left since the last call and are still outside. */
  public IntList takeDeparted() {
    if (departed.isEmpty()) {
      return IntList.of();
    }
    IntList ids = new IntArrayList(departed.size());
    while (!departed.isEmpty()) {
      ids.add(departed.removeFirstInt());
    }
    return ids;
  }

  /** Removes all adapters. The store keeps the facts of the last settling. */
  public void dispose() {
    suspects.releaseHolders(holder -> true);
    for (ClassFacts type : store.classes()) {
      type.forEach(id -> suspects.release(store.ids().object(id)));
    }
    suspects.clear();
    store.loadWith(null);
  }

  private void announce() {
    if (onChange != null && !settling) {
      onChange.run();
    }
  }

  /** Other resources matter too: they can take a child away, or be what a proxy stands for. */
  private void observeHolders() {
    ResourceSet set = scope.resourceSet();
    List<Resource> own = scope.resources();
    suspects.releaseHolders(
        holder ->
            holder instanceof Resource resource
                ? !(resource == scope.root() || (set != null && resource.getResourceSet() == set))
                : holder != set);
    own.forEach(suspects::observeHolder);
    if (set != null) {
      suspects.observeHolder(set);
    }
  }

  private void enterRoots() {
    int known;
    int roots = 0;
    do {
      known = roots;
      List<EObject> current = scope.roots();
      roots = current.size();
      suspects.noteMoved(current);
      settle();
    } while (roots > known);
  }

  private void loadFeature(FeatureFacts facts) {
    tracked.add(facts);
    if (which == Features.ON_DEMAND) {
      for (ClassFacts type : List.copyOf(store.classes())) {
        if (facts.feature().getEContainingClass().isSuperTypeOf(type.type())) {
          writer.readAll(type, facts);
        }
      }
    }
  }

  /** All removals come before all additions, so no object ever has two containers in the store. */
  private void reconcile() {
    if (suspects.resourcesChanged) {
      suspects.resourcesChanged = false;
      observeHolders();
      ResourceSet set = scope.resourceSet();
      if (set != null) {
        dangling.resolvableIn(set).forEach(suspects.edges::add);
      }
    }
    List<Edge> present = new ArrayList<>();
    EdgeProbe probe = new EdgeProbe();
    while (!suspects.edges.isEmpty()) {
      Edge edge = suspects.edges.take();
      if (probe.exists(edge)) {
        present.add(edge);
      } else {
        writer.unlink(edge);
      }
    }
    if (!suspects.moved.isEmpty()) {
      enter(removeLeavers(), present);
    }
    writer.linkAll(present);
    while (!suspects.attributes.isEmpty()) {
      Suspects.Attribute attribute = suspects.attributes.take();
      if (store.classOf(attribute.object()) != null) {
        writer.read(attribute.object(), attribute.facts());
      }
    }
  }

  /** Removes what has left, and returns the suspects that are inside. */
  private List<InternalEObject> removeLeavers() {
    List<InternalEObject> inside = new ArrayList<>();
    IntList leavers = new IntArrayList();
    while (!suspects.moved.isEmpty()) {
      InternalEObject top = suspects.moved.take();
      boolean isInside = scope.contains(top);
      if (isInside) {
        inside.add(top);
      }
      // What was not observed for a while is read afresh.
      if ((!suspects.unobserved.isEmpty() && suspects.unobserved.remove(top)) || !isInside) {
        plainWalker.walk(
            top,
            object -> (object == top || !scope.isRoot(object)) && markLeaving(object, leavers));
      }
    }
    writer.removeObjects(leavers);
    return inside;
  }

  private boolean markLeaving(EObject object, IntList leavers) {
    int id = writer.idOf(object);
    if (id == ObjectIds.ABSENT || !departed.add(id)) {
      return false;
    }
    leavers.add(id);
    suspects.release(object);
    return true;
  }

  private void enter(List<InternalEObject> tops, List<Edge> present) {
    IntList entered = new IntArrayList();
    for (InternalEObject top : tops) {
      if (writer.idOf(top) == ObjectIds.ABSENT) {
        resolvingWalker.walk(top, object -> scope.keepsChild(object) && addObject(object, entered));
      }
    }
    for (int i = 0; i < entered.size() && !tracked.isEmpty(); i++) {
      int id = entered.getInt(i);
      if (!dangling.isEmpty()) {
        dangling.takeInto(present, store.ids().object(id));
      }
      writer.readObject(id);
    }
  }

  private boolean addObject(InternalEObject object, IntList entered) {
    EObject container = object.eInternalContainer();
    if (container != null && container.eIsProxy()) {
      // A child in another file keeps a proxy for its parent until it is asked.
      object.eContainer();
    }
    int id = store.ids().acquire(object);
    if (store.classOf(id) != null) {
      return false;
    }
    ClassFacts type = store.directInstances(object.eClass());
    if (which == Features.ALL && !classesMet.get(type.number())) {
      classesMet.set(type.number());
      for (EStructuralFeature feature : type.type().getEAllStructuralFeatures()) {
        if (TrackedFeatures.isTrackable(Opposites.stored(feature))) {
          store.feature(feature);
        }
      }
    }
    store.addObject(id, type);
    if (!departed.isEmpty()) {
      departed.remove(id);
    }
    entered.add(id);
    if (live) {
      suspects.observe(object);
    }
    return true;
  }
}
