package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.space.Names;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.workspace.FactLog;
import dev.cairn.dse.plan.Change;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Sums up the changes to the facts that one action made, leaving out those that cancel. */
final class StepChanges implements FactListener {
  private record ObjectKey(int object, ClassFacts type) {}

  private record ValueKey(FeatureFacts facts, int object, long value) {}

  private final Map<ObjectKey, Integer> objects = new LinkedHashMap<>();
  private final Map<ValueKey, Integer> values = new LinkedHashMap<>();
  private final Int2ObjectMap<EClass> deleted = new Int2ObjectOpenHashMap<>();
  private final IntSet created = new IntOpenHashSet();
  private final IntArrayList createdIds = new IntArrayList();
  private final List<String> createdNames = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final FactStore store;
  private final Names names;

  /** Describes the latest step of the space, and names the objects that it created. */
  StepChanges(Space space) {
    store = space.workspace().store();
    names = space.names();
    FactLog log = space.workspace().log();
    log.replay(log.actionStart(), this);
    objects.forEach(
        (key, sign) -> {
          if (sign < 0) {
            deleted.put(key.object(), key.type().type());
          }
        });
    // Ids rise in the order of creation.
    objects.entrySet().stream()
        .filter(entry -> entry.getValue() > 0)
        .mapToInt(entry -> entry.getKey().object())
        .sorted()
        .forEach(this::describeCreation);
    describeValues();
    deleted
        .keySet()
        .intStream()
        .sorted()
        .forEach(object -> add(Change.Kind.DELETE, object, null, Cells.NONE, Cells.NONE));
  }

  List<String> createdNames() {
    return createdNames;
  }

  IntArrayList createdIds() {
    return createdIds;
  }

  /** Visits the objects at both ends of all changes. */
  void forEachTouched(IntConsumer action) {
    created.forEach(action);
    for (ValueKey key : values.keySet()) {
      action.accept(key.object());
      if (Cells.isObject(key.value())) {
        action.accept((int) key.value());
      }
    }
  }

  List<Change> changes() {
    return changes;
  }

  @Override
  public void objectChanged(int object, ClassFacts type, int sign) {
    objects.merge(new ObjectKey(object, type), sign, Integer::sum);
  }

  @Override
  public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    values.merge(new ValueKey(feature, object, value), sign, Integer::sum);
  }

  private void describeCreation(int object) {
    created.add(object);
    createdIds.add(object);
    createdNames.add(names.nameCreated(object));
    add(Change.Kind.CREATE, object, null, Cells.NONE, Cells.NONE);
  }

  private void describeValues() {
    Map<ValueKey, Long> oldValues = new LinkedHashMap<>();
    values.forEach(
        (key, copies) -> {
          if (copies == 0 || deleted.containsKey(key.object())) {
            return;
          }
          EStructuralFeature feature = key.facts().feature();
          if (!feature.isMany()) {
            ValueKey slot =
                new ValueKey(key.facts(), key.object(), key.facts().valueOf(key.object()));
            oldValues.put(
                slot, copies < 0 ? key.value() : oldValues.getOrDefault(slot, Cells.NONE));
          }
          for (int i = 0; feature.isMany() && i < Math.abs(copies); i++) {
            add(
                copies > 0 ? Change.Kind.ADD : Change.Kind.REMOVE,
                key.object(),
                feature,
                copies > 0 ? Cells.NONE : key.value(),
                copies > 0 ? key.value() : Cells.NONE);
          }
        });
    oldValues.forEach(
        (slot, old) -> {
          EStructuralFeature feature = slot.facts().feature();
          if (!created.contains(slot.object())
              || slot.value() != store.values().encodeData(feature.getDefaultValue())) {
            add(Change.Kind.SET, slot.object(), feature, old, slot.value());
          }
        });
  }

  private void add(
      Change.Kind kind,
      int object,
      @Nullable EStructuralFeature feature,
      long oldValue,
      long newValue) {
    ClassFacts present = store.classOf(object);
    EClass type = present == null ? deleted.get(object) : present.type();
    changes.add(
        new Change(
            kind,
            names.plain(object).toString(),
            type.getName(),
            feature == null ? null : feature.getName(),
            oldValue == Cells.NONE ? null : names.plain(oldValue),
            newValue == Cells.NONE ? null : names.plain(newValue)));
  }
}
