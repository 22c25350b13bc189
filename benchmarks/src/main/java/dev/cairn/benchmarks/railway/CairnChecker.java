package dev.cairn.benchmarks.railway;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.Query;
import dev.cairn.matcher.QueryEngine;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** Cairn, with a query for each pattern. */
final class CairnChecker implements Checker {
  private final QueryEngine engine;
  private final List<Query> queries;

  CairnChecker(Patterns patterns, EObject root) {
    engine = QueryEngine.on(root, patterns);
    queries = QUERIES.stream().map(engine::query).toList();
  }

  /** The engine has heard of it from EMF. */
  @Override
  public void edited(EObject object, Edit.Kind kind) {}

  @Override
  public int[] counts() {
    int[] counts = new int[queries.size()];
    Arrays.setAll(counts, i -> queries.get(i).count());
    return counts;
  }

  @Override
  public void close() {
    engine.close();
  }
}
