package dev.cairn.benchmarks.railway;

import dev.cairn.matcher.Patterns;
import java.nio.file.Path;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.kie.api.KieBase;

/** The tools that are compared. */
enum Tool {
  CAIRN,
  DROOLS;

  /** Compiles the queries, and returns what makes a checker for a model. */
  Function<EObject, Checker> compile(Path example, EPackage metamodel) {
    if (this == CAIRN) {
      Patterns patterns = Patterns.load(example.resolve("railway.vql"), metamodel);
      return network -> new CairnChecker(patterns, network);
    }
    KieBase rules = DroolsChecker.compile();
    return network -> new DroolsChecker(rules, network);
  }
}
