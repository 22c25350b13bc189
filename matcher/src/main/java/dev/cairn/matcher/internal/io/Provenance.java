package dev.cairn.matcher.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.jspecify.annotations.Nullable;

/**
 * How a model was written, so that it can be saved alike, and what was wrong in its file. It is
 * filled while the file is loaded, and lies among the resource's save options, which copies of the
 * model take over.
 */
public final class Provenance {
  private static final String KEY = Provenance.class.getName();

  /** How libraries were named, by the URI of their file or of one object in it. */
  final Map<URI, URI> libraryNames = new HashMap<>();

  /** The schema locations of libraries and of missing profiles, by namespace. */
  final Map<String, URI> schemaLocations = new LinkedHashMap<>();

  /** The root's attributes that say where its XML schemas are, by name. */
  final Map<String, String> documentLocations = new TreeMap<>();

  final List<Flaw> flaws = new CopyOnWriteArrayList<>();
  final List<KeptElement> kept = new ArrayList<>();
  String extension = "xmi";

  /** That of the file's own name, which need not be the usual one of its format. */
  String givenExtension = "xmi";

  boolean followsSchema;
  boolean usesXmiType;
  boolean hasExtensions;
  @Nullable String xmiNamespace;
  @Nullable String xmiVersion;

  /** Set for a library, to tell whether a job has changed it. */
  @Nullable Long digest;

  private boolean isEmfJson;

  /** Returns the defaults for a resource that Cairn did not load. */
  public static Provenance of(Resource model) {
    return model instanceof XMLResource xml
            && xml.getDefaultSaveOptions().get(KEY) instanceof Provenance provenance
        ? provenance
        : new Provenance();
  }

  void attachTo(XMLResource model) {
    model.getDefaultSaveOptions().put(KEY, this);
  }

  /** Returns the extension for a result that is saved in the same format. */
  public String extension() {
    return extension;
  }

  /** Tells whether classes and links were all spelled out, as emfjson needs them. */
  public boolean isEmfJson() {
    return isEmfJson;
  }

  public void markAsEmfJson() {
    isEmfJson = true;
  }
}
