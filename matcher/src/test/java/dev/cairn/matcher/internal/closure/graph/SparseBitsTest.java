package dev.cairn.matcher.internal.closure.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseBitsTest {
  private static final int RANGE = 5_000;

  private final Random random = new Random(1);

  @Test
  void operationsAgreeWithBitSetAtEveryDensity() {
    for (int round = 0; round < 300; round++) {
      BitSet expected = new BitSet();
      SparseBits bits = randomBits(expected);
      BitSet expectedOther = new BitSet();
      SparseBits other = randomBits(expectedOther);
      switch (round % 3) {
        case 0 -> {
          bits.removeAll(other);
          expected.andNot(expectedOther);
        }
        case 1 -> {
          bits.flipAll(other);
          expected.xor(expectedOther);
        }
        default -> {
          bits.removeIf(expectedOther::get);
          expected.andNot(expectedOther);
        }
      }
      IntArrayList listed = new IntArrayList();
      bits.copyTo(listed);
      assertThat(listed.toIntArray()).isEqualTo(expected.stream().toArray());
      assertThat(IntStream.range(0, RANGE).filter(bits::contains).toArray())
          .isEqualTo(listed.toIntArray());
      assertThat(bits.isEmpty()).isEqualTo(expected.isEmpty());
    }
  }

  private SparseBits randomBits(BitSet twin) {
    SparseBits bits = new SparseBits();
    for (int number : random.ints(random.nextInt(1 << random.nextInt(14)), 0, RANGE).toArray()) {
      bits.flip(number);
      twin.flip(number);
    }
    return bits;
  }
}
