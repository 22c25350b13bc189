package dev.cairn.matcher.internal.index;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.cell.Values;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/**
 * A model as primitive facts. Its writer adds an object before any fact about it, and removes all
 * facts about an object before the object.
 */
public final class FactStore {
  private final ObjectIds ids = new ObjectIds();
  private final Values values = new Values(ids);
  private final Map<EClass, ClassFacts> classes = new LinkedHashMap<>();
  private final Map<EClass, Extent> extents = new LinkedHashMap<>();
  private final Map<EStructuralFeature, FeatureFacts> features = new LinkedHashMap<>();
  private @Nullable ClassFacts[] classOf = new ClassFacts[64];
  private int[] placeInClass = new int[64];
  private int objectCount;
  private @Nullable ClassFacts latestClass;
  private @Nullable FactListener listener;
  private @Nullable Consumer<FeatureFacts> loader;

  public ObjectIds ids() {
    return ids;
  }

  public Values values() {
    return values;
  }

  public int objectCount() {
    return objectCount;
  }

  public void listen(FactListener newListener) {
    listener = newListener;
  }

  /** Sets who fills a feature's facts when it is first asked for; it may refuse by throwing. */
  public void loadWith(@Nullable Consumer<FeatureFacts> newLoader) {
    loader = newLoader;
  }

  /** Returns the class of an object in the model, and null for any other cell. */
  public @Nullable ClassFacts classOf(long cell) {
    return cell >= 0 && cell < classOf.length ? classOf[(int) cell] : null;
  }

  public ClassFacts directInstances(EClass type) {
    // Neighbours in a model are mostly of one class.
    ClassFacts facts =
        latestClass != null && latestClass.type() == type ? latestClass : classes.get(type);
    if (facts == null) {
      facts = new ClassFacts(type, classes.size());
      classes.put(type, facts);
      for (Extent extent : extents.values()) {
        extent.offer(facts);
      }
    }
    latestClass = facts;
    return facts;
  }

  public Extent instances(EClass type) {
    Extent extent = extents.get(type);
    if (extent == null) {
      extent = new Extent(this, type);
      extents.put(type, extent);
      classes.values().forEach(extent::offer);
    }
    return extent;
  }

  /** Returns the facts of the feature, or of its opposite: see {@link Opposites}. */
  public FeatureFacts feature(EStructuralFeature feature) {
    EStructuralFeature stored = Opposites.stored(feature);
    FeatureFacts facts = features.get(stored);
    if (facts == null) {
      facts =
          stored instanceof EAttribute && !stored.isMany()
              ? new SingleValues(this, stored, features.size())
              : new Links(this, stored, features.size());
      if (loader != null) {
        loader.accept(facts);
      }
      features.put(stored, facts);
    }
    return facts;
  }

  /** Returns the classes seen so far, by number. */
  public Collection<ClassFacts> classes() {
    return Collections.unmodifiableCollection(classes.values());
  }

  /** Returns the features asked for so far, by number. */
  public Collection<FeatureFacts> features() {
    return Collections.unmodifiableCollection(features.values());
  }

  /** Tells a listener of everything in the store, as if it had just been added. */
  public void replayTo(FactListener newcomer) {
    for (ClassFacts type : classes.values()) {
      type.forEach(object -> newcomer.objectChanged(object, type, 1));
    }
    for (FeatureFacts facts : features.values()) {
      facts.forEachCopy((object, value) -> newcomer.valueChanged(facts, object, value, 1));
    }
  }

  public void addObject(int object, ClassFacts type) {
    if (object >= classOf.length) {
      classOf = Arrays.copyOf(classOf, object + object / 2);
      placeInClass = Arrays.copyOf(placeInClass, classOf.length);
    }
    classOf[object] = type;
    objectCount++;
    type.add(object, placeInClass);
    if (listener != null) {
      listener.objectChanged(object, type, 1);
    }
  }

  public void removeObject(int object) {
    ClassFacts type = requireNonNull(classOf[object]);
    classOf[object] = null;
    objectCount--;
    type.remove(object, placeInClass);
    if (listener != null) {
      listener.objectChanged(object, type, -1);
    }
  }

  void valueChanged(FeatureFacts feature, int object, long value, int sign) {
    if (listener != null) {
      listener.valueChanged(feature, object, value, sign);
    }
  }
}
