package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

/**
 * Hears of the net changes to a query's matches: one that comes and goes between two flushes is not
 * reported. Each flush reports the matches that went and then those that came, to the listeners in
 * the order in which they were added.
 *
 * <p>A listener is called on the thread that flushes or reads, never within an EMF notification. It
 * may edit the model and read the engine; its edits are reported after the calls that are already
 * due. If it throws, the flush or read throws, and the remaining calls are made by the next one.
 */
public interface MatchListener {
  /** Reports a new match. */
  void appeared(Match match);

  /** Reports a match that is gone. It holds its objects, even those that have left the model. */
  void disappeared(Match match);

  /** Makes a listener of two functions. */
  static MatchListener of(Consumer<Match> appeared, Consumer<Match> disappeared) {
    requireNonNull(appeared);
    requireNonNull(disappeared);
    return new MatchListener() {
      @Override
      public void appeared(Match match) {
        appeared.accept(match);
      }

      @Override
      public void disappeared(Match match) {
        disappeared.accept(match);
      }
    };
  }
}
