package dev.cairn.example.datacenter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.example.LiveModel;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.transaction.Standalone;
import dev.cairn.transaction.Transactions;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.junit.jupiter.api.Test;

class FailoverControllerTest {
  @Test
  void hostsThatFailOnAnotherThreadAreEmptiedAndRetired() throws Exception {
    Datacenter site = DatacenterGenerator.generate(30, 1);
    Datacenter before = EcoreUtil.copy(site);
    Resource model = new XMIResourceImpl(URI.createURI("site.xmi"));
    model.getContents().add(site);
    TransactionalEditingDomain domain = Standalone.createDomain();
    domain.getResourceSet().getResources().add(model);
    Placements placements = new Placements(site);
    List<Host> doomed = placements.current().stream().distinct().limit(5).toList();
    FutureTask<Boolean> monitor =
        new FutureTask<>(
            () -> {
              for (Host host : doomed) {
                Transactions.on(domain).write("Fail", () -> host.setFailed(true));
                Thread.sleep(20);
              }
              return true;
            });

    try (FailoverController controller =
        new FailoverController(LiveModel.EVACUATE.resolveSibling("failover.cairn"), site, domain)) {
      new Thread(monitor).start();
      for (boolean isLast = false; !isLast; ) {
        isLast = monitor.isDone();
        if (controller.awaitFailure(Duration.ofMillis(10))) {
          assertThat(controller.recover().best()).isPresent();
        }
      }
    }

    assertThat(monitor.get()).isTrue();
    assertThat(site.getHosts())
        .hasSize(25)
        .doesNotContainAnyElementsOf(doomed)
        .containsAll(placements.current());
    assertThat(placements.isSafe(placements.current())).isTrue();
    assertThat(site.eAdapters()).as("the domain's recorder").hasSize(1);
    while (domain.getCommandStack().canUndo()) {
      domain.getCommandStack().undo();
    }
    assertThat(EcoreUtil.equals(site, before)).isTrue();
  }
}
