package dev.cairn.benchmarks.explore;

import dev.cairn.benchmarks.Report;
import dev.cairn.benchmarks.Samples;
import dev.cairn.dse.Problem;
import dev.cairn.example.cloud.CloudInJava;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.result.StateCount;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** What a step costs in a warm JVM: beside unrelated objects, and with Java actions. */
public final class StepCostBenchmark {
  private static final Path PROBLEMS = Path.of("cloud-example/problems");
  private static final int UNRELATED = 100_000;

  private StepCostBenchmark() {}

  public static void main(String[] arguments) {
    Report.table("Time for each activation of a whole count", "Problem", "Variant", "States", "µs");
    Problem maintenance = Problem.load(PROBLEMS.resolve("maintenance/maintenance.cairn"));
    Resource datacenter = maintenance.loadModel(maintenance.modelFile().orElseThrow());
    measure("Maintenance, small.xmi", "As it is", maintenance, datacenter);
    addIdleServices(datacenter.getContents().get(0));
    measure("Maintenance, small.xmi", "With 100,000 more objects", maintenance, datacenter);
    Problem cloud = Problem.load(PROBLEMS.resolve("cloud/cloud.cairn"));
    Resource empty = cloud.loadModel(cloud.modelFile().orElseThrow());
    measure("Cloud, maxUnused=5", "Declared actions", cloud, empty);
    measure(
        "Cloud, maxUnused=5",
        "Java actions on generated classes",
        CloudInJava.problem(cloud.patterns()),
        CloudFactory.eINSTANCE.createCloudModel());
  }

  @SuppressWarnings("unchecked") // The feature is a list of services.
  private static void addIdleServices(EObject datacenter) {
    EReference services = (EReference) datacenter.eClass().getEStructuralFeature("services");
    for (int i = 0; i < UNRELATED; i++) {
      EObject service = EcoreUtil.create(services.getEReferenceType());
      service.eSet(service.eClass().getEStructuralFeature("minZones"), 0);
      ((List<EObject>) datacenter.eGet(services)).add(service);
    }
  }

  private static void measure(String name, String variant, Problem problem, Notifier model) {
    List<StateCount> counts =
        Stream.generate(() -> Explorer.of(problem).countStates(model)).limit(5).toList();
    Report.row(
        name,
        variant,
        counts.get(0).states(),
        Report.micros(
            Samples.median(
                counts,
                count -> (double) count.statistics().time().toNanos() / count.activations())));
  }
}
