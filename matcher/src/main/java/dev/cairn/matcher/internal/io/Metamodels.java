package dev.cairn.matcher.internal.io;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.jspecify.annotations.Nullable;

/**
 * The metamodels of one job, by namespace URI. There is one package for each URI, since objects of
 * two copies of a class never match. Thread-safe, and so is reading the packages that it loads.
 */
public final class Metamodels {
  private final Map<String, EPackage> registered = new TreeMap<>();
  private final Map<Path, EPackage> loaded = new HashMap<>();
  private final GeneratedPackages generated = new GeneratedPackages();

  /**
   * Returns the package of an .ecore file, and registers it with all that it refers to. A package
   * that {@link #find} gives for the same namespace URI is returned in its place.
   */
  public synchronized EPackage load(Path ecore) {
    Path identity = Locations.identityOf(ecore);
    EPackage result = loaded.get(identity);
    if (result == null) {
      result = new EcoreFiles(packages(false)).load(ecore, this::register);
      loaded.put(identity, result);
    }
    return result;
  }

  /** Adds a package, its subpackages and the packages they use. The first of a URI is kept. */
  public synchronized void register(EPackage metamodel) {
    Set<EPackage> seen = new HashSet<>();
    Deque<EPackage> waiting = new ArrayDeque<>(List.of(metamodel));
    while (!waiting.isEmpty()) {
      EPackage next = waiting.remove();
      if (next != EcorePackage.eINSTANCE && seen.add(next)) {
        if (next.getNsURI() != null) {
          registered.putIfAbsent(next.getNsURI(), next);
        }
        waiting.addAll(next.getESubpackages());
        waiting.addAll(usedBy(next));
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

  /** Returns the namespace URIs that are registered or on the class path, sorted. */
  public synchronized List<String> nsUris() {
    Set<String> all = new TreeSet<>(registered.keySet());
    all.addAll(generated.nsUris());
    return List.copyOf(all);
  }

  /** Returns the files of the packages so far. */
  public synchronized List<Path> files() {
    Set<Path> files = new TreeSet<>(loaded.keySet());
    for (EPackage metamodel : registered.values()) {
      URI uri = metamodel.eResource() == null ? null : metamodel.eResource().getURI();
      if (uri != null && uri.isFile() && !uri.isRelative()) {
        files.add(Path.of(uri.toFileString()));
      }
    }
    return List.copyOf(files);
  }

  /** Loads the local files that a model's root tag names for namespace URIs not yet known. */
  public void addSchemaLocations(Path model) {
    addSchemaLocations(model, SchemaLocations.ofRoot(model));
  }

  /** Makes the generated packages that a class path declares in plugin.xml files known. */
  public synchronized void useClassLoader(ClassLoader loader) {
    generated.scan(loader);
  }

  private void addSchemaLocations(Path model, String locations) {
    for (Map.Entry<String, Path> entry : SchemaLocations.files(model, locations).entrySet()) {
      if (find(entry.getKey()) == null) {
        load(entry.getValue());
      }
    }
  }

  /** Returns a reader's view. Metamodels' own schema locations could lead in a circle. */
  XmiReader.Packages packages(boolean followsSchemaLocations) {
    return new XmiReader.Packages() {
      @Override
      public @Nullable EPackage find(String nsUri) {
        return Metamodels.this.find(nsUri);
      }

      @Override
      public Collection<String> nsUris() {
        return Metamodels.this.nsUris();
      }

      @Override
      public void addSchemaLocations(Path model, String locations) {
        if (followsSchemaLocations) {
          Metamodels.this.addSchemaLocations(model, locations);
        }
      }
    };
  }

  private static List<EPackage> usedBy(EPackage metamodel) {
    List<@Nullable EClassifier> types = new ArrayList<>();
    for (EClassifier classifier : metamodel.getEClassifiers()) {
      if (classifier instanceof EClass type) {
        types.addAll(type.getESuperTypes());
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
          types.add(feature.getEType());
        }
      }
    }
    List<EPackage> used = new ArrayList<>();
    for (EClassifier type : types) {
      if (type != null && type.getEPackage() != null) {
        used.add(type.getEPackage());
      }
    }
    return used;
  }
}
