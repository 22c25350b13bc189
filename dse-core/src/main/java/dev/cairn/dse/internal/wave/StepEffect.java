package dev.cairn.dse.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.workspace.FactLog;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FeatureFacts;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;

/** What one step does to the state in which a wave starts, and what that depends on. */
public final class StepEffect {
  /** Ids from here on stand for objects that a step of the wave creates. */
  static final int FIRST_NEW = 1 << 30;

  /** A value of a stored feature. */
  record Fact(FeatureFacts feature, long holder, long value) {}

  final Activation step;

  /** The copies that it adds of each fact, or removes. Zero if it takes a change back. */
  final Map<Fact, Integer> facts = new LinkedHashMap<>();

  final Map<Long, EClass> created = new LinkedHashMap<>();
  final Map<Long, EClass> deleted = new LinkedHashMap<>();
  final Set<Spot> changes = new LinkedHashSet<>();
  final Set<Spot> reads = new LinkedHashSet<>();

  /** Takes the step and undoes it. Its new objects get the ids that the supplier gives. */
  StepEffect(Activation step, Space space, LongSupplier newIds) {
    this.step = step;
    space.refire(step);
    FactLog log = space.workspace().log();
    log.replay(log.actionStart(), new Recorder(newIds));
    space.undo();
    changes.add(Spot.whole(Spot.Aspect.EVERYTHING));
    facts.keySet().forEach(this::noteChange);
    Stream.of(created, deleted).forEach(objects -> objects.forEach(this::noteChange));
  }

  /** Returns the objects that the space's latest step created, in order. */
  public static List<Long> createdByLatest(Space space) {
    Set<Long> created = new LinkedHashSet<>();
    Set<Long> left = new HashSet<>();
    FactLog log = space.workspace().log();
    log.replay(
        log.actionStart(),
        new FactListener() {
          @Override
          public void objectChanged(int object, ClassFacts type, int sign) {
            if (!(sign < 0 ? created : left).remove((long) object)) {
              (sign < 0 ? left : created).add((long) object);
            }
          }

          @Override
          public void valueChanged(FeatureFacts feature, int object, long value, int sign) {}
        });
    return List.copyOf(created);
  }

  /** Returns the objects that it is given or changes, but for those that it creates. */
  public LongSet objects() {
    LongSet objects = new LongOpenHashSet(step.arguments());
    for (Fact fact : facts.keySet()) {
      objects.add(fact.holder());
      objects.add(fact.value());
    }
    objects.removeIf((long cell) -> !isOld(cell));
    return objects;
  }

  /** Tells whether the cell is an object that was there before the wave. */
  static boolean isOld(long cell) {
    return Cells.isObject(cell) && cell < FIRST_NEW;
  }

  private void noteChange(Fact fact) {
    EStructuralFeature feature = fact.feature().feature();
    for (long holder : new long[] {fact.holder(), Spot.ANY}) {
      changes.add(new Spot(feature, holder, fact.value()));
      changes.add(new Spot(feature, holder, Spot.ANY));
    }
    if (feature instanceof EReference reference && reference.isContainment()) {
      changes.add(Spot.of(Spot.Aspect.CONTAINER, fact.value()));
      changes.add(Spot.whole(Spot.Aspect.CONTAINER));
    }
  }

  private void noteChange(long object, EClass type) {
    changes.add(Spot.of(Spot.Aspect.LIFE, object));
    changes.add(Spot.whole(Spot.Aspect.IDS));
    changes.add(Spot.whole(type));
    changes.add(Spot.whole(EcorePackage.Literals.EOBJECT));
    type.getEAllSuperTypes().forEach(general -> changes.add(Spot.whole(general)));
  }

  private final class Recorder implements FactListener {
    private final LongSupplier newIds;
    private final Map<Long, Long> renamed = new HashMap<>();

    Recorder(LongSupplier newIds) {
      this.newIds = newIds;
    }

    @Override
    public void objectChanged(int object, ClassFacts type, int sign) {
      if (sign < 0) {
        if (created.remove(cellOf(object)) == null) {
          deleted.put((long) object, type.type());
        }
      } else if (deleted.remove((long) object) == null) {
        // An object that left and came back, as a query in the action may see, is not new.
        created.put(renamed.computeIfAbsent((long) object, id -> newIds.getAsLong()), type.type());
      }
    }

    @Override
    public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
      facts.merge(new Fact(feature, cellOf(object), cellOf(value)), sign, Integer::sum);
    }

    private long cellOf(long cell) {
      return renamed.getOrDefault(cell, cell);
    }
  }
}
