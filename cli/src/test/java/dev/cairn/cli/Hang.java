package dev.cairn.cli;

import dev.cairn.dse.rule.Action;
import dev.cairn.matcher.Match;
import java.util.concurrent.locks.LockSupport;

/** An action that never returns, so that the search cannot notice a signal. */
public final class Hang implements Action {
  @Override
  public void apply(Match match) {
    System.err.println("hanging");
    while (true) {
      LockSupport.park();
    }
  }
}
