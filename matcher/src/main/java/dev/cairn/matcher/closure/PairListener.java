package dev.cairn.matcher.closure;

/** Hears of watched pairs that enter or leave a closure, on the thread that changes it. */
@FunctionalInterface
public interface PairListener {
  /**
   * Takes one change. The closure is in mid-update and refuses any call until this returns. If this
   * throws, the closure must be discarded.
   */
  void changed(int source, int target, boolean appeared);
}
