package dev.cairn.matcher.internal.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.jspecify.annotations.Nullable;

/** Loads an XMI file and all the files that it links to, into a resource set of their own. */
final class LinkedFiles {
  /** Offers a package that is loaded already in place of a linked file. */
  interface Substitutes {
    /** Asked before a file is read. */
    @Nullable EPackage forPath(Path file);

    /** Asked once it is read, before its links are followed. */
    @Nullable EPackage forContent(XmiFile file);
  }

  private final XmiReader.Packages known;
  private final Substitutes substitutes;
  private final ClosedResourceSet resources = new ClosedResourceSet();
  private final Map<Path, Resource> byPath = new HashMap<>();
  private final List<XmiFile> files = new ArrayList<>();

  LinkedFiles(XmiReader.Packages known, Substitutes substitutes) {
    this.known = known;
    this.substitutes = substitutes;
  }

  /** Returns the files read, the given one first; none, if a package stands in for that one. */
  List<XmiFile> load(Path path) {
    read(path);
    List<Link> links = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      for (Link link : Link.proxiesIn(files.get(i))) {
        URI uri = link.uri().trimFragment();
        if (!resources.linked.containsKey(uri)) {
          resources.linked.put(uri, open(uri, link));
        }
        links.add(link);
      }
    }
    Link.resolveAll(links, resources);
    for (XmiFile file : files) {
      Link.checkTargets(file);
      if (!links.isEmpty()) {
        Nesting.check(file);
      }
    }
    return files;
  }

  private Resource open(URI uri, Link link) {
    EPackage metamodel = known.find(nsUriOf(uri));
    if (metamodel != null) {
      return resourceOf(metamodel);
    }
    Path path = Locations.pathOf(uri, link.file().path());
    if (path == null) {
      throw link.fault(
          "'"
              + uri
              + "' is neither a local file nor a known metamodel, and URLs are never opened;"
              + " link to a local copy, or load that metamodel first");
    }
    if (!Files.isRegularFile(path)) {
      throw link.fault("there is no file '" + path + "'; " + TextFiles.adviceOnMissing(path));
    }
    Resource loaded = byPath.get(Locations.identityOf(path));
    if (loaded != null) {
      return loaded;
    }
    EPackage substitute = substitutes.forPath(path);
    return substitute != null ? resourceOf(substitute) : read(path);
  }

  private Resource read(Path path) {
    XmiFile file = new XmiFile(path);
    XmiReader.read(file, known);
    EPackage substitute = substitutes.forContent(file);
    Resource resource = substitute != null ? resourceOf(substitute) : file.resource();
    if (substitute == null) {
      files.add(file);
      resources.getResources().add(resource);
    }
    byPath.put(Locations.identityOf(path), resource);
    return resource;
  }

  /** Eclipse's editors often name EMF's own metamodels by their place in its plug-in. */
  private static String nsUriOf(URI uri) {
    String text = uri.toString();
    if (text.endsWith("/org.eclipse.emf.ecore/model/Ecore.ecore")) {
      return EcorePackage.eNS_URI;
    }
    return text.endsWith("/org.eclipse.emf.ecore/model/XMLType.ecore")
        ? org.eclipse.emf.ecore.xml.type.XMLTypePackage.eNS_URI
        : text;
  }

  private static Resource resourceOf(EPackage metamodel) {
    if (metamodel.eResource() != null) {
      return metamodel.eResource();
    }
    // A package built in Java is the caller's, so it is not moved into a resource.
    return new ResourceImpl() {
      @Override
      protected EObject getEObjectForURIFragmentRootSegment(String segment) {
        return metamodel;
      }
    };
  }

  /** Never loads on demand, which is how EMF comes to open URLs. */
  private static final class ClosedResourceSet extends ResourceSetImpl {
    private static final int MOST_LINKS_IN_A_ROW = 100;

    private final Map<URI, Resource> linked = new HashMap<>();
    private final Set<URI> sought = new HashSet<>();

    /** A link's path may lead through other links, or through itself, and EMF would never stop. */
    @Override
    public synchronized @Nullable EObject getEObject(URI uri, boolean loadOnDemand) {
      if (sought.size() == MOST_LINKS_IN_A_ROW || !sought.add(uri)) {
        return null;
      }
      try {
        return super.getEObject(uri, loadOnDemand);
      } finally {
        sought.remove(uri);
      }
    }

    @Override
    public @Nullable Resource getResource(URI uri, boolean loadOnDemand) {
      Resource resource = linked.get(uri);
      return resource != null ? resource : super.getResource(uri, false);
    }
  }
}
