package dev.cairn.matcher.internal.io;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;

/**
 * The metamodels of one job, by namespace URI, and the places where it looks for files. There is
 * one package for each URI, since objects of two copies of a class never match. Thread-safe, and so
 * is reading the packages that it loads.
 */
public final class Metamodels {
  private final Map<String, EPackage> registered = new TreeMap<>();
  private final Map<Location, List<EPackage>> loaded = new HashMap<>();
  private final Set<Location> loading = new HashSet<>();
  private final Set<Path> models = new LinkedHashSet<>();
  private final GeneratedPackages generated = new GeneratedPackages();
  private final FileFinder finder = new FileFinder();

  /** Makes links that start with a prefix lead into a folder, or one link to a file. */
  public synchronized void map(String prefix, Path target) {
    finder.map(prefix, target);
  }

  /** Adds a folder in which projects and metamodels are looked for. */
  public synchronized void addWorkspace(Path folder) {
    finder.addWorkspace(folder);
  }

  /** Notes a file of the job before anything is loaded, so that links can find it. */
  public synchronized void expect(Path file) {
    finder.addGiven(file);
  }

  /**
   * Lets namespaces be looked for in the metamodel files beside a file, if nothing else has them.
   */
  public synchronized void expectNeighboursOf(Path file) {
    finder.addNeighboursOf(file);
  }

  /** Makes the generated packages and the libraries of a class path known. */
  public synchronized void useClassLoader(ClassLoader loader) {
    generated.scan(loader);
    finder.useClassLoader(loader);
  }

  /**
   * Returns the first package of a file, and registers it with all that it refers to. A package
   * that {@link #find} gives for the same namespace URI is returned in its place.
   */
  public EPackage load(Path file) {
    return loadAll(file).get(0);
  }

  /** Like {@link #load}, and returns all top packages of the file. */
  public synchronized List<EPackage> loadAll(Path file) {
    finder.addGiven(file);
    return packagesIn(Location.of(file));
  }

  /** Adds a package, its subpackages and the packages they use. The first of a URI is kept. */
  public synchronized void register(EPackage metamodel) {
    for (EPackage each : PackageFamily.of(metamodel)) {
      if (each.getNsURI() != null) {
        registered.putIfAbsent(each.getNsURI(), each);
      }
    }
  }

  /** Looks among the registered packages, on the class path, then in EMF's global registry. */
  public synchronized @Nullable EPackage find(String nsUri) {
    EPackage found = registered.get(nsUri);
    if (found != null) {
      return found;
    }
    if (nsUri.equals(EcorePackage.eNS_URI)) {
      return EcorePackage.eINSTANCE;
    }
    if (nsUri.equals(XMLTypePackage.eNS_URI)) {
      return XMLTypePackage.eINSTANCE;
    }
    found = generated.find(nsUri);
    return found != null ? found : EPackage.Registry.INSTANCE.getEPackage(nsUri);
  }

  /**
   * Returns the package that a file names by its namespace or by a link, and loads it if need be.
   *
   * @param nsUri picks the package, if the link leads to a file that has several
   */
  public synchronized @Nullable EPackage search(String link, String nsUri, Location from) {
    EPackage found = find(link);
    if (found != null) {
      return found;
    }
    URI uri;
    try {
      uri = URI.createURI(link);
    } catch (IllegalArgumentException notAUri) {
      return null;
    }
    boolean isPath = !link.equals(nsUri) || Formats.isMetamodel(uri.trimFragment().toString());
    URI file = (isPath && uri.isRelative() ? uri.resolve(from.uri()) : uri).trimFragment();
    Resource resource = resourceAt(file);
    Location location = resource == null ? finder.find(file, from) : null;
    if (location != null && !Formats.extensionOf(location.toString()).equals("xsd")) {
      found = packagesIn(location).get(0);
      resource = resourceOf(found);
    }
    if (resource != null
        && uri.hasFragment()
        && new Fragments().find(resource, uri.fragment()) instanceof EPackage named) {
      return named;
    }
    return found == null ? null : requireNonNullElse(find(nsUri), found);
  }

  /** Returns the namespace URIs that are registered or on the class path, sorted. */
  public synchronized List<String> nsUris() {
    Set<String> all = new TreeSet<>(registered.keySet());
    all.addAll(generated.nsUris());
    return List.copyOf(all);
  }

  /** Returns the registered packages. */
  public synchronized List<EPackage> packages() {
    return List.copyOf(registered.values());
  }

  /** Returns the classes of the registered packages. */
  public List<EClass> classes() {
    return PackageFamily.classesOf(packages());
  }

  /** Returns the files of the packages so far. */
  public synchronized List<Path> files() {
    Set<Path> files = new TreeSet<>();
    loaded.keySet().stream()
        .filter(file -> file.entry().isEmpty())
        .map(Location::path)
        .forEach(files::add);
    for (EPackage metamodel : registered.values()) {
      URI uri = metamodel.eResource() == null ? null : metamodel.eResource().getURI();
      if (uri != null && uri.isFile() && !uri.isRelative()) {
        files.add(Path.of(uri.toFileString()));
      }
    }
    return List.copyOf(files);
  }

  /** Returns the files that had to be searched for, by the URI that names each. */
  public synchronized Map<String, Path> foundFiles() {
    return Map.copyOf(finder.found());
  }

  /** Reports the flaws in the files of the packages so far. */
  public void forEachWarning(BiConsumer<Position, String> listener) {
    Set<Resource> files = new LinkedHashSet<>();
    for (EPackage metamodel : packages()) {
      if (metamodel.eResource() != null && files.add(metamodel.eResource())) {
        Flaws.forEachWarning(metamodel.eResource(), listener);
      }
    }
  }

  /** Loads the local files that a model's root tag names for namespace URIs not yet known. */
  public synchronized void addSchemaLocations(Path model) {
    finder.addGiven(model);
    models.add(model);
    SchemaLocations.load(
        SchemaLocations.parse(SchemaLocations.ofRoot(model)), Location.of(model), this);
  }

  /** Returns the package that only one of those models leads to, such as a profile's. */
  public synchronized @Nullable EPackage searchModels(String nsUri) {
    for (Path model : List.copyOf(models)) {
      String place = SchemaLocations.parse(SchemaLocations.ofRoot(model)).get(nsUri);
      EPackage found = place == null ? null : search(place, nsUri, Location.of(model));
      if (found != null) {
        return found;
      } else if (Location.of(model).skim().contains("appliedProfile")) {
        DocumentReader.read(Location.of(model), false, this);
      }
    }
    return find(nsUri);
  }

  synchronized @Nullable Location locate(URI uri, Location from) {
    return finder.find(uri, from);
  }

  /** Loads a profile that a model applies, if it or a copy beside the model has a namespace. */
  synchronized @Nullable EPackage searchProfile(URI profile, String nsUri, Location from) {
    Location file = finder.find(profile, from);
    file = file != null ? file : finder.findCopy(profile, nsUri, from);
    if (file != null) {
      packagesIn(file);
    }
    return find(nsUri);
  }

  /** Returns the resource of the known package that a URI names. */
  @Nullable Resource resourceAt(URI uri) {
    String text = uri.toString();
    // Eclipse's editors often name EMF's own metamodels by their place in its plug-in.
    if (text.endsWith("/org.eclipse.emf.ecore/model/Ecore.ecore")) {
      text = EcorePackage.eNS_URI;
    } else if (text.endsWith("/org.eclipse.emf.ecore/model/XMLType.ecore")) {
      text = XMLTypePackage.eNS_URI;
    }
    EPackage metamodel = find(text);
    if (metamodel == null) {
      return null;
    }
    // The namespace of a profile stands for its package, and not for the file around that.
    return metamodel.eContainer() instanceof EAnnotation
        ? viewOf(metamodel)
        : resourceOf(metamodel);
  }

  synchronized Resource resourceOf(Location file) {
    return resourceOf(packagesIn(file).get(0));
  }

  synchronized @Nullable Resource loadedFrom(Location file) {
    return loaded.containsKey(file.identity()) ? resourceOf(file) : null;
  }

  static Resource resourceOf(EPackage metamodel) {
    return metamodel.eResource() != null ? metamodel.eResource() : viewOf(metamodel);
  }

  /** Returns a resource in which paths start at the package, and leaves the package where it is. */
  private static Resource viewOf(EPackage metamodel) {
    return new ResourceImpl() {
      @Override
      protected EObject getEObjectForURIFragmentRootSegment(String segment) {
        return metamodel;
      }
    };
  }

  private List<EPackage> packagesIn(Location file) {
    Location identity = file.identity();
    if (!loaded.containsKey(identity)) {
      if (!loading.add(identity)) {
        throw new InputException(
            Position.of(file.toString()),
            "this metamodel imports itself through others; merge them, or use .ecore files");
      }
      try {
        Map<Location, List<EPackage>> read = new MetamodelReading(this).load(file);
        loaded.putAll(read);
        // A profile that has generated classes is used through them.
        read.values().stream()
            .flatMap(List::stream)
            .forEach(
                each ->
                    register(
                        each.eContainer() == null
                            ? each
                            : requireNonNullElse(find(each.getNsURI()), each)));
      } finally {
        loading.remove(identity);
      }
    }
    return requireNonNull(loaded.get(identity));
  }
}
