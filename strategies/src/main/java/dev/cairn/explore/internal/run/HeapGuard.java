package dev.cairn.explore.internal.run;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;

/** Notices a nearly full heap in time to end a run with its results. */
final class HeapGuard {
  private static final double NEARLY_FULL = 0.9;
  private static final int WORK_PER_COLLECTION = 10;

  private long nextCollectionAllowed = System.nanoTime();

  boolean isNearlyFull() {
    Runtime runtime = Runtime.getRuntime();
    // The management classes take long to load, so small runs never ask them.
    if (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 2
        || System.nanoTime() - nextCollectionAllowed < 0
        || !isOldSpaceNearlyFull()) {
      return false;
    }
    long start = System.nanoTime();
    System.gc();
    nextCollectionAllowed = start + WORK_PER_COLLECTION * (System.nanoTime() - start);
    return isOldSpaceNearlyFull();
  }

  private static boolean isOldSpaceNearlyFull() {
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      // Of the heap's pools, only the one for long-lived objects supports a threshold.
      if (pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported()) {
        MemoryUsage usage = pool.getUsage();
        return usage.getMax() > 0 && usage.getUsed() > NEARLY_FULL * usage.getMax();
      }
    }
    return false;
  }
}
