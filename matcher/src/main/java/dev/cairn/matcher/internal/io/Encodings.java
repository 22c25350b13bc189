package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, or says where that fails. It never guesses a code page. */
final class Encodings {
  private static final int SNIFFED_BYTES = 200;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private Encodings() {}

  /** Decodes strictly, in the assumed encoding unless the bytes show that they are UTF-16. */
  static String decode(Path file, byte[] bytes, Charset assumed) {
    Charset charset = detect(bytes, assumed);
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') >= 0) {
      requireWellFormed(file, bytes, charset);
    }
    text = normalize(text);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          withoutExcerpt(new SourceText(file.toString(), text).at(zero)),
          "this is not a text file in UTF-8 or UTF-16 (it holds a zero byte);"
              + " unpack it, or save it as UTF-8");
    }
    return text;
  }

  /** Decodes the start of an XML file, which may end in the middle of a character. */
  static String decodeStartOfXml(Path file, byte[] bytes) {
    return normalize(new String(bytes, detect(bytes, declaredInXml(file, bytes))));
  }

  /** Returns the encoding in the XML declaration; a byte-order mark hides the declaration. */
  static Charset declaredInXml(Path file, byte[] bytes) {
    int length = Math.min(bytes.length, SNIFFED_BYTES);
    String start = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    Matcher declaration = DECLARATION.matcher(start);
    if (!declaration.lookingAt()) {
      return StandardCharsets.UTF_8;
    }
    try {
      Charset declared = Charset.forName(declaration.group(1));
      // Editors save a file again without mending its declaration, which was just read as 8-bit.
      boolean unicode =
          declared.name().startsWith("UTF-") || declared.equals(StandardCharsets.US_ASCII);
      return unicode ? StandardCharsets.UTF_8 : declared;
    } catch (IllegalArgumentException e) {
      throw new InputException(
          new SourceText(file.toString(), normalize(start)).at(declaration.start(1)),
          "unknown encoding '" + declaration.group(1) + "'; save the file as UTF-8 and declare so",
          e);
    }
  }

  private static Charset detect(byte[] bytes, Charset assumed) {
    if (bytes.length < 2) {
      return assumed;
    }
    int mark = (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (mark == 0xFEFF || mark == 0xFFFE) {
      return StandardCharsets.UTF_16;
    }
    // In UTF-16, every other byte of spaces, line ends and Latin letters is zero.
    int[] zeros = new int[2];
    for (int i = 0; i < Math.min(bytes.length, SNIFFED_BYTES); i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int enough = Math.min(bytes.length, SNIFFED_BYTES) / 16;
    if (zeros[0] > 4 * zeros[1] + enough) {
      return StandardCharsets.UTF_16BE;
    }
    return zeros[1] > 4 * zeros[0] + enough ? StandardCharsets.UTF_16LE : assumed;
  }

  private static void requireWellFormed(Path file, byte[] bytes, Charset charset) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    if (charset.newDecoder().decode(in, out, true).isError()) {
      int offset = normalize(out.flip().toString()).length();
      throw new InputException(
          new SourceText(file.toString(), normalize(new String(bytes, charset))).at(offset),
          "byte 0x"
              + HexFormat.of().withUpperCase().toHexDigits(bytes[in.position()])
              + " is not valid "
              + charset.name()
              + ": the file is damaged, or in another encoding such as Windows-1252;"
              + " save it as UTF-8");
    }
  }

  private static Position withoutExcerpt(Position position) {
    return new Position(position.file(), position.line(), position.column(), "");
  }

  private static String normalize(String text) {
    String bare = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    return bare.indexOf('\r') < 0 ? bare : bare.replace("\r\n", "\n").replace('\r', '\n');
  }
}
