package dev.cairn.matcher.internal.recursion;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.table.Subscription;
import dev.cairn.matcher.internal.table.Table;

/** One pattern of a recursive group. Its table is the feedback: the matches accepted so far. */
final class Member extends Node {
  private final Pattern pattern;

  /** Counts the derivations of each row, accepted or not. */
  private final Table derivable;

  private final Rows suspects;
  private final Rows candidates;
  private final long[] cells;

  Member(Pattern pattern) {
    super(pattern.arity());
    this.pattern = pattern;
    derivable = new Table(pattern.arity());
    suspects = new Rows(pattern.arity());
    candidates = new Rows(pattern.arity());
    cells = new long[pattern.arity()];
  }

  Pattern pattern() {
    return pattern;
  }

  /** Notes the derivations that came and went. Each starts with the row that it derives. */
  void read(Subscription derivations) {
    while (derivations.advance()) {
      for (int column = 0; column < cells.length; column++) {
        cells[column] = derivations.table().get(derivations.row(), column);
      }
      derivable.change(cells, derivations.sign());
      (derivations.sign() > 0 ? candidates : suspects).add(cells);
    }
  }

  /** Withdraws each match that lost a derivation, and tells whether there was one. */
  boolean withdrawSuspects(GrowthLimit limit) {
    int before = table().size();
    for (int i = 0; i < suspects.size(); i++) {
      suspects.read(i, cells);
      int row = table().find(cells);
      if (row != Table.NO_ROW) {
        table().remove(row);
        limit.release(cells);
        candidates.add(cells);
      }
    }
    suspects.clear();
    return announceIfNot(before);
  }

  /** Accepts each candidate that has a derivation, and tells whether one was new. */
  boolean acceptCandidates(GrowthLimit limit) {
    int before = table().size();
    try {
      for (int i = 0; i < candidates.size(); i++) {
        candidates.read(i, cells);
        if (derivable.find(cells) != Table.NO_ROW && table().find(cells) == Table.NO_ROW) {
          limit.admit(pattern, cells);
          table().add(cells);
        }
      }
    } catch (InputException overLimit) {
      // The candidates stay, so an edit that ends the growth gives right answers again.
      markStale();
      throw overLimit;
    }
    candidates.clear();
    return announceIfNot(before);
  }

  private boolean announceIfNot(int size) {
    boolean changed = table().size() != size;
    if (changed) {
      markStale();
    }
    return changed;
  }

  @Override
  protected void update() {}

  @Override
  public String describe() {
    return "feedback of " + pattern;
  }
}
