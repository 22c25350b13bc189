package dev.cairn.dse.internal.analysis;

import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/** What is known about the objects in an action's slots, as far as one place cares. */
final class Frame {
  private final Shape precondition;
  private final int parameters;
  private final Population population;
  private final Map<Integer, EClass> created = new HashMap<>();

  /** For some slots, whether the object has the place's trait now. */
  private final Map<Integer, Boolean> traits = new HashMap<>();

  /** Parameters that are surely deleted. */
  private final Set<Integer> doomed = new TreeSet<>();

  Frame(Shape precondition, int parameters, Population population, Trait trait) {
    this(precondition, parameters, population);
    IntStream.range(0, parameters)
        .filter(slot -> precondition.has(slot, trait))
        .forEach(slot -> traits.put(slot, true));
  }

  private Frame(Shape precondition, int parameters, Population population) {
    this.precondition = precondition;
    this.parameters = parameters;
    this.population = population;
  }

  Frame copy() {
    Frame copy = new Frame(precondition, parameters, population);
    copy.created.putAll(created);
    copy.traits.putAll(traits);
    copy.doomed.addAll(doomed);
    return copy;
  }

  /** Keeps what is also known after the other branch. */
  void merge(Frame other) {
    created.entrySet().retainAll(other.created.entrySet());
    traits.entrySet().retainAll(other.traits.entrySet());
    doomed.retainAll(other.doomed);
  }

  /** Forgets all that statements can change. */
  void forget() {
    traits.clear();
    doomed.clear();
  }

  void bindUnknown(int slot) {
    created.remove(slot);
    traits.remove(slot);
  }

  void bindNew(int slot, EClass type, boolean hasTrait) {
    created.put(slot, type);
    traits.put(slot, hasTrait);
  }

  /** Tells whether the expression is surely an object: a parameter, or one that the action made. */
  boolean isPresent(Expr object) {
    return object instanceof Expr.Slot slot && isPresent(slot.index());
  }

  private boolean isPresent(int slot) {
    return slot < parameters || created.containsKey(slot);
  }

  boolean mayBe(Expr object, EClass type) {
    if (object instanceof Expr.Slot slot && created.containsKey(slot.index())) {
      return mustBe(object, type);
    }
    return typesOf(object).allMatch(own -> population.overlap(own, type));
  }

  boolean mustBe(Expr object, EClass type) {
    return isPresent(object) && typesOf(object).anyMatch(own -> Extent.conforms(type, own));
  }

  /** Returns the narrowest known class. */
  EClass typeOf(Expr object) {
    return typesOf(object)
        .reduce(
            EcorePackage.Literals.EOBJECT,
            (one, other) -> Extent.conforms(one, other) ? other : one);
  }

  private Stream<EClass> typesOf(Expr object) {
    Stream<EClass> declared =
        object.type() instanceof Type.Model model ? Stream.of(model.eClass()) : Stream.empty();
    if (object instanceof Expr.Slot slot && slot.index() < parameters) {
      return Stream.concat(declared, precondition.typesOf(slot.index()).stream());
    }
    return object instanceof Expr.Slot slot && created.containsKey(slot.index())
        ? Stream.of(created.get(slot.index()))
        : declared;
  }

  @Nullable Boolean traitOf(Expr object) {
    return object instanceof Expr.Slot slot ? traits.get(slot.index()) : null;
  }

  /** Notes whether the object has the trait now, and doubts the slots that may hold it too. */
  void setTrait(Expr object, @Nullable Boolean has) {
    traits
        .entrySet()
        .removeIf(known -> !known.getValue().equals(has) && !differ(object, known.getKey()));
    if (has != null && object instanceof Expr.Slot slot) {
      traits.put(slot.index(), has);
    }
  }

  /** Notes that any object may have gained the trait. */
  void doubtAbsence() {
    traits.values().removeIf(has -> !has);
  }

  void doom(Expr object) {
    if (object instanceof Expr.Slot slot && slot.index() < parameters) {
      doomed.add(slot.index());
    }
  }

  /** Notes that a deleted object may be back in the model. */
  void reprieve() {
    doomed.clear();
  }

  /** Returns how many members the place surely loses when the action ends. */
  int leastDeleted(Place.Members place) {
    return precondition.leastDistinct(
        doomed.stream()
            .filter(
                slot ->
                    precondition.typesOf(slot).stream()
                        .anyMatch(own -> Extent.conforms(place.type(), own)))
            .filter(
                slot -> place.trait() instanceof Trait.Always || traits.getOrDefault(slot, false))
            .toList());
  }

  private boolean differ(Expr object, int other) {
    if (!(object instanceof Expr.Slot slot)
        || slot.index() == other
        || !isPresent(object)
        || !isPresent(other)) {
      return false;
    }
    return Math.max(slot.index(), other) >= parameters || precondition.differ(slot.index(), other);
  }
}
