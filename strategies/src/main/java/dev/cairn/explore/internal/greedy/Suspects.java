package dev.cairn.explore.internal.greedy;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Witnesses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.eclipse.emf.ecore.EReference;

/**
 * The objects in and next to the matches that break a constraint: where a remedy is likely to be.
 */
final class Suspects {
  private static final int MOST_MATCHES = 8;
  private static final int MOST_NEIGHBOURS = 16;

  private final LongArrayList objects = new LongArrayList();
  private final Space space;

  /** Looks at the space's present state. */
  Suspects(Space space) {
    this.space = space;
    for (Formula broken : space.judge().brokenConstraints()) {
      for (Rows rows : Witnesses.rows(broken, space).values()) {
        for (int row = 0; row < Math.min(rows.size(), MOST_MATCHES); row++) {
          for (int column = 0; column < rows.width(); column++) {
            addWithNeighbours(rows.get(row, column));
          }
        }
      }
    }
    // The order of the store's links depends on their history.
    Arrays.sort(objects.elements(), 0, objects.size());
  }

  /**
   * Returns the activation with a suspect as one argument if that is enabled too, and else as it
   * is.
   */
  Activation steer(Activation activation, SplittableRandom random) {
    for (int attempt = 0;
        attempt < 4 && !objects.isEmpty() && activation.arguments().length > 0;
        attempt++) {
      long[] arguments = activation.arguments().clone();
      arguments[random.nextInt(arguments.length)] = objects.getLong(random.nextInt(objects.size()));
      Activation steered = new Activation(activation.rule(), arguments);
      if (space.isEnabled(steered)) {
        return steered;
      }
    }
    return activation;
  }

  private void addWithNeighbours(long cell) {
    if (!Cells.isObject(cell)) {
      return;
    }
    objects.add(cell);
    for (FeatureFacts facts : space.workspace().store().features()) {
      if (facts.feature() instanceof EReference && facts instanceof Links links) {
        for (int link = links.firstFrom((int) cell);
            link != Links.END && links.valueCount((int) cell) <= MOST_NEIGHBOURS;
            link = links.nextFrom(link)) {
          objects.add(links.value(link));
        }
        for (int link = links.firstTo((int) cell);
            link != Links.END && links.holderCount((int) cell) <= MOST_NEIGHBOURS;
            link = links.nextTo(link)) {
          objects.add(links.source(link));
        }
      }
    }
  }
}
