package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.jspecify.annotations.Nullable;

/** Names the targets of links for a file at some place, each in constant time. */
public final class LinkNames {
  /** Why a model cannot be saved if a target has no address. */
  public static final String STRAY =
      "it links to an object that is in no model; add that object or remove the link";

  /** EMF searches a list for each path into it, which is fine up to this length. */
  private static final int SHORT_LIST = 32;

  private static final Set<Class<?>> PLAIN_RESOURCES =
      Set.of(ModelResource.class, XMIResourceImpl.class, XMLResourceImpl.class);

  private final Resource model;
  private final URI place;
  private final Provenance provenance;
  private final Map<Resource, Map<String, Integer>> holders = new HashMap<>();
  private final IdentityHashMap<List<?>, Map<Object, Integer>> positions = new IdentityHashMap<>();

  public LinkNames(Resource model, Path file) {
    this.model = model;
    place = Locations.uriOf(file);
    provenance = Provenance.of(model);
  }

  /** Returns the ID that only this object of the model has, if there is one. */
  public @Nullable String idOf(EObject target) {
    if (target.eResource() != model) {
      return null;
    }
    String id = EcoreUtil.getID(target);
    id = id == null && model instanceof XMLResource xml ? xml.getID(target) : id;
    return id == null || isShared(id, model) ? null : id;
  }

  /**
   * Tells whether some object of the model has this ID, which would hide a path that reads alike.
   */
  public boolean isId(String text) {
    return holders.computeIfAbsent(model, SharedIds::counts).containsKey(text);
  }

  /** Returns the fragment for an object of the model, a URI for any other, and null for a stray. */
  public @Nullable String addressOf(EObject target) {
    Resource home = target.eResource();
    if (target.eIsProxy()) {
      return asWritten(((InternalEObject) target).eProxyURI()).toString();
    } else if (home == null || (home != model && home.getURI() == null)) {
      return null;
    }
    String fragment = fragment(home, target);
    return home == model ? fragment : asWritten(home.getURI().appendFragment(fragment)).toString();
  }

  /** Returns a link that is right from the new place; a library keeps the name that it had. */
  public URI asWritten(URI uri) {
    if (provenance.libraryNames.containsKey(uri)) {
      return provenance.libraryNames.get(uri);
    }
    URI library = provenance.libraryNames.get(uri.trimFragment());
    return library != null
        ? library.appendFragment(uri.fragment())
        : Locations.seenFrom(place, uri);
  }

  /** Returns where a reader with no other help finds a metamodel. */
  URI asSchemaLocation(URI uri) {
    return uri.isFile() ? Locations.seenFrom(place, uri) : asWritten(uri);
  }

  /** An ID or a key that would not lead back to the object gives way to its position. */
  String fragment(Resource home, EObject object) {
    String id = home instanceof XMLResource xml ? xml.getID(object) : null;
    id = id != null ? id : EcoreUtil.getID(object);
    if (id != null && isReadable(id) && !isShared(id, home)) {
      return id;
    } else if (id == null && !PLAIN_RESOURCES.contains(home.getClass())) {
      String own = home.getURIFragment(object);
      if (own.indexOf('[') < 0 || home.getEObject(own) == object) {
        return own;
      }
    }
    Deque<String> segments = new ArrayDeque<>();
    InternalEObject child = (InternalEObject) object;
    while (child.eDirectResource() != home) {
      InternalEObject parent = child.eInternalContainer();
      segments.push(segment(parent, child));
      child = parent;
    }
    List<EObject> roots = home.getContents();
    segments.push(roots.size() > 1 ? "/" + positionIn(roots, child) : "/");
    return String.join("/", segments);
  }

  private boolean isShared(String id, Resource home) {
    return holders.computeIfAbsent(home, SharedIds::counts).getOrDefault(id, 0) > 1;
  }

  private static boolean isReadable(String id) {
    for (int i = 0; i < id.length(); i++) {
      if (id.charAt(i) <= ' ' || "#:/?&<\"".indexOf(id.charAt(i)) >= 0) {
        return false;
      }
    }
    return !id.isEmpty();
  }

  private String segment(InternalEObject parent, EObject child) {
    if (child.eContainingFeature() instanceof EReference feature
        && feature.isMany()
        && !(parent instanceof ENamedElement)
        && parent.eGet(feature) instanceof List<?> siblings) {
      String own = siblings.size() > SHORT_LIST ? null : parent.eURIFragmentSegment(feature, child);
      boolean leadsBack =
          own != null
              && (own.indexOf('[') < 0 || parent.eObjectForURIFragmentSegment(own) == child);
      return own != null && leadsBack
          ? own
          : "@" + feature.getName() + "." + positionIn(siblings, child);
    }
    return parent.eURIFragmentSegment(child.eContainingFeature(), child);
  }

  private int positionIn(List<?> list, EObject member) {
    Map<Object, Integer> index = positions.get(list);
    if (index == null) {
      index = new HashMap<>();
      for (int i = 0; i < list.size(); i++) {
        index.put(list instanceof InternalEList<?> raw ? raw.basicGet(i) : list.get(i), i);
      }
      positions.put(list, index);
    }
    return requireNonNull(index.get(member));
  }
}
