package dev.cairn.explore.internal.route;

import java.util.function.BooleanSupplier;

/** The work that shortening may do. A unit is about one step tried. */
public final class Effort {
  private final long allowed;
  private final BooleanSupplier inTime;
  private long spent;

  public Effort(long allowed, BooleanSupplier inTime) {
    this.allowed = allowed;
    this.inTime = inTime;
  }

  public long spent() {
    return spent;
  }

  boolean remains() {
    return spent < allowed && inTime.getAsBoolean();
  }

  void spend(long units) {
    spent += units;
  }
}
