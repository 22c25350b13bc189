package dev.cairn.examples.dynamic;

import dev.cairn.dse.Problem;
import dev.cairn.dse.ProblemLoader;
import dev.cairn.matcher.Models;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.ecore.EPackage;

/** The files of one folder of examples. */
public record CaseStudy(Path folder, String name, EPackage metamodel) {
  public static CaseStudy named(String name) {
    Path folder = Path.of(System.getProperty("cairn.root"), "examples", name);
    return new CaseStudy(folder, name, Models.loadMetamodel(folder.resolve(name + ".ecore")));
  }

  public Problem problem(Map<String, Object> params) {
    ProblemLoader loader = Problem.loader().metamodels(metamodel);
    params.forEach(loader::param);
    return loader.load(folder.resolve(name + ".cairn"));
  }
}
