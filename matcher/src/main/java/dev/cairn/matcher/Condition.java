package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A class, feature or pattern applied to variables, for a {@link PatternBuilder}. The variable
 * {@code "_"} stands for any value. Immutable and thread-safe.
 */
public final class Condition {
  private final Function<Position, Atom.Callee> callee;
  private final @Nullable EClass owner;
  private final Atom.Steps steps;
  private final List<String> variables;

  private Condition(
      Function<Position, Atom.Callee> callee,
      @Nullable EClass owner,
      Atom.Steps steps,
      List<String> variables) {
    this.callee = callee;
    this.owner = owner;
    this.steps = steps;
    this.variables = variables;
  }

  /** The variable is an instance of the class, as in {@code Van(v)}. */
  public static Condition instance(EClass type, String variable) {
    return navigation(type, List.of(), List.of(variable));
  }

  /** The object has the value in the feature, as in {@code Van.load(v, n)}. */
  public static Condition feature(EStructuralFeature feature, String object, String value) {
    return navigation(
        feature.getEContainingClass(), List.of(feature.getName()), List.of(object, value));
  }

  /** The variables are a match of a pattern of the same builder, as in {@code find p(a, b)}. */
  public static Condition find(String pattern, String... variables) {
    requireNonNull(pattern);
    return new Condition(
        at -> new Atom.Find(new Name(pattern, at)), null, Atom.Steps.ONE, List.of(variables));
  }

  /** Returns the transitive closure of this binary condition, as in {@code find p+(a, b)}. */
  public Condition oneOrMore() {
    return new Condition(callee, owner, Atom.Steps.ONE_OR_MORE, variables);
  }

  /** Returns the reflexive and transitive closure, as in {@code find p*(a, b)}. */
  public Condition zeroOrMore() {
    return new Condition(callee, owner, Atom.Steps.ZERO_OR_MORE, variables);
  }

  Atom toAtom(Position at) {
    return new Atom(
        callee.apply(at), steps, variables.stream().map(name -> variable(name, at)).toList(), at);
  }

  Optional<EPackage> metamodel() {
    return Optional.ofNullable(owner).map(EClass::getEPackage);
  }

  static Node variable(String name, Position at) {
    if (name.isBlank()) {
      throw new InputException(at, "a variable needs a name; \"_\" stands for any value");
    }
    return new Node.Identifier(name, at);
  }

  private static Condition navigation(EClass head, List<String> features, List<String> variables) {
    requireNonNull(head);
    return new Condition(
        at ->
            new Atom.Navigation(
                new TypeName.GivenClassifier(head, at),
                features.stream().map(name -> new Name(name, at)).toList()),
        head,
        Atom.Steps.ONE,
        variables);
  }
}
