package dev.cairn.dse.internal.foresight;

import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.matcher.internal.cell.Hashing;
import org.jspecify.annotations.Nullable;

/**
 * A cache of what steps did, which grows with use. Threads may share it without locks: an entry
 * holds its key mixed with a hash of its fields, so one that is half written looks like another
 * key's.
 */
public final class Effects {
  private static final int FIELDS = 4;
  private static final int MOST_ENTRIES = 1 << 18;

  /** The change of the state code, and the verdict on the constraints. */
  record Effect(long low, long high, int verdict) {
    StateCode applyTo(StateCode before) {
      return new StateCode(before.low() + low, before.high() + high);
    }

    private long seal() {
      return Hashing.mix(low + 3 * high + 0x9E3779B97F4A7C15L * verdict + 1);
    }
  }

  private volatile long[] entries = new long[FIELDS << 8];
  private int stores;

  /** Reads the memory where the key would be, and returns something from there. */
  long fetch(long key) {
    long[] table = entries;
    return table[placeOf(key, table)] + table[placeOf(key, table) + FIELDS - 1];
  }

  @Nullable Effect find(long key) {
    long[] table = entries;
    int place = placeOf(key, table);
    Effect effect = effectAt(table, place);
    return (table[place] ^ effect.seal()) == key ? effect : null;
  }

  void store(long key, StateCode before, StateCode after, int verdict) {
    long[] table = entries;
    write(
        table, key, new Effect(after.low() - before.low(), after.high() - before.high(), verdict));
    if (table.length < FIELDS * MOST_ENTRIES && ++stores > table.length / FIELDS / 2) {
      long[] larger = new long[4 * table.length];
      for (int place = 0; place < table.length; place += FIELDS) {
        Effect effect = effectAt(table, place);
        write(larger, table[place] ^ effect.seal(), effect);
      }
      entries = larger;
    }
  }

  private static void write(long[] table, long key, Effect effect) {
    int place = placeOf(key, table);
    table[place] = key ^ effect.seal();
    table[place + 1] = effect.low();
    table[place + 2] = effect.high();
    table[place + 3] = effect.verdict();
  }

  private static Effect effectAt(long[] table, int place) {
    return new Effect(table[place + 1], table[place + 2], (int) table[place + 3]);
  }

  private static int placeOf(long key, long[] table) {
    return (int) key * FIELDS & (table.length - 1);
  }
}
