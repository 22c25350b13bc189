package dev.cairn.explore.internal.wave;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.wave.StepEffect;
import dev.cairn.matcher.internal.cell.Cells;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Takes tasks in a space and undoes them, and knows the object behind each token. */
final class Path {
  private static final long FIRST_TOKEN = 1L << 36;

  private final Space space;
  private final int base;
  private final List<Task> taken = new ArrayList<>();
  private final DoubleArrayList costs = DoubleArrayList.of(0);
  private final Map<Long, Long> objects = new HashMap<>();
  private long firings;

  Path(Space space) {
    this.space = space;
    base = space.history().size();
  }

  /** Takes a valid plan, and returns its tasks. */
  List<Task> learn(List<Activation> plan) {
    Map<Long, Long> tokens = new HashMap<>();
    for (Activation step : plan) {
      Activation lasting = renamed(step, cell -> tokens.getOrDefault(cell, cell));
      List<Long> creates = new ArrayList<>();
      for (long object : fire(step)) {
        long token = FIRST_TOKEN + objects.size();
        objects.put(token, object);
        tokens.put(object, token);
        creates.add(token);
      }
      taken.add(new Task(taken.size(), lasting, creates));
    }
    return List.copyOf(taken);
  }

  static boolean hasTokens(Task task) {
    return Arrays.stream(task.step().arguments()).anyMatch(Path::isToken);
  }

  int length() {
    return taken.size();
  }

  double cost() {
    return costs.topDouble();
  }

  long firings() {
    return firings;
  }

  /** Returns the steps from the given one on, as they were taken. */
  List<Activation> steps(int from) {
    return List.copyOf(space.history().subList(base + from, base + length()));
  }

  /** Returns the task's step if it is enabled now. */
  @Nullable Activation enabled(Task task) {
    Activation step =
        renamed(task.step(), cell -> isToken(cell) ? objects.getOrDefault(cell, cell) : cell);
    return Arrays.stream(step.arguments()).noneMatch(Path::isToken) && space.isEnabled(step)
        ? step
        : null;
  }

  /** Takes the task if it is enabled, without a look at the constraints, and tells whether. */
  boolean take(Task task) {
    Activation step = enabled(task);
    if (step == null) {
      return false;
    }
    List<Long> created = fire(step);
    taken.add(task);
    for (int i = 0; i < Math.min(created.size(), task.creates().size()); i++) {
      objects.put(task.creates().get(i), created.get(i));
    }
    return true;
  }

  void backTo(int length) {
    while (length() > length) {
      space.undo();
      costs.popDouble();
      taken.remove(length() - 1).creates().forEach(objects::remove);
    }
  }

  private List<Long> fire(Activation step) {
    double cost = cost() + space.cost(step);
    space.refire(step);
    costs.add(cost);
    firings++;
    return StepEffect.createdByLatest(space);
  }

  private static boolean isToken(long cell) {
    return cell >= FIRST_TOKEN && Cells.isObject(cell);
  }

  private static Activation renamed(Activation step, LongUnaryOperator cells) {
    return new Activation(step.rule(), Arrays.stream(step.arguments()).map(cells).toArray());
  }
}
