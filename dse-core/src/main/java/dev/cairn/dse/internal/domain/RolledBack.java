package dev.cairn.dse.internal.domain;

/** A transaction that Cairn started was rolled back. The cause is the library's exception. */
public final class RolledBack extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  RolledBack(Throwable rollback) {
    super("the transaction was rolled back: " + rollback.getMessage(), rollback);
  }
}
