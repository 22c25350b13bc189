package dev.cairn.explore.internal.survey;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.problem.Formula;
import dev.cairn.dse.internal.space.LiveFormula;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** A number that is read after each step. It keeps only the readings that differ from the last. */
final class Gauge {
  private final String name;
  private final DoubleSupplier source;
  private final List<List<Number>> readings = new ArrayList<>();
  private double latest = Double.NaN;

  private Gauge(String name, DoubleSupplier source) {
    this.name = name;
    this.source = source;
  }

  static Gauge ofNumber(Formula formula, Space space) {
    return new Gauge(formula.name(), new LiveFormula(formula, space.network())::number);
  }

  /** Counts the matches that a goal forbids, and 1 for each other condition that fails. */
  static Gauge ofGoal(Formula goal, Space space) {
    List<DoubleSupplier> parts = new ArrayList<>();
    for (Aim aim : Aim.allOf(List.of(goal))) {
      Expr.Query forbidden = aim.forbidden().orElse(null);
      Expr measure =
          forbidden == null
              ? aim.condition()
              : new Expr.Query(
                  Aggregator.COUNT,
                  forbidden.source(),
                  forbidden.keyColumns(),
                  forbidden.operands(),
                  -1,
                  Type.INT);
      LiveFormula live =
          new LiveFormula(new Formula(goal.name(), measure, goal.position()), space.network());
      parts.add(forbidden == null ? () -> live.holds() ? 0 : 1 : live::number);
    }
    return new Gauge(
        goal.name(), () -> parts.stream().mapToDouble(DoubleSupplier::getAsDouble).sum());
  }

  /** Where the number has no value, the reading is NaN. */
  void read(int position) {
    double value;
    try {
      value = source.getAsDouble();
    } catch (InputException undefined) {
      value = Double.NaN;
    }
    if (position == 0 || Double.compare(value, latest) != 0) {
      readings.add(List.of(position, Texts.number(value)));
    }
    latest = value;
  }

  /** Returns the readings so far, and forgets them. */
  Json drain() {
    Json data = new Json().with("name", name).with("readings", List.copyOf(readings));
    readings.clear();
    return data;
  }
}
