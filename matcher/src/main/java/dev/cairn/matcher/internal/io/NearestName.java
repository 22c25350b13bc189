package dev.cairn.matcher.internal.io;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that a user probably meant. */
public final class NearestName {
  private NearestName() {}

  public static Optional<String> among(String typed, Collection<String> names) {
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int least = Math.min(3, wanted.length() / 3 + 1) + 1;
    for (String name : names) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int distance = candidate.startsWith(wanted + ".") ? 1 : distance(wanted, candidate);
      if (distance < least && !name.equals(typed)) {
        least = distance;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  private static int distance(String from, String to) {
    int[] row = new int[to.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 0; j < to.length(); j++) {
        int replace = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        diagonal = row[j + 1];
        row[j + 1] = Math.min(replace, Math.min(row[j], row[j + 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
