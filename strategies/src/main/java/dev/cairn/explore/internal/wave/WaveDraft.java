package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.wave.StepEffect;
import dev.cairn.dse.internal.wave.WaveProof;
import dev.cairn.dse.rule.ActionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One wave as it grows. It is always proved safe, and the rest of the plan always works after it.
 */
final class WaveDraft {
  /** How often newcomers that spoil the rest are weeded out, before all of them are. */
  private static final int MOST_REHEARSALS = 8;

  private final Path path;
  private final WaveProof proof;
  private final Rehearsal rehearsal;
  private final BooleanSupplier isLate;
  private final Map<Task, Optional<StepEffect>> effects = new HashMap<>();
  private final Set<Task> spoilers = new HashSet<>();
  private List<Task> wave = List.of();
  private List<Task> rest;

  /** The tasks work in their order, from the end of the path. */
  WaveDraft(
      Path path, WaveProof proof, Rehearsal rehearsal, List<Task> tasks, BooleanSupplier isLate) {
    this.isLate = isLate;
    this.path = path;
    this.proof = proof;
    this.rehearsal = rehearsal;
    rest = tasks;
  }

  List<Task> wave() {
    return wave;
  }

  List<Task> rest() {
    return rest;
  }

  /** Tells whether a task was safe in the wave, but spoilt the rest. */
  boolean hasSpoilers() {
    return !spoilers.isEmpty();
  }

  /** Starts an empty wave with as many of the first tasks as are safe together, at least one. */
  void takeFirst(int most) {
    List<Task> first =
        most == 1 ? List.of() : rest.stream().limit(most).takeWhile(this::isEnabled).toList();
    int count = first.size() < 2 ? 1 : Math.max(1, sift(first).nextClearBit(0));
    wave = rest.subList(0, count);
    rest = rest.subList(count, rest.size());
  }

  /** Adds what it can of some waiting tasks or their variants, and tells whether that was any. */
  boolean offer(List<Task> offers) {
    List<Task> all = new ArrayList<>(wave);
    offers.stream().filter(task -> !spoilers.contains(task) && isEnabled(task)).forEach(all::add);
    if (all.size() == wave.size()) {
      return false;
    }
    BitSet safe = sift(all);
    List<Task> newcomers =
        safe.nextClearBit(0) < wave.size()
            ? List.of()
            : safe.stream().skip(wave.size()).mapToObj(all::get).toList();
    for (int i = 0; i < MOST_REHEARSALS && !newcomers.isEmpty() && !isLate.getAsBoolean(); i++) {
      List<Task> larger = Stream.concat(wave.stream(), newcomers.stream()).toList();
      Set<Integer> ranks = newcomers.stream().map(Task::rank).collect(Collectors.toSet());
      List<Task> others = rest.stream().filter(task -> !ranks.contains(task.rank())).toList();
      Rehearsal.Verdict verdict =
          newcomers.equals(rest.subList(0, newcomers.size()))
              ? new Rehearsal.Verdict(others, List.of())
              : rehearsal.of(larger, others);
      if (verdict.order() != null) {
        wave = larger;
        rest = verdict.order();
        return true;
      }
      newcomers = withoutSpoilers(newcomers, verdict.stuck());
    }
    return false;
  }

  /** Blames those that went ahead of a stuck task and share an object with it, or else half. */
  private List<Task> withoutSpoilers(List<Task> newcomers, List<Task> stuck) {
    Map<Long, Integer> earliestStuck = new HashMap<>();
    for (Task task : stuck) {
      Arrays.stream(task.step().arguments())
          .forEach(cell -> earliestStuck.merge(cell, task.rank(), Math::min));
    }
    Set<Task> planned = new HashSet<>(rest);
    List<Task> blamed =
        newcomers.stream()
            .filter(
                task ->
                    effectOf(task)
                        .orElseThrow()
                        .objects()
                        .longStream()
                        .anyMatch(
                            object ->
                                earliestStuck.getOrDefault(object, Integer.MAX_VALUE)
                                    < (planned.contains(task) ? task.rank() : Integer.MAX_VALUE)))
            .toList();
    if (blamed.isEmpty() && newcomers.size() > 1) {
      return newcomers.subList(0, newcomers.size() / 2);
    }
    spoilers.addAll(blamed.isEmpty() ? newcomers : blamed);
    return newcomers.stream().filter(task -> !spoilers.contains(task)).toList();
  }

  private BitSet sift(List<Task> tasks) {
    return proof.sift(tasks.stream().map(task -> effectOf(task).orElseThrow()).toList(), isLate);
  }

  private boolean isEnabled(Task task) {
    return effectOf(task).isPresent();
  }

  private Optional<StepEffect> effectOf(Task task) {
    return effects.computeIfAbsent(
        task,
        unused -> {
          try {
            return Optional.ofNullable(path.enabled(task)).map(proof::effectOf);
          } catch (ActionException tooEarly) {
            return Optional.empty();
          }
        });
  }
}
