package dev.cairn.matcher.internal.limit;

import java.util.Collection;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out the length of a text that a JDK method would build, before it is built. */
final class TextSizes {
  /** A specifier of {@link String#format}, with its width and precision. */
  private static final Pattern SPECIFIER =
      Pattern.compile("%(?:\\d+\\$)?[-#+ 0,(<]*+(\\d*+)(?:\\.(\\d++))?(.)");

  /** An escaped character or a reference to a group, in a replacement. */
  private static final Pattern REFERENCE = Pattern.compile("(?s)\\\\.|\\$(\\d)|\\$\\{(\\w+)}");

  private TextSizes() {}

  /**
   * Returns about the result's length, or 0 if it cannot be much more than the arguments'. The
   * receiver, if there is one, is the first argument.
   */
  static double of(String method, List<@Nullable Object> arguments) {
    if (arguments.size() < 2) {
      return 0;
    }
    Object first = arguments.get(0);
    List<@Nullable Object> rest = arguments.subList(1, arguments.size());
    if (method.equals("join") && first instanceof Collection<?> elements) {
      return joined(elements, rest.get(0));
    }
    if (!(first instanceof String text)) {
      return 0;
    }
    return switch (method) {
      case "join" -> joined(rest.get(0) instanceof Collection<?> elements ? elements : rest, text);
      case "format", "formatted" -> padding(text);
      case "replace" ->
          rest.size() == 2
                  && rest.get(0) instanceof String old
                  && rest.get(1) instanceof String fresh
                  && fresh.length() > old.length()
              ? text.length() + occurrences(text, old) * (fresh.length() - old.length())
              : 0;
      case "replaceAll", "replaceFirst" ->
          rest.size() == 2
                  && rest.get(0) instanceof String regex
                  && rest.get(1) instanceof String fresh
              ? replaced(text, regex, fresh, method.equals("replaceAll"))
              : 0;
      default -> 0;
    };
  }

  /** Returns about the length of the value as text, if it is a string or holds strings. */
  static double of(@Nullable Object value) {
    if (value instanceof Collection<?> elements) {
      return joined(elements, null);
    }
    return value instanceof String text ? text.length() : 1;
  }

  private static double joined(Collection<?> elements, @Nullable Object separator) {
    double length = separator == null ? 0 : of(separator) * (elements.size() - 1);
    for (Object element : elements) {
      length += of(element);
    }
    return length;
  }

  private static double padding(String format) {
    double length = 0;
    for (Matcher specifier = SPECIFIER.matcher(format); specifier.find(); ) {
      boolean padsFraction = specifier.group(2) != null && "eEfgGaA".contains(specifier.group(3));
      length +=
          Math.max(
              Double.parseDouble("0" + specifier.group(1)),
              padsFraction ? Double.parseDouble(specifier.group(2)) : 0);
    }
    return length;
  }

  private static double occurrences(String text, String part) {
    if (part.isEmpty()) {
      return text.length() + 1.0;
    }
    int count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length())) {
      count++;
    }
    return count;
  }

  private static double replaced(String text, String regex, String replacement, boolean all) {
    double places = text.length() + 1.0;
    if (places * (1 + places * replacement.length()) <= ValueSizes.MOST_CHARACTERS) {
      return 0;
    }
    List<MatchResult> references = REFERENCE.matcher(replacement).results().toList();
    double length = text.length();
    try {
      Matcher match = Pattern.compile(regex).matcher(text);
      for (boolean more = true; more && match.find(); more = all) {
        length += replacement.length() - (match.end() - match.start());
        for (MatchResult reference : references) {
          length += expanded(reference, match) - reference.group().length();
        }
        if (length - (text.length() - match.end()) > ValueSizes.MOST_CHARACTERS) {
          break;
        }
      }
    } catch (IllegalArgumentException | IndexOutOfBoundsException | StackOverflowError malformed) {
      // The call itself fails in the same way, and is reported.
      return 0;
    }
    return length;
  }

  private static int expanded(MatchResult reference, Matcher match) {
    if (reference.group(1) != null) {
      int group = Integer.parseInt(reference.group(1));
      return match.end(group) - match.start(group);
    }
    String name = reference.group(2);
    return name == null ? 1 : match.end(name) - match.start(name);
  }
}
