package dev.cairn.dse.internal.sameness;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Proves, for the usual kinds of loop, that the order of the rows cannot change the state. */
final class Commutation {
  private final List<Statement> body;
  private final List<Expr> expressions;
  private final List<Statement.Write> writes;
  private final List<Expr.FeatureRead> reads;

  /** The slots that the loop fills. */
  private final Set<Integer> varying = new HashSet<>();

  /** Those of them that hold another object in each round. */
  private final Set<Integer> distinct = new HashSet<>();

  private Commutation(Statement.For loop, Set<EStructuralFeature> ignored) {
    body =
        Statement.walk(loop.body())
            .filter(statement -> !Actions.writesAttributeAmong(statement, ignored))
            .toList();
    expressions =
        body.stream().flatMap(each -> each.expressions().stream()).flatMap(Exprs::walk).toList();
    writes = only(Statement.Write.class, body);
    reads = only(Expr.FeatureRead.class, expressions);
    if (loop.slots().size() - loop.keyColumns().size() == 1) {
      distinct.addAll(loop.slots());
    }
    only(Statement.Create.class, body).forEach(create -> distinct.add(create.slot()));
    only(Statement.Let.class, body).forEach(let -> varying.add(let.slot()));
    distinct.removeAll(varying);
    varying.addAll(distinct);
    varying.addAll(loop.slots());
  }

  static boolean isProved(Statement.For loop, Set<EStructuralFeature> ignored) {
    return new Commutation(loop, ignored).holds();
  }

  private boolean holds() {
    boolean seesWholeModel =
        !only(Statement.For.class, body).isEmpty()
            || expressions.stream()
                .anyMatch(
                    expr ->
                        expr instanceof Expr.Query
                            || expr instanceof Expr.Fresh
                            || Exprs.handsObjectsToJava(expr));
    boolean deletionCutsLinksInUse =
        !only(Statement.Delete.class, body).isEmpty()
            && (writes.stream().anyMatch(write -> write.feature() instanceof EReference)
                || reads.stream().anyMatch(read -> read.feature() instanceof EReference));
    return !seesWholeModel && !deletionCutsLinksInUse && writes.stream().allMatch(this::commutes);
  }

  private boolean commutes(Statement.Write write) {
    List<Statement.Write> rivals =
        writes.stream()
            .filter(other -> Actions.interfere(write.feature(), other.feature()))
            .toList();
    List<Expr.FeatureRead> readers =
        reads.stream().filter(read -> Actions.interfere(write.feature(), read.feature())).toList();
    boolean staysWithItsObject =
        write.feature() instanceof EAttribute
            && isDistinct(write.object())
            && rivals.stream().allMatch(other -> other.object().equals(write.object()))
            && readers.stream().allMatch(read -> read.object().equals(write.object()));
    boolean onlyAddsUp =
        readers.size() == rivals.size() && rivals.stream().allMatch(Commutation::isIncrement);
    return staysWithItsObject
        || onlyAddsUp
        || (rivals.size() == 1 && readers.isEmpty() && overwritesNoRound(write));
  }

  /** Sums of doubles depend on their order. */
  private static boolean isIncrement(Statement.Write write) {
    return write instanceof Statement.Assign assign
        && assign.value() instanceof Expr.Binary sum
        && (sum.operator() == Expr.BinaryOperator.ADD
            || sum.operator() == Expr.BinaryOperator.SUBTRACT)
        && (sum.type().equals(Type.INT) || sum.type().equals(Type.LONG))
        && sum.left().equals(new Expr.FeatureRead(write.object(), write.feature()));
  }

  /** An end that takes one partner must be new in each round, or be offered the same in all. */
  private boolean overwritesNoRound(Statement.Write write) {
    if (write instanceof Statement.Remove || write instanceof Statement.Unset) {
      return true;
    }
    Expr owner = write.object();
    Expr value = write.expressions().get(1);
    boolean valueTakesOne =
        write.feature() instanceof EReference reference
            && (reference.isContainment()
                || (reference.getEOpposite() != null && !reference.getEOpposite().isMany()));
    return (write.feature().isMany() || isDistinct(owner) || isConstant(value))
        && (!valueTakesOne || isDistinct(value) || isConstant(owner));
  }

  private boolean isDistinct(Expr expr) {
    return expr instanceof Expr.Slot slot && distinct.contains(slot.index());
  }

  private boolean isConstant(Expr expr) {
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Slot slot && !varying.contains(slot.index()));
  }

  private static <T> List<T> only(Class<T> kind, List<?> items) {
    return items.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
