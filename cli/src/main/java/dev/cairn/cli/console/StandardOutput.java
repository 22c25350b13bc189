package dev.cairn.cli.console;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The process's standard output. It drops everything after a failure, and remembers that. */
public final class StandardOutput extends OutputStream {
  private final FileOutputStream out = new FileOutputStream(FileDescriptor.out);
  private @Nullable IOException failure;

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      if (failure == null) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  /**
   * Returns why output was lost, as on a full disk. A reader that closes its pipe wants no more.
   */
  public Optional<String> loss() {
    return failure == null || isPipe()
        ? Optional.empty()
        : Optional.of(String.valueOf(failure.getMessage()));
  }

  /** The failure's message cannot tell, since it is in the user's language. */
  private boolean isPipe() {
    try {
      return out.getChannel().position() < 0;
    } catch (IOException cannotSeek) {
      return true;
    }
  }
}
