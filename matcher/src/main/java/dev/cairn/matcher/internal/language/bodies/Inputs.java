package dev.cairn.matcher.internal.language.bodies;

import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Term;
import java.util.ArrayList;
import java.util.List;

/** An expression whose slot i holds variable i of the list. */
record Inputs(Expr expr, List<Term.Variable> variables) {
  /** Renumbers the slots of an expression, which are the indexes of a body's variables. */
  static Inputs of(Expr expr) {
    List<Term.Variable> variables = new ArrayList<>();
    Expr renumbered = renumber(expr, variables);
    return new Inputs(renumbered, List.copyOf(variables));
  }

  private static Expr renumber(Expr expr, List<Term.Variable> variables) {
    if (expr instanceof Expr.Slot slot) {
      Term.Variable variable = new Term.Variable(slot.index());
      if (!variables.contains(variable)) {
        variables.add(variable);
      }
      return new Expr.Slot(variables.indexOf(variable), slot.type());
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : expr.operands()) {
      operands.add(renumber(operand, variables));
    }
    if (expr instanceof Expr.Unary unary) {
      return new Expr.Unary(unary.operator(), operands.get(0), expr.type());
    } else if (expr instanceof Expr.Binary binary) {
      return new Expr.Binary(binary.operator(), operands.get(0), operands.get(1), expr.type());
    } else if (expr instanceof Expr.Conditional) {
      return new Expr.Conditional(operands.get(0), operands.get(1), operands.get(2), expr.type());
    } else if (expr instanceof Expr.Convert) {
      return new Expr.Convert(operands.get(0), expr.type());
    } else if (expr instanceof Expr.InstanceOf test) {
      return new Expr.InstanceOf(operands.get(0), test.tested());
    } else if (expr instanceof Expr.Invoke call) {
      return new Expr.Invoke(call.function(), List.copyOf(operands), expr.type());
    }
    return expr;
  }
}
