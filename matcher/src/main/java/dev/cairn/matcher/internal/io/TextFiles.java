package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Reads text files as editors save them. */
public final class TextFiles {
  static final int MOST_MEGABYTES = 512;
  private static final int MOST_BYTES = MOST_MEGABYTES << 20;

  private TextFiles() {}

  /** Returns the text of a UTF-8 or UTF-16 file, with no byte-order mark and with LF line ends. */
  public static String read(Path file) {
    return read(file, Comments::inPlainText);
  }

  /** Like {@link #read(Path)}, but lets the bytes of another encoding pass in comments. */
  public static String read(Path file, Comments comments) {
    return Encodings.decode(file.toString(), bytes(file), StandardCharsets.UTF_8, comments);
  }

  /** Like {@link #read(Path)}, but obeys an encoding that the XML declaration names. */
  public static String readXml(Path file) {
    return Encodings.decodeXml(file.toString(), bytes(file));
  }

  static byte[] bytes(Path file) {
    Position position = Position.of(file.toString());
    if (Files.isDirectory(file)) {
      throw new InputException(position, "this is a folder; name a file in it");
    }
    if (!Files.exists(file)) {
      throw new InputException(position, "no such file; " + adviceOnMissing(file));
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MOST_BYTES) {
        throw tooLarge(position);
      }
      return bytes(in, position);
    } catch (IOException e) {
      throw new InputException(position, "cannot read the file: " + explain(e), e);
    }
  }

  /** A pipe has no size, and that of an entry in a jar may be false. */
  static byte[] bytes(InputStream in, Position position) throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES);
    if (in.read() >= 0) {
      throw tooLarge(position);
    }
    return bytes;
  }

  private static InputException tooLarge(Position position) {
    return new InputException(
        position, "the file is larger than the limit of " + MOST_MEGABYTES + " MB; split it");
  }

  static String adviceOnMissing(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    String[] neighbours = absolute.resolveSibling(".").toFile().list();
    if (neighbours == null) {
      return "the folder " + absolute.getParent() + " does not exist; check the path";
    }
    Arrays.sort(neighbours);
    return NearestName.among(String.valueOf(file.getFileName()), Arrays.asList(neighbours))
        .map(name -> "did you mean '" + file.resolveSibling(name) + "'?")
        .orElse("check the name (looked in " + absolute.getParent() + ")");
  }

  /** Returns the cause in words; the JDK's messages for files are often only the path. */
  static String explain(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is a file, not a folder";
    }
    if (failure instanceof FileSystemException system) {
      return system.getReason() != null ? system.getReason() : "no access to " + system.getFile();
    }
    return String.valueOf(failure.getMessage());
  }
}
