package dev.cairn.matcher.internal.rete;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import org.jspecify.annotations.Nullable;

/**
 * Leads from an object back to the rows of a sieve that read it.
 *
 * @param links those to follow, or null if the object is itself the row
 * @param column where the object stands in those links
 * @param earlier what leads on from their other ends, or null if the links are the rows
 */
record Tracer(@Nullable Links links, int column, @Nullable Tracer earlier) {
  static Tracer toObjects() {
    return new Tracer(null, 0, null);
  }

  /** Returns what finds the rows, of a class or else of the feature, with an object in the slot. */
  static Tracer of(int slot, @Nullable FeatureFacts rows, Routes routes, FactStore store) {
    Atom.Derive origin = routes.origins().get(slot);
    if (origin != null) {
      Question read = (Question) origin.operation();
      Links links = (Links) store.feature(((Source.FeatureValues) read.source()).feature());
      return new Tracer(links, read.column(), of(origin.inputs().get(0), rows, routes, store));
    }
    return rows instanceof Links links ? new Tracer(links, slot, null) : toObjects();
  }

  /** Returns how many rows it finds for an object, on average. */
  double spread() {
    return (links == null ? 1 : links.meanLinksOfAnEnd(column))
        * (earlier == null ? 1 : earlier.spread());
  }

  /** Adds the rows to the list; with a filter, only those in it. */
  void findRows(int object, @Nullable PassingRows filter, Worklist rows) {
    if (links == null) {
      add(object, filter, rows);
      return;
    }
    int link = column == 0 ? links.firstFrom(object) : links.firstTo(object);
    while (link != Links.END) {
      if (earlier == null) {
        add(link, filter, rows);
      } else {
        earlier.findRows(column == 0 ? (int) links.value(link) : links.source(link), filter, rows);
      }
      link = column == 0 ? links.nextFrom(link) : links.nextTo(link);
    }
  }

  private static void add(int row, @Nullable PassingRows filter, Worklist rows) {
    if (filter == null || filter.contains(row)) {
      rows.add(row);
    }
  }
}
