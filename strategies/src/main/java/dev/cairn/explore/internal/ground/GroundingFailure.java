package dev.cairn.explore.internal.ground;

/** Ends a grounding that has grown too large, or has to start again with less to follow. */
final class GroundingFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  GroundingFailure() {
    super(null, null, false, false);
  }
}
