package dev.cairn.matcher.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Reads a pattern in each way that a network offers, and compares with the expected matches. */
final class Probe {
  /** Kept from one check to the next, so that what they cache must follow the edits. */
  private record Readers(List<Integer> columns, Lookup lookup, Evaluator exists, Evaluator count) {}

  private final Network network;
  private final Random random;
  private final Map<Pattern, Readers> readers = new HashMap<>();

  Probe(Network network, Random random) {
    this.network = network;
    this.random = random;
  }

  void check(Pattern pattern, Set<List<Object>> expected, String moment) {
    Supplier<String> where = () -> moment + ", " + network.options() + ", " + pattern.bodies();
    Readers bound = readers.computeIfAbsent(pattern, this::readersOf);
    List<List<Object>> samples = List.copyOf(expected);
    long[] key = new long[bound.columns().size()];
    for (int attempt = 0; attempt < 3; attempt++) {
      // Each value comes from another match or is arbitrary, so some keys have no match.
      Arrays.setAll(
          key,
          i ->
              samples.isEmpty() || random.nextInt(8) == 0
                  ? random.nextInt(2) * Cells.ofInt(1)
                  : network
                      .values()
                      .encode(
                          samples.get(random.nextInt(samples.size())).get(bound.columns().get(i))));
      List<List<Object>> fitting =
          samples.stream().filter(row -> hasKey(row, bound.columns(), key)).toList();
      assertThat(bound.exists().evaluate(key))
          .as(where)
          .isEqualTo(Cells.ofBoolean(!fitting.isEmpty()));
      assertThat(bound.count().evaluate(key)).as(where).isEqualTo(Cells.ofInt(fitting.size()));
      Rows found = new Rows(pattern.arity());
      bound.lookup().collect(key, found);
      assertSame(found, Set.copyOf(fitting), where);
    }
    assertSame(network.rows(pattern), expected, where);
  }

  private Readers readersOf(Pattern pattern) {
    List<Integer> columns =
        Ints.upTo(pattern.arity()).stream().filter(unused -> random.nextBoolean()).toList();
    return new Readers(
        columns,
        network.lookup(pattern, columns),
        network.answer(Question.exists(pattern, columns)),
        network.answer(new Question(Aggregator.COUNT, pattern, columns, -1)));
  }

  private boolean hasKey(List<Object> row, List<Integer> columns, long[] key) {
    return IntStream.range(0, key.length)
        .allMatch(i -> network.values().encode(row.get(columns.get(i))) == key[i]);
  }

  private void assertSame(Rows rows, Set<List<Object>> expected, Supplier<String> where) {
    Set<List<Object>> decoded = new HashSet<>();
    for (int row = 0; row < rows.size(); row++) {
      long[] cells = new long[rows.width()];
      rows.read(row, cells);
      decoded.add(Arrays.stream(cells).mapToObj(network.values()::decode).toList());
    }
    assertThat(decoded).as(where).isEqualTo(expected);
    assertThat(rows.size()).as(where).isEqualTo(expected.size());
  }
}
