package dev.cairn.dse.internal.problem;

/** The arguments that each distribution of a delay accepts. */
public final class DelayArguments {
  private DelayArguments() {}

  /** The second is 0 for a distribution that takes one. */
  public static boolean areValid(Delay.Distribution distribution, double first, double second) {
    return Double.isFinite(first)
        && Double.isFinite(second)
        && switch (distribution) {
          case FIXED, EXPONENTIAL -> first >= 0;
          case UNIFORM -> first >= 0 && second >= first;
          case NORMAL -> first >= 0 && second >= 0;
          case LOGNORMAL -> second >= 0;
          case WEIBULL -> first > 0 && second > 0;
          case ERLANG -> first >= 1 && first == Math.rint(first) && second > 0;
        };
  }
}
