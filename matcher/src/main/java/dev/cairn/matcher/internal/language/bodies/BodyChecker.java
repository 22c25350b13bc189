package dev.cairn.matcher.internal.language.bodies;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.names.FileScope;
import dev.cairn.matcher.internal.language.names.Surrogate;
import dev.cairn.matcher.internal.language.relations.Relation;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.relations.Route;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Clause;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.language.types.Conversions;
import dev.cairn.matcher.internal.language.types.Types;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.jspecify.annotations.Nullable;

/**
 * Checks and lowers one body. The order of constraints means nothing, so those that bind come
 * first, then values are computed as their inputs become bound, and the filters come last.
 */
final class BodyChecker {
  /** A lowered body, with the most specific types of each parameter. */
  record Result(Body body, List<List<Type>> parameterTypes) {}

  /** A value that must equal a variable or another value, and may have to wait for its inputs. */
  private record Equation(Node value, Term.@Nullable Variable variable, Node other, String place) {}

  /** A variable that must sit in some attribute of a data type. */
  private record Held(Term.Variable variable, EClassifier type, Position position) {}

  private final PatternSyntax pattern;
  private final List<Clause> clauses;
  private final Relations relations;
  private final FileScope scope;
  private final Occurrences occurrences;
  private final Draft draft;
  private final BodySite site;
  private final Terms terms;
  private final List<Equation> equations = new ArrayList<>();
  private final List<Held> held = new ArrayList<>();
  private final List<Term.Variable> joined = new ArrayList<>();

  private BodyChecker(PatternSyntax pattern, List<Clause> clauses, Relations relations) {
    this.pattern = pattern;
    this.clauses = clauses;
    this.relations = relations;
    scope = relations.scope();
    occurrences = new Occurrences(pattern, clauses, relations);
    draft = new Draft(occurrences.variables(), scope);
    Map<String, Type> declared = new HashMap<>();
    for (PatternSyntax.Formal formal : pattern.parameters()) {
      if (formal.type() != null) {
        declared.put(formal.name().text(), scope.type(formal.type()));
      }
    }
    site =
        new BodySite(
            draft, occurrences, declared, pattern.hasAnnotation("SafeElementInExpression"));
    terms = new Terms(draft, relations, site);
  }

  static Result check(PatternSyntax pattern, List<Clause> clauses, Relations relations) {
    return new BodyChecker(pattern, clauses, relations).run();
  }

  private Result run() {
    occurrences.check();
    for (Clause clause : clauses) {
      if (clause instanceof Clause.Compare compare && compare.equal()) {
        equate(compare.left(), compare.right());
      }
    }
    for (PatternSyntax.Formal formal : pattern.parameters()) {
      if (formal.type() != null) {
        restrict(parameter(formal), formal.type(), formal.type().position());
      }
    }
    for (Clause clause : clauses) {
      if (clause instanceof Clause.Positive positive) {
        join(positive.atom());
      }
    }
    for (int column = 0; column < pattern.parameters().size(); column++) {
      PatternSyntax.Formal formal = pattern.parameters().get(column);
      // The values of a derived attribute are held by that attribute.
      if (formal.type() != null && Surrogate.givesValues(pattern, column)) {
        noteHolder(parameter(formal), scope.classifier(formal.type()));
      }
    }
    for (Held value : held) {
      if (!draft.facts(value.variable()).isHeldBy(value.type())) {
        draft.add(
            new Constraint.Positive(
                relations.extent(value.type(), value.position()), List.of(value.variable())));
      }
    }
    pattern.parameters().forEach(this::warnIfMeantAsRange);
    solveEquations();
    Unbound.refuse(
        pattern,
        draft,
        occurrences,
        equations.stream().map(Equation::variable).filter(Objects::nonNull).toList());
    clauses.forEach(this::filter);
    Body body = draft.finish();
    return new Result(
        body,
        pattern.parameters().stream()
            .map(formal -> draft.facts(parameter(formal)).types())
            .toList());
  }

  private Term.Variable parameter(PatternSyntax.Formal formal) {
    return requireNonNull(draft.find(formal.name().text()));
  }

  /** A number that no path, call or type constraint gives can only have the values in the model. */
  private void warnIfMeantAsRange(PatternSyntax.Formal formal) {
    TypeName name = formal.type();
    Facts facts = draft.facts(parameter(formal));
    if (name != null
        && scope.classifier(name) instanceof EDataType type
        && Types.isNumeric(scope.type(name))
        && !facts.isHeldBy(type)
        && joined.stream().noneMatch(variable -> draft.facts(variable) == facts)) {
      scope.warn(
          name.position(),
          "'"
              + formal.name()
              + "' takes only the values that some "
              + type.getName()
              + " attribute holds now; for any number write '"
              + formal.name()
              + ": java "
              + Types.javaClass(scope.type(name)).getSimpleName()
              + "', and for a range add '"
              + formal.name()
              + " == eval unwind(1 .. 5);'");
    }
  }

  private void equate(Node left, Node right) {
    Term.Variable first = draft.find(left);
    Term.Variable second = draft.find(right);
    if (first != null && second != null) {
      draft.link(first, second);
      if (!first.equals(second)) {
        draft.add(new Constraint.Equal(first, second));
      }
      return;
    }
    boolean swap = terms.isVariable(right) && (second != null || !terms.isVariable(left));
    Node target = swap ? right : left;
    Node value = swap ? left : right;
    if (!terms.isVariable(value)) {
      String place =
          target instanceof Node.Identifier id
              ? "the value of '" + id.name() + "'"
              : "the other side of '=='";
      equations.add(
          new Equation(
              value, terms.isVariable(target) ? terms.variable(target) : null, target, place));
    }
  }

  /** Applies a type constraint. */
  private void restrict(Term.Variable variable, TypeName name, Position position) {
    Type type = scope.type(name);
    EClassifier classifier = scope.classifier(name);
    String place = "the argument of " + (classifier == null ? type : classifier.getName());
    if (classifier == null) {
      draft.requireOverlap(variable, type, place, position);
      draft.facts(variable).claim(type);
      return;
    }
    draft.bind(variable, type, place, position);
    if (classifier instanceof EClass eClass) {
      draft.add(new Constraint.Positive(new Source.Instances(eClass), List.of(variable)));
    } else {
      held.add(new Held(variable, classifier, position));
    }
  }

  private void join(Atom atom) {
    if (atom.callee() instanceof Atom.Navigation path
        && path.head() instanceof TypeName.Classifier head
        && scope.find(head) == null
        && draft.find(head.name().text()) != null) {
      throw new InputException(
          atom.position(),
          "'"
              + head.name()
              + "' is a variable, and a path starts at a type; to test a condition, put it in check(..)");
    }
    if (atom.callee() instanceof Atom.Navigation navigation
        && navigation.features().isEmpty()
        && atom.steps() == Atom.Steps.ONE
        && atom.arguments().size() == 1
        && draft.find(atom.arguments().get(0)) != null
        && !(navigation.head() instanceof TypeName.Classifier named && scope.find(named) == null)) {
      Node argument = atom.arguments().get(0);
      Term.Variable variable = terms.variable(argument);
      restrict(variable, navigation.head(), argument.position());
      joined.add(variable);
      return;
    }
    Relation relation = relations.resolve(atom, site::reflexiveType);
    List<Term> arguments = new ArrayList<>();
    for (int i = 0; i < relation.arguments().size(); i++) {
      arguments.add(bind(relation, i));
      if (atom.steps() == Atom.Steps.ONE) {
        noteHolder(arguments.get(i), relations.declaredClassifier(atom, i));
      }
    }
    Route route = atom.steps() == Atom.Steps.ONE ? relations.route(atom) : null;
    if (route == null) {
      draft.add(new Constraint.Positive(relation.source(), List.copyOf(arguments)));
      return;
    }
    route.constraints(arguments.get(0), arguments.get(1), draft::hidden).forEach(draft::add);
    noteHolder(arguments.get(1), route.last().getEType());
  }

  private void noteHolder(Term value, @Nullable EClassifier type) {
    if (value instanceof Term.Variable variable && type instanceof EDataType) {
      draft.facts(variable).addHolder(type);
    }
  }

  private Term bind(Relation relation, int column) {
    Node node = relation.arguments().get(column);
    if (!terms.isVariable(node) && terms.isConstant(node)) {
      return terms.argument(relation, column);
    }
    Term.Variable variable = terms.variable(node);
    joined.add(variable);
    String place = relation.labels().get(column);
    draft.bind(variable, relation.columns().get(column), place, node.position());
    if (!terms.isVariable(node)) {
      equations.add(new Equation(node, variable, node, place));
    }
    return variable;
  }

  /** Computed values go before constants, so that a literal can take the type that they give. */
  private void solveEquations() {
    while (true) {
      Optional<Equation> next =
          equations.stream()
              .filter(
                  equation ->
                      terms.isReady(equation.value())
                          && (equation.variable() != null || terms.isReady(equation.other())))
              .min(Comparator.comparing(equation -> terms.isConstant(equation.value())));
      if (next.isEmpty()) {
        return;
      }
      equations.removeIf(equation -> equation == next.get());
      solve(next.get());
    }
  }

  private void solve(Equation equation) {
    Term.Variable variable = equation.variable();
    if (variable == null) {
      List<Term> sides = sides(equation.other(), equation.value(), "==");
      draft.add(new Constraint.Equal(sides.get(0), sides.get(1)));
      return;
    }
    Facts known = draft.facts(variable);
    Terms.Typed value = terms.value(equation.value(), known.type(), variable);
    Conversions.requireOverlap(
        value.type(), known.type(), equation.place(), equation.value().position());
    known.bind(value.type());
    if (!value.term().equals(variable)) {
      draft.add(new Constraint.Equal(variable, value.term()));
    }
  }

  private List<Term> sides(Node left, Node right, String operator) {
    boolean swap = terms.isConstant(left) && !(right instanceof Node.ShortLiteral);
    Node second = swap ? left : right;
    Terms.Typed a = terms.value(swap ? right : left, Type.ANY, null);
    Terms.Typed b = terms.value(second, a.type(), null);
    Conversions.requireOverlap(
        b.type(), a.type(), "this side of '" + operator + "'", second.position());
    return List.of(a.term(), b.term());
  }

  private void filter(Clause clause) {
    if (clause instanceof Clause.Negative negative) {
      terms.negate(negative.query());
    } else if (clause instanceof Clause.Check check) {
      terms.check(check.condition());
    } else if (clause instanceof Clause.Compare compare && !compare.equal()) {
      List<Term> sides = sides(compare.left(), compare.right(), "!=");
      draft.add(new Constraint.NotEqual(sides.get(0), sides.get(1)));
    }
  }
}
