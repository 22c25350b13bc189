package dev.cairn.explore.internal.need;

import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Aim;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Works backwards from conditions that fail in a space's present state. */
public final class Regression {
  private final Space space;
  private final Clauses clauses;
  private final Culprits culprits;
  private final Changers changers;
  private final Prerequisites prerequisites;
  private final Map<Expr, Evaluator> conditions = new HashMap<>();

  private Regression(Space space) {
    this.space = space;
    clauses = Clauses.of(space);
    culprits = new Culprits(space);
    changers = new Changers(space);
    prerequisites = new Prerequisites(clauses, culprits);
  }

  public static Regression of(Space space) {
    return space.lastingAttachment(Regression.class, Regression::new);
  }

  public Culprits culprits() {
    return culprits;
  }

  /** Tells whether the condition is false now. One with no value may be guarded by another. */
  public boolean fails(Aim aim) {
    return conditions.computeIfAbsent(aim.condition(), clauses::compile).evaluate(Cells.NO_CELLS)
        == Cells.FALSE;
  }

  /** Returns needs that every way to make the condition hold must meet. */
  public List<Need> needsOf(Aim aim) {
    if (!fails(aim)) {
      return List.of();
    }
    Optional<Expr.Query> forbidden = aim.forbidden();
    if (forbidden.isPresent()) {
      return culprits.of(forbidden.get()).stream().flatMap(row -> row.needs().stream()).toList();
    }
    List<Change> changes = new ArrayList<>();
    for (Expr part : Exprs.walk(aim.condition()).toList()) {
      if (part instanceof Expr.Query query && Aim.hasConstantKey(query)) {
        changes.add(changeOf(query));
      } else if (part instanceof Expr.Query
          || (part.operands().isEmpty() && !(part instanceof Expr.Literal))
          || part instanceof Expr.FeatureRead) {
        return List.of();
      }
    }
    if (Readings.of(List.of(aim.condition()), List.of()).seesEverything()) {
      return List.of();
    }
    List<Need> needs = new ArrayList<>();
    if (aim.condition() instanceof Expr.Query query && clauses.unfolds(query.source())) {
      needs.addAll(
          prerequisites.of(query.source(), query.keyColumns(), changes.get(0).key(), true).needs());
    }
    needs.add(new Need(changes, Cells.NO_CELLS));
    return needs;
  }

  private Change changeOf(Expr.Query query) {
    Question question =
        new Question(query.aggregator(), query.source(), query.keyColumns(), query.column());
    long[] key = Aim.keyOf(query).stream().mapToLong(clauses::cellOf).toArray();
    return new Change(question, key, clauses.answer(question).evaluate(key));
  }

  /** Tells whether none of the changes has happened. */
  public boolean isOpen(Need need) {
    for (Change change : need.changes()) {
      if (clauses.answer(change.question()).evaluate(change.key()) != change.now()) {
        return false;
      }
    }
    return true;
  }

  /** Returns remedies that cover every step that can meet the need. */
  public List<Remedy> remediesFor(Need need) {
    return changers.of(need);
  }

  public List<Remedy> remediesFor(Change change) {
    return changers.of(new Need(List.of(change), Cells.NO_CELLS));
  }

  /** Returns what one way to enable the step needs first, or nothing if it is never enabled. */
  public Optional<List<Need>> preparationFor(Remedy step) {
    Prerequisites.Verdict verdict = prerequisitesOf(step, false);
    return verdict.obstruction() == null ? Optional.of(verdict.needs()) : Optional.empty();
  }

  Prerequisites.Verdict prerequisitesOf(Remedy remedy, boolean onlyCertain) {
    List<Integer> bound = remedy.boundParameters();
    return prerequisites.of(
        space.problem().rules().get(remedy.rule()).precondition(),
        bound,
        Clause.valuesOf(bound, remedy.arguments()),
        onlyCertain);
  }

  boolean hasUsesLeft(Remedy remedy) {
    return space.hasUsesLeft(remedy.rule());
  }
}
