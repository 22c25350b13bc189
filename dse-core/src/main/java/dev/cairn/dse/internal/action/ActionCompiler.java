package dev.cairn.dse.internal.action;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.sameness.LoopOrder;
import dev.cairn.dse.internal.workspace.FeatureEditor;
import dev.cairn.dse.internal.workspace.Workspace;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.engine.Lookup;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.Evaluators;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.runtime.Ints;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntSupplier;

/** Compiles the actions of one problem for one workspace. */
public final class ActionCompiler {
  private final Workspace workspace;
  private final Network network;
  private final ActionEnvironment environment;
  private final Set<Statement> skipped;
  private final LoopOrder order;

  /** Statements in the given set, which must have no effect on any state, are left out. */
  public ActionCompiler(
      Workspace workspace, Network network, Set<Statement> skipped, LoopOrder order) {
    this.order = order;
    this.workspace = workspace;
    this.network = network;
    this.skipped = skipped;
    environment = new ActionEnvironment(workspace, network);
  }

  /** Returns the rule's action, as a procedure on its arguments. */
  public Procedure compile(RuleDefinition rule) {
    if (rule.effect() instanceof Effect.Java java) {
      return calling(java, rule.precondition());
    }
    Effect.Declared declared = (Effect.Declared) rule.effect();
    Procedure body = block(declared.statements());
    long[] frame = new long[declared.frameSize()];
    return arguments -> {
      for (int i = 0; i < arguments.length; i++) {
        frame[i] = arguments[i];
      }
      environment.beginAction();
      body.run(frame);
    };
  }

  private Procedure calling(Effect.Java java, Pattern precondition) {
    List<String> names = precondition.parameters().stream().map(Parameter::name).toList();
    Values values = network.values();
    return cells -> {
      Object[] decoded = new Object[names.size()];
      for (int i = 0; i < decoded.length; i++) {
        decoded[i] = requireNonNull(values.decode(cells[i]));
      }
      java.action().apply(Match.internalOf(precondition.name(), names, List.of(decoded)));
    };
  }

  private Procedure block(List<Statement> all) {
    List<Statement> statements =
        all.stream().filter(statement -> !skipped.contains(statement)).toList();
    Procedure[] procedures = statements.stream().map(this::statement).toArray(Procedure[]::new);
    return frame -> {
      int i = 0;
      try {
        for (; i < procedures.length; i++) {
          procedures[i].run(frame);
        }
      } catch (InputException placed) {
        throw placed;
      } catch (RuntimeException failure) {
        throw new InputException(
            statements.get(i).position(),
            Objects.requireNonNullElse(failure.getMessage(), failure.toString()),
            failure);
      }
    };
  }

  private Procedure statement(Statement statement) {
    if (statement instanceof Statement.Let let) {
      Evaluator value = expression(let.value(), let);
      return frame -> frame[let.slot()] = value.evaluate(frame);
    } else if (statement instanceof Statement.Create create) {
      IntSupplier creator = workspace.creator(create.type());
      return frame -> frame[create.slot()] = creator.getAsInt();
    } else if (statement instanceof Statement.Delete delete) {
      Evaluator object = expression(delete.object(), delete);
      return frame -> workspace.delete(objectOf(object, frame));
    } else if (statement instanceof Statement.If choice) {
      Evaluator condition = expression(choice.condition(), choice);
      Procedure whenTrue = block(choice.whenTrue());
      Procedure whenFalse = block(choice.whenFalse());
      return frame -> (present(condition, frame) == Cells.TRUE ? whenTrue : whenFalse).run(frame);
    }
    return statement instanceof Statement.For loop
        ? loop(loop)
        : write((Statement.Write) statement);
  }

  private Procedure write(Statement.Write write) {
    Evaluator object = expression(write.object(), write);
    FeatureEditor editor = workspace.editor(write.feature());
    if (write instanceof Statement.Assign assign) {
      Evaluator value = expression(assign.value(), write);
      Class<?> javaClass = write.feature().getEType().getInstanceClass();
      return javaClass != null && javaClass.isPrimitive()
          ? frame -> editor.set(objectOf(object, frame), present(value, frame))
          : frame -> editor.set(objectOf(object, frame), value.evaluate(frame));
    } else if (write instanceof Statement.Add add) {
      Evaluator value = expression(add.value(), write);
      return frame -> editor.add(objectOf(object, frame), present(value, frame));
    } else if (write instanceof Statement.Remove remove) {
      Evaluator value = expression(remove.value(), write);
      return frame -> editor.remove(objectOf(object, frame), present(value, frame));
    }
    return frame -> editor.unset(objectOf(object, frame));
  }

  private Procedure loop(Statement.For loop) {
    Lookup lookup = network.lookup(loop.source(), loop.keyColumns());
    Evaluator[] keyParts =
        loop.key().stream().map(part -> expression(part, loop)).toArray(Evaluator[]::new);
    long[] key = new long[keyParts.length];
    int[] slots = Ints.toArray(loop.slots());
    Rows rows = new Rows(slots.length);
    Procedure body = block(loop.body());
    boolean orderMayMatter = order.isInDoubt(loop);
    return frame -> {
      for (int i = 0; i < key.length; i++) {
        key[i] = keyParts[i].evaluate(frame);
      }
      rows.clear();
      workspace.beginQuery();
      lookup.collect(key, rows);
      workspace.endQuery();
      if (orderMayMatter) {
        order.sort(rows, loop.position());
      } else {
        rows.sort();
      }
      for (int row = 0; row < rows.size(); row++) {
        for (int column = 0; column < slots.length; column++) {
          if (slots[column] >= 0) {
            frame[slots[column]] = rows.get(row, column);
          }
        }
        body.run(frame);
      }
    };
  }

  private Evaluator expression(Expr expr, Statement place) {
    return Evaluators.compile(
        expr, environment, network.wrapsIn("the statement at " + place.position()));
  }

  private static int objectOf(Evaluator object, long[] frame) {
    return (int) present(object, frame);
  }

  private static long present(Evaluator evaluator, long[] frame) {
    long cell = evaluator.evaluate(frame);
    if (cell == Cells.NONE) {
      throw new IllegalStateException(
          "a value in this statement is null; test for that with 'if' first");
    }
    return cell;
  }
}
