package dev.cairn.benchmarks.railway;

/**
 * What one tool measured on one model.
 *
 * @param counts the matches of each query at first, and a hash of them after every batch of edits
 */
record Figures(long firstNanos, long recheckNanos, long heapBytes, String counts) {
  static Figures parse(String line) {
    String[] fields = line.split(" ", 4);
    return new Figures(Long.parseLong(fields[0]), Long.parseLong(fields[1]), Long.parseLong(fields[2]), fields[3]);
  }

  String toLine() {
    return firstNanos + " " + recheckNanos + " " + heapBytes + " " + counts;
  }
}
