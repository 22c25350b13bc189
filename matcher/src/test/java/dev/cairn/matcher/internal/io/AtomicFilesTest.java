package dev.cairn.matcher.internal.io;

import static dev.cairn.matcher.internal.io.SampleFiles.faultOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void failedWriteLeavesTheOldFileAndNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.json"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };

    assertThat(faultOf(() -> AtomicFiles.write(file, failing))).hasMessageContaining("No space");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void writesInAnInterruptedThread() {
    Thread.currentThread().interrupt();
    try {
      AtomicFiles.writeText(folder.resolve("new/best.txt"), "so far");
    } finally {
      Thread.interrupted();
    }
    assertThat(folder.resolve("new/best.txt")).hasContent("so far");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void treatsPermissionsAndLinksAsAPlainWriteWould() throws IOException {
    Path plain = Files.writeString(folder.resolve("plain"), "");
    Path file = folder.resolve("file");
    AtomicFiles.writeText(file, "first");
    assertThat(Files.getPosixFilePermissions(file)).isEqualTo(Files.getPosixFilePermissions(plain));

    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFiles.writeText(Files.createSymbolicLink(folder.resolve("link"), file), "second");
    assertThat(file).hasContent("second");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
