package dev.cairn.matcher.internal.io;

/** Tells what is a comment in a kind of file, where bytes of another encoding do no harm. */
@FunctionalInterface
public interface Comments {
  /** What stands in a text for bytes that could not be decoded. */
  char DAMAGE = '\uFFFD';

  /** Returns the offset of the first damage outside a comment, or -1. */
  int firstDamageOutside(String text);

  static int inPlainText(String text) {
    return text.indexOf(DAMAGE);
  }

  static int inXml(String text) {
    int data = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) == DAMAGE) {
        return at;
      } else if (at >= data && text.startsWith("<![CDATA[", at)) {
        data = endOf(text, "]]>", at);
      } else if (at >= data && text.startsWith("<!--", at)) {
        at = endOf(text, "-->", at + "<!--".length());
      }
    }
    return -1;
  }

  /** For text with the comments and the quotes of Java. */
  static int inCode(String text) {
    char quote = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (next == DAMAGE) {
        return at;
      } else if (quote != 0) {
        at += next == '\\' && !text.startsWith(String.valueOf(DAMAGE), at + 1) ? 1 : 0;
        quote = next == quote ? 0 : quote;
      } else if (next == '"' || next == '\'') {
        quote = next;
      } else if (text.startsWith("//", at)) {
        at = endOf(text, "\n", at);
      } else if (text.startsWith("/*", at)) {
        at = endOf(text, "*/", at + 2);
      }
    }
    return -1;
  }

  private static int endOf(String text, String end, int from) {
    int found = text.indexOf(end, from);
    return found < 0 ? text.length() : found + end.length() - 1;
  }
}
