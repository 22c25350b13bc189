package dev.cairn.matcher.internal.index;

import java.util.Arrays;

/** Collects the changes to one class or feature, and hands them to its readers when one asks. */
public final class ChangeFeed extends ChangeBuffer {
  private ChangeBuffer[] readers = {};

  /** Adds a reader, which hears of the changes from now on. */
  public void subscribe(ChangeBuffer reader) {
    drain();
    readers = Arrays.copyOf(readers, readers.length + 1);
    readers[readers.length - 1] = reader;
  }

  void publish(int object, long value, int sign) {
    if (readers.length > 0) {
      record(object, value, sign);
    }
  }

  @Override
  protected void wake() {
    for (ChangeBuffer reader : readers) {
      reader.wake();
    }
  }

  @Override
  protected void absorb(int object, long value, int sign) {
    for (ChangeBuffer reader : readers) {
      reader.record(object, value, sign);
    }
  }
}
