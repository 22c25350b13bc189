package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files so that a reader, even after a crash, finds the old content or all of the new. */
public final class AtomicFiles {
  /** Produces the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything to the stream, which is buffered and may be closed or left open. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes text as UTF-8. */
  public static void writeText(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Creates or replaces a file, and creates the folders on the way to it. */
  public static void write(Path file, Content content) {
    Position position = Position.of(file.toString());
    if (Files.isDirectory(file)) {
      throw new InputException(position, "this is a folder; name a file to write");
    }
    try {
      if (!Files.exists(file)) {
        Path folder = requireNonNull(file.toAbsolutePath().getParent());
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        replace(placeOf(file), content);
      } else if (Files.isRegularFile(file)) {
        replace(placeOf(file), content);
      } else {
        // A pipe or a device must be written to, not replaced.
        stream(file, content, StandardOpenOption.WRITE);
      }
    } catch (IOException e) {
      throw new InputException(position, "cannot write the file: " + TextFiles.explain(e), e);
    }
  }

  /** Tells whether the name is of a hidden file that a process left behind when it was killed. */
  public static boolean isLeftOver(String name) {
    return name.matches("\\.cairn-\\d{1,18}-\\p{XDigit}+\\.tmp")
        && ProcessHandle.of(Long.parseLong(name.split("-", -1)[1])).isEmpty();
  }

  /** Returns the path that a write replaces: a link is followed, and stays. */
  static Path placeOf(Path file) throws IOException {
    if (Files.exists(file)) {
      return file.toRealPath();
    }
    Path absolute = file.toAbsolutePath();
    return requireNonNull(absolute.getParent()).toRealPath().resolve(absolute.getFileName());
  }

  private static void replace(Path file, Content content) throws IOException {
    // Files.createTempFile would make the result readable by its owner only.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary =
        file.resolveSibling(".cairn-" + ProcessHandle.current().pid() + "-" + unique + ".tmp");
    boolean isHandedOver = false;
    try {
      stream(temporary, content, StandardOpenOption.CREATE_NEW);
      // Unlike a channel's, this sync also works in a thread that was interrupted.
      try (RandomAccessFile written = new RandomAccessFile(temporary.toFile(), "rw")) {
        written.getFD().sync();
      }
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      isHandedOver = FileBatch.takes(file, temporary);
      if (!isHandedOver) {
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      if (!isHandedOver) {
        Files.deleteIfExists(temporary);
      }
    }
  }

  private static void stream(Path file, Content content, OpenOption option) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, option))) {
      content.writeTo(out);
    }
  }
}
