package dev.cairn.explore.internal.load;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.explore.internal.clause.Comparison;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.search.KeyedSearch;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;

/** A meter with a limit: a clause that must not match compares it with something. */
final class Load {
  /** Marks a load that holds of states, and not of the state before a move. */
  static final int NO_ITEM = Integer.MIN_VALUE;

  /** Where a load comes from. */
  enum Role {
    CONSTRAINT,
    GOAL,
    PRECONDITION
  }

  private final Meter meter;
  private final Role role;
  private final String name;
  private final Clause context;
  private final List<Integer> given;
  private final List<Integer> operands;
  private final Threshold threshold;
  private final boolean isConstant;
  private final Clauses clauses;
  private final Values values;

  /** A comparison in a clause that stands against a placement. */
  record Site(Role role, String owner, Clause clause, Atom check, Expr forbidden, int item) {}

  private Load(Site site, Meter meter, Expr condition, Placement placement, Space space) {
    this.meter = meter;
    role = site.role();
    clauses = Clauses.of(space);
    values = space.network().values();
    given = new ArrayList<>(meter.itemKeys());
    given.addAll(meter.binKeys());
    if (site.item() != NO_ITEM) {
      given.add(site.item());
    }
    Clause others = site.clause().without(site.check()).without(meter.atom());
    context =
        others.keep(
            atom ->
                !(atom instanceof Atom.Scan && clauses.reads(atom, placement.feature()))
                    && (role != Role.PRECONDITION || !isTest(atom, others)),
            given);
    operands =
        Checks.variablesOf(condition).stream()
            .filter(variable -> variable != meter.variable())
            .toList();
    threshold = new Threshold(condition, meter, clauses, values);
    name = limitName().orElse("the limit in '" + site.owner() + "'");
    isConstant =
        role != Role.PRECONDITION
            && meter.isConstant()
            && clauses.isConstant(context)
            && onlyDefines(others, condition);
  }

  /** Returns the load that the comparison states, if it states one. */
  static Optional<Load> of(Site site, Placement placement, Space space) {
    Comparison comparison = Comparison.of(site.forbidden());
    if (comparison == null || !comparison.isOrder()) {
      return Optional.empty();
    }
    Clause clause = site.clause();
    Expr condition = expand(site.forbidden(), clause.without(site.check()));
    Meters meters = new Meters(placement, space);
    return clause.atoms().stream()
        .filter(
            atom ->
                !atom.variables().isEmpty()
                    && Checks.variablesOf(condition)
                        .contains(atom.variables().get(atom.variables().size() - 1)))
        .flatMap(atom -> meters.of(atom, clause).stream())
        .filter(meter -> !clause.isConstant(meter.variable()))
        .map(meter -> new Load(site, meter, condition, placement, space))
        .filter(
            load ->
                load.operands.stream()
                    .allMatch(
                        variable ->
                            load.given.contains(variable)
                                || clause.isConstant(variable)
                                || load.context.mentions(variable)))
        .findFirst();
  }

  /** Writes out the variables that other computations define. */
  private static Expr expand(Expr expr, Clause clause) {
    return Checks.substitute(
        expr,
        slot -> {
          for (Atom atom : clause.atoms()) {
            Expr definition = Checks.expressionOf(atom);
            if (definition != null
                && ((Atom.Derive) atom).result() == slot.index()
                && !clause.isConstant(slot.index())) {
              return expand(definition, clause.without(atom));
            }
          }
          return slot;
        });
  }

  private static boolean isTest(Atom atom, Clause clause) {
    return atom instanceof Atom.Derive step
        ? clause.isConstant(step.result())
        : atom.variables().stream().anyMatch(clause::isConstant);
  }

  /**
   * Tells whether the atoms that the context leaves out let every row pass that meets the
   * condition.
   */
  private boolean onlyDefines(Clause others, Expr condition) {
    Set<Integer> defined = new HashSet<>(List.of(meter.variable()));
    for (Atom atom : others.atoms()) {
      Expr definition = Checks.expressionOf(atom);
      if (!context.atoms().contains(atom)
          && (definition == null
              || !defined.add(((Atom.Derive) atom).result())
              || !(Checks.cannotFail(definition, others)
                  || Exprs.walk(condition)
                      .anyMatch(expand(definition, others.without(atom))::equals)))) {
        return false;
      }
    }
    return defined.stream()
        .noneMatch(
            variable ->
                others.isConstant(variable)
                    || given.contains(variable)
                    || context.mentions(variable));
  }

  private Optional<String> limitName() {
    return context.atoms().stream()
        .filter(
            atom ->
                atom.source() instanceof Source.FeatureValues read
                    && read.feature() instanceof EAttribute
                    && operands.contains(atom.variables().get(1)))
        .map(atom -> String.valueOf(atom.source()))
        .findFirst();
  }

  boolean isGoal() {
    return role == Role.GOAL;
  }

  /** Returns one dimension for each value of the item keys, as things stand now. */
  List<Dimension> read(Layout layout) {
    Map<LongList, Dimension.Shares> byKeys = new LinkedHashMap<>();
    meter
        .reader()
        .shares(
            layout,
            (item, keys, amount) ->
                byKeys
                    .computeIfAbsent(keys, unused -> new Dimension.Shares())
                    .add(item, values.toDouble(amount)));
    Map<LongList, Integer> numbers = new LinkedHashMap<>();
    int[] groupOfBin =
        Arrays.stream(meter.reader().groups(layout))
            .mapToInt(
                keys ->
                    keys == null
                        ? Layout.NOWHERE
                        : numbers.computeIfAbsent(keys, unused -> numbers.size()))
            .toArray();
    List<LongList> groups = List.copyOf(numbers.keySet());
    List<Dimension> dimensions = new ArrayList<>();
    byKeys.forEach(
        (keys, shares) -> {
          if (shares.areAmounts()) {
            dimensions.add(
                new Dimension(
                    name,
                    isGoal(),
                    shares,
                    groupOfBin,
                    groups.size(),
                    layout,
                    new Limits(keys, groups, shares, layout)));
          }
        });
    return dimensions;
  }

  private final class Limits implements Dimension.Limits {
    private final LongList itemKeys;
    private final List<LongList> groups;
    private final Dimension.Shares shares;
    private final Layout layout;
    private final KeyedSearch search = clauses.search(context, given, operands);
    private final long[] frame = clauses.frameOf(context.plus(meter.atom()));

    /** Many bins have equal limits. */
    private final Map<LongList, Double> byOperands = new HashMap<>();

    private boolean isCertain = isConstant;

    Limits(LongList itemKeys, List<LongList> groups, Dimension.Shares shares, Layout layout) {
      this.itemKeys = itemKeys;
      this.groups = groups;
      this.shares = shares;
      this.layout = layout;
    }

    @Override
    public double limitOf(int group, double used) {
      LongArrayList key = new LongArrayList(itemKeys);
      key.addAll(groups.get(group));
      if (key.size() < given.size()) {
        key.add(layout.cellOfItem(shares.item(0)));
      }
      OptionalDouble counter = meter.reader().level(groups.get(group));
      double offset = counter.isPresent() ? meter.sign() * counter.getAsDouble() - used : 0;
      double limit = Double.POSITIVE_INFINITY;
      for (long[] match : search.matches(key.toLongArray())) {
        LongArrayList known =
            LongArrayList.wrap(Arrays.copyOfRange(match, given.size(), match.length));
        known.add(Double.doubleToLongBits(offset));
        limit =
            Math.min(limit, byOperands.computeIfAbsent(known, unused -> limitFor(known, offset)));
      }
      return limit;
    }

    /** A precondition speaks of the level before the item comes. */
    private double limitFor(LongList operandValues, double offset) {
      for (int i = 0; i < operands.size(); i++) {
        frame[operands.get(i)] = operandValues.getLong(i);
      }
      double coming = role == Role.PRECONDITION ? shares.amount(0) : 0;
      isCertain &= threshold.changesOnce(frame, shares.total());
      return threshold.highestFree(frame, offset - coming, offset + shares.total())
          - offset
          + coming;
    }

    @Override
    public boolean areCertain() {
      return isCertain;
    }

    @Override
    public boolean areWhole() {
      return Comparison.isWhole(meter.type());
    }
  }
}
