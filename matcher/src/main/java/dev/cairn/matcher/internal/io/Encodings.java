package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a file's bytes into text, or says where that fails. It never guesses a code page. */
final class Encodings {
  private static final int SNIFFED_BYTES = 200;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final Pattern DECLARATION =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private Encodings() {}

  /**
   * Decodes in the assumed encoding unless the bytes show UTF-16; only comments may have bad bytes.
   */
  static String decode(String file, byte[] bytes, Charset assumed, Comments comments) {
    Charset charset = detect(bytes, assumed);
    String text = normalize(new String(bytes, charset));
    if (text.indexOf(Comments.DAMAGE) >= 0) {
      requireWellFormed(new SourceText(file, text), bytes, charset, comments);
    }
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new InputException(
          withoutExcerpt(new SourceText(file, text).at(zero)),
          "this is not a text file in UTF-8 or UTF-16 (it holds a zero byte);"
              + " unpack it, or save it as UTF-8");
    }
    return text;
  }

  static String decodeXml(String file, byte[] bytes) {
    return decode(file, bytes, declaredInXml(file, bytes), Comments::inXml);
  }

  /** Decodes the start of an XML file, which may end in the middle of a character. */
  static String decodeStartOfXml(String file, byte[] bytes) {
    return normalize(new String(bytes, detect(bytes, declaredInXml(file, bytes))));
  }

  /** Returns the encoding in the XML declaration; a byte-order mark hides the declaration. */
  static Charset declaredInXml(String file, byte[] bytes) {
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
          new SourceText(file, normalize(start)).at(declaration.start(1)),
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

  private static void requireWellFormed(
      SourceText source, byte[] bytes, Charset charset, Comments comments) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = charset.newDecoder();
    List<Byte> culprits = new ArrayList<>();
    StringBuilder marked = new StringBuilder();
    while (true) {
      CoderResult result = decoder.decode(in, out, true);
      // The text may also hold the replacement character by right.
      out.flip();
      marked.append(out.toString().replace(Comments.DAMAGE, '?'));
      out.clear();
      if (!result.isError()) {
        break;
      }
      marked.append(Comments.DAMAGE);
      culprits.add(bytes[in.position()]);
      in.position(in.position() + result.length());
    }
    String text = normalize(marked.toString());
    int offset = culprits.isEmpty() ? -1 : comments.firstDamageOutside(text);
    if (offset >= 0) {
      long before = text.chars().limit(offset).filter(next -> next == Comments.DAMAGE).count();
      throw new InputException(
          source.at(offset),
          "byte 0x"
              + HexFormat.of().withUpperCase().toHexDigits(culprits.get((int) before))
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
