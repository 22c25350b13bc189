package dev.cairn.matcher.internal.language.names;

import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.internal.io.Reads;
import dev.cairn.matcher.internal.limit.CannotRunException;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * What each pattern reads, and what the rules, goals and other declarations read together. It is
 * noted as their names are resolved. Thread-safe.
 */
public final class ReadLog {
  private final Map<Pattern, Set<Reads.Part>> byPattern = new HashMap<>();
  private Set<Reads.Part> current = new HashSet<>();
  private @Nullable CannotRunException obstacle;

  /** Notes the use of a class, or of one feature of its instances. */
  public synchronized void note(EClass type, @Nullable EStructuralFeature feature) {
    current.add(new Reads.Part(type, feature));
  }

  public synchronized void noteCall(Pattern callee) {
    current.addAll(byPattern.getOrDefault(callee, Set.of()));
  }

  /** Runs the check of patterns that call each other, and gives them what it notes. */
  public synchronized <K> Map<K, Pattern> ofGroup(Supplier<Map<K, Pattern>> check) {
    Set<Reads.Part> outer = current;
    current = new HashSet<>();
    try {
      Map<K, Pattern> group = check.get();
      group.values().forEach(pattern -> byPattern.put(pattern, current));
      return group;
    } finally {
      current = outer;
    }
  }

  /** What is noted from now on belongs to the declarations. */
  public synchronized void beginDeclarations() {
    current = new HashSet<>();
  }

  /** Notes that Cairn cannot run some declaration. */
  public synchronized void noteObstacle(CannotRunException fault) {
    obstacle = requireNonNullElse(obstacle, fault);
  }

  public synchronized void requireRunnableDeclarations() {
    if (obstacle != null) {
      throw new CannotRunException(obstacle.position(), obstacle.reason());
    }
  }

  public synchronized Reads of(Pattern pattern) {
    return new Reads(byPattern.getOrDefault(pattern, Set.of()), false);
  }

  public synchronized Reads ofDeclarations() {
    return new Reads(Set.copyOf(current), true);
  }
}
