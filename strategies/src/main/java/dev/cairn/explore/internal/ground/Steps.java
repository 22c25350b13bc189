package dev.cairn.explore.internal.ground;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.explore.internal.need.Remedy;
import dev.cairn.matcher.internal.cell.Cells;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The steps that any plan could take, numbered. Their arguments may be stand-ins, or null for any
 * value.
 */
public final class Steps {
  private final Newcomers newcomers;
  private final List<Activation> all = new ArrayList<>();
  private final Object2IntOpenHashMap<Activation> numbers = new Object2IntOpenHashMap<>();
  private final Map<List<Integer>, Map<Remedy, IntList>> byShape = new HashMap<>();
  private final Set<List<Integer>> openShapes = new LinkedHashSet<>();
  private boolean areConcrete = true;

  Steps(Newcomers newcomers) {
    this.newcomers = newcomers;
    numbers.defaultReturnValue(RelaxedTask.NO_STEP);
  }

  int add(Activation step) {
    int number = numbers.getInt(step);
    if (number == RelaxedTask.NO_STEP) {
      number = all.size();
      numbers.put(step, number);
      all.add(step);
      List<Integer> bound = new Remedy(step.rule(), step.arguments()).boundParameters();
      if (bound.size() < step.arguments().length) {
        openShapes.add(bound);
      }
      areConcrete &= isConcrete(number);
    }
    return number;
  }

  public int size() {
    return all.size();
  }

  public Activation get(int number) {
    return all.get(number);
  }

  /** Tells whether the step stands for just one activation. */
  public boolean isConcrete(int number) {
    return Arrays.stream(all.get(number).arguments())
        .noneMatch(cell -> cell == Cells.NONE || newcomers.isNew(cell));
  }

  /** Tells whether each step is concrete. */
  public boolean areConcrete() {
    return areConcrete;
  }

  /**
   * Returns the number of a step that stands for an activation of the present state, or {@link
   * RelaxedTask#NO_STEP}.
   */
  public int numberOf(Activation activation) {
    if (areConcrete) {
      return numbers.getInt(activation);
    }
    Activation general =
        new Activation(
            activation.rule(),
            Arrays.stream(activation.arguments()).map(newcomers::standInFor).toArray());
    return Stream.concat(
            Stream.of(general),
            openShapes.stream()
                .filter(
                    shape ->
                        shape.stream()
                            .allMatch(parameter -> parameter < general.arguments().length))
                .map(
                    shape ->
                        new Activation(general.rule(), Remedy.like(general, shape).arguments())))
        .mapToInt(numbers::getInt)
        .max()
        .orElseThrow();
  }

  /** Returns the steps that may be among the remedy's. */
  public IntList within(Remedy remedy) {
    List<Integer> bound = remedy.boundParameters();
    List<Integer> shape = Stream.concat(Stream.of(remedy.rule()), bound.stream()).toList();
    Map<Remedy, IntList> index =
        byShape.computeIfAbsent(shape, unused -> indexOf(remedy.rule(), bound));
    IntList exact = index.getOrDefault(remedy, IntList.of());
    IntList open =
        bound.isEmpty()
            ? IntList.of()
            : index.getOrDefault(
                Remedy.like(new Activation(remedy.rule(), remedy.arguments()), List.of()),
                IntList.of());
    return open.isEmpty()
        ? exact
        : IntArrayList.toList(IntStream.concat(exact.intStream(), open.intStream()));
  }

  /** A step that leaves one of the parameters open is listed as if it left all open. */
  private Map<Remedy, IntList> indexOf(int rule, List<Integer> parameters) {
    Map<Remedy, IntList> index = new HashMap<>();
    for (int number = 0; number < all.size(); number++) {
      Activation step = all.get(number);
      if (step.rule() == rule) {
        Remedy key = Remedy.like(step, parameters);
        index
            .computeIfAbsent(
                parameters.stream().allMatch(key::binds) ? key : Remedy.like(step, List.of()),
                unused -> new IntArrayList())
            .add(number);
      }
    }
    return index;
  }
}
