package dev.cairn.matcher.internal.io;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Passes text on, with some characters spelled out. */
public final class EscapingWriter extends FilterWriter {
  private final IntFunction<@Nullable String> escapes;

  /** The function gives null for a character that stays. Printable ASCII always does. */
  public EscapingWriter(Writer out, IntFunction<@Nullable String> escapes) {
    super(out);
    this.escapes = escapes;
  }

  @Override
  public void write(int character) throws IOException {
    write(String.valueOf((char) character));
  }

  @Override
  public void write(char[] characters, int offset, int length) throws IOException {
    write(new String(characters, offset, length));
  }

  @Override
  public void write(String text, int offset, int length) throws IOException {
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      char next = text.charAt(i);
      String escape = next >= ' ' && next <= '~' ? null : escapes.apply(next);
      if (escape != null) {
        out.write(text, start, i - start);
        out.write(escape);
        start = i + 1;
      }
    }
    out.write(text, start, offset + length - start);
  }
}
