package dev.cairn.dse.internal.workspace;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.emf.Subsets;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntSupplier;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.jspecify.annotations.Nullable;

/**
 * Edits the facts of a model with no EMF object behind them, which is faster. Only declared actions
 * can run here. The EMF model is never changed.
 */
public final class FactWorkspace implements Workspace {
  private final FactStore store = new FactStore();
  private final @Nullable ModelTracker tracker;
  private final FactLog log;
  private final AttributeUses attributeUses = new AttributeUses();
  private final Containment tree = new Containment(store);

  // The objects that this action made or detached: only these can be the top of a stray subtree.
  private final IntArrayList created = new IntArrayList();
  private final IntArrayList detached = new IntArrayList();
  private final IntArrayList deleted = new IntArrayList();
  private int queryStart;

  public FactWorkspace(Notifier model) {
    this(model, false);
  }

  /** One that follows the model listens to it, and reads it again when told to. */
  public FactWorkspace(Notifier model, boolean follows) {
    if (follows) {
      tracker = ModelTracker.attach(model, store, ModelTracker.Features.ALL);
    } else {
      tracker = null;
      ModelTracker.load(model, store);
    }
    log = new FactLog(store);
    tree.survey();
  }

  /** Tells whether edits of the feature mean the same here as in EMF. */
  public static boolean canEdit(EStructuralFeature feature) {
    return !(feature instanceof EReference reference)
        || (reference.getEOpposite() != reference
            && (reference.isUnique() || !reference.isMany())
            && !Subsets.areKeptBy(reference.getEContainingClass()));
  }

  public AttributeUses attributeUses() {
    return attributeUses;
  }

  @Override
  public FactLog log() {
    return log;
  }

  @Override
  public IntSupplier creator(EClass type) {
    ClassFacts instances = store.directInstances(type);
    AttributeFacts[] defaults =
        type.getEAllAttributes().stream()
            .filter(
                attribute ->
                    !attribute.isDerived()
                        && !attribute.isVolatile()
                        && !FeatureMapUtil.isFeatureMap(attribute))
            .map(attribute -> (AttributeFacts) editor(attribute))
            .filter(AttributeFacts::hasDefault)
            .toArray(AttributeFacts[]::new);
    return () -> {
      int object = store.ids().acquire();
      store.addObject(object, instances);
      created.add(object);
      for (AttributeFacts attribute : defaults) {
        attribute.unset(object);
      }
      return object;
    };
  }

  @Override
  public FeatureEditor editor(EStructuralFeature feature) {
    FeatureEditor editor =
        feature instanceof EReference reference
            ? new ReferenceFacts(reference, store, tree, detached::add)
            : new AttributeFacts(store.feature(feature), store.values(), attributeUses);
    tree.survey();
    return editor;
  }

  @Override
  public EClass classOf(int object) {
    return requireNonNull(store.classOf(object)).type();
  }

  @Override
  public void delete(int object) {
    tree.isolate(object);
    detached.add(object);
    deleted.add(object);
  }

  @Override
  public void beginQuery() {
    queryStart = log.size();
    eraseStrays(created);
    eraseStrays(detached);
  }

  @Override
  public void endQuery() {
    log.revertTo(queryStart);
  }

  @Override
  public void beginAction() {
    log.beginAction();
    created.clear();
    detached.clear();
    deleted.clear();
  }

  @Override
  public void endAction() {
    for (int i = 0; i < created.size(); i++) {
      int object = created.getInt(i);
      if (tree.containerOf(object) == Containment.NO_CONTAINER && !deleted.contains(object)) {
        throw Workspace.leftOutside(classOf(object));
      }
    }
    eraseStrays(detached);
  }

  @Override
  public void undoAction() {
    log.revertTo(log.popAction());
  }

  @Override
  public IntList acceptOutsideEdits() {
    if (tracker != null) {
      tracker.settle();
    }
    forget();
    return tracker == null ? IntList.of() : tracker.takeDeparted();
  }

  @Override
  public void forget() {
    log.clear();
  }

  private void eraseStrays(IntArrayList candidates) {
    for (int i = 0; i < candidates.size(); i++) {
      int object = candidates.getInt(i);
      if (store.classOf(object) != null && tree.containerOf(object) == Containment.NO_CONTAINER) {
        tree.erase(object);
      }
    }
  }
}
