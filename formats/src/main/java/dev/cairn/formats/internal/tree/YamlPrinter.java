package dev.cairn.formats.internal.tree;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes YAML that means the same to readers of versions 1.1 and 1.2. */
final class YamlPrinter {
  private static final Pattern PLAIN = Pattern.compile("[\\p{L}_$/][\\p{L}\\p{Nd}_./@# :-]*");
  private static final Pattern NOT_A_STRING =
      Pattern.compile("(?i)y|n|yes|no|on|off|true|false|null|.*[ :]|.*( #|: ).*");

  /** YAML looks no further than 1,024 characters for the colon after a key. */
  private static final int LONGEST_SIMPLE_KEY = 1000;

  private final StringBuilder text = new StringBuilder();

  private YamlPrinter() {}

  static String print(Value document) {
    YamlPrinter printer = new YamlPrinter();
    printer.block(document, "", true);
    return printer.text.toString();
  }

  /** The first line is indented already if the value starts it. */
  private void block(Value value, String indent, boolean startsLine) {
    String inline = inline(value);
    if (inline != null) {
      text.append(startsLine ? "" : " ").append(inline).append('\n');
      return;
    }
    String margin = startsLine ? "" : "\n" + indent;
    if (value instanceof Value.Sequence list) {
      for (Value item : list.items()) {
        text.append(margin).append("- ");
        block(item, indent + "  ", true);
        margin = indent;
      }
      return;
    }
    for (Map.Entry<String, Value.Member> member : ((Value.Mapping) value).members().entrySet()) {
      String key = string(member.getKey(), false);
      text.append(margin)
          .append(key.length() > LONGEST_SIMPLE_KEY ? "? " + key + "\n" + indent : key)
          .append(':');
      block(member.getValue().value(), indent + "  ", false);
      margin = indent;
    }
  }

  /** Returns null for a value that takes lines of its own. */
  private static @Nullable String inline(Value value) {
    if (value instanceof Value.Scalar scalar) {
      return scalar(scalar, false);
    } else if (value instanceof Value.Mapping mapping) {
      return mapping.members().isEmpty() ? "{}" : null;
    }
    StringJoiner items = new StringJoiner(", ", "[", "]");
    for (Value item : ((Value.Sequence) value).items()) {
      if (!(item instanceof Value.Scalar scalar) || items.length() > 80) {
        return null;
      }
      items.add(scalar(scalar, true));
    }
    return items.toString();
  }

  private static String scalar(Value.Scalar scalar, boolean inBrackets) {
    String content = requireNonNullElse(scalar.text(), "null");
    return scalar.isString() ? string(content, inBrackets) : content;
  }

  private static String string(String content, boolean inBrackets) {
    if (PLAIN.matcher(content).matches()
        && !NOT_A_STRING.matcher(content).matches()
        && !(inBrackets && content.contains(":"))) {
      return content;
    }
    StringBuilder quoted = new StringBuilder("\"");
    content.codePoints().forEach(next -> quoted.append(escape(next)));
    return quoted.append('"').toString();
  }

  private static String escape(int next) {
    if (next == '"' || next == '\\') {
      return "\\" + (char) next;
    } else if (next == '\n') {
      return "\\n";
    }
    boolean unprintable =
        Character.isISOControl(next)
            || Character.getType(next) == Character.SURROGATE
            || "\u2028\u2029\uFEFF\uFFFE\uFFFF".indexOf(next) >= 0;
    return unprintable ? "\\u%04x".formatted(next) : Character.toString(next);
  }
}
