package dev.cairn.matcher;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.ModelFiles;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Loads and saves EMF files with no set-up. Loading never opens a URL, an external entity or a
 * class that a file names. Faults are reported as {@link InputException}s that give the place.
 *
 * <p>All methods may be called from any thread. A loaded metamodel may be read by many threads; a
 * loaded model, like any in EMF, belongs to one thread at a time.
 */
public final class Models {
  private Models() {}

  /**
   * Loads an {@code .ecore} file with those that it refers to. Each call makes new classes, so keep
   * the result. A package with the same namespace URI in EMF's global registry, such as a generated
   * one in use, is returned instead.
   *
   * @param dependencies packages to use where the file refers to their namespace URIs or files
   */
  public static EPackage loadMetamodel(Path ecore, EPackage... dependencies) {
    return knowing(dependencies).load(ecore);
  }

  /**
   * Loads a model, with the files that it links to, into a resource set of its own.
   *
   * @param metamodels the packages of its classes; others are looked up in EMF's global registry,
   *     then at the local files in the model's {@code schemaLocation}
   */
  public static Resource load(Path model, EPackage... metamodels) {
    return ModelFiles.load(model, knowing(metamodels));
  }

  /**
   * Writes a model as UTF-8 XMI, all of it or nothing. The resource is not changed, and links to
   * other files are right from the new place.
   *
   * @return a warning if several objects have one ID. The file is then complete, but {@link #load}
   *     refuses it until they are renamed
   */
  public static List<String> save(Resource model, Path file) {
    return ModelFiles.save(model, file);
  }

  private static Metamodels knowing(EPackage... packages) {
    Metamodels metamodels = new Metamodels();
    for (EPackage known : packages) {
      metamodels.register(known);
    }
    return metamodels;
  }
}
