package dev.cairn.matcher.internal.io;

import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;

/** A format of models other than XMI. Implementations are found by {@link ServiceLoader}. */
public interface ModelFormat {
  /** Returns the extension of the format's files, in lower case and without the dot. */
  String extension();

  /** Reads a file into a resource in a resource set of its own. */
  Resource load(Path file, Metamodels metamodels);

  /** Writes a model atomically, and refuses one that the format cannot hold. */
  void save(Resource model, Path file);
}
