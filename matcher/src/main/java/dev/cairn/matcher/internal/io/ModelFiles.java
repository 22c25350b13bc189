package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;

/** Loads and saves models. */
public final class ModelFiles {
  private ModelFiles() {}

  /** Loads a model and the files it links to into a new resource set. */
  public static Resource load(Path file, Metamodels metamodels) {
    return read(file, metamodels).get(0).resource();
  }

  /** Like {@link #load}, and records where each object stands, for {@link #positionOf}. */
  public static Resource loadWithLines(Path file, Metamodels metamodels) {
    List<Document> files = read(file, metamodels);
    files.forEach(Document::keepLines);
    return files.get(0).resource();
  }

  /** Returns where an object was in its file, if that was recorded. */
  public static Optional<Position> positionOf(EObject object) {
    return object.eResource() instanceof ModelResource resource
        ? Optional.ofNullable(resource.positions().get(object))
        : Optional.empty();
  }

  /**
   * Writes a model atomically, with links that are right from the new place. The extension names
   * the format. Any other than {@code .xmi} gives a schema's XML if the model was that, and else
   * XMI.
   *
   * @return warnings about the file
   */
  public static List<String> save(Resource model, Path file) {
    String extension = Formats.extensionOf(file.toString());
    Provenance provenance = Provenance.of(model);
    boolean isNamedLikeInput =
        extension.equals(provenance.givenExtension) && !extension.equals("xmi");
    FileFormat format = Formats.find(isNamedLikeInput ? provenance.extension() : extension);
    boolean followsSchema =
        format == null
            && !extension.equals("xmi")
            && (provenance.followsSchema || (extension.equals("xml") && SchemaXml.canHold(model)));
    Resource content =
        provenance.followsSchema && !followsSchema
            ? SchemaXml.withoutDocumentRoot(model, file)
            : model;
    List<String> warnings = new ArrayList<>();
    Consumer<String> warn = reason -> warnings.add(file + ": " + reason);
    if (format != null) {
      AtomicFiles.writeText(file, format.write(content, file, warn));
      if (!provenance.kept.isEmpty() || provenance.hasExtensions) {
        warn.accept(
            "what the input has of other tools and of missing profiles is left out; XMI keeps it");
      }
    } else {
      AtomicFiles.write(file, out -> new XmiWriter(content, file, followsSchema, warn).write(out));
    }
    warnings.addAll(SharedIds.warnings(content, file));
    return warnings;
  }

  private static List<Document> read(Path file, Metamodels metamodels) {
    metamodels.expect(file);
    return new LinkedFiles(metamodels, new ModelReading(metamodels)).load(Location.of(file));
  }
}
