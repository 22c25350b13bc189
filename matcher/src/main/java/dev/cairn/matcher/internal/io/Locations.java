package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/** Maps between paths and the URIs in XMI files. Only local files are ever named. */
public final class Locations {
  private Locations() {}

  static URI uriOf(Path file) {
    return URI.createFileURI(file.toAbsolutePath().normalize().toString());
  }

  /**
   * Returns the path that a URI in the given file stands for, relative if that file's path is, or
   * null if the URI is not local.
   */
  public static @Nullable Path pathOf(URI uri, Path referrer) {
    Path folder = requireNonNull(referrer.toAbsolutePath().normalize().getParent());
    try {
      URI absolute = uri.trimFragment().resolve(uriOf(referrer));
      if (absolute.isPlatform()) {
        return inWorkspace(absolute.toPlatformString(true).substring(1), folder);
      }
      if (!absolute.isFile() || (absolute.hasAuthority() && !absolute.authority().isEmpty())) {
        return null;
      }
      Path path = Path.of(URI.decode(absolute.devicePath()).replaceFirst("^/{2,}", "/"));
      return referrer.isAbsolute() || !Objects.equals(path.getRoot(), folder.getRoot())
          ? path
          : referrer.resolveSibling(folder.relativize(path)).normalize();
    } catch (IllegalArgumentException notAPath) {
      return null;
    }
  }

  /** Eclipse names files from the workspace, which is taken to be some folder above. */
  private static @Nullable Path inWorkspace(String name, Path folder) {
    for (Path above = folder; above != null; above = above.getParent()) {
      if (Files.isRegularFile(above.resolve(name))) {
        return above.resolve(name);
      }
    }
    return null;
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
