package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.railway.model.RailwayContainer;
import dev.cairn.benchmarks.railway.model.RailwayPackage;
import dev.cairn.matcher.Patterns;
import java.nio.file.Path;
import java.util.function.Function;
import org.kie.api.KieBase;

/** The tools that are compared. */
enum Tool {
  CAIRN,
  DROOLS;

  /** Compiles the queries, and returns what starts an engine on a model. */
  Function<RailwayContainer, Checker> compile(Path example) {
    if (this == CAIRN) {
      Patterns patterns = Patterns.load(example.resolve("railway.vql"), RailwayPackage.eINSTANCE);
      return root -> new CairnChecker(patterns, root);
    }
    KieBase rules = DroolsChecker.compile();
    return root -> new DroolsChecker(rules, root);
  }
}
