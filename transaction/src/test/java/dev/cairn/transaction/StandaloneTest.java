package dev.cairn.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.transaction.RecordingCommand;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.junit.jupiter.api.Test;

class StandaloneTest {
  @Test
  void aDomainCommitsAndGuardsItsModel() {
    TransactionalEditingDomain domain = Standalone.createDomain();
    Resource resource = new ResourceImpl();
    EClass root = EcoreFactory.eINSTANCE.createEClass();
    resource.getContents().add(root);
    domain.getResourceSet().getResources().add(resource);

    domain
        .getCommandStack()
        .execute(
            new RecordingCommand(domain) {
              @Override
              protected void doExecute() {
                root.setName("A");
              }
            });

    assertThat(root.getName()).isEqualTo("A");
    assertThatThrownBy(() -> root.setName("B")).hasMessageContaining("write transaction");
  }
}
