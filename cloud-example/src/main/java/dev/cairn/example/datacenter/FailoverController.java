package dev.cairn.example.datacenter;

import dev.cairn.dse.Problem;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.Result;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;

/**
 * Keeps a live data centre running: when a host fails, it plans where the host's replicas go,
 * applies the plan and retires the host. Use it from the thread that edits the model.
 */
public final class FailoverController {
  private static final int HOSTS = 60;
  private static final int FAILURES = 5;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Path problemFile;
  private final Datacenter datacenter;
  private final EditingDomain domain;

  /**
   * Controls a data centre through an editing domain, with the problem in {@code evacuate.cairn}.
   */
  public FailoverController(Path problemFile, Datacenter datacenter, EditingDomain domain) {
    this.problemFile = problemFile;
    this.datacenter = datacenter;
    this.domain = domain;
  }

  /**
   * Fails hosts of a generated data centre. Run it from the project's root, or give the path of the
   * problem file.
   */
  public static void main(String[] arguments) {
    Path file =
        Path.of(
            arguments.length > 0
                ? arguments[0]
                : "cloud-example/problems/maintenance/evacuate.cairn");
    Datacenter datacenter = DatacenterGenerator.generate(HOSTS, 1);
    EditingDomain domain =
        new AdapterFactoryEditingDomain(
            new ReflectiveItemProviderAdapterFactory(), new BasicCommandStack());
    FailoverController controller = new FailoverController(file, datacenter, domain);
    Random random = new Random(1);
    for (int i = 0; i < FAILURES; i++) {
      Host host = datacenter.getHosts().get(random.nextInt(datacenter.getHosts().size()));
      System.out.println(
          "Host " + host.getName() + " fails.\n" + describe(controller.hostFailed(host)).indent(2));
    }
  }

  /**
   * Moves the host's replicas as one undoable command, and removes the host as another. If there is
   * no plan, the model stays as it is.
   */
  public Result hostFailed(Host host) {
    Problem problem = Problem.loader().param("hosts", host.getName()).load(problemFile);
    Result result = Explorer.of(problem).timeout(PATIENCE).explore(datacenter);
    result
        .best()
        .ifPresent(
            plan -> {
              domain.getCommandStack().execute(plan.toCommand(datacenter));
              domain
                  .getCommandStack()
                  .execute(new RemoveCommand(domain, datacenter.getHosts(), host));
            });
    return result;
  }

  private static String describe(Result result) {
    String status = result.status().name().toLowerCase(Locale.ROOT);
    return result
        .best()
        .map(
            plan ->
                "Moved replicas with "
                    + Math.round(plan.cost())
                    + " units of memory ("
                    + status
                    + "):\n"
                    + plan)
        .orElseGet(() -> "No plan (" + status + "):\n" + result.explanation().orElseThrow());
  }
}
