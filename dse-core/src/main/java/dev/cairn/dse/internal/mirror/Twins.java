package dev.cairn.dse.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.emf.Scope;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** What stands for the objects and resources of one model in another, the target. */
final class Twins {
  private final Scope target;
  private final Map<Notifier, Notifier> known;
  private final Map<Notifier, Notifier> added;
  private final Map<Notifier, Notifier> sources;
  private final Set<EObject> linkedOutsiders;

  private Twins(
      Scope target,
      Map<Notifier, Notifier> known,
      Map<Notifier, Notifier> added,
      Map<Notifier, Notifier> sources,
      Set<EObject> linkedOutsiders) {
    this.target = target;
    this.known = known;
    this.added = added;
    this.sources = sources;
    this.linkedOutsiders = linkedOutsiders;
  }

  /** The set has the objects outside the source that it links to; it may be shared, and grows. */
  static Twins in(Notifier target, Set<EObject> linkedOutsiders) {
    Map<Notifier, Notifier> twins = new HashMap<>();
    return new Twins(new Scope(target), twins, twins, new HashMap<>(), linkedOutsiders);
  }

  /** Returns the way back, for one transfer or a few. What is added to it stays out of this. */
  Twins backTo(Notifier source) {
    return new Twins(new Scope(source), sources, new HashMap<>(), new HashMap<>(), new HashSet<>());
  }

  Scope target() {
    return target;
  }

  int size() {
    return known.size();
  }

  void add(Notifier source, Notifier twin) {
    added.put(source, twin);
    sources.put(twin, source);
  }

  @Nullable Notifier of(Notifier source) {
    Notifier twin = known.get(source);
    return twin != null || added == known ? twin : added.get(source);
  }

  EObject require(EObject source) {
    return (EObject) requireNonNull(of(source));
  }

  /** Returns what a link to the object leads to in the target: its twin, or else itself. */
  EObject orItself(EObject source) {
    return of(source) instanceof EObject twin ? twin : source;
  }

  @Nullable Notifier sourceOf(Notifier twin) {
    return sources.get(twin);
  }

  boolean isInside(EObject source) {
    return of(source) instanceof EObject twin && target.contains(twin);
  }

  /** The target links to such an object itself or to a proxy, and would have to be searched. */
  boolean isLinkedOutsider(EObject source) {
    return linkedOutsiders.contains(source);
  }

  void noteLinkedOutsider(EObject source) {
    linkedOutsiders.add(source);
  }
}
