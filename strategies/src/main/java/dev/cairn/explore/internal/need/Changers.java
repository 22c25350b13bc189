package dev.cairn.explore.internal.need;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.Edit;
import dev.cairn.dse.internal.analysis.Operand;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.analysis.RuleEffect;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Question;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Finds remedies that cover every step that may make a change, in any state. */
final class Changers {
  private final Clauses clauses;
  private final FactStore store;
  private final Analysis analysis;
  private final List<RuleDefinition> rules;

  Changers(Space space) {
    clauses = Clauses.of(space);
    store = space.workspace().store();
    analysis = space.analysis();
    rules = space.problem().rules();
  }

  List<Remedy> of(Need need) {
    Walk walk = new Walk();
    for (Change change : need.changes()) {
      walk.visit(
          change.question().source(),
          change.row(),
          change.mayComeByAdding(),
          change.mayComeByRemoving());
    }
    return walk.found.stream()
        .filter(
            remedy ->
                walk.found.stream().noneMatch(other -> other != remedy && other.covers(remedy)))
        .toList();
  }

  private record Visit(Source source, LongList row, boolean adding, boolean removing) {}

  private final class Walk {
    private final Set<Remedy> found = new LinkedHashSet<>();
    private final Set<Visit> visited = new HashSet<>();

    /** Finds what may add or remove rows that fit the given one, whose nulls fit anything. */
    void visit(Source source, long[] row, boolean adding, boolean removing) {
      if (analysis.isConstant(source)) {
        return;
      }
      if (source instanceof Source.FeatureValues values) {
        EStructuralFeature stored = Opposites.stored(values.feature());
        visitRules(
            new Source.FeatureValues(stored),
            stored,
            stored != values.feature() ? new long[] {row[1], row[0]} : row,
            adding,
            removing);
      } else if (source instanceof Source.Instances) {
        visitRules(source, null, row, adding, removing);
      } else if (!visited.add(new Visit(source, LongList.of(row), adding, removing))) {
        return;
      } else if (clauses.unfolds(source) && !clauses.readingsOf(source).seesEverything()) {
        clauses.of(source).forEach(clause -> visit(clause, row, adding, removing));
      } else {
        Readings readings = clauses.readingsOf(source);
        IntStream.range(0, rules.size())
            .filter(rule -> analysis.mayAffect(rule, readings))
            .forEach(this::addWhole);
      }
    }

    private void visit(Clause clause, long[] row, boolean adding, boolean removing) {
      long[] frame = clauses.frameOf(clause);
      for (int column = 0; column < row.length; column++) {
        if (row[column] != Cells.NONE) {
          frame[clause.head().get(column)] = row[column];
        }
      }
      for (Atom atom : clause.atoms()) {
        Question question = Clause.questionOf(atom);
        if (atom instanceof Atom.Scan scan) {
          visit(scan.source(), Clause.valuesOf(scan.variables(), frame), adding, removing);
        } else if (question != null) {
          long[] asked =
              new Change(question, Clause.valuesOf(Clause.inputsOf(atom), frame), Cells.NONE).row();
          boolean isNegation = Clause.isNegation(atom);
          visit(question.source(), asked, removing || !isNegation, adding || !isNegation);
        }
      }
    }

    /** The feature is null for the instances of a class. */
    private void visitRules(
        Source source,
        @Nullable EStructuralFeature feature,
        long[] row,
        boolean adding,
        boolean removing) {
      for (int rule = 0; rule < rules.size(); rule++) {
        RuleEffect effect = analysis.effects().get(rule);
        if (effect.isOpaque() || (feature != null && Actions.isComputed(feature))) {
          addWhole(rule);
          continue;
        }
        for (Edit edit : effect.edits()) {
          if (edit.feature() == feature && (edit.adds() ? adding : removing)) {
            addIfFits(rule, edit, row);
          }
        }
        if (adding && bringsRows(rule, source, row)) {
          addWhole(rule);
        }
        for (RuleEffect.Loss loss : removing ? effect.losses() : List.<RuleEffect.Loss>of()) {
          addLoss(rule, loss, source, row);
        }
      }
    }

    /** A new object has its attributes, and from a Java action also links that are not declared. */
    private boolean bringsRows(int rule, Source source, long[] row) {
      boolean mayBring =
          rules.get(rule).effect() instanceof Effect.Java
              || !(source instanceof Source.FeatureValues values
                  && values.feature() instanceof EReference);
      for (int column = 0; mayBring && column < row.length; column++) {
        for (EClass type : analysis.effects().get(rule).created()) {
          if (row[column] == Cells.NONE && mayBeAt(source, column, type)) {
            return true;
          }
        }
      }
      return false;
    }

    private void addLoss(int rule, RuleEffect.Loss loss, Source source, long[] row) {
      for (int column = 0; column < row.length; column++) {
        ClassFacts actual = store.classOf(row[column]);
        long[] arguments = unbound(rule);
        if (mayBeAt(source, column, loss.type())
            && (actual == null || Extent.conforms(loss.type(), actual.type()))
            && fits(loss.object(), row[column], arguments)) {
          found.add(new Remedy(rule, arguments));
        }
      }
    }

    private void addIfFits(int rule, Edit edit, long[] row) {
      long[] arguments = unbound(rule);
      boolean isSpared =
          edit.spared() instanceof Operand.Constant kept && clauses.cellOf(kept.value()) == row[1];
      if (!isSpared
          && fits(edit.holder(), row[0], arguments)
          && fits(edit.value(), row[1], arguments)) {
        found.add(new Remedy(rule, arguments));
      }
    }

    private void addWhole(int rule) {
      found.add(new Remedy(rule, unbound(rule)));
    }
  }

  private long[] unbound(int rule) {
    return Remedy.unbound(rules.get(rule).precondition().arity());
  }

  private boolean mayBeAt(Source source, int column, EClass type) {
    return source.columnTypes().get(column) instanceof Type.Model model
        && analysis.population().overlap(type, model.eClass());
  }

  /** Tells whether the operand may be the cell, and binds it if it is an argument. */
  private boolean fits(Operand operand, long cell, long[] arguments) {
    if (cell == Cells.NONE || operand instanceof Operand.Unknown) {
      return true;
    } else if (operand instanceof Operand.Argument argument) {
      long earlier = arguments[argument.index()];
      arguments[argument.index()] = cell;
      return earlier == Cells.NONE || earlier == cell;
    }
    return operand instanceof Operand.Constant constant && clauses.cellOf(constant.value()) == cell;
  }
}
