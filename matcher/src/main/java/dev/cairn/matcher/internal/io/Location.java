package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/**
 * A local file, or an entry of a local jar.
 *
 * @param entry the name within the jar; empty for a plain file
 */
public record Location(Path path, String entry) {
  public static Location of(Path file) {
    return new Location(file, "");
  }

  /** Returns null for anything that is not on this machine. */
  static @Nullable Location of(URI uri) {
    String text = uri.trimFragment().toString();
    int end = text.indexOf("!/");
    if (uri.isArchive() && end > 0) {
      Path jar = Locations.pathOf(URI.createURI(text.substring(text.indexOf(':') + 1, end)));
      return jar == null ? null : new Location(jar, URI.decode(text.substring(end + 2)));
    }
    Path file = Locations.pathOf(uri);
    return file == null ? null : of(file);
  }

  public URI uri() {
    URI file = Locations.uriOf(path);
    return entry.isEmpty() ? file : URI.createURI("jar:" + file + "!/" + entry, true);
  }

  /** Returns one location for all the names of a file. */
  Location identity() {
    return new Location(Locations.identityOf(path), entry);
  }

  boolean exists() {
    if (entry.isEmpty() || !Files.isRegularFile(path)) {
      return Files.isRegularFile(path);
    }
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return jar.getEntry(entry) != null;
    } catch (IOException notAJar) {
      return false;
    }
  }

  byte[] bytes() {
    if (entry.isEmpty()) {
      return TextFiles.bytes(path);
    }
    Position position = Position.of(toString());
    try (ZipFile jar = new ZipFile(path.toFile())) {
      ZipEntry found = jar.getEntry(entry);
      if (found == null) {
        throw new InputException(position, "the jar has no such entry; check the name");
      }
      return TextFiles.bytes(jar.getInputStream(found), position);
    } catch (IOException e) {
      throw new InputException(position, "cannot read the jar: " + TextFiles.explain(e), e);
    }
  }

  /** Returns the text for a rough search, whatever its encoding; empty if it cannot be read. */
  String skim() {
    try {
      return exists() ? Encodings.decodeStartOfXml(toString(), bytes()) : "";
    } catch (InputException unreadable) {
      return "";
    }
  }

  @Override
  public String toString() {
    return entry.isEmpty() ? path.toString() : path + "!/" + entry;
  }
}
