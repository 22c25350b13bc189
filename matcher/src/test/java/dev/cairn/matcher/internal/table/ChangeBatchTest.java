package dev.cairn.matcher.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangeBatchTest {
  @Test
  void agreesWithAMapWhileTheTableOutgrowsTheCache() {
    Random random = new Random(1);
    Table table = new Table(2);
    ChangeBatch batch = new ChangeBatch(table);
    Map<List<Long>, Integer> supports = new HashMap<>();
    List<Long> row = List.of(0L, 0L);
    for (int i = 0; i < 200_001; i++) {
      // A row often goes in the batch in which it came.
      row = random.nextBoolean() ? row : List.of(random.nextLong(500), random.nextLong(500));
      int sign = supports.getOrDefault(row, 0) > 0 && random.nextInt(3) == 0 ? -1 : 1;
      supports.merge(row, sign, Integer::sum);
      batch.change(new long[] {row.get(0), row.get(1)}, sign);
    }
    batch.flush();
    Map<List<Long>, Integer> actual = new HashMap<>();
    IntStream.range(0, table.end())
        .filter(table::isPresent)
        .forEach(at -> actual.put(List.of(table.get(at, 0), table.get(at, 1)), table.support(at)));
    supports.values().removeIf(support -> support == 0);
    assertThat(actual).hasSizeGreaterThan(50_000).isEqualTo(supports);
  }
}
