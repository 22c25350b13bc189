package dev.cairn.dse.internal.model;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.emf.Subsets;
import dev.cairn.matcher.internal.emf.TreeWalker;
import dev.cairn.matcher.internal.io.StoredValues;
import dev.cairn.matcher.internal.limit.Stoppable;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.FeatureMap;
import org.eclipse.emf.ecore.util.FeatureMapUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/**
 * Copies the objects of a scope, with their values and links, and resolves no proxy in the
 * original.
 */
final class ObjectCopier {
  private record Links(EObject source, EReference reference, List<EObject> targets) {}

  /** Links that set others with them, and so come last, where they are still missing. */
  private final List<Links> dependentLinks = new ArrayList<>();

  private final Map<EClass, Boolean> keepsSubsets = new HashMap<>();
  private final @Nullable ResourceSet set;
  private final Map<EObject, EObject> copies = new Object2ObjectOpenHashMap<>();
  private final Map<EObject, EObject> proxies = new HashMap<>();
  private final Set<URI> standInUris = new HashSet<>();

  private final List<EObject> tops;

  /** Holds the files of children that the original's set has not loaded. */
  private @Nullable ResourceSet loadedHere;

  ObjectCopier(Scope scope) {
    set = scope.resourceSet();
    List<EObject> originals = new ArrayList<>();
    TreeWalker walker = new TreeWalker(false);
    tops = new ArrayList<>(scope.roots());
    for (int top = 0; top < tops.size(); top++) {
      walker.walk(
          tops.get(top),
          object -> {
            if (object.eIsProxy() && object != scope.root() && scope.root() instanceof EObject) {
              tops.add(load(object));
            }
            boolean isNew =
                (object == scope.root() || scope.keepsChild(object)) && !copies.containsKey(object);
            if (isNew) {
              copies.put(object, EcoreUtil.create(object.eClass()));
              Stoppable.poll(originals.size());
              originals.add(object);
            }
            return isNew;
          });
    }
    // A map hashes an entry's key as it takes the entry, so keys come before containment.
    for (int index = 0; index < originals.size(); index++) {
      Stoppable.poll(index);
      copyFeatures(originals.get(index), false);
    }
    // Bottom up, because EMF climbs to the root of each new parent.
    for (int index = originals.size() - 1; index >= 0; index--) {
      Stoppable.poll(index);
      copyFeatures(originals.get(index), true);
    }
    dependentLinks.forEach(link -> StoredValues.include(link.source, link.reference, link.targets));
    dependentLinks.forEach(link -> StoredValues.order(link.source, link.reference, link.targets));
  }

  EObject copyOf(EObject original) {
    return target(original, true);
  }

  /** Returns the roots of the scope, and the children that it holds as proxies. */
  List<EObject> tops() {
    return tops;
  }

  /** Visits each object of the scope with its copy. */
  void forEachCopy(BiConsumer<EObject, EObject> action) {
    copies.forEach(action);
  }

  /** Returns the URIs of the proxies that stand for objects outside the scope. */
  Set<URI> standInUris() {
    return standInUris;
  }

  private void copyFeatures(EObject original, boolean children) {
    InternalEObject copy = (InternalEObject) copyOf(original);
    for (EStructuralFeature feature : original.eClass().getEAllStructuralFeatures()) {
      if (TreeWalker.holdsChildren(feature) == children
          && isCopied(feature)
          && original.eIsSet(feature)) {
        Object value = original.eGet(feature, false);
        if (!children && isDependent(original, feature)) {
          List<EObject> targets = new ArrayList<>();
          StoredValues.of(original, feature)
              .forEach(target -> targets.add((EObject) translate(feature, target)));
          dependentLinks.add(new Links(copy, (EReference) feature, targets));
        } else if (feature.isMany()) {
          copyList((List<?>) value, copy, feature);
        } else if (value != null && isTwoWay(feature)) {
          InternalEObject partner = (InternalEObject) translate(feature, value);
          copy.eInverseAdd(partner, copy.eClass().getFeatureID(feature), null, null);
        } else if (feature.isChangeable()) {
          copy.eSet(feature, value == null ? null : translate(feature, value));
        }
      }
    }
  }

  private boolean isDependent(EObject original, EStructuralFeature feature) {
    return feature instanceof EReference
        && keepsSubsets.computeIfAbsent(original.eClass(), Subsets::areKeptBy)
        && !StoredValues.of(original, feature).isEmpty();
  }

  /** Fills one end only of a two-way link, so that each end gets its own order. */
  private void copyList(List<?> values, EObject copy, EStructuralFeature feature) {
    @SuppressWarnings("unchecked") // It takes the values of the same feature.
    List<Object> list = (List<Object>) copy.eGet(feature);
    if (values.isEmpty()) {
      list.clear();
    }
    for (int index = 0; index < values.size(); index++) {
      Object value = translate(feature, Slots.element(values, index));
      if (!(list instanceof InternalEList<Object> internal)) {
        list.add(value);
      } else if (isTwoWay(feature)) {
        internal.basicAdd(value, null);
      } else {
        internal.addUnique(value);
      }
    }
  }

  private Object translate(EStructuralFeature feature, Object value) {
    if (feature instanceof EReference reference) {
      return target((EObject) value, reference.isContainment() || reference.getEOpposite() != null);
    } else if (value instanceof FeatureMap.Entry entry && entry.getValue() instanceof EObject) {
      EStructuralFeature member = entry.getEStructuralFeature();
      return FeatureMapUtil.createEntry(member, translate(member, entry.getValue()));
    }
    return value;
  }

  private EObject target(EObject value, boolean linkChangesTarget) {
    EObject original = value.eIsProxy() ? alreadyLoaded(value) : value;
    EObject copy = copies.get(original);
    if (copy != null) {
      return copy;
    }
    return linkChangesTarget || original.eIsProxy()
        ? proxies.computeIfAbsent(original, this::proxyFor)
        : original;
  }

  /** Returns what a proxy stands for if that is in memory, and else the proxy. */
  private EObject alreadyLoaded(EObject proxy) {
    EObject found =
        set == null ? null : set.getEObject(((InternalEObject) proxy).eProxyURI(), false);
    if (found == null && loadedHere != null) {
      found = loadedHere.getEObject(((InternalEObject) proxy).eProxyURI(), false);
    }
    return found != null && proxy.eClass().isInstance(found) ? found : proxy;
  }

  /** An object's tree has all its children, also those in files that nobody has read yet. */
  private EObject load(InternalEObject child) {
    EObject found = alreadyLoaded(child);
    if (found.eIsProxy() && set != null) {
      loadedHere =
          loadedHere == null ? new PrivateResourceSet(new Scope(set), Set.of()) : loadedHere;
      found = EcoreUtil.resolve(child, loadedHere);
    }
    if (found.eIsProxy()) {
      throw new InputException(
          Position.of(child.eProxyURI().toString()),
          "the model contains this object, which cannot be loaded; mend the link, or remove the child");
    }
    return found;
  }

  private EObject proxyFor(EObject original) {
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(original.eClass());
    proxy.eSetProxyURI(EcoreUtil.getURI(original));
    if (!original.eIsProxy()) {
      standInUris.add(proxy.eProxyURI());
    }
    return proxy;
  }

  private static boolean isCopied(EStructuralFeature feature) {
    return !feature.isDerived()
        && !(feature instanceof EReference reference && reference.isContainer());
  }

  private static boolean isTwoWay(EStructuralFeature feature) {
    return feature instanceof EReference reference
        && !reference.isContainment()
        && reference.getEOpposite() != null
        && !reference.getEOpposite().isDerived();
  }
}
