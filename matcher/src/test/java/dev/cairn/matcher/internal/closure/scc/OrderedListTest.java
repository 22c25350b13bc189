package dev.cairn.matcher.internal.closure.scc;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderedListTest {
  @Test
  void positionsFollowAPlainListWhenInsertionsCrowdOnFewSpots() {
    Random random = new Random(1);
    OrderedList list = new OrderedList();
    IntArrayList expected = IntArrayList.of(0, 1);
    list.append(0);
    list.append(1);
    for (int item = 2; item < 3_000; item++) {
      if (random.nextInt(5) == 0) {
        int last = expected.popInt();
        list.moveToFront(last);
        expected.add(0, last);
      }
      int anchor = random.nextInt(100) == 0 ? random.nextInt(2) : item - 1;
      boolean after = random.nextBoolean();
      list.insert(item, anchor, after);
      expected.add(expected.indexOf(anchor) + (after ? 1 : 0), item);
      long[] positions = expected.intStream().mapToLong(list::position).toArray();
      assertThat(IntStream.range(1, positions.length).filter(i -> positions[i - 1] >= positions[i]))
          .isEmpty();
    }
  }
}
