package dev.cairn.dse.internal.action;

import dev.cairn.dse.internal.workspace.FeatureEditor;
import dev.cairn.dse.internal.workspace.Workspace;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Environment;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** What an expression sees in the middle of an action, when objects may be outside the model. */
final class ActionEnvironment implements Environment {
  private final Workspace workspace;
  private final Network network;
  private @Nullable FreshNames names;

  ActionEnvironment(Workspace workspace, Network network) {
    this.workspace = workspace;
    this.network = network;
  }

  void beginAction() {
    if (names != null) {
      names.beginAction();
    }
  }

  @Override
  public Values values() {
    return network.values();
  }

  @Override
  public LongPredicate instanceTest(EClass type) {
    return cell -> Cells.isObject(cell) && Extent.conforms(type, workspace.classOf((int) cell));
  }

  @Override
  public LongUnaryOperator reader(EStructuralFeature feature) {
    FeatureEditor editor = workspace.editor(feature);
    return object -> editor.get((int) object);
  }

  @Override
  public Evaluator query(Expr.Query query) {
    Evaluator answer = network.query(query);
    return key -> {
      workspace.beginQuery();
      long value = answer.evaluate(key);
      workspace.endQuery();
      return value;
    };
  }

  @Override
  public LongUnaryOperator freshNames() {
    FreshNames source = names == null ? new FreshNames(workspace) : names;
    names = source;
    return prefix -> {
      workspace.beginQuery();
      long name = source.next(prefix);
      workspace.endQuery();
      return name;
    };
  }
}
