package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.internal.pattern.Body;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Evaluates patterns by nested loops over the EMF objects. It shares no code with the engine, and
 * knows just the expressions that {@link RandomPatterns} makes.
 */
final class NaiveMatcher {
  private static final Object NULL = new Object();

  private final Set<EObject> objects = new LinkedHashSet<>();
  private final Map<Source, Set<List<Object>>> known = new HashMap<>();

  private final List<List<Source>> groups;

  NaiveMatcher(Notifier model, List<List<Source>> groups) {
    this.groups = groups;
    EcoreUtil.getAllContents(List.of(model))
        .forEachRemaining(
            element -> {
              if (element instanceof EObject object) {
                objects.add(object);
              }
            });
  }

  /** Patterns that call each other see each other's rows so far, until all stop growing. */
  Set<List<Object>> rows(Source source) {
    if (!known.containsKey(source)) {
      List<Source> group =
          groups.stream()
              .filter(members -> members.contains(source))
              .findFirst()
              .orElse(List.of(source));
      group.forEach(member -> known.put(member, new HashSet<>()));
      boolean grew = true;
      while (grew) {
        grew = false;
        for (Source member : group) {
          grew |= known.get(member).addAll(evaluate(member));
        }
      }
    }
    return known.get(source);
  }

  private Set<List<Object>> evaluate(Source source) {
    Set<List<Object>> rows = new HashSet<>();
    if (source instanceof Source.Instances instances) {
      objects.stream()
          .filter(instances.type()::isInstance)
          .forEach(object -> rows.add(List.of(object)));
    } else if (source instanceof Source.FeatureValues values) {
      objects.stream()
          .filter(values.feature().getEContainingClass()::isInstance)
          .forEach(object -> addValues(object, values.feature(), rows));
    } else if (source instanceof Source.Closure closure) {
      rows.addAll(rows(closure.step()));
      for (List<Object> first : known.get(closure)) {
        rows(closure.step()).stream()
            .filter(second -> second.get(0).equals(first.get(1)))
            .forEach(second -> rows.add(List.of(first.get(0), second.get(1))));
      }
      if (closure.identity() != null) {
        rows(closure.identity()).forEach(row -> rows.add(List.of(row.get(0), row.get(0))));
      }
    } else {
      for (Body body : ((Pattern) source).bodies()) {
        solve(body.constraints(), Map.of(), source.arity(), rows);
      }
    }
    return rows;
  }

  private void addValues(EObject object, EStructuralFeature feature, Set<List<Object>> rows) {
    Object held = object.eGet(feature);
    for (Object value : feature.isMany() ? (List<?>) held : Collections.singletonList(held)) {
      if (value != null && (feature instanceof EAttribute || objects.contains(value))) {
        rows.add(List.of(object, value));
      }
    }
  }

  private void solve(
      List<Constraint> open, Map<Term, Object> binding, int arity, Set<List<Object>> rows) {
    if (open.isEmpty()) {
      rows.add(IntStream.range(0, arity).mapToObj(i -> binding.get(new Term.Variable(i))).toList());
      return;
    }
    for (Constraint constraint : open) {
      Optional<List<Map<Term, Object>>> extensions = extend(constraint, binding);
      if (extensions.isPresent()) {
        List<Constraint> rest = new ArrayList<>(open);
        rest.remove(constraint);
        extensions.get().forEach(extended -> solve(rest, extended, arity, rows));
        return;
      }
    }
    throw new AssertionError("unbound variables in " + open);
  }

  /** Returns nothing if the constraint needs a variable that is still unbound. */
  private Optional<List<Map<Term, Object>>> extend(
      Constraint constraint, Map<Term, Object> binding) {
    Function<Term, Object> value =
        term -> term instanceof Term.Constant constant ? constant.value() : binding.get(term);
    Predicate<List<? extends Term>> bound =
        terms ->
            terms.stream().allMatch(term -> term instanceof Term.Any || value.apply(term) != null);
    if (constraint instanceof Constraint.Positive call) {
      return Optional.of(
          rows(call.source()).stream()
              .flatMap(row -> unify(call.arguments(), row, binding).stream())
              .toList());
    } else if (constraint instanceof Constraint.Negative call && bound.test(call.arguments())) {
      return keepIf(group(call.source(), call.arguments(), binding).isEmpty(), binding);
    } else if (constraint instanceof Constraint.Aggregate call && bound.test(call.arguments())) {
      Object result = aggregate(call, group(call.source(), call.arguments(), binding));
      return Optional.of(
          result == NULL && !call.nullable()
              ? List.of()
              : unify(List.of(call.result()), List.of(result), binding));
    } else if (constraint instanceof Constraint.Equal equal && bound.test(List.of(equal.right()))) {
      return Optional.of(
          unify(List.of(equal.left()), List.of(value.apply(equal.right())), binding));
    } else if (constraint instanceof Constraint.NotEqual differ
        && bound.test(List.of(differ.left(), differ.right()))) {
      return keepIf(!value.apply(differ.left()).equals(value.apply(differ.right())), binding);
    } else if (constraint instanceof Constraint.Check check && bound.test(check.inputs())) {
      return keepIf(
          (Integer) value.apply(check.inputs().get(0))
              <= (Integer) value.apply(check.inputs().get(1)),
          binding);
    } else if (constraint instanceof Constraint.Eval eval && bound.test(eval.inputs())) {
      int left = (Integer) value.apply(eval.inputs().get(0));
      int right = (Integer) value.apply(eval.inputs().get(1));
      List<Integer> results =
          eval.unwind() ? List.of(left, right) : right == 0 ? List.of() : List.of(left / right);
      return Optional.of(
          results.stream()
              .flatMap(result -> unify(List.of(eval.result()), List.of(result), binding).stream())
              .toList());
    }
    return Optional.empty();
  }

  private List<List<Object>> group(Source source, List<Term> arguments, Map<Term, Object> binding) {
    return rows(source).stream().filter(row -> !unify(arguments, row, binding).isEmpty()).toList();
  }

  private static Object aggregate(Constraint.Aggregate call, List<List<Object>> group) {
    Supplier<IntSummaryStatistics> numbers =
        () -> group.stream().mapToInt(row -> (Integer) row.get(call.column())).summaryStatistics();
    return switch (call.aggregator()) {
      case EXISTS -> !group.isEmpty();
      case COUNT -> group.size();
      case SUM -> (int) numbers.get().getSum();
      case MIN -> group.isEmpty() ? NULL : numbers.get().getMin();
      case MAX -> group.isEmpty() ? NULL : numbers.get().getMax();
      case AVG -> group.isEmpty() ? NULL : numbers.get().getAverage();
      case ONLY -> group.isEmpty() ? NULL : group.get(0).get(call.column());
    };
  }

  private static Optional<List<Map<Term, Object>>> keepIf(
      boolean holds, Map<Term, Object> binding) {
    return Optional.of(holds ? List.of(binding) : List.of());
  }

  private static List<Map<Term, Object>> unify(
      List<Term> terms, List<Object> row, Map<Term, Object> binding) {
    Map<Term, Object> extended = new HashMap<>(binding);
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      Object expected =
          term instanceof Term.Constant constant
              ? constant.value()
              : term instanceof Term.Any ? null : extended.putIfAbsent(term, row.get(i));
      if (expected != null && !expected.equals(row.get(i))) {
        return List.of();
      }
    }
    return List.of(extended);
  }
}
