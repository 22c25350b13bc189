package dev.cairn.matcher.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongsByIdTest {
  @Test
  void agreesWithAMapFromSparseToDense() {
    Random random = new Random(1);
    LongsById actual = new LongsById(-1);
    Map<Integer, Long> expected = new HashMap<>();
    for (int round = 0; round < 20; round++) {
      for (int i = 0; i < 1000; i++) {
        int id = random.nextInt(random.nextBoolean() ? 30_000 : 300_000);
        long value = random.nextInt(5) - 1L;
        assertThat(actual.get(id)).isEqualTo(expected.getOrDefault(id, -1L));
        actual.set(id, value);
        expected.compute(id, (key, old) -> value == -1 ? null : value);
      }
      Map<Integer, Long> listed = new HashMap<>();
      assertThat(actual.anyMatch((id, value) -> listed.put(id, value) != null))
          .as("an id came twice")
          .isFalse();
      assertThat(listed).isEqualTo(expected).hasSize(actual.size());
    }
  }
}
