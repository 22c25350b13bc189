package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.table.Subscription;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/** A timer for each activation of a rule, kept by the changes to its matches. */
final class OwnTimers implements Schedule {
  private final int rule;
  private final int priority;
  private final LiveDelay delay;
  private final Clock clock;
  private final Subscription changes;
  private final List<RowTimer> byRow = new ArrayList<>();

  /** The timers that expired since the last update. */
  private final IntArrayList expired = new IntArrayList();

  /** The matches that need a new delay: their arguments, then their row. */
  private final Rows starting;

  private final long[] cells;

  OwnTimers(int rule, Space space, LiveDelay delay, Clock clock) {
    RuleDefinition definition = space.problem().rules().get(rule);
    this.rule = rule;
    this.delay = delay;
    this.clock = clock;
    priority = definition.priority();
    changes = space.network().node(definition.precondition()).subscribe();
    cells = new long[definition.precondition().arity() + 1];
    starting = new Rows(cells.length);
  }

  @Override
  public void update() {
    starting.clear();
    while (changes.advance()) {
      if (changes.sign() > 0) {
        noteStart(changes.row());
      } else {
        clock.stop(byRow.get(changes.row()));
        byRow.get(changes.row()).awaitsRestart = false;
      }
    }
    while (!expired.isEmpty()) {
      RowTimer timer = byRow.get(expired.popInt());
      if (timer.awaitsRestart) {
        timer.awaitsRestart = false;
        noteStart(timer.row);
      }
    }
    // Back ends report changes in different orders, and each match must get the same draw on all.
    starting.sort();
    for (int i = 0; i < starting.size(); i++) {
      starting.read(i, cells);
      RowTimer timer = byRow.get((int) cells[cells.length - 1]);
      clock.start(timer, delay.draw(timer.arguments(), clock.dice()));
    }
  }

  @Override
  public void cancel() {
    byRow.forEach(clock::stop);
  }

  private void noteStart(int row) {
    while (byRow.size() <= row) {
      byRow.add(new RowTimer(byRow.size()));
    }
    changes.table().read(row, cells, 0);
    cells[cells.length - 1] = row;
    starting.add(cells);
  }

  private final class RowTimer extends Timer {
    private final int row;
    private boolean awaitsRestart;

    RowTimer(int row) {
      super(OwnTimers.this.priority);
      this.row = row;
    }

    @Override
    Activation expire() {
      awaitsRestart = true;
      expired.add(row);
      return new Activation(rule, arguments());
    }

    private long[] arguments() {
      long[] arguments = new long[cells.length - 1];
      changes.table().read(row, arguments, 0);
      return arguments;
    }
  }
}
