package dev.cairn.explore.internal.clause;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One way for a pattern to match, with the called patterns that can change written out.
 *
 * @param head the variable of each column
 */
public record Clause(List<Integer> head, List<Atom> atoms, Map<Integer, Object> constants) {
  /** The atoms that concern only the one variable, only the other, and both. */
  public record Split(Clause first, Clause second, Clause both) {}

  /** Returns the clause that only says that the source has the row. */
  public static Clause calling(Source source) {
    List<Integer> head =
        IntStream.range(0, source.arity())
            .mapToObj(column -> Conjunction.FALSE + 1 + column)
            .toList();
    Atom scan =
        source instanceof Source.FeatureValues values && Opposites.isReversed(values.feature())
            ? new Atom.Scan(
                new Source.FeatureValues(Opposites.stored(values.feature())),
                List.of(head.get(1), head.get(0)))
            : new Atom.Scan(source, head);
    return new Clause(
        head, List.of(scan), Map.of(Conjunction.TRUE, true, Conjunction.FALSE, false));
  }

  public Clause with(List<Atom> others) {
    return new Clause(head, others, constants);
  }

  public Clause plus(Atom atom) {
    return with(Stream.concat(atoms.stream(), Stream.of(atom)).toList());
  }

  public Clause without(Atom atom) {
    return with(atoms.stream().filter(other -> !other.equals(atom)).toList());
  }

  /** Returns a variable that the clause does not use, nor any above it. */
  public int freshVariable() {
    return new Conjunction(head, atoms, constants).variableCount();
  }

  public boolean isConstant(int variable) {
    return constants.containsKey(variable);
  }

  public boolean mentions(int variable) {
    return atoms.stream().anyMatch(atom -> atom.variables().contains(variable));
  }

  /**
   * Keeps the atoms that pass the test, as far as they can then be evaluated from the given
   * variables. The result has every match of this clause, and perhaps more.
   */
  public Clause keep(Predicate<Atom> test, Collection<Integer> given) {
    Set<Integer> bound = new HashSet<>(given);
    bound.addAll(constants.keySet());
    Set<Atom> kept = new HashSet<>();
    for (int known = -1; known < kept.size(); ) {
      known = kept.size();
      for (Atom atom : atoms) {
        if (!kept.contains(atom) && bound.containsAll(inputsOf(atom)) && test.test(atom)) {
          kept.add(atom);
          bound.addAll(atom.variables());
        }
      }
    }
    return with(atoms.stream().filter(kept::contains).toList());
  }

  public Split split(int first, int second) {
    return split(List.of(first), List.of(second));
  }

  /**
   * Divides the atoms by which of two sets of variables they are joined to. Those joined to neither
   * go first.
   */
  public Split split(List<Integer> first, List<Integer> second) {
    List<Atom> ofFirst = new ArrayList<>();
    List<Atom> ofSecond = new ArrayList<>();
    List<Atom> ofBoth = new ArrayList<>();
    List<Atom> left = new ArrayList<>(atoms);
    while (!left.isEmpty()) {
      List<Atom> part = new ArrayList<>(List.of(left.remove(0)));
      for (int next = 0; next < part.size(); next++) {
        List<Integer> joins = new ArrayList<>(part.get(next).variables());
        joins.removeIf(
            each ->
                first.contains(each)
                    || second.contains(each)
                    || each == Atom.UNUSED
                    || isConstant(each));
        left.removeIf(atom -> !Collections.disjoint(atom.variables(), joins) && part.add(atom));
      }
      Clause joined = with(part);
      (second.stream().noneMatch(joined::mentions)
              ? ofFirst
              : first.stream().anyMatch(joined::mentions) ? ofBoth : ofSecond)
          .addAll(part);
    }
    return new Split(with(ofFirst), with(ofSecond), with(ofBoth));
  }

  /** Returns the variables that must be bound before the atom can be evaluated. */
  public static List<Integer> inputsOf(Atom atom) {
    if (atom instanceof Atom.Derive step) {
      return step.inputs();
    }
    return atom instanceof Atom.Unwind unwind ? List.of(unwind.collection()) : List.of();
  }

  /** Returns the cells of the variables in a frame, with null for an unused column. */
  public static long[] valuesOf(List<Integer> variables, long[] frame) {
    long[] cells = new long[variables.size()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = variables.get(i) == Atom.UNUSED ? Cells.NONE : frame[variables.get(i)];
    }
    return cells;
  }

  /** Returns the atom's question, if it asks one. */
  public static @Nullable Question questionOf(Atom atom) {
    return atom instanceof Atom.Derive step && step.operation() instanceof Question question
        ? question
        : null;
  }

  /** Tells whether the atom says that a source has no row with its inputs. */
  public static boolean isNegation(Atom atom) {
    return atom instanceof Atom.Derive step
        && step.operation() instanceof Question question
        && question.aggregator() == Aggregator.EXISTS
        && step.result() == Conjunction.FALSE;
  }
}
