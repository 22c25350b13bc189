package dev.cairn.matcher.internal.language.expressions;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.jvm.Extensions;
import dev.cairn.matcher.internal.language.names.EnumLiterals;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.relations.FeatureSources;
import dev.cairn.matcher.internal.language.relations.Relation;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Checks features, methods, constants and enum literals after a dot, and calls with no receiver.
 */
final class Members {
  /** Bounds what {@code ?.} can build by naming its receiver twice. */
  private static final int MOST_NODES = 10_000;

  private static final String QUALIFIED_CLASS = "([a-z]\\w*\\.)+[A-Z]\\w*";

  private record ClassName() implements Expr.JavaFunction {
    @Override
    public Object apply(@Nullable Object[] arguments) {
      return ((EObject) Objects.requireNonNull(arguments[0], "cannot read 'eClass' of null"))
          .eClass()
          .getName();
    }
  }

  private final ExpressionChecker checker;
  private final FileScope scope;
  private final Site site;
  private final JavaCalls calls;
  private final FeatureSources features;

  /**
   * Each receiver is checked once, although it may be looked at first for a many-valued feature.
   */
  private final IdentityHashMap<Node, Expr> receivers = new IdentityHashMap<>();

  Members(ExpressionChecker checker, Relations relations, Site site) {
    this.checker = checker;
    scope = relations.scope();
    features = new FeatureSources(relations);
    this.site = site;
    calls = new JavaCalls(scope, site);
  }

  Expr check(Node.Call call) {
    Name name = new Name(call.name(), call.position());
    if (call.name().equals("fresh") && !calls.isImported(name)) {
      if (!site.allowsFreshNames()) {
        throw new InputException(
            call.position(), "fresh(..) can only be used in the action of a rule");
      } else if (call.children().size() != 1) {
        throw new InputException(call.position(), "fresh takes one prefix, as in fresh(\"db\")");
      }
      return new Expr.Fresh(checker.assign(call.children().get(0), Type.STRING, "the prefix"));
    } else if (!calls.isImported(name)) {
      throw unknownFunction(name);
    }
    return calls.callStatic(scope.java().statics(), name, checker.checkAll(call.children()));
  }

  Expr check(Node.Member member) {
    Name name = name(member);
    Expr fixed = ofType(member);
    fixed = fixed != null ? fixed : className(member);
    if (fixed != null) {
      return fixed;
    }
    FeatureAccess many = manyValued(member.target());
    if (many != null) {
      return nullSafe(member.target(), many.object(), askList(many, member));
    }
    Expr receiver = receiver(member.target());
    FeatureAccess access = feature(receiver, member);
    if (access == null) {
      List<Node> arguments = Objects.requireNonNullElse(member.arguments(), List.of());
      return nullSafe(member, receiver, calls.call(receiver, name, checker.checkAll(arguments)));
    } else if (access.feature().isMany()) {
      throw notForLists(access, name);
    }
    return nullSafe(member, receiver, read(access, member.position()));
  }

  private Expr read(FeatureAccess access, Position position) {
    Source pairs = features.inExpression(access.feature(), position);
    if (pairs instanceof Source.FeatureValues) {
      return site.read(access.object(), access.feature(), position);
    }
    Expr.Query only =
        new Expr.Query(
            Aggregator.ONLY,
            pairs,
            List.of(0),
            List.of(access.object()),
            1,
            Type.of(access.feature().getEType()));
    return Guards.unlessNull(access.object(), site.query(only, position), access.feature());
  }

  /** Checks {@code x.eClass.name}, which never changes; returns null for any other member. */
  private @Nullable Expr className(Node.Member member) {
    if (!(member.target() instanceof Node.Member inner
            && inner.name().equals("eClass")
            && propertyOf(member.name()).equals("name"))
        || startsAtType(inner)) {
      return null;
    }
    Expr object = receiver(inner.target());
    return object.type() instanceof Type.Model && feature(object, inner) == null
        ? nullSafe(inner, object, new Expr.Invoke(new ClassName(), List.of(object), Type.STRING))
        : null;
  }

  @Nullable FeatureAccess manyValued(Node node) {
    if (!(node instanceof Node.Member member)
        || startsAtType(member)
        || className(member) != null
        || manyValued(member.target()) != null) {
      return null;
    }
    FeatureAccess access = feature(receiver(member.target()), member);
    return access != null && access.feature().isMany() ? access : null;
  }

  private Expr receiver(Node node) {
    Expr receiver = receivers.get(node);
    if (receiver == null) {
      receiver = checker.check(node);
      receivers.put(node, receiver);
    }
    return receiver;
  }

  /** Returns whether the member's target is a dotted name that starts at no variable or param. */
  private boolean startsAtType(Node.Member member) {
    return qualifier(member.target()) != null;
  }

  private @Nullable String qualifier(Node node) {
    if (node instanceof Node.Identifier id) {
      boolean isValue = site.variableNames().contains(id.name()) || scope.param(id.name()) != null;
      return isValue ? null : id.name();
    } else if (node instanceof Node.Member member && member.arguments() == null) {
      String outer = qualifier(member.target());
      return outer == null ? null : outer + "." + member.name();
    }
    return null;
  }

  /** Checks an enum literal or a static member; returns null if the target is not a type. */
  private @Nullable Expr ofType(Node.Member member) {
    String qualifier = qualifier(member.target());
    if (qualifier == null) {
      return null;
    }
    Name name = name(member);
    int dot = qualifier.indexOf('.');
    EClassifier classifier =
        scope
            .classifiers()
            .find(dot < 0 ? null : qualifier.substring(0, dot), qualifier.substring(dot + 1));
    if (classifier instanceof EEnum eEnum && member.arguments() == null) {
      return EnumLiterals.require(eEnum, name);
    }
    Class<?> owner = scope.java().find(qualifier);
    if (owner == null && classifier == null && dot >= 0 && qualifier.matches(QUALIFIED_CLASS)) {
      owner = scope.java().require(new Name(qualifier, member.target().position()));
    }
    if (owner == null) {
      return null;
    } else if (member.arguments() != null) {
      return calls.callStatic(List.of(owner), name, checker.checkAll(member.arguments()));
    }
    return calls.hasStaticMethod(owner, name)
        ? calls.callStatic(List.of(owner), name, List.of())
        : Constants.field(owner, name, scope);
  }

  /** Finds the feature that a member names, or whose getter it calls. */
  private @Nullable FeatureAccess feature(Expr receiver, Node.Member member) {
    if (!(receiver.type() instanceof Type.Model)
        || (member.arguments() != null && !member.arguments().isEmpty())) {
      return null;
    }
    for (String name : List.of(member.name(), propertyOf(member.name()))) {
      for (Type type : site.typesOf(receiver)) {
        if (type instanceof Type.Model model
            && model.eClass().getEStructuralFeature(name) != null) {
          return new FeatureAccess(
              receiver, features.readable(model.eClass(), new Name(name, member.position())));
        }
      }
    }
    return null;
  }

  private static String propertyOf(String getter) {
    int prefix = getter.startsWith("get") ? 3 : getter.startsWith("is") ? 2 : 0;
    return prefix > 0 && getter.length() > prefix && Character.isUpperCase(getter.charAt(prefix))
        ? Extensions.toFirstLower(getter.substring(prefix))
        : getter;
  }

  private Expr askList(FeatureAccess list, Node.Member member) {
    List<Node> arguments = Objects.requireNonNullElse(member.arguments(), List.of());
    Source source = features.inExpression(list.feature(), member.position());
    List<Expr> keys = new ArrayList<>(List.of(list.object()));
    boolean size = member.name().equals("size") || member.name().equals("length");
    boolean empty = member.name().equals("empty") || member.name().equals("isEmpty");
    if (member.name().equals("contains") && arguments.size() == 1) {
      String label = "an element of " + source;
      keys.add(
          checker.key(
              new Relation(source, source.columnTypes().subList(1, 2), List.of(label), arguments),
              0));
    } else if (!(size || empty) || !arguments.isEmpty()) {
      throw notForLists(list, name(member));
    }
    if (size && list.feature() instanceof EAttribute && !list.feature().isUnique()) {
      scope.warn(member.position(), "equal values in " + source + " count once");
    }
    Expr.Query query =
        new Expr.Query(
            size ? Aggregator.COUNT : Aggregator.EXISTS,
            source,
            keys.size() == 1 ? List.of(0) : List.of(0, 1),
            List.copyOf(keys),
            -1,
            size ? Type.INT : Type.BOOLEAN);
    Expr answer = site.query(query, member.position());
    answer = empty ? new Expr.Unary(Expr.UnaryOperator.NOT, answer, Type.BOOLEAN) : answer;
    return list.object() instanceof Expr.Slot slot && !site.mayBeNull(slot)
        ? answer
        : Guards.unlessNull(list.object(), answer, list.feature());
  }

  private static Expr nullSafe(Node node, Expr receiver, Expr result) {
    if (!(node instanceof Node.Member member && member.operator().equals("?."))) {
      return result;
    } else if (Exprs.walk(receiver).count() > MOST_NODES) {
      throw new InputException(node.position(), "this chain of '?.' is too long; split it up");
    }
    return Guards.ifPresent(receiver, result, new Expr.Literal(null, result.type()));
  }

  private InputException unknownFunction(Name name) {
    scope.java().requireStaticImports();
    String advice = Spelling.hint(name.text(), scope.classifiers().names());
    if (scope.library().patterns().find(name, scope.file()) != null) {
      advice = "; call the pattern with: find " + name + "(..)";
    } else if (calls.hasStaticMethod(Math.class, name)) {
      advice = "; did you mean 'Math." + name + "'?";
    }
    return new InputException(name.position(), "unknown function '" + name + "'" + advice);
  }

  private static InputException notForLists(FeatureAccess list, Name name) {
    String feature = Features.describe(list.feature());
    return new InputException(
        name.position(),
        feature
            + " has many values, in no order that counts; use .size, .empty or .contains(v),"
            + " or go through them with "
            + feature
            + "(x, v)");
  }

  private static Name name(Node.Member member) {
    return new Name(member.name(), member.position());
  }
}
