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
    int least = Integer.MAX_VALUE;
    for (String name : names) {
      String candidate = name.toLowerCase(Locale.ROOT);
      int distance = candidate.startsWith(wanted + ".") ? 1 : distance(wanted, candidate);
      if (distance < least && distance <= mostSlips(wanted, candidate) && !name.equals(typed)) {
        least = distance;
        best = name;
      }
    }
    return Optional.ofNullable(best);
  }

  /** An extension that two files share does not make their names alike. */
  private static int mostSlips(String wanted, String candidate) {
    int dot = wanted.lastIndexOf('.');
    int telling = dot > 0 && candidate.endsWith(wanted.substring(dot)) ? dot : wanted.length();
    return Math.min(3, telling / 3 + 1);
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
