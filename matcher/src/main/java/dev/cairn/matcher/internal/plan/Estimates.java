package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** Guesses at sizes, from the model as it is now. They steer join orders, and never results. */
public final class Estimates {
  /** Added to every size, since a search may start from an empty model and fill it. */
  private static final double ROOM_TO_GROW = 10;

  private final FactStore store;
  private final ToDoubleFunction<Pattern> patternRows;

  Estimates(FactStore store, ToDoubleFunction<Pattern> patternRows) {
    this.store = store;
    this.patternRows = patternRows;
  }

  public double rows(Source source) {
    if (source instanceof Source.Instances instances) {
      return store.instances(instances.type()).size() + ROOM_TO_GROW;
    } else if (source instanceof Source.FeatureValues values) {
      return store.feature(values.feature()).size()
          + ROOM_TO_GROW * (values.feature().isMany() ? 2 : 1);
    } else if (source instanceof Source.Closure closure) {
      return Math.pow(rows(closure.step()), 2) / 2;
    } else if (source instanceof Source.Cycles cycles) {
      return rows(cycles.step()) / 2;
    } else if (source instanceof Source.StandIn standIn) {
      return standIn.rows();
    }
    return patternRows.applyAsDouble((Pattern) source);
  }

  /** Returns how many rows of the scan fit one assignment of the bound variables. */
  public double fanOut(Atom.Scan scan, Set<Integer> bound) {
    double rows = rows(scan.source());
    double keys = 1;
    for (int column = 0; column < scan.variables().size(); column++) {
      if (bound.contains(scan.variables().get(column))) {
        keys *= distinctValues(scan.source().columnTypes().get(column), rows);
      }
    }
    return rows / keys;
  }

  private double distinctValues(Type type, double rows) {
    if (type instanceof Type.Model model) {
      return rows(new Source.Instances(model.eClass()));
    } else if (type instanceof Type.Enumeration values) {
      return Math.max(1, values.eEnum().getELiterals().size());
    }
    return type.equals(Type.BOOLEAN) ? 2 : Math.sqrt(rows);
  }
}
