package dev.cairn.cli.report;

import dev.cairn.explore.result.Explanation;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Picks, from the texts of an explanation, the words that may name objects. */
final class Blame {
  /** An argument in a text such as {@code overloaded(host=h1)}. */
  private static final Pattern ARGUMENT = Pattern.compile("(?:[=(]|, )([^,()=]++)(?=[,)])");

  private Blame() {}

  /** Returns those in broken constraints and unmet goals. */
  static List<String> atFault(Explanation explanation) {
    return arguments(
        Stream.concat(explanation.brokenInInput().stream(), explanation.unmetGoals().stream())
            .flatMap(finding -> finding.elements().stream()));
  }

  /** Returns those in the blocked steps from the nearest state. */
  static List<String> inTheWay(Explanation explanation) {
    return arguments(
        explanation.blocksInNearest().stream().flatMap(block -> block.examples().stream()));
  }

  private static List<String> arguments(Stream<String> texts) {
    return texts
        .flatMap(text -> ARGUMENT.matcher(text).results())
        .map(argument -> argument.group(1))
        .toList();
  }
}
