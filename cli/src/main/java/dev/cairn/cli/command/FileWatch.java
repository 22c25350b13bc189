package dev.cairn.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Waits for a change to some files. It polls their paths, so it follows a file that is replaced by
 * a rename or lies on a network disk, where the system's own events fail.
 */
final class FileWatch {
  private static final long POLL_MILLIS = 100;

  private record Stamp(FileTime modified, long size, @Nullable Object identity) {}

  private final Map<Path, Optional<Stamp>> stamps = new HashMap<>();
  private final Set<Path> folders = new HashSet<>();
  private FileTime readSince = FileTime.from(Instant.now());

  /** Watches files that are being read, or have just been. */
  void add(Collection<Path> files) {
    for (Path file : files) {
      // A new file that is younger than this run may have changed after it was read.
      stamps.computeIfAbsent(
          file.toAbsolutePath(),
          path -> stampOf(path).filter(stamp -> stamp.modified().compareTo(readSince) < 0));
    }
  }

  /** Until the next change, also notices new files beside the known ones: one may be missing. */
  void addFolders() {
    stamps
        .keySet()
        .forEach(file -> folders.add(Objects.requireNonNullElse(file.getParent(), file)));
    folders.forEach(folder -> stamps.put(folder, stampOf(folder)));
  }

  /** Returns true once the files have changed and come to rest, or false on the wish to stop. */
  boolean awaitChange(BooleanSupplier stop) {
    boolean changed = false;
    while (!stop.getAsBoolean() && pause()) {
      if (restamp()) {
        changed = true;
      } else if (changed) {
        stamps.keySet().removeAll(folders);
        folders.clear();
        readSince = FileTime.from(Instant.now());
        return true;
      }
    }
    return false;
  }

  private boolean restamp() {
    Map<Path, Optional<Stamp>> before = new HashMap<>(stamps);
    stamps.replaceAll((file, old) -> stampOf(file));
    return !stamps.equals(before);
  }

  private static Optional<Stamp> stampOf(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return Optional.of(
          new Stamp(attributes.lastModifiedTime(), attributes.size(), attributes.fileKey()));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  private static boolean pause() {
    try {
      Thread.sleep(POLL_MILLIS);
      return true;
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
