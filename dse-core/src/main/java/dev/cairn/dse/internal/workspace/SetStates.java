package dev.cairn.dse.internal.workspace;

import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.language.types.Features;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.FeatureMapUtil;

/**
 * Whether unsettable features are set. No pattern can see that, so it is no fact; but Java code
 * can, so a state code must then hear of it. It hears it as a value that no feature has.
 */
public final class SetStates implements FactListener {
  private final FactStore store;
  private final FactListener listener;
  private final Map<EClass, List<EStructuralFeature>> unsettable = new HashMap<>();
  private final Int2ObjectMap<List<EStructuralFeature>> reported = new Int2ObjectOpenHashMap<>();
  private final IntArrayList suspects = new IntArrayList();

  /** Tells the listener of the present objects, which must be EMF objects. */
  SetStates(FactStore store, FactListener listener) {
    this.store = store;
    this.listener = listener;
    store.classes().stream()
        .filter(type -> !unsettableIn(type.type()).isEmpty())
        .forEach(type -> type.forEach(suspects::add));
    report();
  }

  /** Tells the listener of the present objects, and of no later change. */
  public static void tellOnce(FactStore store, FactListener listener) {
    new SetStates(store, listener).report();
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    if (!unsettableIn(type.type()).isEmpty()) {
      suspects.add(object);
    }
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {}

  void suspect(Edit edit) {
    if (edit.feature() != null
        && edit.feature().isUnsettable()
        && edit.object() instanceof EObject object) {
      suspects.add(store.ids().find(object));
    }
  }

  /** Tells the listener what has changed in the suspected objects. */
  void report() {
    while (!suspects.isEmpty()) {
      int id = suspects.popInt();
      ClassFacts type = store.classOf(id);
      List<EStructuralFeature> now =
          type == null
              ? List.of()
              : unsettableIn(type.type()).stream().filter(store.ids().object(id)::eIsSet).toList();
      tell(id, reported.getOrDefault(id, List.of()), -1);
      tell(id, now, 1);
      reported.put(id, now);
    }
  }

  private void tell(int object, List<EStructuralFeature> features, int sign) {
    features.forEach(
        feature -> listener.valueChanged(store.feature(feature), object, Cells.NONE, sign));
  }

  private List<EStructuralFeature> unsettableIn(EClass type) {
    return unsettable.computeIfAbsent(
        type,
        key ->
            key.getEAllStructuralFeatures().stream()
                .filter(
                    feature ->
                        feature.isUnsettable()
                            && Features.isTrackable(feature)
                            && !FeatureMapUtil.isFeatureMap(feature))
                .toList());
  }
}
