package dev.cairn.matcher.internal.parallel;

import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.pattern.Constraint;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.CallGraph;
import dev.cairn.matcher.internal.plan.Question;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Decides which container evaluates a pattern, and what it must be sent for that. */
final class Placement {
  /**
   * What a container needs for a pattern.
   *
   * @param imports the called patterns whose matches come from other containers
   */
  record Needs(List<EStructuralFeature> features, List<Pattern> imports) {}

  private final Network network;
  private final CallGraph calls;
  private final long[] loads;
  private final Map<Pattern, Integer> owners = new HashMap<>();

  Placement(Network network, int containers) {
    this.network = network;
    calls = network.normalizer().calls();
    loads = new long[containers];
  }

  /**
   * Tells whether the pattern is left to the reading thread: a search has nothing to do between
   * reads, and Java code must not look at objects while they are edited.
   */
  boolean staysWithReader(Pattern pattern) {
    return network.searches(pattern)
        || Reach.from(pattern).stream()
            .flatMap(Reach::constraintsOf)
            .anyMatch(Placement::handsObjectsToJava);
  }

  /** A new pattern, with its recursive group, goes to the container with the fewest constraints. */
  int ownerOf(Pattern pattern) {
    Integer known = owners.get(pattern);
    if (known != null) {
      return known;
    }
    int owner = 0;
    for (int other = 1; other < loads.length; other++) {
      owner = loads[other] < loads[owner] ? other : owner;
    }
    for (Pattern member : calls.isRecursive(pattern) ? calls.groupOf(pattern) : List.of(pattern)) {
      owners.put(member, owner);
      loads[owner] += Reach.constraintsOf(member).count();
    }
    return owner;
  }

  /**
   * Returns what the pattern's owner needs. A recursive pattern imports nothing: old matches beside
   * new facts could show it a cycle that the model never had, and so make it grow without end.
   */
  Needs needsOf(Pattern pattern) {
    int owner = ownerOf(pattern);
    Set<Source> read = new LinkedHashSet<>();
    List<Pattern> imports = new ArrayList<>();
    Predicate<Source> looksInto =
        source -> {
          if (source instanceof Pattern callee) {
            if (!isPartOfCaller(callee) && ownerOf(callee) != owner) {
              imports.add(callee);
              return false;
            } else if (calls.isRecursive(callee)) {
              read.addAll(Reach.from(callee));
              return false;
            }
          }
          return true;
        };
    if (looksInto.test(pattern)) {
      read.addAll(Reach.from(pattern, looksInto));
    }
    return new Needs(featuresAmong(read), imports);
  }

  static List<EStructuralFeature> featuresAmong(Set<Source> sources) {
    return sources.stream()
        .filter(Source.FeatureValues.class::isInstance)
        .map(source -> ((Source.FeatureValues) source).feature())
        .toList();
  }

  /**
   * These need no table of all their matches where they are called, so sending one would be a loss.
   */
  private boolean isPartOfCaller(Pattern callee) {
    return network.searches(callee)
        || calls.wrapsClosure(callee)
        || network.normalizer().normalize(Question.exists(callee, List.of())).source() != callee;
  }

  private static boolean handsObjectsToJava(Constraint constraint) {
    return constraint instanceof Constraint.Check check
        ? Exprs.handsObjectsToJava(check.condition())
        : constraint instanceof Constraint.Eval eval && Exprs.handsObjectsToJava(eval.value());
  }
}
