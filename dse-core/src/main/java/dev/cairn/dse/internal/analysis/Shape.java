package dev.cairn.dse.internal.analysis;

import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * What surely holds of every match of one body, with the patterns that it calls inlined. The first
 * variables are the columns.
 */
public final class Shape {
  /** Ends the inlining of recursive and of very large patterns. */
  private static final int MOST_CALLS = 200;

  private record Edge(EStructuralFeature feature, List<Term> ends) {}

  private final Map<Integer, Set<EClass>> types = new TreeMap<>();
  private final Map<Integer, Set<Trait>> traits = new TreeMap<>();
  private final Set<List<Term>> unequal = new HashSet<>();
  private final List<Edge> edges = new ArrayList<>();
  private int variables;
  private int calls;

  /** Whether the fields above say all that the body says. */
  private boolean complete = true;

  private Shape(int variables, int calls) {
    this.variables = variables;
    this.calls = calls;
  }

  /** Returns a shape for each body. A column that is not among the constants is a variable. */
  public static List<Shape> of(Source source, Map<Integer, Object> constants) {
    List<Term> arguments =
        IntStream.range(0, source.arity())
            .<Term>mapToObj(
                column ->
                    constants.containsKey(column)
                        ? new Term.Constant(constants.get(column))
                        : new Term.Variable(column))
            .toList();
    if (!(source instanceof Pattern pattern)) {
      Shape shape = new Shape(source.arity(), 0);
      shape.call(source, arguments);
      return List.of(shape);
    }
    List<Shape> shapes = new ArrayList<>();
    for (Body body : pattern.bodies()) {
      Shape shape = new Shape(source.arity(), 0);
      shape.inline(body, arguments);
      shapes.add(shape);
    }
    return shapes;
  }

  Set<EClass> typesOf(int variable) {
    return types.getOrDefault(variable, Set.of());
  }

  boolean has(int variable, Trait trait) {
    return traits.getOrDefault(variable, Set.of()).contains(trait);
  }

  boolean differ(int one, int other) {
    return unequal.contains(List.<Term>of(new Term.Variable(one), new Term.Variable(other)));
  }

  /** Returns how many objects the variables surely stand for. */
  int leastDistinct(Collection<Integer> candidates) {
    int most = 0;
    for (int first : candidates) {
      List<Integer> distinct = new ArrayList<>(List.of(first));
      for (int next : candidates) {
        if (distinct.stream().allMatch(earlier -> differ(earlier, next))) {
          distinct.add(next);
        }
      }
      most = Math.max(most, distinct.size());
    }
    return most;
  }

  /** Returns the narrowest places that hold the variable's object. */
  public List<Place> placesOf(int variable) {
    List<Place> places = new ArrayList<>();
    for (EClass type : typesOf(variable)) {
      if (typesOf(variable).stream()
          .noneMatch(other -> other != type && Extent.conforms(type, other))) {
        traits
            .getOrDefault(variable, Set.of(Trait.ALWAYS))
            .forEach(trait -> places.add(new Place.Members(type, trait)));
      }
    }
    return places;
  }

  /** Returns how much each place must hold for one match. */
  public Map<Place, Integer> needs() {
    Map<Place, List<Integer>> tenants = new LinkedHashMap<>();
    for (int variable : types.keySet()) {
      placesOf(variable)
          .forEach(
              place -> tenants.computeIfAbsent(place, unused -> new ArrayList<>()).add(variable));
    }
    Map<Place, Integer> needs = new LinkedHashMap<>();
    tenants.forEach((place, held) -> needs.put(place, leastDistinct(held)));
    edges.forEach(edge -> needs.put(new Place.Pairs(edge.feature()), 1));
    return needs;
  }

  /** Returns a place that is empty exactly if there is no match, if there is such a place. */
  public Optional<Place> equivalent() {
    if (isOneEdge()) {
      return Optional.of(new Place.Pairs(edges.get(0).feature()));
    }
    List<Place> places =
        types.keySet().stream().flatMap(variable -> placesOf(variable).stream()).toList();
    return complete && unequal.isEmpty() && edges.isEmpty() && places.size() == 1
        ? Optional.of(places.get(0))
        : Optional.empty();
  }

  /** Returns a place that has one element for each match, given the number of free columns. */
  public Optional<Place> counter(int freeColumns) {
    return equivalent().filter(place -> freeColumns == (place instanceof Place.Pairs ? 2 : 1));
  }

  /** Tells whether the matches are just the pairs of one feature. */
  private boolean isOneEdge() {
    if (!complete || !unequal.isEmpty() || !traits.isEmpty() || edges.size() != 1) {
      return false;
    }
    List<Term> ends = edges.get(0).ends();
    List<Type> endTypes = new Source.FeatureValues(edges.get(0).feature()).columnTypes();
    return ends.stream().filter(Term.Variable.class::isInstance).distinct().count() == 2
        && types.keySet().stream()
            .allMatch(
                variable -> {
                  int end = ends.indexOf(new Term.Variable(variable));
                  return end >= 0
                      && endTypes.get(end) instanceof Type.Model own
                      && typesOf(variable).stream()
                          .allMatch(type -> Extent.conforms(type, own.eClass()));
                });
  }

  private void inline(Body body, List<Term> arguments) {
    List<Term> names = new ArrayList<>(arguments);
    while (names.size() < body.variables().size()) {
      names.add(new Term.Variable(variables++));
    }
    UnaryOperator<Term> rename =
        term -> term instanceof Term.Variable local ? names.get(local.index()) : term;
    for (Constraint constraint : body.constraints()) {
      if (constraint instanceof Constraint.Positive positive) {
        call(positive.source(), positive.arguments().stream().map(rename).toList());
      } else if (constraint instanceof Constraint.Negative negative) {
        forbid(negative.source(), negative.arguments().stream().map(rename).toList());
      } else if (constraint instanceof Constraint.NotEqual pair
          && !rename.apply(pair.left()).equals(rename.apply(pair.right()))) {
        unequal.add(List.of(rename.apply(pair.left()), rename.apply(pair.right())));
        unequal.add(List.of(rename.apply(pair.right()), rename.apply(pair.left())));
      } else {
        complete = false;
      }
    }
  }

  private void call(Source source, List<Term> given) {
    List<Term> arguments =
        given.stream()
            .map(term -> term instanceof Term.Any ? new Term.Variable(variables++) : term)
            .toList();
    for (int column = 0; column < arguments.size(); column++) {
      if (source.columnTypes().get(column) instanceof Type.Model type) {
        if (arguments.get(column) instanceof Term.Variable variable) {
          types
              .computeIfAbsent(variable.index(), unused -> new LinkedHashSet<>())
              .add(type.eClass());
        } else {
          complete = false;
        }
      }
    }
    if (source instanceof Source.FeatureValues values) {
      addPair(values.feature(), arguments.get(0), arguments.get(1));
    } else if (source instanceof Pattern pattern
        && pattern.bodies().size() == 1
        && calls++ < MOST_CALLS) {
      inline(pattern.bodies().get(0), arguments);
    } else if (!(source instanceof Source.Instances)) {
      complete = false;
    }
  }

  private void addPair(EStructuralFeature feature, Term holder, Term value) {
    if (feature instanceof EAttribute
        && !feature.isMany()
        && holder instanceof Term.Variable object
        && value instanceof Term.Constant constant) {
      addTrait(object, new Trait.HasValue(feature, constant.value()));
    } else {
      edges.add(
          new Edge(
              Opposites.stored(feature),
              Opposites.isReversed(feature) ? List.of(value, holder) : List.of(holder, value)));
    }
  }

  private void forbid(Source source, List<Term> arguments) {
    List<Term> bound = arguments.stream().filter(term -> !(term instanceof Term.Any)).toList();
    if (bound.size() == 1 && bound.get(0) instanceof Term.Variable object) {
      Shape forbidden = new Shape(variables, calls);
      forbidden.call(source, arguments);
      calls = forbidden.calls;
      if (forbidden.isOneEdge()
          && forbidden.edges.get(0).feature() instanceof EReference reference
          && forbidden.edges.get(0).ends().contains(object)) {
        addTrait(
            object, new Trait.Unlinked(reference, forbidden.edges.get(0).ends().indexOf(object)));
        return;
      }
    }
    complete = false;
  }

  private void addTrait(Term.Variable object, Trait trait) {
    traits.computeIfAbsent(object.index(), unused -> new LinkedHashSet<>()).add(trait);
  }
}
