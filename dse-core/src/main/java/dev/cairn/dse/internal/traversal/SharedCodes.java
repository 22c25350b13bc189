package dev.cairn.dse.internal.traversal;

import dev.cairn.dse.internal.foresight.KnownStates;
import dev.cairn.dse.internal.state.StateCode;
import java.util.Arrays;

/** A set of state codes to which many threads add. */
public final class SharedCodes implements KnownStates {
  private static final int SHARD_BITS = 6;

  private final VisitedStates[] shards = new VisitedStates[1 << SHARD_BITS];

  public SharedCodes() {
    Arrays.setAll(shards, unused -> new VisitedStates());
  }

  /** Adds the code, and tells exactly one caller that it is new. */
  public boolean add(StateCode code) {
    VisitedStates shard = shardOf(code.high());
    // Most codes are known. A read without the lock may miss one, but never finds one that is
    // absent.
    if (shard.contains(code.low(), code.high())) {
      return false;
    }
    synchronized (shard) {
      int before = shard.size();
      shard.put(code, 0);
      return shard.size() > before;
    }
  }

  @Override
  public long fetch(long low, long high) {
    return shardOf(high).fetch(low, high);
  }

  @Override
  public boolean contains(long low, long high) {
    return shardOf(high).contains(low, high);
  }

  private VisitedStates shardOf(long high) {
    return shards[(int) (high >>> (Long.SIZE - SHARD_BITS))];
  }
}
