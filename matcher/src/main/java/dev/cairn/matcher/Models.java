package dev.cairn.matcher;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Flaws;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.ModelFiles;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;

/**
 * Loads and saves EMF files with no set-up. Loading never opens a URL, an external entity or a
 * class that a file names. Faults are reported as {@link InputException}s that give the place.
 *
 * <p>YAML, JSON, PNML and Emfatic need {@code cairn-formats} on the class path.
 *
 * <p>All methods may be called from any thread. A loaded metamodel may be read by many threads; a
 * loaded model, like any in EMF, belongs to one thread at a time.
 */
public final class Models {
  private Models() {}

  /**
   * Loads an {@code .ecore} file, an Emfatic file or a UML profile, with those that it refers to.
   * Each call makes new classes, so keep the result. A package with the same namespace URI in EMF's
   * global registry, such as a generated one in use, is returned instead.
   *
   * @param dependencies packages to use where the file refers to their namespace URIs or files
   */
  public static EPackage loadMetamodel(Path ecore, EPackage... dependencies) {
    return loader().metamodels(dependencies).loadMetamodel(ecore);
  }

  /**
   * Loads a model, with the files that it links to, into a resource set of its own. A link that
   * cannot be resolved stays a proxy; see {@link #warnings}.
   *
   * @param metamodels the packages of its classes; others are looked up in EMF's global registry,
   *     then at the local files in the model's {@code schemaLocation}
   */
  public static Resource load(Path model, EPackage... metamodels) {
    return loader().metamodels(metamodels).load(model);
  }

  /** Returns a loader, for when Cairn must be told where linked files are. */
  public static Loader loader() {
    return new Loader();
  }

  /**
   * Returns the flaws of a loaded model or metamodel and of the files loaded with it, each as
   * {@code file:line:column: warning: ..}. A job that reads a flawed part throws an {@link
   * InputException}.
   */
  public static List<String> warnings(Resource model) {
    ResourceSet set = model.getResourceSet();
    return Flaws.warnings(set == null ? List.of(model) : set.getResources());
  }

  /**
   * Writes a model in UTF-8, all of it or nothing. The resource is not changed, and links to other
   * files are right from the new place. The extension names the format, and the default is XMI; a
   * model that was a schema's XML stays so unless the extension is {@code .xmi}.
   *
   * @return a warning if the format leaves something out, or if several objects have one ID. The
   *     file is then complete, but cannot be explored until they are renamed
   */
  public static List<String> save(Resource model, Path file) {
    return ModelFiles.save(model, file);
  }

  /** Loads files that share their metamodels. Give it all settings first. Thread-safe. */
  public static final class Loader {
    private final Metamodels metamodels = new Metamodels();

    private Loader() {}

    /** Adds metamodels, which win over files with the same nsURI. */
    public Loader metamodels(EPackage... added) {
      for (EPackage known : added) {
        metamodels.register(known);
      }
      return this;
    }

    /** Makes the generated metamodels and the model libraries in this loader's jars known. */
    public Loader classLoader(ClassLoader loader) {
      metamodels.useClassLoader(requireNonNull(loader));
      return this;
    }

    /**
     * Makes the links that start with a prefix, such as {@code pathmap://LIB/}, lead into a folder.
     */
    public Loader map(String prefix, Path folder) {
      metamodels.map(requireNonNull(prefix), folder);
      return this;
    }

    /** Adds a folder below which Eclipse projects and metamodels are looked for. */
    public Loader workspace(Path folder) {
      metamodels.addWorkspace(folder);
      return this;
    }

    /** Loads a metamodel once, and uses it for later models. */
    public EPackage loadMetamodel(Path file) {
      return metamodels.load(file);
    }

    /** Loads a model, with the files that it links to, into a resource set of its own. */
    public Resource load(Path model) {
      return ModelFiles.load(model, metamodels);
    }
  }
}
