package dev.cairn.matcher.internal.live;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.engine.Lookup;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a pattern that have given values in some columns. */
public final class View {
  private final LiveNetwork live;
  private final Pattern pattern;
  private final List<String> parameters;
  private final List<Integer> keyColumns;
  private final @Nullable View[] narrower;
  private final long[] cells;
  private final Prepared<Node> node;
  private final Prepared<Lookup> lookup;
  private final Prepared<Evaluator> counter;
  private final Prepared<Evaluator> tester;
  private int lastFound;

  View(LiveNetwork live, Pattern pattern, List<Integer> keyColumns) {
    this.live = live;
    this.pattern = pattern;
    this.keyColumns = keyColumns;
    parameters = pattern.parameters().stream().map(Parameter::name).toList();
    narrower = new View[pattern.arity()];
    cells = new long[keyColumns.size()];
    node = live.prepare(network -> network.node(pattern));
    lookup = live.prepare(network -> network.lookup(pattern, keyColumns));
    counter = answer(Aggregator.COUNT);
    tester = answer(Aggregator.EXISTS);
  }

  /** Runs reads of this view, which a model in transactions allows only under its lock. */
  public <T> T read(Supplier<T> reader) {
    return live.read(reader);
  }

  public Pattern pattern() {
    return pattern;
  }

  public List<String> parameters() {
    return parameters;
  }

  /** Returns the bound columns in ascending order, which is the order of a key. */
  public List<Integer> keyColumns() {
    return keyColumns;
  }

  public View keyedAlsoBy(int column) {
    View view = narrower[column];
    if (view == null) {
      if (keyColumns.contains(column)) {
        throw new IllegalArgumentException(
            "The parameter '" + parameters.get(column) + "' of " + pattern + " is bound already");
      }
      view =
          live.view(
              pattern, Stream.concat(keyColumns.stream(), Stream.of(column)).sorted().toList());
      narrower[column] = view;
    }
    return view;
  }

  public List<List<Object>> rows(List<Object> key) {
    Lookup finder = lookup.current();
    Rows rows = new Rows(pattern.arity());
    if (encode(key)) {
      finder.collect(cells, rows);
    }
    return live.generation().decodeSorted(rows);
  }

  public int count(List<Object> key) {
    Evaluator answer = counter.current();
    return encode(key) ? Cells.toInt(answer.evaluate(cells)) : 0;
  }

  public boolean exists(List<Object> key) {
    Evaluator answer = tester.current();
    return encode(key) && answer.evaluate(cells) == Cells.TRUE;
  }

  public Optional<List<Object>> anyRow(List<Object> key) {
    if (!key.isEmpty()) {
      return rows(key).stream().findFirst();
    }
    Table table = node.current().refresh();
    if (table.size() == 0) {
      return Optional.empty();
    }
    // Going on from the last find keeps a loop that repairs one match after another linear.
    while (lastFound >= table.end() || !table.isPresent(lastFound)) {
      lastFound = (lastFound + 1) % table.end();
    }
    long[] row = new long[table.width()];
    table.read(lastFound, row, 0);
    return Optional.of(live.generation().decode(row));
  }

  public String explain() {
    node.current().refresh();
    return live.generation().network().explain(pattern);
  }

  /** Adds a listener, and returns what removes it. */
  public Runnable listen(List<Object> key, boolean replay, RowListener listener) {
    Predicate<List<Object>> hasKey =
        row ->
            IntStream.range(0, key.size())
                .allMatch(i -> Objects.deepEquals(key.get(i), row.get(keyColumns.get(i))));
    Node rows = node.current();
    return live.listen(new Watch(pattern, rows.subscribe(), hasKey, listener), replay);
  }

  private Prepared<Evaluator> answer(Aggregator aggregator) {
    return live.prepare(
        network -> network.answer(new Question(aggregator, pattern, keyColumns, -1)));
  }

  /** Fills in the key's cells. False if it has an object outside the model, which gets no id. */
  private boolean encode(List<Object> key) {
    for (int i = 0; i < cells.length; i++) {
      cells[i] = live.generation().cellOf(key.get(i));
      if (cells[i] == Cells.NONE) {
        return false;
      }
    }
    return true;
  }
}
