package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.wave.WaveProof;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.explore.internal.load.Restrictions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Fills one wave after another with all that can be done by then: steps from anywhere in the plan,
 * and variants of those that would have to wait. The plan never gets longer, dearer or worse.
 */
public final class WavePlanner {
  /** How often a wave is offered new variants. */
  private static final int TURNS = 3;

  /** Each rehearsal takes the whole rest, so on a long chain of waves looking ahead has to end. */
  private static final long LEAST_WORK = 400_000;

  private static final long WORK_PER_STEP = 60;
  private static final int LEAST_WINDOW = 16;

  /** A short plan is arranged in several ways, while they take less work than this together. */
  private static final long WORK_FOR_RETRIES = 1_500;

  private static final int MOST_ATTEMPTS = 12;

  private final Space space;
  private final Path path;
  private final WaveProof proof;
  private final boolean mayVary;
  private final SplittableRandom random;
  private final BooleanSupplier isLate;
  private long tasksOffered;
  private boolean wasLate;

  /**
   * The space is at the input, and is left there.
   *
   * @param mayVary whether the plan may come to end in another state that is as good
   * @param isLate from then on, each step gets a wave of its own
   */
  public WavePlanner(Space space, boolean mayVary, long seed, BooleanSupplier isLate) {
    this.space = space;
    this.mayVary = mayVary;
    this.isLate = isLate;
    path = new Path(space);
    proof = new WaveProof(space, WaveProof.CASES_TO_PLAN);
    random = new SplittableRandom(seed);
  }

  /** Tells whether the time ran out before the plan had its waves. */
  public boolean wasLate() {
    return wasLate;
  }

  /** Returns the waves for a valid plan. */
  public List<List<Activation>> arrange(List<Activation> plan) {
    List<Task> tasks = path.learn(plan);
    Rehearsal rehearsal = new Rehearsal(space, path, mayVary);
    path.backTo(0);
    List<List<Activation>> best = fill(tasks, rehearsal, false);
    boolean firstWasLate = wasLate;
    for (int attempt = 1;
        attempt < MOST_ATTEMPTS && best.size() > 1 && work() < WORK_FOR_RETRIES && !wasLate;
        attempt++) {
      List<List<Activation>> other = fill(tasks, rehearsal, true);
      best = other.size() < best.size() ? other : best;
    }
    wasLate = firstWasLate;
    return best;
  }

  private long work() {
    return path.firings() + tasksOffered;
  }

  private List<List<Activation>> fill(List<Task> tasks, Rehearsal rehearsal, boolean shuffles) {
    List<List<Activation>> waves = new ArrayList<>();
    int window = LEAST_WINDOW;
    for (List<Task> rest = tasks; !rest.isEmpty(); ) {
      WaveDraft draft = new WaveDraft(path, proof, rehearsal, rest, isLate);
      wasLate = wasLate || isLate.getAsBoolean();
      if (!wasLate && work() < LEAST_WORK + WORK_PER_STEP * tasks.size()) {
        grow(draft, shuffles);
      }
      if (draft.wave().isEmpty()) {
        draft.takeFirst(wasLate ? 1 : window);
      }
      int start = path.length();
      if (!draft.wave().stream().allMatch(path::take)) {
        throw new SelfCheckException(
            "a step of a wave is no longer enabled; Java actions and methods must depend on the model alone");
      }
      waves.add(path.steps(start));
      window = Math.max(LEAST_WINDOW, 4 * draft.wave().size());
      rest = draft.rest();
    }
    path.backTo(0);
    return waves;
  }

  private void grow(WaveDraft draft, boolean shuffles) {
    List<Task> offers = new ArrayList<>(draft.rest());
    if (shuffles) {
      Collections.shuffle(offers, new Random(random.nextLong()));
    }
    tasksOffered += offers.size();
    draft.offer(offers);
    if (draft.wave().isEmpty()) {
      draft.takeFirst(offers.size());
    }
    if (draft.hasSpoilers()) {
      // Steps that gave way to one that then had to leave get another chance.
      draft.offer(draft.rest());
    }
    List<Restrictions> placements =
        mayVary && !draft.rest().isEmpty() ? Restrictions.allOf(space) : List.of();
    List<Retargeting> moves =
        placements.stream().map(each -> new Retargeting(space, each, random)).toList();
    boolean opensBins = space.problem().objectives().isEmpty();
    for (int turn = 0; turn < TURNS && !draft.rest().isEmpty() && !isLate.getAsBoolean(); turn++) {
      Map<Integer, Task> variants = new LinkedHashMap<>();
      for (Retargeting each : moves) {
        each.propose(draft.wave(), draft.rest(), opensBins)
            .forEach(task -> variants.putIfAbsent(task.rank(), task));
      }

      opensBins &= draft.offer(List.copyOf(variants.values()));
      if (mayVary) {
        List<Task> others =
            draft.rest().stream().filter(task -> !isMove(task, placements)).toList();
        draft.offer(new Siblings(space, random).propose(draft.wave(), others, turn));
      }
    }
  }

  private static boolean isMove(Task task, List<Restrictions> placements) {
    return placements.stream()
        .anyMatch(each -> each.placement().moveOf(task.step().rule()).isPresent());
  }
}
