package dev.cairn.examples.petrinet;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.AtomicFiles;
import dev.cairn.matcher.parallel.SharedModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/** Writes the nets of one shared model to PNML files, several at once. Thread-safe. */
public final class ParallelExport {
  private final SharedModel shared;
  private final NetQueries queries;

  /** Takes a model that was shared with {@link NetQueries#patterns}. */
  public ParallelExport(SharedModel shared) {
    this.shared = shared;
    queries = new NetQueries((pattern, parameter) -> shared.query(pattern, parameter)::matches);
  }

  /**
   * Takes the metamodel's file, the number of nets, the places in each, and a folder to write to.
   */
  public static void main(String[] arguments) {
    if (arguments.length != 4
        || !Stream.of(arguments[1], arguments[2])
            .allMatch(count -> count.matches("[1-9]\\d{0,8}"))) {
      System.err.println("usage: ParallelExport petrinet.ecore NETS PLACES FOLDER");
      System.exit(2);
    }
    try {
      EPackage metamodel = Models.loadMetamodel(Path.of(arguments[0]));
      Resource model =
          generate(metamodel, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
      List<EObject> nets = List.copyOf(model.getContents());
      try (SharedModel shared = SharedModel.on(model, NetQueries.patterns(metamodel))) {
        new ParallelExport(shared)
            .writeAll(nets, Path.of(arguments[3]), Runtime.getRuntime().availableProcessors())
            .forEach(System.out::println);
      }
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  /** Returns one model whose roots are different generated nets. */
  public static Resource generate(EPackage metamodel, int nets, int places) {
    Resource model = NetGenerator.generate(metamodel, places, 0);
    for (int seed = 1; seed < nets; seed++) {
      model.getContents().add(NetGenerator.generate(metamodel, places, seed).getContents().get(0));
    }
    return model;
  }

  /** Writes each net as it is at one moment between writes of the model, and returns the files. */
  public List<Path> writeAll(List<EObject> nets, Path folder, int threads) {
    ExecutorService readers = Executors.newFixedThreadPool(threads);
    try {
      List<CompletableFuture<Path>> files = new ArrayList<>();
      for (EObject net : nets) {
        Path file = folder.resolve("net-" + files.size() + ".pnml");
        files.add(CompletableFuture.supplyAsync(() -> write(net, file), readers));
      }
      CompletableFuture.allOf(files.toArray(CompletableFuture<?>[]::new)).join();
      return files.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof InputException refusal ? refusal : e;
    } finally {
      readers.shutdown();
    }
  }

  /** The disk is waited for outside the lock, so that it holds up no writer. */
  private Path write(EObject net, Path file) {
    AtomicFiles.writeText(file, shared.read(() -> queries.toPnml(net)));
    return file;
  }
}
