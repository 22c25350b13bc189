package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.Compilation;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import dev.cairn.matcher.internal.language.names.SourceFiles;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Clause;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/**
 * Defines patterns from Java, with the meaning and the checks of the text language. Each call adds
 * to the pattern that was started last. Not thread-safe.
 *
 * <pre>{@code
 * Patterns patterns = Patterns.builder()
 *     .pattern("heavy", "van")
 *     .where(feature(VAN__LOAD, "van", "load"))
 *     .check("load", Integer.class, load -> load > 900)
 *     .whereNot(feature(VAN__DEPOT, "van", "_"))
 *     .build();
 * }</pre>
 */
public final class PatternBuilder {
  private record Test(Predicate<List<Object>> predicate) implements Expr.JavaFunction {
    @Override
    public Object apply(@Nullable Object[] arguments) {
      return predicate.test(Arrays.stream(arguments).map(Objects::requireNonNull).toList());
    }
  }

  private final FileSyntax file = new FileSyntax("<patterns from Java>", null);
  private final Set<EPackage> packages = new LinkedHashSet<>();
  private @Nullable PatternSyntax current;

  PatternBuilder() {}

  /** Starts a pattern. The types of its parameters follow from its conditions. */
  public PatternBuilder pattern(String name, String... parameters) {
    Position at = Position.of("pattern " + requireNonNull(name));
    List<PatternSyntax.Formal> formals =
        Stream.of(parameters)
            .map(
                parameter ->
                    new PatternSyntax.Formal(new Name(requireNonNull(parameter), at), null))
            .toList();
    current =
        new PatternSyntax(
            new Name(name, at), false, Pattern.Hint.NONE, List.of(), formals, new ArrayList<>());
    file.add(current);
    return or();
  }

  /** Starts another alternative of the pattern. */
  public PatternBuilder or() {
    current().bodies().add(new ArrayList<>());
    return this;
  }

  /** Demands the condition, which gives its variables their values. */
  public PatternBuilder where(Condition condition) {
    return add(new Clause.Positive(atom(condition)));
  }

  /** Forbids the condition. A variable that occurs nowhere else stands for any value. */
  public PatternBuilder whereNot(Condition condition) {
    return add(new Clause.Negative(new Node.Query(Aggregator.EXISTS, true, atom(condition), at())));
  }

  /** Makes the variable the number of ways in which the condition holds. */
  public PatternBuilder count(String variable, Condition condition) {
    return compare(variable, true, new Node.Query(Aggregator.COUNT, false, atom(condition), at()));
  }

  /** Makes the variable equal a constant: a number, string, boolean, enum literal or other data. */
  public PatternBuilder is(String variable, Object constant) {
    if (requireNonNull(constant) instanceof EObject && !(constant instanceof Enumerator)) {
      throw new InputException(
          at(), "a constant cannot be a model object; make '" + variable + "' a parameter");
    }
    return compare(variable, true, new Node.Literal(constant, at()));
  }

  /** Demands that two variables are equal. */
  public PatternBuilder same(String first, String second) {
    return compare(first, true, Condition.variable(second, at()));
  }

  /** Demands that two variables differ. */
  public PatternBuilder different(String first, String second) {
    return compare(first, false, Condition.variable(second, at()));
  }

  /** Demands that the variable has the class and passes the test; see the other {@code check}. */
  public <T> PatternBuilder check(String variable, Class<T> type, Predicate<? super T> test) {
    requireNonNull(test);
    Class<?> boxed = EcoreUtil.wrapperClassFor(type);
    if (boxed != type) {
      throw new InputException(at(), "values are boxed; use " + boxed.getSimpleName() + ".class");
    }
    Atom.Callee ofType = new Atom.Navigation(new TypeName.GivenClass(type, at()), List.of());
    add(
        new Clause.Positive(
            new Atom(ofType, Atom.Steps.ONE, List.of(Condition.variable(variable, at())), at())));
    return check(
        values -> type.isInstance(values.get(0)) && test.test(type.cast(values.get(0))), variable);
  }

  /**
   * Demands that the values of the variables pass the test. They must be data, not model objects.
   * The test must depend on them alone, and may be called from several threads.
   */
  public PatternBuilder check(Predicate<List<Object>> test, String... variables) {
    List<Node> inputs = Stream.of(variables).map(name -> Condition.variable(name, at())).toList();
    return add(new Clause.Check(new Node.GivenTest(new Test(requireNonNull(test)), inputs, at())));
  }

  /**
   * Checks the patterns so far.
   *
   * @throws InputException if one is faulty, as with a variable that nothing gives values to
   */
  public Patterns build() {
    LanguageOptions options = LanguageOptions.of(packages.toArray(EPackage[]::new));
    return Patterns.internalOf(new Compilation(SourceFiles.of(file), options).patternSet(), null);
  }

  private PatternBuilder compare(String variable, boolean equal, Node value) {
    return add(new Clause.Compare(Condition.variable(variable, at()), equal, value));
  }

  private Atom atom(Condition condition) {
    condition.metamodel().ifPresent(packages::add);
    return condition.toAtom(at());
  }

  private PatternBuilder add(Clause clause) {
    List<List<Clause>> bodies = current().bodies();
    bodies.get(bodies.size() - 1).add(clause);
    return this;
  }

  private Position at() {
    return current().name().position();
  }

  private PatternSyntax current() {
    if (current == null) {
      throw new IllegalStateException("Start a pattern first, with pattern(name, parameters)");
    }
    return current;
  }
}
