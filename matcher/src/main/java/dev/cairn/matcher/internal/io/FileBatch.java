package dev.cairn.matcher.internal.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Files that are written under hidden names, and take their places only when all are complete. For
 * one thread.
 */
public final class FileBatch implements AutoCloseable {
  private static final ThreadLocal<@Nullable FileBatch> COLLECTING = new ThreadLocal<>();

  /** By the place that each is to take. */
  private final Map<Path, Path> hidden = new LinkedHashMap<>();

  /**
   * Takes in what the work writes through {@link AtomicFiles}: all of it or, if the work fails,
   * nothing.
   */
  public void collect(Runnable work) {
    try (FileBatch part = new FileBatch()) {
      COLLECTING.set(part);
      work.run();
      hidden.putAll(part.hidden);
      part.hidden.clear();
    } finally {
      COLLECTING.remove();
    }
  }

  /** Returns where the content of a file is for now. */
  public Path contentOf(Path file) throws IOException {
    return hidden.getOrDefault(AtomicFiles.placeOf(file), file);
  }

  /** Gives the file its new content. */
  public void publish(Path file) throws IOException {
    Path place = AtomicFiles.placeOf(file);
    Path content = hidden.get(place);
    if (content != null) {
      Files.move(content, place, StandardCopyOption.ATOMIC_MOVE);
      hidden.remove(place);
    }
  }

  /** Removes the files that were not published. */
  @Override
  public void close() {
    hidden.values().forEach(content -> content.toFile().delete());
    hidden.clear();
  }

  /** Tells whether a batch is collecting on this thread, and has taken the file over. */
  static boolean takes(Path place, Path content) {
    FileBatch batch = COLLECTING.get();
    if (batch != null) {
      batch.hidden.put(place, content);
    }
    return batch != null;
  }
}
