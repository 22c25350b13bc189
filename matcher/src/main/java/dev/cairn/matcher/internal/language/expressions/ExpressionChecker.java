package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.names.EnumLiterals;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.relations.Relation;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;

/** Turns the syntax of an expression into a typed expression. */
public final class ExpressionChecker {
  private final Relations relations;
  private final FileScope scope;
  private final Site site;
  private final Operators operators;
  private final Members members;

  public ExpressionChecker(Relations relations, Site site) {
    this.relations = relations;
    this.site = site;
    scope = relations.scope();
    operators = new Operators(this, scope);
    members = new Members(this, relations, site);
  }

  public Expr check(Node node) {
    Atom spelled = relations.spelledBy(node);
    if (spelled != null) {
      return query(new Node.Query(Aggregator.EXISTS, false, spelled, node.position()));
    } else if (node instanceof Node.Literal literal) {
      return Constants.literal(literal.value(), scope);
    } else if (node instanceof Node.Identifier id) {
      return identifier(new Name(id.name(), id.position()));
    } else if (node instanceof Node.Operation operation) {
      return operators.check(operation);
    } else if (node instanceof Node.Member member) {
      return members.check(member);
    } else if (node instanceof Node.Call call) {
      return members.check(call);
    } else if (node instanceof Node.Query query) {
      return query(query);
    } else if (node instanceof Node.Cast cast) {
      return cast(cast);
    } else if (node instanceof Node.JavaConstant constant) {
      return Constants.field(scope.java().require(constant.owner()), constant.field(), scope);
    } else if (node instanceof Node.GivenTest test) {
      List<Expr> inputs = List.copyOf(checkAll(test.children()));
      JavaCalls.requireData(inputs, test.position());
      return new Expr.Invoke(test.test(), inputs, Type.BOOLEAN);
    } else if (node instanceof Node.Eval eval && !eval.unwind()) {
      return check(eval.value());
    }
    throw misplaced(node);
  }

  /** Checks a node whose place suggests a type, which a literal takes on if it can. */
  public Expr check(Node node, Type suggested) {
    if (node instanceof Node.ShortLiteral literal && suggested instanceof Type.Enumeration wanted) {
      return EnumLiterals.require(wanted.eEnum(), new Name(literal.name(), literal.position()));
    }
    return Conversions.adaptLiteral(check(node), suggested);
  }

  /** Checks a value that must have the type; {@code place} names it in the error. */
  public Expr assign(Node node, Type type, String place) {
    return Conversions.assign(check(node, type), type, place, node.position());
  }

  public Expr condition(Node node, String place) {
    Expr expr = check(node);
    if (Types.isNumeric(expr.type())) {
      throw new InputException(
          node.position(),
          place + " must be true or false, but this is a number; compare it, as in .. > 0");
    }
    return Conversions.assign(expr, Type.BOOLEAN, place, node.position());
  }

  /** Checks a number, which comes back as an Integer, a Long or a Double. */
  public Expr number(Node node, String place) {
    Expr expr = check(node);
    if (!Types.isNumeric(expr.type())) {
      throw new InputException(
          node.position(), place + " must be a number, but this is " + Types.describe(expr.type()));
    }
    Type promoted = Types.promote(expr.type(), Type.INT);
    boolean whole = promoted.equals(Type.INT) || promoted.equals(Type.LONG);
    return Conversions.convert(expr, whole ? promoted : Type.DOUBLE);
  }

  /** Checks the value that a column of a relation is compared with. */
  public Expr key(Relation relation, int column) {
    Node node = relation.arguments().get(column);
    Type type = relation.columns().get(column);
    Expr key = check(node, type);
    Conversions.requireOverlap(key.type(), type, relation.labels().get(column), node.position());
    return key;
  }

  /** Returns the object and feature if the node reads a many-valued feature. */
  public @Nullable FeatureAccess manyValued(Node node) {
    return members.manyValued(node);
  }

  List<Expr> checkAll(List<Node> nodes) {
    List<Expr> exprs = new ArrayList<>();
    for (Node node : nodes) {
      exprs.add(check(node));
    }
    return exprs;
  }

  private Expr identifier(Name name) {
    Expr found = site.variable(name.text());
    found = found != null ? found : scope.param(name.text());
    found = found != null ? found : Constants.imported(name, scope);
    if (found != null) {
      return found;
    }
    site.explainUnknown(name);
    if (name.text().equals("_")) {
      throw new InputException(
          name.position(), "'_' can only be an argument of a pattern, type or path");
    }
    if (scope.library().params().names().contains(name.text())) {
      throw new InputException(
          name.position(),
          "a .vql file does not see the params of a .cairn file; declare '" + name + "' here");
    }
    List<String> known = new ArrayList<>(site.variableNames());
    known.addAll(scope.library().params().names());
    String otherwise = "";
    if (Character.isUpperCase(name.text().charAt(0))) {
      otherwise = "; if it is a Java class, import it with: import java my.pkg." + name;
      known.addAll(scope.classifiers().names());
      known.addAll(scope.java().names());
    }
    String advice =
        scope.classifiers().find(null, name.text()) instanceof EClass
            ? "; it is a class, whose objects are counted by: count " + name + "(_)"
            : Spelling.hint(name.text(), known, otherwise);
    throw new InputException(name.position(), "unknown name '" + name + "'" + advice);
  }

  private Expr query(Node.Query query) {
    Relation relation = relations.quantified(query, site::isFree, site::reflexiveType);
    List<Integer> keyColumns = new ArrayList<>();
    List<Expr> keys = new ArrayList<>();
    for (int i = 0; i < relation.arguments().size(); i++) {
      Node argument = relation.arguments().get(i);
      if (!site.isFree(argument)) {
        keyColumns.add(i);
        keys.add(key(relation, i));
      } else if (site instanceof Locals && argument instanceof Node.Identifier id) {
        warnIfMisspelt(id, query.atom());
      }
    }
    Expr result =
        site.query(
            new Expr.Query(
                query.aggregator(),
                relation.source(),
                List.copyOf(keyColumns),
                List.copyOf(keys),
                relation.aggregatedColumn(query),
                relation.resultType(query)),
            query.position());
    return query.negated() ? new Expr.Unary(Expr.UnaryOperator.NOT, result, Type.BOOLEAN) : result;
  }

  private void warnIfMisspelt(Node.Identifier free, Atom atom) {
    long uses =
        atom.arguments().stream()
            .filter(other -> other instanceof Node.Identifier id && id.name().equals(free.name()))
            .count();
    if (uses == 1 && !free.name().startsWith("_")) {
      scope.warn(
          free.position(),
          "'"
              + free.name()
              + "' is not a variable here, so it stands for any value"
              + Spelling.hint(free.name(), site.variableNames(), "; write _ if that is meant"));
    }
  }

  private Expr cast(Node.Cast cast) {
    Expr operand = check(cast.operand());
    Type from = operand.type();
    Type to = castType(cast.type(), from);
    if (cast.test()) {
      return new Expr.InstanceOf(operand, to);
    } else if (Types.conforms(from, to)) {
      return operand;
    } else if (Types.overlap(from, to) || (Types.isNumeric(from) && Types.isNumeric(to))) {
      return Conversions.convert(operand, to);
    }
    throw new InputException(cast.position(), "cannot cast " + Types.describe(from) + " to " + to);
  }

  /** A name that both a metamodel and Java have is the metamodel's only for a model object. */
  private Type castType(TypeName name, Type operand) {
    if (name instanceof TypeName.Classifier named
        && !(operand instanceof Type.Model && scope.find(named) != null)) {
      Class<?> javaClass = scope.java().find(named.name().text());
      if (javaClass != null) {
        return scope.classifiers().typeOf(javaClass);
      }
    }
    Type type = scope.type(name);
    if (operand instanceof Type.Model && !Types.overlap(operand, type)) {
      throw new InputException(name.position(), type + " is not a class of an imported metamodel");
    }
    return type;
  }

  private static InputException misplaced(Node node) {
    if (node instanceof Node.Refused refused) {
      return refused.fault();
    } else if (node instanceof Node.Column) {
      return Relation.misplacedColumn(node);
    }
    return new InputException(
        node.position(),
        node instanceof Node.ShortLiteral literal
            ? "the enum is not known here; write it out, as in Type::" + literal.name()
            : "'eval unwind' can only be a side of '==' or an argument in a constraint");
  }
}
