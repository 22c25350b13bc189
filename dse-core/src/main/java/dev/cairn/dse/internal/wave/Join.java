package dev.cairn.dse.internal.wave;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Ints;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Searches one body of a pattern in the states of a {@link Mix}, from some columns of its head. */
final class Join {
  /** Takes the ways in which a body may hold. */
  interface Sink {
    /** Tells whether a way with so many doubts is still of use. */
    boolean wants(int doubts);

    void accept(long[] frame, int[] head, int doubt, int doubts);
  }

  /** Keeps the way with the fewest doubts, so that few cases settle it. */
  static final class Witness implements Sink {
    private int fewest = Integer.MAX_VALUE;
    private int doubt = Mix.ABSENT;

    int doubt() {
      return doubt;
    }

    @Override
    public boolean wants(int doubts) {
      return doubts < fewest;
    }

    @Override
    public void accept(long[] frame, int[] head, int first, int doubts) {
      fewest = doubts;
      doubt = first;
    }
  }

  /** Keeps each match once. */
  static final class Matches implements Sink {
    private final Map<LongList, Row> rows = new LinkedHashMap<>();

    List<Row> rows() {
      return List.copyOf(rows.values());
    }

    @Override
    public boolean wants(int doubts) {
      return true;
    }

    @Override
    public void accept(long[] frame, int[] head, int doubt, int doubts) {
      long[] cells = new long[head.length];
      Arrays.setAll(cells, column -> frame[head[column]]);
      Row row = Row.of(doubt, cells);
      rows.merge(row.cells(), row, (known, other) -> other.isSure() ? other : known);
    }
  }

  /**
   * An atom in its place.
   *
   * @param isBound for each variable, whether it has a value before the atom
   * @param function for a derivation
   */
  private record Stage(Atom atom, int[] variables, boolean[] isBound, Evaluator function) {}

  private final Relations relations;
  private final Ranges ranges;
  private final int[] head;
  private final long[] constants;
  private final BitSet isConstant = new BitSet();
  private final List<Stage> stages = new ArrayList<>();

  Join(Conjunction body, BitSet keyed, Relations relations) {
    this.relations = relations;
    ranges = relations.ranges();
    head = Ints.toArray(body.head());
    FactStore store = relations.mix().store();
    constants = new long[Math.max(body.variableCount(), Conjunction.FALSE + 1)];
    Map<Integer, Object> given = new HashMap<>(body.constants());
    given.putAll(Map.of(Conjunction.TRUE, true, Conjunction.FALSE, false));
    given.forEach((variable, value) -> constants[variable] = store.values().encode(value));
    given.keySet().forEach(isConstant::set);
    BitSet bound = (BitSet) isConstant.clone();
    keyed.stream().forEach(column -> bound.set(head[column]));
    List<Atom> left = new ArrayList<>(body.atoms());
    while (!left.isEmpty()) {
      Atom atom = JoinOrder.next(left, bound, store);
      left.remove(atom);
      int[] variables = Ints.toArray(atom.variables());
      boolean[] isBound = new boolean[variables.length];
      for (int i = 0; i < variables.length; i++) {
        isBound[i] = variables[i] != Atom.UNUSED && bound.get(variables[i]);
      }
      Arrays.stream(variables).filter(variable -> variable != Atom.UNUSED).forEach(bound::set);
      stages.add(new Stage(atom, variables, isBound, functionOf(atom)));
    }
  }

  private Evaluator functionOf(Atom atom) {
    Operation operation = atom instanceof Atom.Derive step ? step.operation() : null;
    if (operation instanceof Question question) {
      Evaluator answer = relations.answer(question);
      return inputs -> {
        Arrays.setAll(inputs, i -> ranges.exact(inputs[i]));
        return answer.evaluate(inputs);
      };
    } else if (operation instanceof Operation.Computation computation) {
      Evaluator value = relations.formulas().compile(computation.expr());
      return inputs -> {
        try {
          return value.evaluate(inputs);
        } catch (UndefinedValueException noMatch) {
          return Cells.NONE;
        }
      };
    } else if (operation instanceof Operation.Differ) {
      return inputs -> Cells.ofBoolean(ranges.exact(inputs[0]) != ranges.exact(inputs[1]));
    }
    return inputs -> inputs[0];
  }

  void run(long[] key, Sink sink) {
    long[] frame = constants.clone();
    for (int column = 0; column < key.length; column++) {
      if (key[column] != Spot.ANY && !isConstant.get(head[column])) {
        frame[head[column]] = key[column];
      }
    }
    for (int column = 0; column < key.length; column++) {
      if (key[column] != Spot.ANY && frame[head[column]] != key[column]) {
        return;
      }
    }
    go(0, frame, Mix.SURE, 0, sink);
  }

  private void go(int place, long[] frame, int doubt, int doubts, Sink sink) {
    if (!sink.wants(doubts)) {
      return;
    } else if (place == stages.size()) {
      sink.accept(frame, head, doubt, doubts);
      return;
    }
    Stage stage = stages.get(place);
    for (Row row : rowsOf(stage, frame)) {
      int own = bind(stage, row, frame);
      if (own == Mix.SURE) {
        go(place + 1, frame, doubt, doubts, sink);
      } else if (own != Mix.ABSENT) {
        go(place + 1, frame, doubt == Mix.SURE ? own : doubt, doubts + 1, sink);
      }
      if (!sink.wants(doubts)) {
        return;
      }
    }
  }

  /** Returns values for the atom's variables. Where nothing can be told, they may be anything. */
  private List<Row> rowsOf(Stage stage, long[] frame) {
    long[] cells = new long[stage.variables().length];
    Arrays.setAll(cells, i -> stage.isBound()[i] ? frame[stage.variables()[i]] : Spot.ANY);
    try {
      if (stage.atom() instanceof Atom.Derive step) {
        return derive(step, stage, cells);
      } else if (stage.atom() instanceof Atom.Unwind) {
        return unwind(ranges.exact(cells[0]));
      }
      Source source = ((Atom.Scan) stage.atom()).source();
      boolean isTest = true;
      for (int i = 0; i < cells.length; i++) {
        if (stage.isBound()[i] && ranges.exact(cells[i]) == Cells.NONE) {
          return List.of();
        }
        isTest &= stage.isBound()[i] || stage.variables()[i] == Atom.UNUSED;
      }
      return isTest
          ? List.of(Row.of(relations.doubtOfAny(source, cells), cells))
          : relations.rows(source, cells);
    } catch (Undecided undecided) {
      Arrays.fill(cells, ranges.unknown(undecided.step));
      return List.of(Row.of(undecided.step, cells));
    }
  }

  private List<Row> derive(Atom.Derive step, Stage stage, long[] cells) {
    int last = cells.length - 1;
    long result = stage.function().evaluate(Arrays.copyOf(cells, last));
    if (result == Cells.NONE && !step.nullable()) {
      return List.of();
    }
    long[] row = cells.clone();
    row[last] = result;
    return List.of(Row.of(ranges.isUnknown(result) ? ranges.doubtOf(result) : Mix.SURE, row));
  }

  private List<Row> unwind(long collection) {
    Values values = relations.mix().store().values();
    List<Row> rows = new ArrayList<>();
    if (values.decode(collection) instanceof Iterable<?> elements) {
      for (Object element : elements) {
        if (element != null) {
          rows.add(Row.of(Mix.SURE, collection, values.encode(element)));
        }
      }
    }
    return rows;
  }

  /** Puts the row into the frame, and returns the step on which it hangs that it fits. */
  private int bind(Stage stage, Row row, long[] frame) {
    int[] variables = stage.variables();
    for (int i = variables.length - 1; i >= 0; i--) {
      if (variables[i] != Atom.UNUSED && !stage.isBound()[i]) {
        frame[variables[i]] = row.get(i);
      }
    }
    int doubt = row.doubt();
    for (int i = 0; i < variables.length && doubt != Mix.ABSENT; i++) {
      long cell = row.get(i);
      long held = variables[i] == Atom.UNUSED ? cell : frame[variables[i]];
      if (cell != held) {
        long vague = Ranges.isVague(cell) ? cell : held;
        long other = vague == cell ? held : cell;
        if (!Ranges.isVague(other) && !ranges.mayBe(vague, other)) {
          return Mix.ABSENT;
        }
        doubt = doubt == Mix.SURE ? ranges.doubtOf(vague) : doubt;
      }
    }
    return doubt;
  }
}
