package dev.cairn.explore.internal.simulation;

import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.LiveFormula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** The probes of one run. They are read only in states in which time passes. */
final class Probes {
  private final LiveFormula[] formulas;
  private final double[] values;
  private final Series series;
  private double recordedUntil;

  Probes(Space space) {
    formulas =
        space.problem().probes().stream()
            .map(probe -> new LiveFormula(probe, space.network()))
            .toArray(LiveFormula[]::new);
    values = new double[formulas.length];
    series = new Series(formulas.length);
  }

  /** Reads the present state, if it lasts beyond what is recorded. */
  void readIfLasting(double until) {
    if (until > recordedUntil) {
      read();
    }
  }

  /** Records that the values last read held until this time. */
  void record(double until) {
    if (until > recordedUntil) {
      series.add(recordedUntil, until, values);
      recordedUntil = until;
    }
  }

  double recordedUntil() {
    return recordedUntil;
  }

  Series series() {
    return series;
  }

  /** Returns the time-weighted averages; or the present values, if no time has passed. */
  Map<String, Double> averages() {
    if (recordedUntil == 0) {
      read();
    }
    Map<String, Double> averages = new LinkedHashMap<>();
    for (int i = 0; i < formulas.length; i++) {
      averages.put(
          formulas[i].formula().name(), recordedUntil == 0 ? values[i] : series.average(i));
    }
    return Collections.unmodifiableMap(averages);
  }

  private void read() {
    for (int i = 0; i < formulas.length; i++) {
      values[i] = formulas[i].number();
      if (Double.isInfinite(values[i])) {
        Formula probe = formulas[i].formula();
        throw new InputException(
            probe.position(),
            "probe '"
                + probe.name()
                + "' is infinite in a reachable state, so it has no average; guard its division with 'if'");
      }
    }
  }
}
