package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.jspecify.annotations.Nullable;

/** A reference whose target was named by a URI, and is a proxy until the link is resolved. */
record Link(XmiFile file, EObject source, EReference reference, InternalEObject proxy) {
  static List<Link> proxiesIn(XmiFile file) {
    List<Link> links = new ArrayList<>();
    for (EObject source : file.objects()) {
      for (EReference reference : source.eClass().getEAllReferences()) {
        for (Object target : targets(source, reference)) {
          if (target instanceof InternalEObject proxy && proxy.eIsProxy()) {
            links.add(new Link(file, source, reference, proxy));
          }
        }
      }
    }
    return links;
  }

  /** Replaces the proxies by their targets, whose files must be in the set. */
  static void resolveAll(List<Link> links, ResourceSet resources) {
    List<EObject> targets = new ArrayList<>();
    for (Link link : links) {
      targets.add(link.target(resources));
    }
    Set<Map.Entry<EObject, EReference>> done = new HashSet<>();
    for (Link link : links) {
      if (done.add(Map.entry(link.source, link.reference))) {
        link.resolveFeature(resources);
      }
    }
    for (int i = 0; i < links.size(); i++) {
      links.get(i).completeOpposite((InternalEObject) targets.get(i));
    }
  }

  /** Reports what EMF lets into a list unchecked: an object of the wrong class, or one twice. */
  static void checkTargets(XmiFile file) {
    for (EObject source : file.objects()) {
      for (EReference reference : source.eClass().getEAllReferences()) {
        if (reference.isMany()) {
          checkList(file, source, reference);
        }
      }
    }
  }

  private static void checkList(XmiFile file, EObject source, EReference reference) {
    List<?> targets = targets(source, reference);
    String name = reference.getName();
    for (Object target : targets) {
      if (!reference.getEType().isInstance(target)) {
        EObject culprit = reference.isContainment() ? (EObject) target : source;
        throw file.fault(culprit, name, XmiFaults.wrongClass(reference, (EObject) target));
      }
    }
    boolean canRepeat = targets.size() > 1 && reference.isUnique() && !reference.isContainment();
    if (canRepeat && new HashSet<>(targets).size() < targets.size()) {
      throw file.fault(source, name, "'" + name + "' lists an object twice; remove the repeat");
    }
  }

  private static List<?> targets(EObject source, EReference reference) {
    if (reference.isDerived() || reference.isContainer() || !source.eIsSet(reference)) {
      return List.of();
    }
    Object value = source.eGet(reference, false);
    if (value instanceof InternalEList<?> list) {
      return list.basicList();
    }
    return value == null ? List.of() : List.of(value);
  }

  URI uri() {
    return proxy.eProxyURI();
  }

  InputException fault(String reason) {
    boolean located = file.positionOf(proxy, "").line() > 0;
    String word = Objects.requireNonNullElse(uri().lastSegment(), "");
    return file.fault(located ? proxy : source, word, "unresolved link: " + reason);
  }

  private EObject target(ResourceSet resources) {
    EObject target = find(resources);
    if (target == null || target.eIsProxy()) {
      URI place = uri().trimFragment().deresolve(file.resource().getURI(), true, true, false);
      throw fault(
          "nothing in "
              + (place.isEmpty() ? "this file" : "'" + place + "'")
              + " has the ID or path '"
              + Objects.requireNonNullElse(uri().fragment(), "")
              + "'; correct the link or add the object");
    }
    if (!reference.getEType().isInstance(target)) {
      throw fault(XmiFaults.wrongClass(reference, target));
    }
    if (reference.isContainment() && EcoreUtil.isAncestor(target, source)) {
      throw fault("an object cannot contain itself; correct the link");
    }
    return target;
  }

  private @Nullable EObject find(ResourceSet resources) {
    try {
      return uri().hasFragment() ? resources.getEObject(uri(), false) : null;
    } catch (RuntimeException malformedPath) {
      return null;
    }
  }

  private void resolveFeature(ResourceSet resources) {
    EStructuralFeature.Setting setting = ((InternalEObject) source).eSetting(reference);
    // Reading resolves a proxy, unless the metamodel says that the reference holds none.
    if (!reference.isMany()) {
      if (setting.get(true) instanceof EObject target && target.eIsProxy()) {
        setting.set(EcoreUtil.resolve(target, resources));
      }
      return;
    }
    @SuppressWarnings("unchecked")
    List<EObject> targets = (List<EObject>) setting.get(true);
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i).eIsProxy()) {
        EObject target = EcoreUtil.resolve(targets.get(i), resources);
        if (targets.contains(target)) {
          targets.remove(i--);
        } else {
          targets.set(i, target);
        }
      }
    }
  }

  /** Resolving leaves the other end alone, and the other file need not have it. */
  private void completeOpposite(InternalEObject target) {
    EReference opposite = reference.getEOpposite();
    if (opposite == null || reference.isContainment() || opposite.isDerived()) {
      return;
    }
    List<?> back = targets(target, opposite);
    if (back.contains(source)) {
      return;
    }
    if (!opposite.isMany() && !back.isEmpty()) {
      throw fault("its target's '" + opposite.getName() + "' names another object; correct one");
    }
    target.eInverseAdd(
        (InternalEObject) source, target.eClass().getFeatureID(opposite), null, null);
  }
}
