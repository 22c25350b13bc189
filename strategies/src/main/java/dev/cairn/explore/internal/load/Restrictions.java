package dev.cairn.explore.internal.load;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.search.KeyedSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/** What the goals, the constraints and the moves' own conditions say of one placement. */
public final class Restrictions {
  /** One clause of a move's precondition. */
  record Way(Placement.Move move, KeyedSearch arguments, Price price, boolean pricesBins) {}

  interface Price {
    double of(long item, long bin);
  }

  final Placement placement;
  final List<Load> loads = new ArrayList<>();
  final List<Rivalry> rivalries = new ArrayList<>();
  final List<Way> ways = new ArrayList<>();

  /** For each way, its conditions but for the loads; and those of them that never change. */
  final List<Sieve.Condition> permits = new ArrayList<>();

  final List<Sieve.Condition> lastingPermits = new ArrayList<>();

  /** The pairs in which no plan should end; and those in which none can. */
  final List<Sieve.Condition> bars = new ArrayList<>();

  final List<Sieve.Condition> lastingBars = new ArrayList<>();

  /** The items that have a bin at the end of every plan, whether or not they have one now. */
  final List<LongPredicate> boundToBePlaced = new ArrayList<>();

  private final Space space;
  private final Clauses clauses;

  /** Those of all placements of a space. */
  private record All(List<Restrictions> each) {}

  private Restrictions(Placement placement, Space space) {
    this.placement = placement;
    this.space = space;
    clauses = Clauses.of(space);
    Aim.allOf(space.problem().constraints()).forEach(aim -> read(aim, Load.Role.CONSTRAINT));
    Aim.allOf(space.problem().goals()).forEach(aim -> read(aim, Load.Role.GOAL));
    placement.moves().forEach(this::read);
  }

  public static List<Restrictions> allOf(Space space) {
    return space
        .lastingAttachment(
            All.class,
            unused ->
                new All(
                    Placement.allOf(space).stream()
                        .map(placement -> new Restrictions(placement, space))
                        .toList()))
        .each();
  }

  public Placement placement() {
    return placement;
  }

  public boolean hasLoads() {
    return !loads.isEmpty();
  }

  /** Tells whether a goal limits a load. */
  public boolean hasGoalLoads() {
    return loads.stream().anyMatch(Load::isGoal);
  }

  private void read(Aim aim, Load.Role role) {
    for (Expr.Query query : aim.forbidden().stream().toList()) {
      for (Clause clause : clauses.of(query.source(), query.keyColumns(), Aim.keyOf(query))) {
        readLoads(role, aim.formula().name(), clause, Load.NO_ITEM);
        Rivalry.of(clause, placement, clauses).ifPresent(rivalries::add);
        readBar(clause);
        clause.atoms().stream()
            .filter(Clause::isNegation)
            .forEach(negation -> readDuty(clause, (Atom.Derive) negation));
      }
    }
  }

  private boolean readLoads(Load.Role role, String owner, Clause forbidden, int item) {
    int before = loads.size();
    for (Atom check : forbidden.atoms()) {
      Expr condition = Checks.conditionOf(check);
      if (condition != null) {
        Load.of(new Load.Site(role, owner, forbidden, check, condition, item), placement, space)
            .ifPresent(loads::add);
      }
    }
    return loads.size() > before;
  }

  /** Reads "no such item may be in such a bin". */
  private void readBar(Clause forbidden) {
    List<Placement.Occurrence> reads = placement.occurrencesIn(forbidden, clauses);
    if (reads.size() == 1) {
      Clause rest = forbidden.without(reads.get(0).atom());
      addBar(
          Sieve.Condition.of(rest, reads.get(0).item(), reads.get(0).bin(), clauses),
          clauses.isConstant(rest));
    }
  }

  /** Reads "no such item may fail to be in such a bin". */
  private void readDuty(Clause forbidden, Atom.Derive negation) {
    Question question = (Question) negation.operation();
    List<Clause> wanted = clauses.of(question.source());
    List<Placement.Occurrence> reads =
        wanted.size() == 1 ? placement.occurrencesIn(wanted.get(0), clauses) : List.of();
    Clause rest = forbidden.without(negation);
    if (reads.size() != 1
        || !question.keyColumns().stream()
            .map(wanted.get(0).head()::get)
            .toList()
            .equals(List.of(reads.get(0).item()))
        || rest.atoms().stream().anyMatch(atom -> clauses.reads(atom, placement.feature()))) {
      return;
    }
    LongPredicate isBound = Sieve.Condition.test(rest, negation.inputs().get(0), clauses);
    Clause inner = wanted.get(0).without(reads.get(0).atom());
    Sieve.Condition good =
        Sieve.Condition.of(inner, reads.get(0).item(), reads.get(0).bin(), clauses);
    boolean lasts =
        clauses.isConstant(rest)
            && clauses.isConstant(inner)
            && reads.get(0).atom() instanceof Atom.Scan;
    addBar(new Sieve.Condition(isBound, good.ofBin().negate(), null), lasts);
    Sieve.PairTest both = good.ofBoth();
    if (both != null) {
      addBar(
          new Sieve.Condition(isBound, bin -> true, (item, bin) -> !both.test(item, bin)), lasts);
    }
    if (lasts) {
      boundToBePlaced.add(isBound);
    }
  }

  private void addBar(Sieve.Condition bar, boolean lasts) {
    bars.add(bar);
    if (lasts && bar.ofBoth() == null) {
      lastingBars.add(bar);
    }
  }

  private void read(Placement.Move move) {
    Pattern precondition = space.problem().rules().get(move.rule()).precondition();
    for (Clause clause : clauses.of(precondition)) {
      int item = clause.head().get(move.item());
      int bin = clause.head().get(move.bin());
      List<Integer> pair = List.of(item, bin);
      List<Atom> limits =
          clause.atoms().stream()
              .filter(atom -> readLimit(precondition.name(), clause, atom, item))
              .toList();
      ways.add(
          new Way(
              move,
              clauses.search(clause, pair, clause.head()),
              priceOf(move),
              Checks.variablesOf(costOf(move)).contains(move.bin())));
      permits.add(
          Sieve.Condition.of(
              Checks.withoutIdleTotals(clause.keep(atom -> !limits.contains(atom), pair)),
              item,
              bin,
              clauses));
      lastingPermits.add(
          Sieve.Condition.of(clause.keep(clauses::isConstant, pair), item, bin, clauses));
    }
  }

  private Expr costOf(Placement.Move move) {
    return space.problem().rules().get(move.rule()).cost();
  }

  /** A cost that needs further arguments, or has no value, is taken as 1. */
  private Price priceOf(Placement.Move move) {
    if (!List.of(move.item(), move.bin()).containsAll(Checks.variablesOf(costOf(move)))) {
      return (item, bin) -> 1;
    }
    Evaluator cost = clauses.compile(costOf(move));
    long[] frame = new long[1 + Math.max(move.item(), move.bin())];
    return (item, bin) -> {
      frame[move.item()] = item;
      frame[move.bin()] = bin;
      long cell = cost.evaluate(frame);
      double price = cell == Cells.NONE ? 1 : space.network().values().toDouble(cell);
      return price >= 0 && Double.isFinite(price) ? price : 1;
    };
  }

  /** Tells whether the atom of a precondition is a load, or forbids only loads. */
  private boolean readLimit(String rule, Clause clause, Atom atom, int item) {
    Expr required = Checks.conditionOf(atom);
    if (required != null) {
      Expr forbidden = new Expr.Unary(Expr.UnaryOperator.NOT, required, Type.BOOLEAN);
      return Load.of(
              new Load.Site(Load.Role.PRECONDITION, rule, clause, atom, forbidden, item),
              placement,
              space)
          .map(loads::add)
          .orElse(false);
    } else if (!Clause.isNegation(atom)) {
      return false;
    }
    Question question = requireNonNull(Clause.questionOf(atom));
    int place = Clause.inputsOf(atom).indexOf(item);
    boolean onlyLoads = true;
    for (Clause inner : clauses.of(question.source())) {
      onlyLoads &=
          readLoads(
              Load.Role.PRECONDITION,
              rule,
              inner,
              place < 0 ? Load.NO_ITEM : inner.head().get(question.keyColumns().get(place)));
    }
    return onlyLoads;
  }
}
