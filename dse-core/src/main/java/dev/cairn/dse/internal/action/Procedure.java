package dev.cairn.dse.internal.action;

/** A compiled action or statement. */
public interface Procedure {
  /** Runs on a frame whose first slots hold the rule's arguments. */
  void run(long[] frame);
}
