package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.runtime.Catalog;
import org.eclipse.emf.ecore.EReference;

/** The pairs of a feature. */
final class FeatureRelation extends FactRelation {
  /**
   * The store cannot go from an attribute's value to its holders; a table can, but costs memory.
   */
  private static final int SCANS_BEFORE_A_TABLE = 8;

  private final FeatureFacts facts;
  private final Catalog catalog;
  private final int holderColumn;
  private int scansForHolders;

  FeatureRelation(Source.FeatureValues source, Catalog catalog, SearchPlanner planner) {
    super(source, catalog.store(), planner);
    this.catalog = catalog;
    facts = catalog.store().feature(source.feature());
    holderColumn = Opposites.isReversed(source.feature()) ? 1 : 0;
  }

  @Override
  int size() {
    return facts.size();
  }

  @Override
  Step scan(Access access, Step next) {
    int holder = access.slots()[holderColumn];
    int value = access.slots()[1 - holderColumn];
    if (access.keyColumns().size() == 2) {
      return frame ->
          Cells.isObject(frame[holder])
              && facts.copies((int) frame[holder], frame[value]) > 0
              && next.run(frame);
    } else if (access.isGiven(holderColumn)) {
      return facts instanceof Links links
          ? forwards(links, holder, value, next)
          : read(holder, value, next);
    } else if (access.keyColumns().isEmpty()) {
      return frame ->
          facts.anyMatch(
              (object, held) -> {
                frame[holder] = object;
                frame[value] = held;
                return next.run(frame);
              });
    }
    return facts.feature() instanceof EReference
        ? backwards((Links) facts, holder, value, next)
        : holdersOfValue(access, next);
  }

  private Step read(int holder, int value, Step next) {
    return frame -> {
      frame[value] =
          Cells.isObject(frame[holder]) ? facts.valueOf((int) frame[holder]) : Cells.NONE;
      return frame[value] != Cells.NONE && next.run(frame);
    };
  }

  private static Step forwards(Links links, int holder, int value, Step next) {
    return frame -> {
      int link = Cells.isObject(frame[holder]) ? links.firstFrom((int) frame[holder]) : Links.END;
      for (; link != Links.END; link = links.nextFrom(link)) {
        frame[value] = links.value(link);
        if (next.run(frame)) {
          return true;
        }
      }
      return false;
    };
  }

  private static Step backwards(Links links, int holder, int value, Step next) {
    return frame -> {
      int link = Cells.isObject(frame[value]) ? links.firstTo((int) frame[value]) : Links.END;
      for (; link != Links.END; link = links.nextTo(link)) {
        frame[holder] = links.source(link);
        if (next.run(frame)) {
          return true;
        }
      }
      return false;
    };
  }

  private Step holdersOfValue(Access access, Step next) {
    int holder = access.slots()[0];
    int value = access.slots()[1];
    Step indexed =
        new TableScan(() -> catalog.node(new Source.FeatureValues(facts.feature())), access, next);
    return frame -> {
      if (scansForHolders == SCANS_BEFORE_A_TABLE) {
        return indexed.run(frame);
      }
      scansForHolders++;
      return facts.anyMatch(
          (object, held) -> {
            frame[holder] = object;
            return held == frame[value] && next.run(frame);
          });
    };
  }
}
