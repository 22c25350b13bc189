package dev.cairn.dse.internal.agenda;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class SortedRowsTest {
  @Test
  void agreesWithATreeSetAcrossManyBlocks() {
    Random random = new Random(1);
    SortedRows rows = new SortedRows(2);
    TreeSet<Long> expected = new TreeSet<>();
    long[] row = new long[2];
    for (int round = 0; round < 40_000; round++) {
      long value = round < 20_000 || expected.isEmpty() ? random.nextInt(3000) : expected.first();
      int sign = expected.add(value) ? 1 : -1;
      if (sign < 0) {
        expected.remove(value);
      }
      rows.change(new long[] {value / 50, value % 50}, sign);
      assertThat(rows.size()).isEqualTo(expected.size());
      if (round % 20 == 0 && !expected.isEmpty()) {
        int rank = random.nextInt(expected.size());
        rows.read(rank, new int[] {1, 0}, row);
        assertThat(row[1] * 50 + row[0]).isEqualTo(List.copyOf(expected).get(rank));
      }
    }
  }
}
