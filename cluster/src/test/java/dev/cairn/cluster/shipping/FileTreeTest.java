package dev.cairn.cluster.shipping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.output.LoadedModel;
import dev.cairn.cluster.Counters;
import dev.cairn.dse.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FileTreeTest {
  @Test
  void aProblemLoadsWhereItsFilesAreGone(@TempDir Path temporary) throws IOException {
    Path home = Files.createDirectories(temporary.toRealPath().resolve("home"));
    Path real = Files.createDirectories(home.resolve("real"));
    Path library = Files.createDirectories(home.resolve("library"));
    Files.createSymbolicLink(real.resolve("lib"), library);
    Files.writeString(
        library.resolve("linked.vql"), "pattern linked(c: Counter) { Counter.next(c, _); }");
    Path absolute =
        Files.writeString(home.resolve("absolute.vql"), "pattern any(c: Counter) { Counter(c); }");
    Counters.write(
        real,
        "import \"counter.ecore\"\ninclude \"lib/linked.vql\";\ninclude \"" + absolute + "\";");
    Files.move(real.resolve("counter.xmi"), home.resolve("other.xmi"));
    Path model =
        Files.writeString(
            real.resolve("main.xmi"),
            "<c:Counter xmlns:c=\"urn:counter\"><next href=\""
                + home.resolve("other.xmi").toUri()
                + "#/\"/></c:Counter>");
    Path file = Files.createSymbolicLink(home.resolve("alias"), real).resolve("counter.cairn");
    Problem problem = Problem.load(file);
    List<Path> documents = new ArrayList<>(List.of(file));
    documents.addAll(problem.files());
    documents.addAll(new LoadedModel(problem.loadModel(model)).files());

    FileTree tree = new FileTree(documents, List.of());
    Files.move(home, temporary.resolve("gone"));
    Path root = temporary.toRealPath().resolve("executor");
    tree.unpack(root);

    Problem there = Problem.load(FileTree.below(root, file.toString()));
    assertThat(there.files())
        .hasSameSizeAs(problem.files())
        .allMatch(path -> path.startsWith(root));
    assertThat(new LoadedModel(there.loadModel(FileTree.below(root, model.toString()))).files())
        .containsExactly(
            FileTree.below(root, model.toString()),
            FileTree.below(root, home.resolve("other.xmi").toString()));
  }
}
