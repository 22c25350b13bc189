package dev.cairn.matcher.internal.plan;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Narrows calls that would otherwise need all pairs of a closure only to drop most of them. */
final class Specializer {
  private static final Term VALUE = new Term.Variable(0);

  private record Narrowed(Pattern pattern, List<Constraint> equalities) {}

  private record End(Source.Closure closure, int column) {}

  private final CallGraph calls;
  private final Map<Narrowed, Pattern> narrowed = new HashMap<>();
  private final Map<Source.Closure, Pattern> loops = new HashMap<>();
  private final Map<End, Pattern> ends = new HashMap<>();
  private final Map<Object, Pattern> singletons = new HashMap<>();

  Specializer(CallGraph calls) {
    this.calls = calls;
  }

  /** Moves a call's constants and repeated variables into a copy of a wrapper; the columns stay. */
  Atom.Scan narrow(Atom.Scan scan, Map<Integer, Object> constants) {
    if (!calls.wrapsClosure(scan.source())) {
      return scan;
    }
    List<Integer> variables = scan.variables();
    List<Constraint> equalities = new ArrayList<>();
    for (int column = 0; column < variables.size(); column++) {
      int variable = variables.get(column);
      Object constant = constants.get(variable);
      Term parameter = new Term.Variable(column);
      if (constant != null) {
        equalities.add(new Constraint.Equal(parameter, new Term.Constant(constant)));
      } else if (variable != Atom.UNUSED && variables.indexOf(variable) < column) {
        equalities.add(
            new Constraint.Equal(parameter, new Term.Variable(variables.indexOf(variable))));
      }
    }
    return equalities.isEmpty()
        ? scan
        : new Atom.Scan(
            narrowed.computeIfAbsent(
                new Narrowed((Pattern) scan.source(), equalities), Specializer::copy),
            variables);
  }

  /** Returns the values that the closure pairs with themselves. */
  Source loopsOf(Source.Closure closure) {
    Source cycles = new Source.Cycles(closure.step());
    Source identity = closure.identity();
    if (identity == null) {
      return cycles;
    }
    return loops.computeIfAbsent(
        closure,
        unused ->
            union(
                "loops of " + closure,
                closure.columnTypes().get(0),
                Stream.of(valuesOf(cycles), valuesOf(identity))));
  }

  /** Returns the values in one column of the closure, which one step is enough to find. */
  Source endsOf(Source.Closure closure, int column) {
    List<Term> arguments = column == 0 ? List.of(VALUE, Term.ANY) : List.of(Term.ANY, VALUE);
    return ends.computeIfAbsent(
        new End(closure, column),
        unused ->
            union(
                (column == 0 ? "starts of " : "ends of ") + closure,
                closure.columnTypes().get(column),
                Stream.concat(
                    Stream.of(new Constraint.Positive(closure.step(), arguments)),
                    Stream.ofNullable(closure.identity()).map(Specializer::valuesOf))));
  }

  /** Returns a source whose only row is the value. */
  Source only(Object value) {
    return singletons.computeIfAbsent(
        value,
        unused ->
            union(
                "constant",
                Type.ANY,
                Stream.of(new Constraint.Equal(VALUE, new Term.Constant(value)))));
  }

  private static Pattern union(String name, Type type, Stream<Constraint> alternatives) {
    return new Pattern(
            name, List.of(new Parameter("value", type)), Pattern.Hint.NONE, Position.of(name))
        .define(alternatives.map(only -> new Body(List.of("value"), List.of(only))).toList());
  }

  private static Constraint valuesOf(Source unary) {
    return new Constraint.Positive(unary, List.of(VALUE));
  }

  private static Pattern copy(Narrowed call) {
    Pattern pattern = call.pattern();
    return new Pattern(pattern.name(), pattern.parameters(), pattern.hint(), pattern.position())
        .define(
            pattern.bodies().stream()
                .map(
                    body ->
                        new Body(
                            body.variables(),
                            Stream.concat(body.constraints().stream(), call.equalities().stream())
                                .toList()))
                .toList());
  }
}
