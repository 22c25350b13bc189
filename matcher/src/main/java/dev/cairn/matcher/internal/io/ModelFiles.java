package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Loads and saves models. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Loads a model and the files it links to into a new resource set, and leaves no proxy. */
  public static Resource load(Path file, Metamodels metamodels) {
    return load(file, metamodels, false);
  }

  /** Like {@link #load}, and records where each object stands, for {@link #positionOf}. */
  public static Resource loadWithLines(Path file, Metamodels metamodels) {
    return load(file, metamodels, true);
  }

  /** Returns where an object was in its file, if that was recorded. */
  public static Optional<Position> positionOf(EObject object) {
    return object.eResource() instanceof ModelResource resource
        ? Optional.ofNullable(resource.positions().get(object))
        : Optional.empty();
  }

  /**
   * Writes a model atomically: in the format that the extension names, or else as UTF-8 XMI with
   * links that are right from the new place.
   *
   * @return warnings about the file
   */
  public static List<String> save(Resource model, Path file) {
    ModelFormat format = formatOf(file);
    if (format != null) {
      format.save(model, file);
      return List.of();
    }
    AtomicFiles.write(file, out -> XmiWriter.write(model, file, out));
    return SharedIds.warnings(model, file);
  }

  private static Resource load(Path file, Metamodels metamodels, boolean withLines) {
    ModelFormat format = formatOf(file);
    if (format != null) {
      return format.load(file, metamodels);
    }
    List<XmiFile> files =
        new LinkedFiles(metamodels.packages(true), new SharedMetamodels(metamodels)).load(file);
    if (withLines) {
      files.forEach(XmiFile::keepLines);
    }
    return files.get(0).resource();
  }

  private static @Nullable ModelFormat formatOf(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    // The usual extension is spared the search of the class path.
    if (!name.endsWith(".xmi")) {
      for (ModelFormat format :
          ServiceLoader.load(ModelFormat.class, ModelFormat.class.getClassLoader())) {
        if (name.endsWith("." + format.extension())) {
          return format;
        }
      }
    }
    return null;
  }

  /** A link to an element of a metamodel must reach the copy that everything else uses. */
  private record SharedMetamodels(Metamodels metamodels) implements LinkedFiles.Substitutes {
    @Override
    public @Nullable EPackage forPath(Path file) {
      return file.toString().endsWith(".ecore") ? metamodels.load(file) : null;
    }

    @Override
    public @Nullable EPackage forContent(XmiFile file) {
      return null;
    }
  }
}
