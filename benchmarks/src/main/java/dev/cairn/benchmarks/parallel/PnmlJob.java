package dev.cairn.benchmarks.parallel;

import dev.cairn.examples.petrinet.NetQueries;
import dev.cairn.examples.petrinet.ParallelExport;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.Query;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.internal.io.AtomicFiles;
import dev.cairn.matcher.internal.io.TextFiles;
import dev.cairn.matcher.parallel.SharedModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Writes each net of one model to a PNML file. The set-up is everything up to the first matches.
 */
final class PnmlJob {
  private final Resource model;
  private final List<EObject> nets;
  private final Patterns patterns;
  private final Path folder;

  PnmlJob(int netCount, int places, Path folder) {
    EPackage metamodel = Models.loadMetamodel(Path.of("examples/petrinet/petrinet.ecore"));
    model = ParallelExport.generate(metamodel, netCount, places);
    nets = List.copyOf(model.getContents());
    patterns = NetQueries.patterns(metamodel);
    this.folder = folder;
  }

  /** Writes one file after another, straight from an engine. */
  Comparison.Run inTurn(BiFunction<Resource, Patterns, QueryEngine> starter) {
    long start = System.nanoTime();
    try (QueryEngine engine = starter.apply(model, patterns)) {
      NetQueries queries =
          new NetQueries(
              (pattern, parameter) -> {
                Query query = engine.query(pattern);
                query.count();
                return key -> query.with(parameter, key).matches();
              });
      long ready = System.nanoTime();
      List<Path> files = new ArrayList<>();
      for (EObject net : nets) {
        Path file = folder.resolve("in-turn-" + files.size() + ".pnml");
        AtomicFiles.writeText(file, queries.toPnml(net));
        files.add(file);
      }
      return finish(start, ready, files);
    }
  }

  Comparison.Run atOnce(BiFunction<Resource, Patterns, SharedModel> starter, int readers) {
    long start = System.nanoTime();
    try (SharedModel shared = starter.apply(model, patterns)) {
      ParallelExport export = new ParallelExport(shared);
      // The first read prepares the model for all readers.
      long ready = shared.read(System::nanoTime);
      return finish(start, ready, export.writeAll(nets, folder, readers));
    }
  }

  private static Comparison.Run finish(long start, long ready, List<Path> files) {
    long end = System.nanoTime();
    return new Comparison.Run(
        ready - start,
        end - ready,
        files.stream().map(file -> TextFiles.read(file).hashCode()).toList());
  }
}
