package dev.cairn.dse.internal.foresight;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the sources whose rows each lie within one connected group of created or interchangeable
 * objects, and depend on that group alone. Their row counts are sums over the groups.
 */
final class LocalSources {
  private final Predicate<Type> isFree;
  private final Normalizer normalizer;
  private final Map<Source, Boolean> known = new HashMap<>();

  /** A type is free if it is a class with no instance that keeps its identity. */
  LocalSources(Predicate<Type> isFree, Normalizer normalizer) {
    this.isFree = isFree;
    this.normalizer = normalizer;
  }

  boolean isLocal(Source source) {
    // A pattern that is met again while it is being judged is recursive, and counts as not local.
    Boolean earlier = known.putIfAbsent(source, false);
    if (earlier != null) {
      return earlier;
    }
    List<Type> columns = source.columnTypes();
    boolean local =
        columns.stream().anyMatch(isFree)
            && columns.stream().allMatch(type -> isFree.test(type) || isData(type))
            && hasLocalRows(source);
    known.put(source, local);
    return local;
  }

  private boolean hasLocalRows(Source source) {
    if (source instanceof Source.Closure closure) {
      return joinsObjects(closure.step())
          && (closure.identity() == null || isLocal(closure.identity()));
    } else if (source instanceof Source.Cycles cycles) {
      return joinsObjects(cycles.step());
    }
    return !(source instanceof Pattern pattern)
        || normalizer.normalize(pattern).alternatives().stream().allMatch(this::isLocal);
  }

  private boolean joinsObjects(Source step) {
    return isLocal(step) && step.columnTypes().stream().allMatch(isFree);
  }

  /**
   * The scans must join all objects into one group, and every question must be about that group.
   */
  private boolean isLocal(Conjunction body) {
    List<Set<Integer>> groups = new ArrayList<>();
    for (Atom atom : body.atoms()) {
      if (atom instanceof Atom.Scan scan) {
        if (!isLocal(scan.source())) {
          return false;
        }
        Set<Integer> merged = objectsAmong(scan.variables(), scan.source().columnTypes());
        List<Set<Integer>> touching =
            groups.stream().filter(group -> !Collections.disjoint(group, merged)).toList();
        groups.removeAll(touching);
        touching.forEach(merged::addAll);
        groups.add(merged);
      }
    }
    return groups.size() == 1
        && body.head().stream().anyMatch(groups.get(0)::contains)
        && body.atoms().stream()
            .allMatch(
                atom ->
                    !(atom instanceof Atom.Derive step
                            && step.operation() instanceof Question question)
                        || asksAbout(groups.get(0), step, question));
  }

  private boolean asksAbout(Set<Integer> group, Atom.Derive step, Question question) {
    Set<Integer> keys =
        objectsAmong(
            step.inputs(),
            question.keyColumns().stream().map(question.source().columnTypes()::get).toList());
    return isLocal(question.source()) && !keys.isEmpty() && group.containsAll(keys);
  }

  private Set<Integer> objectsAmong(List<Integer> variables, List<Type> types) {
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i) != Atom.UNUSED && isFree.test(types.get(i)))
        .mapToObj(variables::get)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static boolean isData(Type type) {
    return !(type instanceof Type.Model) && !type.equals(Type.ANY);
  }
}
