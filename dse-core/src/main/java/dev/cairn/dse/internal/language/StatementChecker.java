package dev.cairn.dse.internal.language;

import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.expressions.ExpressionChecker;
import dev.cairn.matcher.internal.language.expressions.FeatureAccess;
import dev.cairn.matcher.internal.language.expressions.Locals;
import dev.cairn.matcher.internal.language.relations.FeatureSources;
import dev.cairn.matcher.internal.language.relations.Relation;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Checks and lowers the statements of one action. */
final class StatementChecker {
  private final Relations relations;
  private final Locals locals;
  private final ExpressionChecker checker;

  StatementChecker(Relations relations, Locals locals) {
    this.relations = relations;
    this.locals = locals;
    checker = new ExpressionChecker(relations, locals);
  }

  List<Statement> block(List<Step> steps) {
    return locals.block(
        () -> {
          List<Statement> statements = new ArrayList<>();
          for (Step step : steps) {
            statements.addAll(statements(step));
          }
          return List.copyOf(statements);
        });
  }

  private List<Statement> statements(Step step) {
    if (!(step instanceof Step.Write write)) {
      return List.of(statement(step));
    }
    FeatureAccess target = writable(write.target());
    return target.feature().isMany()
        ? writeList(write, target)
        : List.of(writeValue(write, target));
  }

  private Statement statement(Step step) {
    if (step instanceof Step.Let let) {
      Expr value = checker.check(let.value());
      return new Statement.Let(locals.declare(let.name(), value.type()), value, let.position());
    } else if (step instanceof Step.New create) {
      return create(create);

    } else if (step instanceof Step.Unset unset) {
      FeatureAccess target = writable(unset.target());
      return new Statement.Unset(target.object(), target.feature(), unset.position());
    } else if (step instanceof Step.Delete delete) {
      return new Statement.Delete(
          checker.assign(delete.object(), Types.OBJECT, "what is deleted"), delete.position());
    } else if (step instanceof Step.If choice) {
      Expr condition = checker.condition(choice.condition(), "the condition of 'if'");
      return new Statement.If(
          condition, block(choice.whenTrue()), block(choice.whenFalse()), choice.position());
    }
    return locals.block(() -> loop((Step.For) step));
  }

  private Statement create(Step.New create) {
    EClass type = relations.scope().eClass(create.type());
    if (type.isAbstract() || type.isInterface()) {
      String concrete =
          type.getEPackage().getEClassifiers().stream()
              .filter(
                  other ->
                      other instanceof EClass sub
                          && type.isSuperTypeOf(sub)
                          && !sub.isAbstract()
                          && !sub.isInterface())
              .map(EClassifier::getName)
              .collect(Collectors.joining(", "));
      throw new InputException(
          create.type().position(),
          type.getName()
              + " is abstract; create a subclass"
              + (concrete.isEmpty() ? "" : ": " + concrete));
    }
    return new Statement.Create(
        locals.declare(create.name(), new Type.Model(type)), type, create.position());
  }

  private FeatureAccess writable(Node.Member target) {
    Expr object = checker.check(target.target());
    if (!(object.type() instanceof Type.Model owner)) {
      throw new InputException(
          target.position(),
          "only a model object has features, and this is " + Types.describe(object.type()));
    }
    EStructuralFeature feature =
        Features.named(owner.eClass(), new Name(target.name(), target.position()));
    if (!feature.isChangeable() || feature.isDerived() || !Features.isTrackable(feature)) {
      String reason =
          feature.isChangeable() ? " is derived, volatile or a feature map" : " is not changeable";
      throw new InputException(
          target.position(),
          Features.describe(feature) + reason + ", so an action cannot write it");
    }
    return new FeatureAccess(object, feature);
  }

  private Statement writeValue(Step.Write write, FeatureAccess target) {
    EStructuralFeature feature = target.feature();
    Type type = Type.of(feature.getEType());
    String place = "the value of " + Features.describe(feature);
    Expr value;
    if (write.operator().equals("=")) {
      value = checker.assign(write.value(), type, place);
    } else if (Types.isNumeric(type)
        || (type.equals(Type.STRING) && write.operator().equals("+="))) {
      Position position = write.value().position();
      Expr result =
          checker.check(
              new Node.Operation(
                  write.operator().substring(0, 1),
                  List.of(write.target(), write.value()),
                  position));
      // Bytes and shorts are added as ints.
      boolean narrows = result.type().equals(Type.INT) && Types.isNumeric(type);
      value =
          narrows
              ? Conversions.convert(result, type)
              : Conversions.assign(result, type, place, position);
    } else {
      throw new InputException(
          write.target().position(),
          Features.describe(feature)
              + " holds one value; set it with '=' or clear it with 'unset'");
    }
    if (Conversions.isNull(value) && Features.isNeverNull(feature)) {
      throw new InputException(
          write.value().position(), place + " cannot be null; 'unset' restores its default");
    }
    return new Statement.Assign(target.object(), feature, value, write.position());
  }

  private List<Statement> writeList(Step.Write write, FeatureAccess target) {
    String name = Features.describe(target.feature());
    if (write.operator().equals("=")) {
      throw new InputException(
          write.target().position(),
          name + " holds many values; use '+=' and '-=', or empty it with 'unset'");
    }
    Type type = Type.of(target.feature().getEType());
    String place = "an element of " + name;
    Position position = write.value().position();
    FeatureAccess all = checker.manyValued(write.value());
    if (all == null) {
      Expr value = checker.assign(write.value(), type, place);
      if (Conversions.isNull(value)) {
        throw new InputException(position, place + " cannot be null");
      }
      return List.of(change(write, target.object(), target.feature(), value));
    }
    // The target is worked out once, since the loop may change what it is computed from.
    int owner = locals.reserve();
    int slot = locals.reserve();
    Expr element =
        Conversions.assign(
            new Expr.Slot(slot, Type.of(all.feature().getEType())), type, place, position);
    Statement each =
        change(write, new Expr.Slot(owner, target.object().type()), target.feature(), element);
    Statement loop =
        new Statement.For(
            new FeatureSources(relations).inExpression(all.feature(), position),
            List.of(0),
            List.of(all.object()),
            List.of(-1, slot),
            List.of(each),
            write.position());
    return List.of(new Statement.Let(owner, target.object(), write.position()), loop);
  }

  private static Statement change(
      Step.Write write, Expr object, EStructuralFeature feature, Expr value) {
    return write.operator().equals("+=")
        ? new Statement.Add(object, feature, value, write.position())
        : new Statement.Remove(object, feature, value, write.position());
  }

  private Statement loop(Step.For loop) {
    Relation relation = relations.quantified(loop.rows(), locals::isNewName, locals::reflexiveType);
    List<Node> arguments = relation.arguments();
    List<Integer> keyColumns = new ArrayList<>();
    List<Expr> key = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      if (!locals.isNewName(arguments.get(i))) {
        keyColumns.add(i);
        key.add(checker.key(relation, i));
      }
    }
    List<Integer> slots = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      slots.add(
          !keyColumns.contains(i)
                  && arguments.get(i) instanceof Node.Identifier id
                  && !id.name().equals("_")
              ? locals.declare(new Name(id.name(), id.position()), relation.columns().get(i))
              : -1);
    }
    return new Statement.For(
        relation.source(),
        List.copyOf(keyColumns),
        List.copyOf(key),
        List.copyOf(slots),
        block(loop.body()),
        loop.position());
  }
}
