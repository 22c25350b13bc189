package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.Delay;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.rule.Action;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.advice.Setting;
import dev.cairn.matcher.internal.language.bodies.Occurrences;
import dev.cairn.matcher.internal.language.expressions.ExpressionChecker;
import dev.cairn.matcher.internal.language.expressions.Locals;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Checks the clauses and the action of one rule. */
final class RuleChecker {
  private final Declaration.Rule rule;
  private final Pattern precondition;
  private final Relations relations;
  private final Set<String> bodyLocals;
  private final ExpressionChecker checker;

  RuleChecker(Declaration.Rule rule, Pattern precondition, Relations relations) {
    this.rule = rule;
    this.precondition = precondition;
    this.relations = relations;
    bodyLocals = Occurrences.localsOf(rule.pattern(), relations);
    checker = new ExpressionChecker(relations, locals(false));
  }

  RuleDefinition check(@Nullable ClassLoader userLoader) {
    int priority = whole("priority", 0, Integer.MIN_VALUE);
    Expr cost = cost();
    int limit = whole("limit", RuleDefinition.UNLIMITED, 0);
    Delay delay = rule.delay() == null ? null : delay(rule.delay());
    Effect effect =
        rule.javaAction() == null
            ? statements()
            : new Effect.Java(instantiate(rule.javaAction(), userLoader), null);
    return new RuleDefinition(precondition, priority, cost, limit, delay, effect);
  }

  private Locals locals(boolean inAction) {
    return new Locals(relations.scope(), precondition.parameters(), bodyLocals, inAction);
  }

  private int whole(String clause, int byDefault, int least) {
    Node node = rule.clauses().get(clause);
    if (node == null) {
      return byDefault;
    } else if (checker.check(node) instanceof Expr.Literal literal
        && literal.value() instanceof Integer value) {
      if (value < least) {
        throw new InputException(node.position(), "a " + clause + " cannot be negative");
      }
      return value;
    }
    throw new InputException(
        node.position(), "a " + clause + " must be a whole number, or a param that is one");
  }

  private Expr cost() {
    Node node = rule.clauses().get("cost");
    if (node == null) {
      return new Expr.Literal(1, Type.INT);
    }
    Expr cost = checker.number(node, "a cost");
    if (cost instanceof Expr.Literal literal
        && literal.value() instanceof Number value
        && value.doubleValue() < 0) {
      throw new InputException(node.position(), "a cost cannot be negative");
    }
    return cost;
  }

  private Delay delay(Node.Call call) {
    Delay.Distribution distribution =
        Delay.Distribution.of(call.name(), call.children().size(), call.position());
    List<Expr> arguments =
        call.children().stream()
            .map(
                node ->
                    Conversions.convert(
                        checker.number(node, "an argument of a delay"), Type.DOUBLE))
            .toList();
    return new Delay(distribution, arguments, call.position());
  }

  private Effect statements() {
    Locals locals = locals(true);
    List<Statement> statements = new StatementChecker(relations, locals).block(rule.statements());
    return new Effect.Declared(statements, locals.frameSize());
  }

  private Action instantiate(Name name, @Nullable ClassLoader userLoader) {
    if (userLoader == null) {
      throw new InputException(
          name.position(), "a Java action needs its classes; give them with " + Setting.CLASSES);
    }
    try {
      Class<?> javaClass = relations.scope().java().require(name);
      if (!Action.class.isAssignableFrom(javaClass)) {
        throw new InputException(
            name.position(), name + " must implement " + Action.class.getName());
      }
      return javaClass.asSubclass(Action.class).getConstructor().newInstance();
    } catch (InvocationTargetException | LinkageError e) {
      throw new InputException(
          name.position(),
          "cannot create " + name + ": " + Objects.requireNonNullElse(e.getCause(), e),
          e);
    } catch (ReflectiveOperationException e) {
      throw new InputException(
          name.position(),
          name
              + " must be a public class, not abstract, with a public constructor that takes nothing",
          e);
    }
  }
}
