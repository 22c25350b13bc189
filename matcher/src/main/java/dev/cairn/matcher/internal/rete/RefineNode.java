package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.index.ChangeBuffer;
import dev.cairn.matcher.internal.index.ChangeFeed;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Program;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on each row of its parent: type tests, negations, aggregates, reads of
 * single-valued features, checks and evaluations, all in one node with no table between them. A row
 * is run again when an answer that it used may have changed.
 */
final class RefineNode extends Node {
  private final Program program;
  private final Subscription input;
  private final ProgramRunner runner;
  private final RowOutputs outputs = new RowOutputs(table());
  private final Trigger[] triggers;
  private final Worklist suspects = new Worklist();

  /**
   * Kept in place of the table while each row has its own output, and only counts are asked for.
   */
  private @Nullable PassingRows passing;

  RefineNode(
      Node parent,
      Program program,
      String pattern,
      Catalog catalog,
      Function<Atom.Derive, Answer> answers) {
    super(program.outputs().size());
    this.program = program;
    input = follow(parent);
    List<Trigger> found = new ArrayList<>();
    runner =
        new ProgramRunner(
            program,
            pattern,
            catalog,
            step -> {
              Answer answer = answers.apply(step);
              found.add(new Trigger(step, answer, catalog.store()));
              return answer.function();
            });
    triggers = found.toArray(Trigger[]::new);
    passing =
        program.outputs().containsAll(Ints.upTo(program.givenSlots())) ? new PassingRows() : null;
  }

  @Override
  protected int countRows() {
    PassingRows counted = passing;
    if (counted == null) {
      return super.countRows();
    }
    catchUp();
    return counted.size();
  }

  @Override
  protected void update() {
    if (passing != null) {
      passing.addTo(suspects);
      passing = null;
    }
    catchUp();
  }

  private void catchUp() {
    input.node().refresh();
    for (Trigger trigger : triggers) {
      trigger.poll();
    }
    while (input.advance()) {
      if (input.sign() > 0) {
        run(input.row());
      } else {
        settle(input.row(), false);
      }
    }
    while (!suspects.isEmpty()) {
      int row = suspects.take();
      if (input.sees(row)) {
        run(row);
      }
    }
  }

  private void run(int row) {
    input.table().read(row, runner.frame(), 0);
    settle(row, runner.run());
  }

  private void settle(int row, boolean passes) {
    if (passing != null) {
      passing.set(row, passes);
    } else if (passes) {
      outputs.set(row, runner.output());
    } else {
      outputs.clear(row);
    }
  }

  @Override
  public String describe() {
    return describe(program);
  }

  static String describe(Program program) {
    return program.steps().isEmpty()
        ? "project"
        : program.steps().stream()
            .map(step -> describe(program, step))
            .collect(Collectors.joining(", "));
  }

  private static String describe(Program program, Atom.Derive step) {
    return (Boolean.FALSE.equals(program.constants().get(step.result())) ? "not " : "")
        + step.operation();
  }

  /** Finds the rows that asked a question whose answer may have changed. */
  private final class Trigger extends ChangeBuffer {
    private final @Nullable Subscription view;
    private final @Nullable ChangeFeed feed;
    private final int[] changedColumns;
    private final Index askers;
    private final long[] key;
    private boolean keyIsSuspected;

    Trigger(Atom.Derive step, Answer answer, FactStore store) {
      // Only the parts of the key that the parent stores can find rows.
      List<Integer> varying =
          Ints.upTo(step.inputs().size()).stream()
              .filter(i -> step.inputs().get(i) < program.givenSlots())
              .toList();
      changedColumns = varying.stream().mapToInt(answer.keyColumns()::get).toArray();
      askers = input.table().index(varying.stream().mapToInt(step.inputs()::get).toArray());
      key = new long[changedColumns.length];
      Node node = answer.node();
      view = node == null ? null : follow(node);
      feed =
          node == null
              ? StoreAnswers.changesOf(((Question) step.operation()).source(), store)
              : null;
      if (feed != null) {
        feed.subscribe(this);
      }
    }

    void poll() {
      if (feed != null) {
        feed.drain();
        drain();
        keyIsSuspected = false;
      }
      while (view != null && view.advance()) {
        for (int i = 0; i < key.length; i++) {
          key[i] = view.table().get(view.row(), changedColumns[i]);
        }
        suspectAskers();
      }
    }

    @Override
    protected void wake() {
      markStale();
    }

    @Override
    protected void absorb(int object, long value, int sign) {
      // Setting a value is a removal and an addition, which mostly concern the same rows.
      boolean repeats = keyIsSuspected;
      for (int i = 0; i < key.length; i++) {
        long cell = changedColumns[i] == 0 ? object : value;
        repeats &= key[i] == cell;
        key[i] = cell;
      }
      if (!repeats) {
        suspectAskers();
        keyIsSuspected = true;
      }
    }

    private void suspectAskers() {
      for (int row = askers.first(key); row != Table.NO_ROW; row = askers.next(row, key)) {
        if (input.sees(row)) {
          suspects.add(row);
        }
      }
    }
  }
}
