package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.limit.Stoppable;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.runtime.ResultSlot;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** One body's plan as a chain of steps over a frame, whose slots are the body's variables. */
final class BodySearch {
  private final String pattern;
  private final LocalSearch search;
  private final SearchPlan plan;
  private final Set<Integer> bound;
  private final int[] keyVariables;

  /** Marks each key whose variable is a constant, or has its value from an earlier key. */
  private final boolean[] keyIsTest;

  private final int[] head;
  private final long[] match;
  private final long[] frame;
  private final Step first;
  private Step sink = Step.STOP;
  private int slotCount;
  private int rowsScanned;

  BodySearch(String pattern, Conjunction body, List<Integer> keyColumns, LocalSearch search) {
    this.pattern = pattern;
    this.search = search;
    head = Ints.toArray(body.head());
    match = new long[head.length];
    slotCount = body.variableCount();
    bound = new HashSet<>(body.constants().keySet());
    keyVariables = keyColumns.stream().mapToInt(body.head()::get).toArray();
    keyIsTest = new boolean[keyVariables.length];
    for (int i = 0; i < keyVariables.length; i++) {
      keyIsTest[i] = !bound.add(keyVariables[i]);
    }
    plan = search.planner().plan(body, bound);
    first = chain(body.head());
    frame = Frames.withConstants(slotCount, body.constants(), search.catalog().store().values());
  }

  SearchPlan plan() {
    return plan;
  }

  boolean run(long[] caller, int[] keySlots, Step newSink) {
    for (int i = 0; i < keySlots.length; i++) {
      if (keyIsTest[i] && frame[keyVariables[i]] != caller[keySlots[i]]) {
        return false;
      }
      frame[keyVariables[i]] = caller[keySlots[i]];
    }
    sink = newSink;
    return first.run(frame);
  }

  /** Once the parameters have values, one way to satisfy the remaining atoms is enough. */
  private Step chain(List<Integer> parameters) {
    Deque<UnaryOperator<Step>> finding = new ArrayDeque<>();
    Deque<UnaryOperator<Step>> confirming = new ArrayDeque<>();
    for (SearchPlan.Move move : plan.moves()) {
      (bound.containsAll(parameters) ? confirming : finding).push(stepFor(move.atom()));
      bound.addAll(move.atom().variables());
      bound.remove(Atom.UNUSED);
    }
    Step confirm = link(confirming, Step.STOP);
    return link(
        finding, cells -> confirm.run(cells) && sink.run(Frames.gather(cells, head, match)));
  }

  private static Step link(Deque<UnaryOperator<Step>> lastFirst, Step end) {
    Step step = end;
    for (UnaryOperator<Step> maker : lastFirst) {
      step = maker.apply(step);
    }
    return step;
  }

  private UnaryOperator<Step> stepFor(Atom atom) {
    if (atom instanceof Atom.Scan scan) {
      return scan(scan);
    } else if (atom instanceof Atom.Unwind unwind) {
      return next -> unwind(unwind, next);
    }
    Atom.Derive step = (Atom.Derive) atom;
    Evaluator function =
        step.operation() instanceof Question question
            ? search.answer(question)
            : ProgramRunner.pure(step.operation(), pattern, search.catalog());
    int[] inputs = Ints.toArray(step.inputs());
    long[] arguments = new long[inputs.length];
    ResultSlot result =
        new ResultSlot(step.result(), bound.contains(step.result()), step.nullable());
    return next ->
        cells ->
            result.accept(function.evaluate(Frames.gather(cells, inputs, arguments)), cells)
                && next.run(cells);
  }

  private UnaryOperator<Step> scan(Atom.Scan scan) {
    List<Integer> variables = scan.variables();
    int[] slots = new int[variables.size()];
    List<Integer> keyColumns = new ArrayList<>();
    Deque<UnaryOperator<Step>> repeats = new ArrayDeque<>();
    for (int column = 0; column < slots.length; column++) {
      int variable = variables.get(column);
      slots[column] = variable;
      if (bound.contains(variable)) {
        keyColumns.add(column);
      } else if (variable == Atom.UNUSED) {
        slots[column] = slotCount++;
      } else if (variables.indexOf(variable) < column) {
        int copy = slotCount++;
        slots[column] = copy;
        repeats.push(next -> cells -> cells[copy] == cells[variable] && next.run(cells));
      }
    }
    Relation relation = search.relation(scan.source());
    Access access = new Access(slots, keyColumns);
    if (SearchPlanner.isTest(scan, bound)) {
      Step test = relation.test(access);
      return next -> cells -> test.run(cells) && next.run(cells);
    }
    repeats.push(
        next ->
            cells -> {
              Stoppable.poll(rowsScanned++);
              return next.run(cells);
            });
    return next -> relation.scan(access, link(repeats, next));
  }

  private Step unwind(Atom.Unwind unwind, Step next) {
    Values values = search.catalog().store().values();
    return cells -> {
      for (long element : Frames.elementsOf(cells[unwind.collection()], values)) {
        cells[unwind.element()] = element;
        if (next.run(cells)) {
          return true;
        }
      }
      return false;
    };
  }
}
