package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Loads a file and all the files that it links to, into a resource set of their own. */
final class LinkedFiles {
  /** What a job makes of its files: a model, or metamodels. */
  interface Purpose {
    boolean definesPackages();

    /** Offers a resource that is loaded already, in place of a file that is not read yet. */
    @Nullable Resource substitute(Location linked);

    /** The same, once the file is read and before its links are followed. */
    @Nullable Resource substitute(Document file, boolean isLinked);

    /** Tells whether the link is worth reading another file for. */
    boolean follows(Link link);

    /** Hears of a link whose target is missing, and tells whether its proxy should stay. */
    boolean keepsUnresolved(Document file, Link link, String reason);
  }

  private final Metamodels metamodels;
  private final Purpose purpose;
  private final ClosedResourceSet resources = new ClosedResourceSet();
  private final Map<Location, Resource> byLocation = new HashMap<>();
  private final Map<URI, Resource> byUri = new HashMap<>();
  private final Map<URI, String> missing = new HashMap<>();
  private final List<Document> files = new ArrayList<>();
  private final Set<Resource> libraries = new HashSet<>();
  private final Fragments fragments = new Fragments();

  LinkedFiles(Metamodels metamodels, Purpose purpose) {
    this.metamodels = metamodels;
    this.purpose = purpose;
  }

  /** Returns the files read, the given one first; none, if a resource stands in for that one. */
  List<Document> load(Location location) {
    read(location, false);
    for (int i = 0; i < files.size(); i++) {
      for (Link link : files.get(i).links()) {
        open(files.get(i), link);
      }
    }
    // The path of any other link may lead through a child in another file.
    for (Document file : files) {
      adoptChildren(file);
    }
    Wiring wiring = new Wiring();
    for (Document file : files) {
      for (Link link : file.links()) {
        EObject target = link.reference().isContainment() ? null : target(file, link);
        if (target != null) {
          wiring.add(file, link, target);
        }
      }
    }
    wiring.apply();
    for (Document file : files) {
      if (libraries.contains(file.resource()) && !purpose.definesPackages()) {
        file.provenance().digest = Libraries.digestOf(file.resource());
      }
    }
    return files;
  }

  private void open(Document file, Link link) {
    URI written = link.uri();
    if (written == null) {
      return;
    }
    URI uri = written.trimFragment();
    if (!byUri.containsKey(uri) && !missing.containsKey(uri)) {
      int known = files.size();
      try {
        Resource found = metamodels.resourceAt(uri);
        if (found == null && !purpose.follows(link)) {
          return;
        }
        found = found != null ? found : find(uri, file);
        byUri.put(uri, found);
        resources.alias(uri, found);
        if (files.size() > known
            && (Libraries.isNamedBy(uri) || libraries.contains(file.resource()))) {
          libraries.add(found);
        }
      } catch (InputException fault) {
        boolean elsewhere = !fault.position().file().equals(file.location().toString());
        missing.put(uri, (elsewhere ? fault.position() + ": " : "") + fault.reason());
      }
    }
    Resource target = byUri.get(uri);
    if (target != null && target.getURI() != null && Libraries.isNamedBy(uri)) {
      file.provenance().libraryNames.putIfAbsent(target.getURI(), uri);
    }
  }

  private Resource find(URI uri, Document from) {
    Location location = metamodels.locate(uri, from.location());
    if (location == null) {
      throw new InputException(
          Position.of(from.location().toString()), FileFinder.explainMissing(uri, from.location()));
    }
    Resource loaded = byLocation.get(location.identity());
    loaded = loaded != null ? loaded : purpose.substitute(location);
    return loaded != null ? loaded : read(location, true);
  }

  private Resource read(Location location, boolean isLinked) {
    Document file = DocumentReader.read(location, purpose.definesPackages(), metamodels);
    Resource substitute = purpose.substitute(file, isLinked);
    Resource resource = requireNonNullElse(substitute, file.resource());
    if (substitute == null) {
      files.add(file);
      resources.getResources().add(resource);
    }
    byLocation.put(location.identity(), resource);
    byUri.put(location.uri(), resource);
    return resource;
  }

  /** Returns the target, or a proxy to keep in its place, or null to leave the link out. */
  private @Nullable EObject target(Document file, Link link) {
    URI uri = link.uri();
    Resource home = uri == null ? file.resource() : byUri.get(uri.trimFragment());
    String fragment = uri == null ? link.fragment() : requireNonNullElse(uri.fragment(), "");
    EObject target = link.object();
    if (fragment != null) {
      target = home == null ? null : fragments.find(home, fragment);
    }
    if (target == null || target.eIsProxy()) {
      String reason = uri == null ? null : missing.get(uri.trimFragment());
      if (home != null) {
        reason = LinkFaults.nothingThere(file, link, requireNonNull(fragment));
      }
      boolean kept =
          reason == null || purpose.keepsUnresolved(file, link, "unresolved link: " + reason);
      return kept ? link.object() : null;
    }
    LinkFaults.check(file, link, target);
    if (uri != null && home != null && home.getURI() == null && target.eResource() != null) {
      // A profile's package was named by its namespace, and not by its file.
      file.provenance().libraryNames.put(EcoreUtil.getURI(target), uri);
    }
    if (home != null
        && home.getResourceSet() != resources
        && target.eClass().getEPackage() != EcorePackage.eINSTANCE) {
      LinkFaults.noteIntoProfile(file, link);
    }
    if (fragment != null && home == file.resource() && file.isShared(fragment)) {
      LinkFaults.noteAmbiguous(file, link, fragment);
    }
    return target;
  }

  private void adoptChildren(Document file) {
    Set<Map.Entry<EObject, EReference>> lists = new LinkedHashSet<>();
    for (Link link : file.links()) {
      if (link.reference().isContainment() && target(file, link) != link.object()) {
        lists.add(Map.entry(link.source(), link.reference()));
      }
    }
    lists.forEach(list -> resolveChildren(list.getKey(), list.getValue()));
    if (!lists.isEmpty()) {
      files.forEach(Nesting::check);
    }
  }

  /** Reading resolves a proxy, unless the metamodel says that the reference holds none. */
  private void resolveChildren(EObject parent, EReference reference) {
    if (!reference.isMany()) {
      if (parent.eGet(reference) instanceof EObject child && child.eIsProxy()) {
        parent.eSet(reference, EcoreUtil.resolve(child, resources));
      }
      return;
    }
    List<Object> children = StoredValues.list(parent, reference);
    for (int i = 0; i < children.size(); i++) {
      if (children.get(i) instanceof EObject proxy && proxy.eIsProxy()) {
        EObject child = EcoreUtil.resolve(proxy, resources);
        if (child != proxy && child.eContainer() == parent && children.contains(child)) {
          children.remove(i--);
        } else if (child != proxy) {
          children.set(i, child);
        }
      }
    }
  }
}
