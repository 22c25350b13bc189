package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Source;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One step of a declared action. Values already have the type of the feature that takes them. */
public sealed interface Statement {
  Position position();

  record Let(int slot, Expr value, Position position) implements Statement {}

  record Create(int slot, EClass type, Position position) implements Statement {}

  /** Sets a single-valued feature, perhaps to null. Arithmetic with {@code +=} becomes this too. */
  record Assign(Expr object, EStructuralFeature feature, Expr value, Position position)
      implements Statement {}

  /** Appends to a many-valued feature. */
  record Add(Expr object, EStructuralFeature feature, Expr value, Position position)
      implements Statement {}

  /** Removes one copy, if there is one, from a many-valued feature. */
  record Remove(Expr object, EStructuralFeature feature, Expr value, Position position)
      implements Statement {}

  record Unset(Expr object, EStructuralFeature feature, Position position) implements Statement {}

  record Delete(Expr object, Position position) implements Statement {}

  record If(Expr condition, List<Statement> whenTrue, List<Statement> whenFalse, Position position)
      implements Statement {}

  /**
   * Runs the body once for each row that has the key in the key columns.
   *
   * @param keyColumns ascending
   * @param slots for each column, the slot that takes its value, or -1
   */
  record For(
      Source source,
      List<Integer> keyColumns,
      List<Expr> key,
      List<Integer> slots,
      List<Statement> body,
      Position position)
      implements Statement {}
}
