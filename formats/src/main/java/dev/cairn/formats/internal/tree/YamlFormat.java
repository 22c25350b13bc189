package dev.cairn.formats.internal.tree;

import dev.cairn.matcher.internal.io.Document;
import dev.cairn.matcher.internal.io.FileFormat;
import dev.cairn.matcher.internal.io.Metamodels;
import dev.cairn.matcher.internal.io.SourceText;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets a {@code .yaml} file stand where a model is read or written. */
public final class YamlFormat implements FileFormat {
  @Override
  public List<String> extensions() {
    return List.of("yaml", "yml");
  }

  @Override
  public void read(Document document, Metamodels metamodels) {
    SourceText source = document.readText(YamlParser::firstDamageOutsideComments);
    new ModelBuilder(document, source, metamodels).build(YamlParser.parse(source));
  }

  @Override
  public String write(Resource model, Path file, Consumer<String> warnings) {
    return YamlPrinter.print(new ModelTree(model, file, false).build());
  }
}
