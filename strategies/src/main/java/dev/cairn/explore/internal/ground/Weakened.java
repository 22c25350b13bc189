package dev.cairn.explore.internal.ground;

import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.explore.internal.clause.Clause;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Derivations;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A clause without the atoms that cannot be followed, so it has all the matches of the original.
 *
 * @param joined the scans and the constant steps
 * @param facts those of the scans that can change
 * @param negations those that can change
 * @param isExact whether nothing was left out
 */
record Weakened(
    Clause joined, List<Atom.Scan> facts, List<Atom.Derive> negations, boolean isExact) {
  /** Each read that may give null doubles the clauses. */
  private static final int MOST_NULL_READS = 4;

  private static final Operation NULL = new Operation.Computation(new Expr.Literal(null, Type.ANY));

  private static final Operation ZERO = new Operation.Computation(new Expr.Literal(0, Type.INT));

  static List<Weakened> allOf(Source source, Reach reach) {
    List<Weakened> all = new ArrayList<>();
    for (Clause clause :
        source instanceof Source.Closure closure ? clausesOf(closure) : reach.clauses.of(source)) {
      splitReads(clause, reach, MOST_NULL_READS).stream()
          .flatMap(part -> splitCount(part, reach))
          .forEach(part -> all.add(of(part, source.columnTypes(), reach)));
    }
    return all;
  }

  private static List<Clause> clausesOf(Source.Closure closure) {
    Clause pair = Clause.calling(closure);
    int from = pair.head().get(0);
    int to = pair.head().get(1);
    int via = pair.freshVariable();
    List<Clause> clauses = new ArrayList<>();
    clauses.add(pair.with(List.of(new Atom.Scan(closure.step(), pair.head()))));
    clauses.add(
        pair.with(
            List.of(
                new Atom.Scan(closure, List.of(from, via)),
                new Atom.Scan(closure.step(), List.of(via, to)))));
    if (closure.identity() != null) {
      clauses.add(
          new Clause(
              List.of(from, from),
              List.of(new Atom.Scan(closure.identity(), List.of(from))),
              pair.constants()));
    }
    return clauses;
  }

  /** A read in an expression is either a fact, or the lack of one and null. */
  private static List<Clause> splitReads(Clause clause, Reach reach, int splitsLeft) {
    for (Atom atom : clause.atoms()) {
      if (splitsLeft > 0
          && atom instanceof Atom.Derive read
          && read.operation() instanceof Question question
          && question.aggregator() == Aggregator.ONLY
          && question.source() instanceof Source.FeatureValues values
          && question.keyColumns().size() == 1
          && Derivations.hasOneRowFor(values.feature(), question.keyColumns().get(0))
          && !reach.clauses.isConstant(atom)) {
        int key = read.inputs().get(0);
        Clause rest = clause.without(read);
        List<Clause> cases = new ArrayList<>();
        cases.add(
            rest.plus(
                new Atom.Scan(
                    values,
                    question.column() == 1
                        ? List.of(key, read.result())
                        : List.of(read.result(), key))));
        if (read.nullable()) {
          cases.add(
              rest.plus(
                      new Atom.Derive(
                          Question.exists(values, question.keyColumns()),
                          read.inputs(),
                          Conjunction.FALSE,
                          false))
                  .plus(new Atom.Derive(NULL, List.of(), read.result(), true)));
        }
        return cases.stream()
            .flatMap(each -> splitReads(each, reach, splitsLeft - 1).stream())
            .toList();
      }
    }
    return List.of(clause);
  }

  /**
   * A count is either 0, which a check may rule out, or has a row. Only the first is split, to keep
   * the clauses few.
   */
  private static Stream<Clause> splitCount(Clause clause, Reach reach) {
    for (Atom atom : clause.atoms()) {
      if (atom instanceof Atom.Derive count
          && count.operation() instanceof Question question
          && question.aggregator() == Aggregator.COUNT
          && reach.follows(question.source())
          && !reach.clauses.isConstant(atom)
          && !clause.head().contains(count.result())) {
        List<Integer> row =
            new ArrayList<>(
                IntStream.range(0, question.source().arity())
                    .mapToObj(column -> clause.freshVariable() + column)
                    .toList());
        for (int key = 0; key < count.inputs().size(); key++) {
          row.set(question.keyColumns().get(key), count.inputs().get(key));
        }
        Clause none =
            clause
                .without(count)
                .plus(
                    new Atom.Derive(
                        Question.exists(question.source(), question.keyColumns()),
                        count.inputs(),
                        Conjunction.FALSE,
                        false))
                .plus(new Atom.Derive(ZERO, List.of(), count.result(), false));
        return Stream.of(none, clause.plus(new Atom.Scan(question.source(), row)));
      }
    }
    return Stream.of(clause);
  }

  private static Weakened of(Clause clause, List<Type> columns, Reach reach) {
    Clause kept = clause.keep(atom -> isJoined(atom, reach), List.of());
    for (Atom atom : clause.atoms()) {
      if (atom instanceof Atom.Scan scan && !kept.atoms().contains(atom)) {
        kept = listed(kept, scan.variables(), scan.source().columnTypes());
      }
    }
    Clause listed = listed(kept, clause.head(), columns);
    Clause all =
        clause.with(
            Stream.concat(clause.atoms().stream(), listed.atoms().stream()).distinct().toList());
    Clause joined = all.keep(atom -> isJoined(atom, reach), List.of());
    List<Atom.Scan> facts =
        joined.atoms().stream()
            .filter(atom -> !reach.clauses.isConstant(atom))
            .map(Atom.Scan.class::cast)
            .toList();
    List<Atom.Derive> negations =
        clause.atoms().stream()
            .filter(
                atom ->
                    Clause.isNegation(atom)
                        && !joined.atoms().contains(atom)
                        && Clause.inputsOf(atom).stream().allMatch(input -> binds(joined, input)))
            .map(Atom.Derive.class::cast)
            .toList();
    return new Weakened(
        joined,
        facts,
        negations,
        clause.atoms().stream()
            .allMatch(atom -> joined.atoms().contains(atom) || negations.contains(atom)));
  }

  /** An object that nothing else binds may be any of its class. */
  private static Clause listed(Clause clause, List<Integer> variables, List<Type> types) {
    Clause more = clause;
    for (int i = 0; i < variables.size(); i++) {
      if (variables.get(i) != Atom.UNUSED
          && !binds(more, variables.get(i))
          && types.get(i) instanceof Type.Model model) {
        more =
            more.plus(
                new Atom.Scan(new Source.Instances(model.eClass()), variables.subList(i, i + 1)));
      }
    }
    return more;
  }

  /**
   * A stand-in is no object, and two uses of one may be two objects, so no expression may see it.
   */
  private static boolean isJoined(Atom atom, Reach reach) {
    if (atom instanceof Atom.Scan scan) {
      return reach.follows(scan.source());
    }
    Expr computed = Checks.expressionOf(atom);
    return atom instanceof Atom.Derive
        && reach.clauses.isConstant(atom)
        && (computed == null
            || Exprs.walk(computed)
                .noneMatch(
                    part -> part instanceof Expr.Slot && reach.newcomers.mayInclude(part.type())));
  }

  private static boolean binds(Clause clause, int variable) {
    return clause.isConstant(variable) || clause.mentions(variable);
  }

  boolean bindsHead() {
    return joined.head().stream().allMatch(this::binds);
  }

  boolean binds(int variable) {
    return binds(joined, variable);
  }
}
