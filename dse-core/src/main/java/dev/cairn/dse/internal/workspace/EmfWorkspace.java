package dev.cairn.dse.internal.workspace;

import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.internal.undo.Journal;
import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.ints.Int2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Edits an EMF model in place. A journal undoes the edits, and a tracker turns them into facts. */
public final class EmfWorkspace implements Workspace {
  /** What undoing an action needs: where its edits start, and the ids that it freed. */
  private record Undo(int journalMark, Int2ObjectMap<EObject> removed) {}

  private final FactStore store = new FactStore();
  private final ObjectIds ids = store.ids();
  private final Notifier model;
  private final ModelTracker tracker;
  private final Journal journal;
  private final FactLog log;
  private final IncomingLinks incoming = new IncomingLinks(store);
  private final Deque<Undo> actions = new ArrayDeque<>();
  private final IntArrayList created = new IntArrayList();
  private final Set<EObject> deleted = new HashSet<>();
  private Runnable beforeIdsAreFreed = () -> {};
  private @Nullable SetStates setStates;
  private int journalRead;
  private int logRead;
  private boolean hasOrderedList;

  public EmfWorkspace(Notifier model) {
    this.model = model;
    tracker = ModelTracker.attach(model, store, ModelTracker.Features.ALL);
    journal = Journal.attach(model);
    log = new FactLog(store);
  }

  /** Lets the network's expressions call functions of the model. */
  public void showModelTo(Network network) {
    network.showModel(model, journal::editsHeard);
  }

  /**
   * Tells whether an action has decided the order of a list since the last outside edits, so that
   * states with equal facts may differ.
   */
  public boolean hasOrderedList() {
    return hasOrderedList;
  }

  /** Sets what must happen before an id can come to mean another object. */
  public void beforeIdsAreFreed(Runnable action) {
    beforeIdsAreFreed = action;
  }

  /** Brings the facts up to date with edits that were made outside any action. */
  public void catchUp() {
    tracker.settle();
    free(new IntLinkedOpenHashSet(tracker.takeDeparted()));
  }

  /** Returns the edits of the latest action, oldest first. */
  public List<Edit> latestEdits() {
    List<Edit> edits = new ArrayList<>();
    journal.forEachSince(actions.getFirst().journalMark(), edits::add);
    return edits;
  }

  @Override
  public IntList acceptOutsideEdits() {
    if (tracker.isWithinNotification()) {
      throw new IllegalStateException(
          "Rules cannot fire within an EMF notification, when the edit is not complete; fire them afterwards");
    }
    tracker.settle();
    IntList departed = tracker.takeDeparted();
    free(new IntLinkedOpenHashSet(departed));
    forget();
    hasOrderedList = false;
    return departed;
  }

  /** Tells the listener, after each action and each undoing, which unsettable features are set. */
  public void reportSetStatesTo(FactListener listener) {
    setStates = new SetStates(store, listener);
    log.forwardTo(setStates);
  }

  /** Takes all adapters off the model. */
  public void dispose() {
    journal.dispose();
    tracker.dispose();
  }

  @Override
  public FactLog log() {
    return log;
  }

  @Override
  public IntSupplier creator(EClass type) {
    return () -> {
      EObject object = EcoreUtil.create(type);
      journal.watch(object);
      created.add(ids.acquire(object));
      return created.topInt();
    };
  }

  @Override
  public FeatureEditor editor(EStructuralFeature feature) {
    return new EmfFeature(feature, store);
  }

  @Override
  public EClass classOf(int object) {
    return ids.object(object).eClass();
  }

  @Override
  public void delete(int object) {
    EObject top = ids.object(object);
    Set<EObject> subtree = new LinkedHashSet<>(List.of(top));
    top.eAllContents().forEachRemaining(subtree::add);
    noteLinks();
    incoming.isolate(subtree);
    EcoreUtil.remove(top);
    deleted.add(top);
  }

  @Override
  public void beginQuery() {
    tracker.settle();
  }

  @Override
  public void endQuery() {}

  @Override
  public void beginAction() {
    journalRead = journal.mark();
    actions.push(new Undo(journalRead, new Int2ObjectLinkedOpenHashMap<>(0)));
    log.beginAction();
    logRead = log.size();
    incoming.clear();
    created.clear();
    deleted.clear();
  }

  @Override
  public void endAction() {
    tracker.settle();
    noteLinks();
    refuseNewObjectsOutside();
    Int2ObjectMap<EObject> removed = actions.getFirst().removed();
    tracker.takeDeparted().forEach((int id) -> removed.put(id, ids.object(id)));
    if (!removed.isEmpty()) {
      incoming.isolate(new LinkedHashSet<>(removed.values()));
      tracker.settle();
    }
    free(removed.keySet());
    suspectEditsSince(actions.getFirst().journalMark());
    reportSetStates();
  }

  @Override
  public void undoAction() {
    Undo undo = actions.pop();
    undo.removed().forEach(ids::reclaim);
    suspectEditsSince(undo.journalMark());
    journal.undoTo(undo.journalMark());
    tracker.settle();
    log.truncate(log.popAction());
    IntSet outside = new IntLinkedOpenHashSet(tracker.takeDeparted());
    undo.removed()
        .keySet()
        .intStream()
        .filter(id -> store.classOf(id) == null)
        .forEach(outside::add);
    free(outside);
    reportSetStates();
  }

  @Override
  public void forget() {
    suspectEditsSince(0);
    reportSetStates();
    actions.clear();
    journal.forget();
    log.clear();
  }

  private void suspectEditsSince(int mark) {
    if (setStates != null) {
      journal.forEachSince(mark, setStates::suspect);
    }
  }

  private void reportSetStates() {
    if (setStates != null) {
      setStates.report();
    }
  }

  /** Frees the given ids, and those of new objects that never entered the model. */
  private void free(IntSet departed) {
    if (!departed.isEmpty()) {
      beforeIdsAreFreed.run();
    }
    departed.forEach((int id) -> ids.release(id));
    while (!created.isEmpty()) {
      int id = created.popInt();
      if (store.classOf(id) == null) {
        ids.release(id);
      }
    }
  }

  private void refuseNewObjectsOutside() {
    for (int i = 0; i < created.size(); i++) {
      EObject object = ids.object(created.getInt(i));
      if (object.eContainer() == null && !deleted.contains(object)) {
        throw Workspace.leftOutside(object.eClass());
      }
    }
    // A Java action makes objects unseen; they show when the model links to them.
    for (EObject target :
        incoming.linkedTargets(
            object ->
                ids.find(object) == ObjectIds.ABSENT
                    && object.eResource() == null
                    && !object.eIsProxy())) {
      throw Workspace.leftOutside(target.eClass());
    }
  }

  /** Notes the links that were made or lost since the last call. */
  private void noteLinks() {
    journal.forEachSince(
        journalRead,
        entry -> {
          hasOrderedList = hasOrderedList || entry.decidesOrder();
          if (entry.object() instanceof EObject holder
              && entry.feature() instanceof EReference reference
              && entry.newValue() instanceof EObject target) {
            incoming.note(holder, reference, target);
          }
        });
    journalRead = journal.mark();
    log.replay(
        logRead,
        new FactListener() {
          @Override
          public void objectChanged(int object, ClassFacts type, int sign) {
            if (sign > 0) {
              // An object of the input may link to one that left it long ago, which is not new.
              incoming.noteAllFrom(
                  ids.object(object),
                  target -> !ids.isPinned(object) || ids.find(target) != ObjectIds.ABSENT);
            }
          }

          @Override
          public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
            if (sign < 0 && feature.feature() instanceof EReference reference) {
              incoming.note(ids.object(object), reference, ids.object((int) value));
            }
          }
        });
    logRead = log.size();
  }
}
