package dev.cairn.matcher;

import dev.cairn.matcher.closure.Reachability;
import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.lookup.Lookups;
import dev.cairn.matcher.internal.lookup.Step;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.InternalEObject;

/**
 * Answers basic questions about a live EMF model from indexes that follow every edit.
 *
 * <p>Only objects in the scope count, as holders and as targets. Default values count, and null
 * does not. Each answer is a snapshot without duplicates, in an order that depends only on the
 * model and its edits. Asking about a derived or volatile feature or a feature map throws an {@link
 * dev.cairn.matcher.diagnostic.InputException}; questions about all features leave those out.
 *
 * <p>Not thread-safe: use it on the thread that edits the model, and not from within an adapter.
 */
public final class ModelIndex implements AutoCloseable {
  private final FactStore store = new FactStore();
  private final Lookups lookups = Lookups.over(store);
  private final ModelTracker tracker;
  private boolean closed;

  private ModelIndex(Notifier scope) {
    tracker = ModelTracker.attach(scope, store, ModelTracker.Features.ALL);
  }

  /** Indexes an object's tree, a resource or a resource set, resolving its proxies. */
  public static ModelIndex on(Notifier scope) {
    return new ModelIndex(scope);
  }

  /** Returns the instances of a class and of its subclasses. */
  public List<EObject> instances(EClass type) {
    refresh();
    return objects(store.instances(type)::forEach);
  }

  /** Returns the instances of exactly this class. */
  public List<EObject> directInstances(EClass type) {
    refresh();
    return objects(store.directInstances(type)::forEach);
  }

  /**
   * Returns each object and reference that points at the target, containments and containers too.
   */
  public List<Setting> inverseReferences(EObject target) {
    List<Setting> settings = new ArrayList<>();
    for (EReference stored : features(EReference.class)) {
      addSettings(settings, inverseReferences(target, stored), stored);
      EReference opposite = stored.getEOpposite();
      if (opposite != null && opposite != stored) {
        addSettings(settings, inverseReferences(target, opposite), opposite);
      }
    }
    return Collections.unmodifiableList(settings);
  }

  /** Returns the objects whose reference points at the target. */
  public List<EObject> inverseReferences(EObject target, EReference reference) {
    refresh();
    return related(target, Step.along(store, reference)::forEachSource);
  }

  /** Returns each object and attribute that holds a value equal to this one. */
  public List<Setting> holders(Object value) {
    List<Setting> settings = new ArrayList<>();
    for (EAttribute attribute : features(EAttribute.class)) {
      addSettings(settings, holders(value, attribute), attribute);
    }
    return Collections.unmodifiableList(settings);
  }

  /** Returns the objects whose attribute holds a value equal to this one. */
  public List<EObject> holders(Object value, EAttribute attribute) {
    refresh();
    IntSet holders = lookups.holdersByValue(store.feature(attribute)).get(value);
    return holders == null ? List.of() : objects(holders::forEach);
  }

  /** Returns the values of all attributes of this type. */
  public Set<Object> values(EDataType type) {
    Set<Object> values = new LinkedHashSet<>();
    for (EAttribute attribute : features(EAttribute.class)) {
      if (attribute.getEAttributeType() == type) {
        values.addAll(lookups.holdersByValue(store.feature(attribute)).keySet());
      }
    }
    return Collections.unmodifiableSet(values);
  }

  /**
   * Tells whether one or more steps along any of the references lead from the source to the target.
   * The first question about a set of references builds its closure, which is then kept up to date.
   */
  public boolean reaches(EObject source, EObject target, Collection<EReference> references) {
    refresh();
    Reachability paths = lookups.along(references);
    int from = store.ids().find(source);
    int to = store.ids().find(target);
    return from != ObjectIds.ABSENT && to != ObjectIds.ABSENT && paths.reaches(from, to);
  }

  /** Returns the objects that the source {@linkplain #reaches reaches}. */
  public List<EObject> reachableFrom(EObject source, Collection<EReference> references) {
    refresh();
    return related(source, lookups.along(references)::forEachTarget);
  }

  /** Returns the objects that {@linkplain #reaches reach} the target. */
  public List<EObject> reaching(EObject target, Collection<EReference> references) {
    refresh();
    return related(target, lookups.along(references)::forEachSource);
  }

  /** Removes the index's adapters. Questions then throw an {@link IllegalStateException}. */
  @Override
  public void close() {
    closed = true;
    tracker.dispose();
  }

  private void refresh() {
    if (closed) {
      throw new IllegalStateException("This index is closed; make a new one with ModelIndex.on");
    }
    tracker.settle();
    tracker.takeDeparted().forEach(store.ids()::release);
  }

  private <F extends EStructuralFeature> List<F> features(Class<F> kind) {
    refresh();
    return store.features().stream()
        .map(FeatureFacts::feature)
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private List<EObject> related(EObject object, BiConsumer<Integer, IntConsumer> relation) {
    int id = store.ids().find(object);
    return id == ObjectIds.ABSENT ? List.of() : objects(action -> relation.accept(id, action));
  }

  private List<EObject> objects(Consumer<IntConsumer> ids) {
    IntStream.Builder found = IntStream.builder();
    ids.accept(found);
    return found.build().sorted().<EObject>mapToObj(store.ids()::object).toList();
  }

  private static void addSettings(
      List<Setting> settings, List<EObject> holders, EStructuralFeature feature) {
    for (EObject holder : holders) {
      settings.add(((InternalEObject) holder).eSetting(feature));
    }
  }
}
