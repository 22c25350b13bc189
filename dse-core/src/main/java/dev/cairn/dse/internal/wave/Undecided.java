package dev.cairn.dse.internal.wave;

/** Says that nothing can be told of a value until it is known whether a step is taken. */
final class Undecided extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int step;

  Undecided(int step) {
    super(null, null, false, false);
    this.step = step;
  }
}
