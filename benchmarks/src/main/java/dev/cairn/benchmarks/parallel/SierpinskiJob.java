package dev.cairn.benchmarks.parallel;

import dev.cairn.examples.dynamic.ByName;
import dev.cairn.examples.sierpinski.GasketGenerator;
import dev.cairn.matcher.Match;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

/** Grows the gasket: each generation reads all triangles, and then splits them one by one. */
final class SierpinskiJob {
  private static final int SPLITS_PER_PROPAGATION = 256;

  /** Two patterns, so that two containers have one each. */
  private static final String PATTERNS =
      """
      private pattern sides(top: Vertex, left: Vertex, right: Vertex) {
          Vertex.left(top, left);
          Vertex.right(top, right);
      }
      pattern triangle(top: Vertex, left: Vertex, right: Vertex) {
          find sides(top, left, right);
          Vertex.across(left, right);
      }
      """;

  private final EPackage metamodel =
      Models.loadMetamodel(Path.of("examples/sierpinski/sierpinski.ecore"));
  private final Patterns patterns = Patterns.parse(PATTERNS, metamodel);
  private final int generations;

  SierpinskiJob(int generations) {
    this.generations = generations;
  }

  /** With no threads, the engine is the sequential one, which works best in whole generations. */
  Comparison.Run run(int threads) {
    EObject gasket = GasketGenerator.generate(metamodel, 0);
    long start = System.nanoTime();
    try (QueryEngine engine =
        threads == 0
            ? QueryEngine.on(gasket, patterns)
            : QueryEngine.onThreads(gasket, patterns, threads)) {
      engine.count("triangle");
      long ready = System.nanoTime();
      for (int generation = 0; generation < generations; generation++) {
        int splits = 0;
        for (Match triangle : engine.matches("triangle")) {
          split(gasket, triangle);
          if (threads > 0 && ++splits % SPLITS_PER_PROPAGATION == 0) {
            engine.propagate();
          }
        }
      }
      int triangles = engine.count("triangle");
      long end = System.nanoTime();
      if (triangles != Math.round(Math.pow(3, generations))) {
        throw new IllegalStateException(
            generations + " generations gave " + triangles + " triangles");
      }
      return new Comparison.Run(ready - start, end - ready, triangles);
    }
  }

  private static void split(EObject gasket, Match triangle) {
    EObject midLeft = ByName.add(gasket, "vertices", "Vertex");
    EObject midRight = ByName.add(gasket, "vertices", "Vertex");
    EObject midBase = ByName.add(gasket, "vertices", "Vertex");
    connect(triangle.get("top", EObject.class), midLeft, midRight);
    connect(midLeft, triangle.get("left", EObject.class), midBase);
    connect(midRight, midBase, triangle.get("right", EObject.class));
  }

  private static void connect(EObject top, EObject left, EObject right) {
    ByName.set(top, "left", left);
    ByName.set(top, "right", right);
    ByName.set(left, "across", right);
  }
}
