package dev.cairn.benchmarks.railway;

import java.util.stream.LongStream;

/**
 * What one tool measured on one model.
 *
 * @param counts the matches of each query at first, and a hash of them after every batch of edits
 */
record Figures(long firstNanos, long editNanos, long recheckNanos, long heapBytes, String counts) {
  static Figures parse(String line) {
    String[] fields = line.split(" ", 5);
    return new Figures(
        Long.parseLong(fields[0]),
        Long.parseLong(fields[1]),
        Long.parseLong(fields[2]),
        Long.parseLong(fields[3]),
        fields[4]);
  }

  /** Takes runs on equal models. */
  static long median(LongStream values) {
    long[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }

  String toLine() {
    return firstNanos + " " + editNanos + " " + recheckNanos + " " + heapBytes + " " + counts;
  }
}
