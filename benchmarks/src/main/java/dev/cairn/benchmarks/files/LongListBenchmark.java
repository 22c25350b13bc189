package dev.cairn.benchmarks.files;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.internal.io.StoredValues;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Loads and saves a model in which one list links to all other objects, and each links back. */
public final class LongListBenchmark {
  private static final int RUNS = 5;
  private static final String METAMODEL =
      "package g; class Team { val Member[*] members; } class Member { ref Member[*]#boss staff; ref Member#staff boss; }";

  private LongListBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("cairn-files");
    Path source = Files.writeString(folder.resolve("g.emf"), METAMODEL);
    EPackage metamodel = Models.loadMetamodel(source);
    Report.table("One long list (median ms of processor time)", "Format", "Links", "Load", "Save");
    for (String format : List.of("xmi", "yaml", "json")) {
      for (int links : List.of(40_000, 160_000, 640_000)) {
        Path file = folder.resolve("model." + format);
        Resource model = team(metamodel, links);
        String save = time(() -> Models.save(model, file));
        Report.row(format, links, time(() -> Models.load(file, metamodel)), save);
        Files.delete(file);
      }
    }
    Files.delete(source);
    Files.delete(folder);
  }

  private static Resource team(EPackage metamodel, int links) {
    EClass member = (EClass) metamodel.getEClassifier("Member");
    EObject team = EcoreUtil.create((EClass) metamodel.getEClassifier("Team"));
    List<EObject> members =
        Stream.generate(() -> EcoreUtil.create(member)).limit(links + 1L).toList();
    StoredValues.include(team, team.eClass().getEReferences().get(0), members);
    for (int i = links; i > 0; i--) {
      members.get(i).eSet(member.getEStructuralFeature("boss"), members.get(0));
    }
    Resource model = new XMIResourceImpl();
    model.getContents().add(team);
    return model;
  }

  private static String time(Runnable job) {
    List<Long> nanos = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      job.run();
      nanos.add(ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return Report.millis(Samples.median(nanos, Long::doubleValue));
  }
}
