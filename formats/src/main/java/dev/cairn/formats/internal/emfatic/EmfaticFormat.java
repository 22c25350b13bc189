package dev.cairn.formats.internal.emfatic;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.Comments;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.FileFormat;
import dev.cairn.matcher.internal.io.Metamodels;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets an {@code .emf} file stand where a metamodel is read or written. */
public final class EmfaticFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of("emf");
  }

  @Override
  public void read(Document document, Metamodels metamodels) {
    Words words = new Words(document.readText(Comments::inCode));
    new EmfaticParser(words, document, new TypeNames(words, document, metamodels)).file();
  }

  @Override
  public String write(Resource model, Path file, Consumer<String> warnings) {
    if (model.getContents().size() != 1 || !(model.getContents().get(0) instanceof EPackage root)) {
      throw new InputException(
          Position.of(file.toString()),
          "Emfatic holds a metamodel with one top package, which this is not; name an .ecore file"
              + " for a metamodel, and an .xmi, .yaml or .json file for a model");
    }
    return new EmfaticPrinter(root, file, warnings).print();
  }
}
