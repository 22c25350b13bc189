package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/** Maps between paths and the URIs in files. Only local files are ever named. */
public final class Locations {
  private Locations() {}

  public static URI uriOf(Path file) {
    return URI.createFileURI(file.toAbsolutePath().normalize().toString());
  }

  /** Returns a link as it is written in a file at the given place. */
  static URI seenFrom(URI place, URI link) {
    if (!link.isFile()) {
      return link;
    }
    // A resource made in Java may be named from the working directory.
    URI absolute = link.isRelative() ? link.resolve(uriOf(Path.of("any"))) : link;
    return absolute.deresolve(place, true, true, false);
  }

  /** Returns null unless the URI is that of a file on this machine. */
  static @Nullable Path pathOf(URI uri) {
    if (uri.isRelative() || !uri.isFile() || (uri.hasAuthority() && !uri.authority().isEmpty())) {
      return null;
    }
    try {
      return Path.of(URI.decode(uri.devicePath()).replaceFirst("^/{2,}", "/"));
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
  }

  /** Returns a path that is relative if the other is, so that messages name files alike. */
  static Path namedLike(Path other, Path path) {
    Path folder = folderOf(other);
    return other.isAbsolute() || !Objects.equals(path.getRoot(), folder.getRoot())
        ? path
        : other.resolveSibling(folder.relativize(path)).normalize();
  }

  static Path folderOf(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    return requireNonNullElse(absolute.getParent(), absolute);
  }

  /** Returns the file of that name below a folder, if it exists. */
  static @Nullable Path fileIn(Path folder, String name) {
    try {
      Path file = folder.resolve(name.replaceFirst("^/+", ""));
      return Files.isRegularFile(file) ? file : null;
    } catch (InvalidPathException notAPath) {
      return null;
    }
  }

  /** Returns one path for all the names of a file. */
  static Path identityOf(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException missing) {
      return file.toAbsolutePath().normalize();
    }
  }
}
