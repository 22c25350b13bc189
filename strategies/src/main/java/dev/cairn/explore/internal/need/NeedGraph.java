package dev.cairn.explore.internal.need;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Needs of the present state, each with the steps that can meet it and all that those need first.
 * Whatever was not looked into is taken as possible.
 */
public final class NeedGraph {
  /** Keeps the graph within a few hundred megabytes. */
  private static final int MOST_TASKS = 1_000_000;

  private static final int IMPOSSIBLE = Integer.MAX_VALUE;

  /** A need of a goal. */
  public record Root(Formula goal, Task task) {}

  /** A need, which any one of its options may meet. */
  public static final class Task {
    private final Need need;
    private final List<Option> options = new ArrayList<>(1);
    private final List<Option> dependants = new ArrayList<>(1);
    private boolean isExplored;
    private int level = IMPOSSIBLE;

    private Task(Need need) {
      this.need = need;
    }

    public Need need() {
      return need;
    }

    public List<Option> options() {
      return options;
    }

    /** Returns the length of the shortest chain of steps that may meet it. */
    public int level() {
      return level;
    }

    public boolean isPossible() {
      return level != IMPOSSIBLE;
    }

    /** Returns the possible options, those with the shortest chain of prerequisites first. */
    public List<Option> possibleOptions() {
      return options.size() == 1 && isPossible()
          ? options
          : options.stream()
              .filter(option -> option.level != IMPOSSIBLE)
              .sorted(Comparator.comparingInt(option -> option.level))
              .toList();
    }
  }

  /** Some steps, with the needs that must all be met before any of them. */
  public static final class Option {
    private final Remedy remedy;
    private final @Nullable Obstruction obstruction;
    private final List<Task> prerequisites = new ArrayList<>(0);
    private final List<Task> served = new ArrayList<>(1);
    private int waitsFor;
    private int level = IMPOSSIBLE;

    private Option(Remedy remedy, @Nullable Obstruction obstruction) {
      this.remedy = remedy;
      this.obstruction = obstruction;
    }

    public Remedy remedy() {
      return remedy;
    }

    /** Returns the length of the shortest chain of steps before it. */
    public int level() {
      return level;
    }

    public List<Task> prerequisites() {
      return prerequisites;
    }

    @Nullable Obstruction obstruction() {
      return obstruction;
    }
  }

  private final Regression regression;
  private final Map<Need, Task> tasks = new LinkedHashMap<>();
  private final Map<Remedy, Option> options = new HashMap<>();
  private final Queue<Task> unexplored = new ArrayDeque<>();
  private final Queue<Option> ready = new ArrayDeque<>();
  private final List<Root> roots = new ArrayList<>();

  private NeedGraph(Regression regression) {
    this.regression = regression;
  }

  /** Returns the graph of what every plan must do for the goals. */
  public static NeedGraph ofGoals(Space space, BooleanSupplier inTime) {
    NeedGraph graph = new NeedGraph(Regression.of(space));
    for (Aim aim : Aim.allOf(space.problem().goals())) {
      graph.regression.needsOf(aim).stream()
          .distinct()
          .forEach(need -> graph.roots.add(new Root(aim.formula(), graph.taskOf(need))));
    }
    return graph.complete(inTime);
  }

  /** Returns the graph of needs that would only be good to meet; it has no roots. */
  public static NeedGraph of(Stream<Need> needs, Space space, BooleanSupplier inTime) {
    NeedGraph graph = new NeedGraph(Regression.of(space));
    needs.forEach(graph::taskOf);
    return graph.complete(inTime);
  }

  public int size() {
    return tasks.size();
  }

  public List<Root> roots() {
    return roots;
  }

  /** Returns the task of a need that the graph was made for. */
  public Task taskOf(Need need) {
    return tasks.computeIfAbsent(
        need,
        unused -> {
          Task task = new Task(need);
          unexplored.add(task);
          return task;
        });
  }

  /** Returns lists of remedies. Every plan has a step of each list. */
  public List<List<Remedy>> landmarks() {
    Set<Task> landmarks = new LinkedHashSet<>();
    Queue<Task> open = new ArrayDeque<>();
    roots.forEach(root -> open.add(root.task()));
    while (!open.isEmpty()) {
      Task task = open.remove();
      List<Option> possible = task.possibleOptions();
      if (landmarks.add(task) && !possible.isEmpty()) {
        List<Task> common = new ArrayList<>(possible.get(0).prerequisites);
        possible.stream()
            .skip(1)
            .forEach(option -> common.retainAll(new HashSet<>(option.prerequisites)));
        open.addAll(common);
      }
    }
    return landmarks.stream()
        .filter(task -> task.isExplored)
        .map(task -> task.possibleOptions().stream().map(Option::remedy).toList())
        .distinct()
        .toList();
  }

  private NeedGraph complete(BooleanSupplier inTime) {
    while (!unexplored.isEmpty() && tasks.size() < MOST_TASKS && inTime.getAsBoolean()) {
      Task task = unexplored.remove();
      task.isExplored = true;
      for (Remedy remedy : regression.remediesFor(task.need)) {
        Option option = options.computeIfAbsent(remedy, this::optionOf);
        option.served.add(task);
        task.options.add(option);
      }
    }
    // The first step that meets a need has its prerequisites behind it, so a circle meets none.
    unexplored.forEach(task -> reach(task, 0));
    while (!ready.isEmpty()) {
      Option option = ready.remove();
      option.served.forEach(task -> reach(task, option.level + 1));
    }
    return this;
  }

  private Option optionOf(Remedy remedy) {
    Prerequisites.Verdict verdict = regression.prerequisitesOf(remedy, true);
    Option option = new Option(remedy, verdict.obstruction());
    if (verdict.obstruction() == null && regression.hasUsesLeft(remedy)) {
      for (Need need : verdict.needs()) {
        Task task = taskOf(need);
        task.dependants.add(option);
        option.prerequisites.add(task);
      }
      option.waitsFor = option.prerequisites.size();
      enableIfReady(option, 0);
    }
    return option;
  }

  private void reach(Task task, int level) {
    if (task.level == IMPOSSIBLE) {
      task.level = level;
      for (Option option : task.dependants) {
        option.waitsFor--;
        enableIfReady(option, level);
      }
    }
  }

  private void enableIfReady(Option option, int level) {
    if (option.waitsFor == 0) {
      option.level = level;
      ready.add(option);
    }
  }
}
