package dev.cairn.explore.internal.simulation;

import dev.cairn.explore.result.Simulation;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The integrals of the probes over a fixed number of equal spans of time. The spans double as time
 * goes on, and their width is a power of two, so the series of any two runs can be added.
 */
public final class Series implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int SPANS = 256;

  /** For each span, the integral of each probe, and then the time that was observed. */
  private final double[][] spans;

  private final int probes;
  private int widthExponent = Double.MIN_EXPONENT;
  private double width = Double.MIN_NORMAL;

  public Series(int probes) {
    this.probes = probes;
    spans = new double[SPANS][probes + 1];
  }

  /** Returns about the size of a series when it is serialized. */
  public static long bytesFor(int probes) {
    return SPANS * (Double.BYTES * (probes + 3L));
  }

  /** Records that the probes had these values between two times. */
  void add(double from, double to, double[] values) {
    if (to > SPANS * width) {
      widenTo(Math.getExponent(Math.nextDown(to) / SPANS) + 1);
    }
    for (int i = (int) (from / width); i < SPANS && i * width < to; i++) {
      double duration = Math.min(to, (i + 1) * width) - Math.max(from, i * width);
      for (int probe = 0; probe < probes; probe++) {
        spans[i][probe] += values[probe] * duration;
      }
      spans[i][probes] += duration;
    }
  }

  /** Adds the series of another run. */
  public void merge(Series other) {
    widenTo(Math.max(widthExponent, other.widthExponent));
    for (int i = 0; i < SPANS; i++) {
      addTo(spans[widened(i, widthExponent - other.widthExponent)], other.spans[i]);
    }
  }

  /** Returns the probe's average over all the time that was observed. */
  double average(int probe) {
    return total(probe) / total(probes);
  }

  /** Returns the probe's average in each span that was observed, at the middle of the span. */
  public List<Simulation.Point> points(int probe) {
    List<Simulation.Point> points = new ArrayList<>();
    for (int i = 0; i < SPANS && spans[i][probes] > 0; i++) {
      points.add(new Simulation.Point((i + 0.5) * width, spans[i][probe] / spans[i][probes]));
    }
    return List.copyOf(points);
  }

  private double total(int column) {
    return Arrays.stream(spans).mapToDouble(span -> span[column]).sum();
  }

  private void widenTo(int exponent) {
    for (int i = 1; i < SPANS && exponent > widthExponent; i++) {
      addTo(spans[widened(i, exponent - widthExponent)], spans[i]);
      Arrays.fill(spans[i], 0);
    }
    widthExponent = exponent;
    width = Math.scalb(1.0, exponent);
  }

  private static int widened(int span, int doublings) {
    return span >> Math.min(doublings, Integer.SIZE - 1);
  }

  private static void addTo(double[] sum, double[] more) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += more[i];
    }
  }
}
