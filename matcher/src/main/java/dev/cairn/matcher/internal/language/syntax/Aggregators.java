package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.pattern.Aggregator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the names of aggregators, which in VIATRA are Java classes. */
final class Aggregators {
  private static final String VIATRA_PACKAGE =
      "org.eclipse.viatra.query.runtime.matchers.aggregators.";
  private static final List<String> NAMES = List.of("count", "sum", "min", "max", "avg");
  private static final String UNSUPPORTED =
      "aggregators of your own (IAggregatorFactory) are not supported";

  private Aggregators() {}

  /** If an aggregate starts here, passes its aggregator and returns it. */
  static @Nullable Aggregator accept(Tokens tokens) {
    int length = 1;
    while (tokens.peek(length).is(".") && tokens.peek(length + 1).isWord()) {
      length += 2;
    }
    boolean callsPattern = tokens.peek(length).is("find");
    int open = AtomParser.argumentsAhead(tokens, length);
    if (!callsPattern && open < 0) {
      return null;
    }
    String name =
        IntStream.range(0, length)
            .mapToObj(i -> tokens.peek(i).text())
            .collect(Collectors.joining());
    String simple =
        name.startsWith(VIATRA_PACKAGE) ? name.substring(VIATRA_PACKAGE.length()) : name;
    if (NAMES.contains(simple)) {
      tokens.dottedName("an aggregator");
      return Aggregator.valueOf(simple.toUpperCase(Locale.ROOT));
    } else if (callsPattern || marksColumn(tokens, open)) {
      List<String> known = Stream.concat(NAMES.stream(), Stream.of("neg")).toList();
      throw tokens.error(
          "'"
              + name
              + "' is not one of "
              + String.join(", ", known)
              + ", and "
              + UNSUPPORTED
              + Spelling.hint(name, known));
    }
    return null;
  }

  /**
   * Tells whether a Java import names a built-in aggregator; refuses a class that would hide one.
   */
  static boolean isImportedBy(Name javaClass) {
    String simple = javaClass.lastSegment();
    if (NAMES.contains(simple) && !javaClass.text().equals(VIATRA_PACKAGE + simple)) {
      throw new InputException(
          javaClass.position(), "this class would replace '" + simple + "', but " + UNSUPPORTED);
    }
    return NAMES.contains(simple);
  }

  private static boolean marksColumn(Tokens tokens, int open) {
    int ahead = open + 1;
    while (tokens.peek(ahead).isWord() || tokens.peek(ahead).is(",")) {
      ahead++;
    }
    return tokens.peek(ahead).is("#");
  }
}
