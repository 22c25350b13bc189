package dev.cairn.matcher.internal.language.relations;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/** Makes the patterns that stand in for what is not one source. Equal ones are one object. */
public final class GeneratedPatterns {
  private record Rearranged(
      String name, Source source, List<Integer> columns, List<Parameter> parameters) {}

  private record InUse(EDataType type, Set<EPackage> packages) {}

  private final Map<Object, Pattern> cache = new HashMap<>();

  /** Returns the pairs of ends of a route. */
  Source of(Route route, Position position) {
    if (route.features().size() == 1 && route.last().getEContainingClass() == route.head()) {
      return route.steps().get(0);
    }
    return cache.computeIfAbsent(
        route,
        key -> {
          List<String> names = columnNames(2);
          List<Constraint> constraints =
              route.constraints(variable(0), variable(1), () -> add(names));
          return declare(route.toString(), route.columnTypes(), position)
              .define(List.of(new Body(List.copyOf(names), List.copyOf(constraints))));
        });
  }

  /**
   * Returns the rows whose columns agree where the numbers do, with one column for each number that
   * has a parameter.
   */
  Source rearranged(
      String name,
      Source source,
      List<Integer> columns,
      List<Parameter> parameters,
      Position position) {
    return cache.computeIfAbsent(
        new Rearranged(name, source, List.copyOf(columns), parameters),
        key -> {
          List<Term> arguments = columns.stream().map(GeneratedPatterns::variable).toList();
          Constraint call = new Constraint.Positive(source, arguments);
          return new Pattern(name, parameters, Pattern.Hint.NONE, position)
              .define(
                  List.of(
                      new Body(
                          List.copyOf(columnNames(Collections.max(columns) + 1)), List.of(call))));
        });
  }

  /** Returns the closure as a recursive pattern, which can be solved together with its own step. */
  Source unrolled(Source.Closure closure, Position position) {
    return cache.computeIfAbsent(
        closure,
        key -> {
          Source step = closure.step();
          Pattern path = declare(step + "+", step.columnTypes(), position);
          path.define(
              List.of(body(2, call(step, 0, 1)), body(3, call(path, 0, 2), call(step, 2, 1))));
          Source identity = closure.identity();
          return identity == null
              ? path
              : declare(closure.toString(), closure.columnTypes(), position)
                  .define(
                      List.of(
                          body(2, call(path, 0, 1)),
                          body(
                              2,
                              call(identity, 0),
                              new Constraint.Equal(variable(0), variable(1)))));
        });
  }

  /** Returns the values that sit in some attribute of the type. */
  Source valuesInUse(EDataType type, List<EPackage> packages, Position position) {
    return cache.computeIfAbsent(
        new InUse(type, Set.copyOf(packages)),
        key -> {
          List<Body> bodies = new ArrayList<>();
          for (EAttribute attribute : attributes(packages)) {
            if (attribute.getEType() == type && Features.isTrackable(attribute)) {
              bodies.add(body(2, call(new Source.FeatureValues(attribute), 1, 0)));
            }
          }
          return declare(type.getName(), List.of(Type.of(type)), position).define(bodies);
        });
  }

  /** Returns the attributes in the packages, and in those that they contain or refer to. */
  private static Set<EAttribute> attributes(List<EPackage> roots) {
    Set<EAttribute> attributes = new LinkedHashSet<>();
    Set<EPackage> seen = new HashSet<>();
    Deque<EPackage> waiting = new ArrayDeque<>(roots);
    while (!waiting.isEmpty()) {
      EPackage next = waiting.remove();
      if (!seen.add(next)) {
        continue;
      }
      waiting.addAll(next.getESubpackages());
      for (EClassifier classifier : next.getEClassifiers()) {
        if (classifier instanceof EClass eClass) {
          attributes.addAll(eClass.getEAllAttributes());
          eClass.getEAllReferences().stream()
              .map(EReference::getEType)
              .filter(target -> target != null && target.getEPackage() != null)
              .forEach(target -> waiting.add(target.getEPackage()));
        }
      }
    }
    return attributes;
  }

  private static Pattern declare(String name, List<Type> types, Position position) {
    return new Pattern(name, unnamed(types), Pattern.Hint.NONE, position);
  }

  static List<Parameter> unnamed(List<Type> types) {
    return types.stream().map(type -> new Parameter(Parameter.UNNAMED, type)).toList();
  }

  private static Body body(int variables, Constraint... constraints) {
    return new Body(List.copyOf(columnNames(variables)), List.of(constraints));
  }

  private static Constraint call(Source source, int... variables) {
    return new Constraint.Positive(
        source, IntStream.of(variables).mapToObj(GeneratedPatterns::variable).toList());
  }

  private static List<String> columnNames(int count) {
    List<String> names = new ArrayList<>();
    while (names.size() < count) {
      add(names);
    }
    return names;
  }

  private static Term add(List<String> names) {
    names.add("v" + names.size());
    return variable(names.size() - 1);
  }

  private static Term variable(int index) {
    return new Term.Variable(index);
  }
}
