package dev.cairn.dse.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Works out the effects of steps in the present state, and finds those that depend on others. */
final class Independence {
  private final Space space;

  /** Whether a loop may meet new objects, and so depend on which came first. */
  private final boolean seesIds;

  /** Whether Java code may see the order of a list. */
  private final boolean seesOrder;

  private long nextId = StepEffect.FIRST_NEW;

  Independence(Space space) {
    this.space = space;
    Analysis analysis = space.analysis();
    seesOrder =
        analysis.usage().handsObjectsToJava()
            || space.problem().rules().stream()
                .anyMatch(rule -> rule.effect() instanceof Effect.Java);
    seesIds =
        analysis.usage().statements().stream()
            .anyMatch(statement -> statement instanceof Statement.For loop && meetsNew(loop));
  }

  private boolean meetsNew(Statement.For loop) {
    return IntStream.range(0, loop.source().arity())
        .filter(column -> !loop.keyColumns().contains(column))
        .mapToObj(loop.source().columnTypes()::get)
        .anyMatch(
            type ->
                space.analysis().effects().stream()
                    .flatMap(effect -> effect.created().stream())
                    .anyMatch(
                        made ->
                            type.equals(Type.ANY)
                                || (type instanceof Type.Model model
                                    && Extent.conforms(model.eClass(), made))));
  }

  /** Tells whether a {@link Mix} can answer all that is read. */
  boolean isTransparent(Readings readings) {
    return !ActionReads.spotsOf(readings).contains(Spot.whole(Spot.Aspect.EVERYTHING))
        && readings.patterns().noneMatch(space.network().normalizer().calls()::isRecursive);
  }

  StepEffect effectOf(Activation step) {
    StepEffect effect = new StepEffect(step, space, () -> nextId++);
    RuleDefinition rule = space.problem().rules().get(step.rule());
    if (rule.effect() instanceof Effect.Declared action
        && !space.analysis().effects().get(step.rule()).isOpaque()) {
      ActionReads reads = new ActionReads(effect, space);
      action.statements().forEach(statement -> statement.accept(reads));
    } else {
      effect.reads.add(Spot.whole(Spot.Aspect.EVERYTHING));
    }
    effect.objects().forEach((long object) -> effect.reads.add(Spot.of(Spot.Aspect.LIFE, object)));
    effect.facts.keySet().forEach(fact -> readChanged(fact, effect));
    if (seesIds && !(effect.created.isEmpty() && effect.deleted.isEmpty())) {
      effect.reads.add(Spot.whole(Spot.Aspect.IDS));
    }
    for (long object : effect.deleted.keySet()) {
      effect.reads.add(Spot.of(Spot.Aspect.LIFE, object));
    }
    return effect;
  }

  /** Links also go as a side effect, which no statement names. */
  private void readChanged(StepEffect.Fact fact, StepEffect effect) {
    EStructuralFeature feature = fact.feature().feature();
    if (!Mix.isCounter(feature)) {
      effect.reads.add(new Spot(feature, fact.holder(), fact.value()));
    }
    if (seesOrder && feature.isMany()) {
      effect.reads.add(new Spot(feature, fact.holder(), Spot.ANY));
    }
    if (seesOrder && feature instanceof EReference link && link.getEOpposite() != null) {
      effect.reads.add(new Spot(feature, Spot.ANY, fact.value()));
    }
  }

  /** Returns the steps that neither change what an earlier one reads nor read what it changes. */
  BitSet sift(List<StepEffect> steps, Consumer<Hazard> hazards) {
    Map<Spot, Integer> readers = new HashMap<>();
    Map<Spot, Integer> writers = new HashMap<>();
    BitSet kept = new BitSet();
    for (int place = 0; place < steps.size(); place++) {
      StepEffect step = steps.get(place);
      Hazard hazard = clash(place, step.reads, writers);
      hazard = hazard == null ? clash(place, step.changes, readers) : hazard;
      if (hazard != null) {
        hazards.accept(hazard);
      } else {
        kept.set(place);
        Integer own = place;
        step.reads.forEach(spot -> readers.putIfAbsent(spot, own));
        step.changes.forEach(spot -> writers.putIfAbsent(spot, own));
      }
    }
    return kept;
  }

  private @Nullable Hazard clash(int place, Set<Spot> spots, Map<Spot, Integer> others) {
    for (Spot spot : spots) {
      Integer other = others.get(spot);
      if (other != null) {
        return new Hazard(
            List.of(other, place),
            name ->
                name.apply(other)
                    + " and "
                    + name.apply(place)
                    + " may do something else in another order: one changes, and the other depends on, "
                    + spot.describe(space));
      }
    }
    return null;
  }
}
