package dev.cairn.explore.internal.guidance.net;

import dev.cairn.dse.internal.analysis.Place;
import dev.cairn.dse.internal.analysis.Shape;
import dev.cairn.explore.internal.guidance.program.Logic;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Turns a goal or a constraint into demands that it implies. What it cannot express, it drops. */
final class Demands {
  /** With larger numbers, the problem's arithmetic might overflow where ours does not. */
  private static final long LARGEST_CONSTANT = 1_000_000;

  private static final long LARGEST_FACTOR = 100;

  private final Map<Place, Long> weights = new LinkedHashMap<>();
  private final List<Expr.Query> otherCounts = new ArrayList<>();
  private long otherWeight;
  private long constant;
  private long magnitude;

  private Demands() {}

  /** Returns what follows if the condition has the wanted value. */
  static Logic<Demand> of(Expr condition, boolean wanted) {
    if (condition instanceof Expr.Unary not) {
      return of(not.operand(), !wanted);
    } else if (condition instanceof Expr.Query query && query.aggregator() == Aggregator.EXISTS) {
      return wanted ? matches(query, 1) : noMatch(query);
    } else if (condition instanceof Expr.Binary binary) {
      return of(binary.operator(), binary.left(), binary.right(), wanted);
    }
    return Logic.constant(true);
  }

  private static Logic<Demand> of(
      Expr.BinaryOperator operator, Expr left, Expr right, boolean wanted) {
    return switch (operator) {
      case AND, OR -> {
        List<Logic<Demand>> sides = List.of(of(left, wanted), of(right, wanted));
        yield (operator == Expr.BinaryOperator.AND) == wanted ? Logic.all(sides) : Logic.any(sides);
      }
      case EQUAL, NOT_EQUAL ->
          (operator == Expr.BinaryOperator.EQUAL) == wanted
              ? Logic.all(List.of(exceeds(left, right, 0), exceeds(right, left, 0)))
              : Logic.any(List.of(exceeds(left, right, 1), exceeds(right, left, 1)));
      case GREATER -> wanted ? exceeds(left, right, 1) : exceeds(right, left, 0);
      case GREATER_OR_EQUAL -> wanted ? exceeds(left, right, 0) : exceeds(right, left, 1);
      case LESS -> of(Expr.BinaryOperator.GREATER, right, left, wanted);
      case LESS_OR_EQUAL -> of(Expr.BinaryOperator.GREATER_OR_EQUAL, right, left, wanted);
      default -> Logic.constant(true);
    };
  }

  private static Logic<Demand> exceeds(Expr greater, Expr lesser, long margin) {
    Demands sum = new Demands();
    return sum.add(greater, 1) && sum.add(lesser, -1) ? sum.atLeast(margin) : Logic.constant(true);
  }

  private Logic<Demand> atLeast(long least) {
    weights.values().removeIf(weight -> weight == 0);
    if (otherCounts.isEmpty()) {
      return new Logic.Leaf<>(new Demand(weights, least - constant));
    }
    return otherCounts.size() == 1 && weights.isEmpty()
        ? matches(otherCounts.get(0), -Math.floorDiv(constant - least, otherWeight))
        : Logic.constant(true);
  }

  /** Adds a multiple of the term, or of an upper bound on that. Tells whether it could. */
  private boolean add(Expr term, long factor) {
    OptionalLong number = wholeNumber(term);
    if (Math.abs(factor) > LARGEST_FACTOR) {
      return false;
    } else if (number.isPresent()) {
      constant += factor * number.getAsLong();
      magnitude += Math.abs(factor * number.getAsLong());
      return magnitude <= LARGEST_CONSTANT * LARGEST_FACTOR;
    } else if (term instanceof Expr.Query query && query.aggregator() == Aggregator.COUNT) {
      addCount(query, factor);
      return true;
    } else if (term instanceof Expr.Binary binary) {
      OptionalLong left = wholeNumber(binary.left());
      OptionalLong right = wholeNumber(binary.right());
      return switch (binary.operator()) {
        case ADD -> add(binary.left(), factor) && add(binary.right(), factor);
        case SUBTRACT -> add(binary.left(), factor) && add(binary.right(), -factor);
        case MULTIPLY ->
            left.isPresent()
                ? add(binary.right(), factor * left.getAsLong())
                : right.isPresent() && add(binary.left(), factor * right.getAsLong());
        default -> false;
      };
    }
    return false;
  }

  private void addCount(Expr.Query query, long factor) {
    Optional<Place> place =
        onlyShape(query).flatMap(shape -> shape.counter(freeColumns(query).size()));
    if (place.isPresent()) {
      weights.merge(place.get(), factor, Long::sum);
    } else if (factor > 0) {
      otherCounts.add(query);
      otherWeight = factor;
    }
  }

  private static OptionalLong wholeNumber(Expr term) {
    return term instanceof Expr.Literal literal
            && literal.value() instanceof Integer number
            && Math.abs((long) number) <= LARGEST_CONSTANT
        ? OptionalLong.of(number)
        : OptionalLong.empty();
  }

  private static Logic<Demand> matches(Expr.Query query, long least) {
    if (least <= 0) {
      return Logic.constant(true);
    }
    List<Shape> shapes = Shape.of(query.source(), constantKey(query));
    List<Logic<Demand>> demands = new ArrayList<>();
    demands.add(forOneMatch(shapes));
    List<Integer> free = freeColumns(query);
    if (shapes.size() == 1 && free.size() == 1) {
      shapes
          .get(0)
          .placesOf(free.get(0))
          .forEach(place -> demands.add(Demand.atLeast(place, least)));
    }
    return Logic.all(demands);
  }

  /** Returns what the marking must offer for a match of any of the bodies. */
  static Logic<Demand> forOneMatch(List<Shape> bodies) {
    return Logic.any(bodies.stream().map(Demands::forOneMatch).toList());
  }

  private static Logic<Demand> forOneMatch(Shape body) {
    List<Logic<Demand>> needs = new ArrayList<>();
    body.needs().forEach((place, least) -> needs.add(Demand.atLeast(place, least)));
    return Logic.all(needs);
  }

  private static Logic<Demand> noMatch(Expr.Query query) {
    return Logic.all(
        exactShapes(query).stream()
            .flatMap(shape -> shape.equivalent().stream())
            .<Logic<Demand>>map(place -> new Logic.Leaf<>(new Demand(Map.of(place, -1L), 0)))
            .toList());
  }

  private static Optional<Shape> onlyShape(Expr.Query query) {
    List<Shape> shapes = exactShapes(query);
    return shapes.size() == 1 ? Optional.of(shapes.get(0)) : Optional.empty();
  }

  /** Returns none if a part of the key is unknown, since the shapes would then match too much. */
  private static List<Shape> exactShapes(Expr.Query query) {
    Map<Integer, Object> key = constantKey(query);
    return key.size() == query.keyColumns().size() ? Shape.of(query.source(), key) : List.of();
  }

  private static Map<Integer, Object> constantKey(Expr.Query query) {
    Map<Integer, Object> key = new HashMap<>();
    for (int i = 0; i < query.keyColumns().size(); i++) {
      if (query.operands().get(i) instanceof Expr.Literal literal && literal.value() != null) {
        key.put(query.keyColumns().get(i), literal.value());
      }
    }
    return key;
  }

  private static List<Integer> freeColumns(Expr.Query query) {
    return IntStream.range(0, query.source().arity())
        .boxed()
        .filter(column -> !query.keyColumns().contains(column))
        .toList();
  }
}
