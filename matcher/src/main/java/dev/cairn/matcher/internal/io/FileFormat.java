package dev.cairn.matcher.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.resource.Resource;

/** A format other than EMF's XML. Implementations are found by {@link java.util.ServiceLoader}. */
public interface FileFormat {
  /** Returns the extensions of the format's files, in lower case and without the dot. */
  List<String> extensions();

  /** Fills a document with objects and links. */
  void read(Document document, Metamodels metamodels);

  /**
   * Returns the text of a file at the given place, and refuses a model that the format cannot hold.
   *
   * @param warnings hears of what the file leaves out
   */
  String write(Resource model, Path file, Consumer<String> warnings);
}
