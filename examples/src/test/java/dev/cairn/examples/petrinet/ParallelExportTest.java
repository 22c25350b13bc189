package dev.cairn.examples.petrinet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.examples.dynamic.ByName;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.parallel.SharedModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParallelExportTest {
  private static final Path ECORE =
      Path.of(System.getProperty("cairn.root"), "examples/petrinet/petrinet.ecore");
  private static final EPackage METAMODEL = Models.loadMetamodel(ECORE);
  private static final int PLACES = 60;

  @TempDir Path folder;

  @Test
  void writesWhatSavingEachNetAloneWrites() {
    ParallelExport.main(
        new String[] {ECORE.toString(), "3", String.valueOf(PLACES), folder.toString()});
    for (int seed = 0; seed < 3; seed++) {
      Path alone = folder.resolve("alone.pnml");
      Models.save(NetGenerator.generate(METAMODEL, PLACES, seed), alone);
      assertThat(folder.resolve("net-" + seed + ".pnml")).hasSameBinaryContentAs(alone);
    }
  }

  @Test
  void noFileShowsHalfAWrite() {
    Resource model = ParallelExport.generate(METAMODEL, 1, PLACES);
    EObject net = model.getContents().get(0);
    List<EObject> places = ByName.list(net, "places");
    try (SharedModel shared = SharedModel.onThreads(model, NetQueries.patterns(METAMODEL), 2)) {
      ParallelExport export = new ParallelExport(shared);
      LongConsumer markAll =
          tokens ->
              shared.write(engine -> places.forEach(place -> ByName.set(place, "tokens", tokens)));
      markAll.accept(1);
      CompletableFuture<List<Path>> files =
          CompletableFuture.supplyAsync(
              () -> export.writeAll(Collections.nCopies(12, net), folder, 3));
      for (long tokens = 2; !files.isDone(); tokens++) {
        markAll.accept(tokens);
        Thread.yield();
      }
      assertThat(files.join())
          .hasSize(12)
          .allSatisfy(
              file -> {
                List<EObject> read =
                    ByName.list(Models.load(file, METAMODEL).getContents().get(0), "places");
                assertThat(read).hasSize(PLACES);
                assertThat(read.stream().map(place -> ByName.get(place, "tokens")).distinct())
                    .hasSize(1);
              });
    }
  }

  @Test
  void aFileThatCannotBeWrittenIsReported() throws IOException {
    Resource model = ParallelExport.generate(METAMODEL, 2, 5);
    Files.createDirectory(folder.resolve("net-1.pnml"));
    try (SharedModel shared = SharedModel.on(model, NetQueries.patterns(METAMODEL))) {
      assertThatThrownBy(
              () ->
                  new ParallelExport(shared).writeAll(List.copyOf(model.getContents()), folder, 2))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("net-1.pnml");
    }
  }
}
