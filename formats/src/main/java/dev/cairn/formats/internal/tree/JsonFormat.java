package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.internal.io.Comments;
import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.FileFormat;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.Provenance;
import dev.cairn.matcher.internal.io.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets a {@code .json} file stand where a model is read or written. */
public final class JsonFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public void read(Document document, Metamodels metamodels) {
    SourceText source = document.readText(Comments::inCode);
    ModelBuilder builder = new ModelBuilder(document, source, metamodels);
    builder.build(JsonText.parse(source));
    if (builder.isSpelledOut()) {
      document.provenance().markAsEmfJson();
    }
  }

  @Override
  public String write(Resource model, Path file, Consumer<String> warnings) {
    return JsonText.print(new ModelTree(model, file, Provenance.of(model).isEmfJson()).build());
  }
}
