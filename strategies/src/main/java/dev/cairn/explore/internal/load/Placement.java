package dev.cairn.explore.internal.load;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.analysis.Edit;
import dev.cairn.dse.internal.analysis.Operand;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.analysis.RuleEffect;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;

/**
 * A reference that gives each item at most one bin, with the rules that choose that bin.
 *
 * @param feature the stored end
 * @param itemColumn 0 if items hold the reference, and 1 if bins do
 * @param isSealed whether only the moves change it, and they never leave an item without a bin
 */
public record Placement(EReference feature, int itemColumn, List<Move> moves, boolean isSealed) {
  /** A rule that puts one of its arguments into another. */
  public record Move(int rule, int item, int bin) {}

  /** The variables with which an atom reads the bin of an item. */
  record Occurrence(Atom atom, int item, int bin) {}

  private record End(EReference feature, int itemColumn) {}

  public static List<Placement> allOf(Space space) {
    Map<End, List<Move>> moves = new LinkedHashMap<>();
    List<RuleEffect> effects = space.analysis().effects();
    for (int rule = 0; rule < effects.size(); rule++) {
      RuleEffect effect = effects.get(rule);
      for (Edit edit : effect.edits()) {
        if (!effect.isOpaque()
            && edit.feature() instanceof EReference feature
            && edit.holder() instanceof Operand.Argument holder
            && edit.value() instanceof Operand.Argument value
            && !holder.equals(value)
            && additions(effect, feature).equals(List.of(edit))) {
          int column = itemColumnOf(edit, rule, space);
          if (column >= 0) {
            moves
                .computeIfAbsent(new End(feature, column), unused -> new ArrayList<>())
                .add(
                    column == 0
                        ? new Move(rule, holder.index(), value.index())
                        : new Move(rule, value.index(), holder.index()));
          }
        }
      }
    }
    List<Placement> all = new ArrayList<>();
    moves.forEach(
        (end, own) ->
            all.add(
                new Placement(end.feature(), end.itemColumn(), own, isSealed(end, own, space))));
    return all;
  }

  private static List<Edit> additions(RuleEffect effect, EReference feature) {
    return effect.edits().stream()
        .filter(edit -> edit.adds() && edit.feature() == feature)
        .toList();
  }

  /**
   * Where the metamodel allows many bins, the rule must take the item from one, or ask that it has
   * none.
   */
  private static int itemColumnOf(Edit link, int rule, Space space) {
    boolean[] hasOne = {
      Derivations.hasOneRowFor(link.feature(), 0), Derivations.hasOneRowFor(link.feature(), 1)
    };
    for (int column = 0; column < 2 && !hasOne[0] && !hasOne[1]; column++) {
      hasOne[column] =
          takesFromAnother(link, column, space.analysis().effects().get(rule))
              || asksForNone(link, column, rule, space);
    }
    return hasOne[0] == hasOne[1] ? -1 : hasOne[0] ? 0 : 1;
  }

  private static boolean takesFromAnother(Edit link, int column, RuleEffect effect) {
    return effect.edits().stream()
        .anyMatch(
            edit ->
                !edit.adds()
                    && edit.feature() == link.feature()
                    && edit.end(column).equals(link.end(column)));
  }

  private static boolean asksForNone(Edit link, int column, int rule, Space space) {
    Question hasBin = Question.exists(new Source.FeatureValues(link.feature()), List.of(column));
    int item = ((Operand.Argument) link.end(column)).index();
    return Clauses.of(space).of(space.problem().rules().get(rule).precondition()).stream()
        .allMatch(
            clause ->
                clause
                    .atoms()
                    .contains(
                        new Atom.Derive(
                            hasBin, List.of(clause.head().get(item)), Conjunction.FALSE, false)));
  }

  private static boolean isSealed(End end, List<Move> moves, Space space) {
    Readings links = Readings.of(new Source.FeatureValues(end.feature()));
    for (int rule = 0; rule < space.problem().rules().size(); rule++) {
      int number = rule;
      RuleEffect effect = space.analysis().effects().get(rule);
      boolean onlyMoves =
          effect.created().isEmpty()
              && effect.losses().isEmpty()
              && moves.stream()
                  .anyMatch(
                      move -> move.rule() == number && leavesPlaced(move, end, effect, space));
      if (!onlyMoves && space.analysis().mayAffect(rule, links)) {
        return false;
      }
    }
    return Derivations.hasOneRowFor(end.feature(), end.itemColumn())
        && !Actions.isComputed(end.feature());
  }

  /** The move unlinks only its item, and ends with linking it, on no condition. */
  private static boolean leavesPlaced(Move move, End end, RuleEffect effect, Space space) {
    List<Statement> writing =
        ((Effect.Declared) space.problem().rules().get(move.rule()).effect())
            .statements().stream()
                .filter(
                    statement ->
                        Statement.walk(List.of(statement))
                            .anyMatch(
                                inner ->
                                    inner instanceof Statement.Write write
                                        && Actions.interfere(write.feature(), end.feature())))
                .toList();
    return writing.get(writing.size() - 1) instanceof Statement.Write last
        && (last instanceof Statement.Add || last instanceof Statement.Assign)
        && Opposites.stored(last.feature()) == end.feature()
        && effect.edits().stream()
            .allMatch(
                edit ->
                    edit.feature() != end.feature()
                        || edit.end(end.itemColumn()).equals(new Operand.Argument(move.item())));
  }

  public Optional<Move> moveOf(int rule) {
    return moves.stream().filter(move -> move.rule() == rule).findFirst();
  }

  /** Returns the item's bin, or {@link Cells#NONE}. */
  public long binOf(long item, FactStore store) {
    Links links = (Links) store.feature(feature);
    return itemColumn == 0 ? links.valueOf((int) item) : links.holderOf((int) item);
  }

  /** Tells whether a column of the source may hold bins. */
  public boolean mayBeListedBy(Source source) {
    EClass bins = binClass().type();
    return source.columnTypes().stream()
        .anyMatch(
            type ->
                type instanceof Type.Model model
                    && (Extent.conforms(bins, model.eClass())
                        || Extent.conforms(model.eClass(), bins)));
  }

  public Source.Instances itemClass() {
    return classAt(itemColumn);
  }

  Source.Instances binClass() {
    return classAt(1 - itemColumn);
  }

  private Source.Instances classAt(int column) {
    return new Source.Instances(
        column == 0 ? feature.getEContainingClass() : feature.getEReferenceType());
  }

  /**
   * Returns the clause's plain reads of the reference, or none if it also reads that in another
   * way.
   */
  List<Occurrence> occurrencesIn(Clause clause, Clauses clauses) {
    Source links = new Source.FeatureValues(feature);
    Question binOf = new Question(Aggregator.ONLY, links, List.of(itemColumn), 1 - itemColumn);
    List<Occurrence> found = new ArrayList<>();
    for (Atom atom : clause.atoms()) {
      if (atom instanceof Atom.Scan scan && scan.source().equals(links)) {
        found.add(
            new Occurrence(
                atom, scan.variables().get(itemColumn), scan.variables().get(1 - itemColumn)));
      } else if (atom instanceof Atom.Derive read && read.operation().equals(binOf)) {
        found.add(new Occurrence(atom, read.inputs().get(0), read.result()));
      } else if (clauses.reads(atom, feature)) {
        return List.of();
      }
    }
    return found.stream().anyMatch(each -> each.item() == each.bin()) ? List.of() : found;
  }

  /** Tells whether the source has a row for each bin that holds nothing. */
  public boolean listsEmptyBins(Source source, Clauses clauses) {
    Question holdsAny = Question.exists(new Source.FeatureValues(feature), List.of(1 - itemColumn));
    return clauses.of(source).stream()
        .flatMap(clause -> clause.atoms().stream())
        .anyMatch(
            atom ->
                Clause.isNegation(atom)
                    && (holdsAny.equals(Clause.questionOf(atom))
                        || listsItemsOfBin(requireNonNull(Clause.questionOf(atom)), clauses)));
  }

  private boolean listsItemsOfBin(Question question, Clauses clauses) {
    return clauses.of(question.source()).stream()
        .anyMatch(
            clause ->
                occurrencesIn(clause, clauses).stream()
                    .anyMatch(
                        read ->
                            question.keyColumns().stream()
                                .map(clause.head()::get)
                                .toList()
                                .equals(List.of(read.bin()))));
  }
}
