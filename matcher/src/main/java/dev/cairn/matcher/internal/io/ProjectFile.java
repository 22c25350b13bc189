package dev.cairn.matcher.internal.io;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.jspecify.annotations.Nullable;

/** A file as Eclipse names it: by its project, wherever that lies, and its path in there. */
record ProjectFile(String project, String name) {
  /**
   * Reads a {@code platform:} URI, or a relative link that climbs out of its project. Eclipse
   * writes those as if all projects lay side by side.
   */
  static @Nullable ProjectFile of(URI uri, Location referrer) {
    List<String> segments;
    if (uri.isPlatform()) {
      segments = uri.segmentsList();
    } else if (uri.isFile() && !uri.isRelative()) {
      List<String> relative = uri.deresolve(referrer.uri(), true, true, false).segmentsList();
      segments = relative.stream().dropWhile(".."::equals).toList();
      if (segments.size() == relative.size()) {
        return null;
      }
    } else {
      return null;
    }
    int start = segments.size() > 2 && segments.get(0).matches("plugin|resource") ? 1 : 0;
    return segments.size() < start + 2
        ? null
        : new ProjectFile(
            URI.decode(segments.get(start)),
            URI.decode(String.join("/", segments.subList(start + 1, segments.size()))));
  }
}
