package dev.cairn.example.library;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.PlanCommand;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.example.LiveModel;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.example.cloud.model.CloudModel;
import dev.cairn.example.cloud.model.CloudPackage;
import dev.cairn.example.datacenter.model.Datacenter;
import dev.cairn.example.datacenter.model.DatacenterFactory;
import dev.cairn.example.datacenter.model.Host;
import dev.cairn.example.datacenter.model.Replica;
import dev.cairn.example.datacenter.model.Service;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Explorer;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.emf.common.command.StrictCompoundCommand;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanCommandTest {
  private static final Problem EVACUATE = Problem.load(LiveModel.EVACUATE);

  private final LiveModel live = LiveModel.small();
  private final Plan plan =
      Explorer.of(EVACUATE).strategy(Algorithm.ASTAR).explore(live.root).best().orElseThrow();

  @ParameterizedTest
  @CsvSource({
    "true, object",
    "true, resource",
    "true, set",
    "false, object",
    "false, resource",
    "false, set"
  })
  void aPlanIsOneUndoableCommand(boolean generated, String scope) {
    LiveModel cloud =
        LiveModel.load(
            "cloud/empty.xmi",
            generated ? CloudPackage.eINSTANCE : LiveModel.dynamic("cloud/cloud.ecore"));
    assertThat(cloud.root instanceof CloudModel).isEqualTo(generated);
    Notifier model =
        requireNonNull(
            Map.<String, Notifier>of(
                    "object",
                    cloud.root,
                    "resource",
                    cloud.resource,
                    "set",
                    cloud.domain.getResourceSet())
                .get(scope));
    String before = cloud.xmi();
    cloud.heard.clear();
    Command command =
        Explorer.of(Problem.load(LiveModel.CLOUD))
            .explore(model)
            .best()
            .orElseThrow()
            .toCommand(model);
    assertThat(command.canExecute()).isTrue();
    assertThat(cloud.heard).isEmpty();

    cloud.stack.execute(command);
    List<EObject> created = List.copyOf(cloud.root.eContents());
    String after = cloud.xmi();
    assertThat(created).hasSize(9);
    assertThat(after).contains("db1", "db2");
    assertThat(cloud.foreignAdapters()).isEmpty();

    cloud.stack.undo();
    assertThat(cloud.xmi()).isEqualTo(before);
    assertThat(cloud.stack.canUndo()).isFalse();
    cloud.stack.redo();
    assertThat(cloud.xmi()).isEqualTo(after);
    assertThat(cloud.root.eContents()).isEqualTo(created);
    assertThat(cloud.foreignAdapters()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void createdObjectsKeepTheirUuidsThroughUndoAndRedo(boolean stepwise) {
    XMLResource file =
        new XMIResourceImpl(URI.createURI("cloud.xmi")) {
          @Override
          protected boolean useUUIDs() {
            return true;
          }
        };
    file.getContents().add(CloudFactory.eINSTANCE.createCloudModel());
    Plan cloud = Explorer.of(Problem.load(LiveModel.CLOUD)).explore(file).best().orElseThrow();
    if (stepwise) {
      try (PlanStepper stepper = cloud.stepByStep(file)) {
        cloud.steps().forEach(step -> stepper.applyNext(live.stack));
      }
    } else {
      live.stack.execute(cloud.toCommand(file));
    }
    List<EObject> created = file.getContents().get(0).eContents();
    List<String> ids = created.stream().map(file::getID).toList();
    assertThat(ids).hasSize(9).doesNotContainNull();
    for (int round = 0; round < 2; round++) {
      while (live.stack.canUndo()) {
        live.stack.undo();
      }
      while (live.stack.canRedo()) {
        live.stack.redo();
      }
      assertThat(created.stream().map(file::getID)).isEqualTo(ids);
    }
  }

  @Test
  void aPlanRunsInAStrictCompoundCommand() {
    String before = live.xmi();
    StrictCompoundCommand compound =
        new StrictCompoundCommand() {
          {
            isPessimistic = true;
          }
        };
    compound.append(plan.toCommand(live.root));
    compound.append(IdentityCommand.INSTANCE);
    live.stack.execute(compound);
    assertThat(live.xmi()).doesNotContain("host=\"h1-1\"", "host=\"h2-2\"");
    live.stack.undo();
    assertThat(live.xmi()).isEqualTo(before);
  }

  @Test
  void aChangeBeforeToCommandIsRefused() {
    spoilSecondStep();
    assertThatThrownBy(() -> plan.toCommand(live.root))
        .isInstanceOf(PlanException.class)
        .hasMessageContaining("step 2, " + plan.steps().get(1))
        .hasMessageContaining("capacity");
    assertThat(live.heard).isEmpty();
  }

  @Test
  void aLaterChangeIsRefusedThroughTheStack() {
    Command command = plan.toCommand(live.root);
    spoilSecondStep();
    assertThatThrownBy(() -> live.stack.execute(command))
        .isInstanceOfSatisfying(
            PlanException.class, refusal -> assertThat(refusal.step()).isEqualTo(2));
    assertThat(live.heard).isEmpty();
    assertThat(live.stack.canUndo()).isFalse();
    assertThat(live.foreignAdapters()).isEmpty();
  }

  @Test
  void aChangeAfterCanExecuteOrUndoIsRefusedToo() {
    PlanCommand fresh = plan.toCommand(live.root);
    PlanCommand undone = plan.toCommand(live.root);
    undone.execute();
    undone.undo();
    spoilSecondStep();
    assertThatThrownBy(fresh::execute)
        .isSameAs(fresh.failure().orElseThrow())
        .hasMessageContaining("step 2");
    assertThatThrownBy(undone::redo).hasMessageContaining("step 2");
    assertThat(live.heard).isEmpty();
  }

  @Test
  void aPlanThatNoLongerReachesItsGoalIsRefused() {
    Service added = DatacenterFactory.eINSTANCE.createService();
    added.getReplicas().add(DatacenterFactory.eINSTANCE.createReplica());
    added.getReplicas().get(0).setHost(live.find("h1-1", Host.class));
    ((Datacenter) live.root).getServices().add(added);
    assertThatThrownBy(() -> plan.toCommand(live.root)).hasMessageContaining("goal 'evacuated'");
  }

  @Test
  void aPlanFindsItsObjectsByNameInAnotherModel() {
    LiveModel twin = LiveModel.small();
    twin.stack.execute(plan.toCommand(twin.resource));
    assertThat(twin.xmi()).doesNotContain("host=\"h1-1\"", "host=\"h2-2\"");
    assertThat(live.heard).isEmpty();
  }

  @Test
  void aStepThatWouldBreakAConstraintIsRefusedAndCanBeTriedAgain() {
    try (PlanStepper stepper = plan.stepByStep(live.root)) {
      assertThat(stepper.applyNext(live.stack)).isEqualTo(plan.steps().get(0));
      Command first = live.stack.getUndoCommand();
      Replica swollen = spoilSecondStep();
      String before = live.xmi();
      assertThatThrownBy(() -> stepper.applyNext(live.stack))
          .isInstanceOf(PlanException.class)
          .hasMessageContaining("step 2, " + plan.steps().get(1))
          .hasMessageContaining("capacity");
      assertThat(live.xmi()).isEqualTo(before);
      assertThat(live.stack.getUndoCommand()).isSameAs(first);

      swollen.setMemory(1);
      stepper.applyNext(live.stack);
      assertThat(stepper.hasNext()).isFalse();
      assertThat(live.xmi()).doesNotContain("host=\"h1-1\"", "host=\"h2-2\"");
      assertThat(live.foreignAdapters()).isEmpty();
      assertThatThrownBy(() -> stepper.applyNext(live.stack))
          .isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void aStepThatIsNoLongerEnabledIsRefused() {
    try (PlanStepper stepper = plan.stepByStep(live.root)) {
      stepper.applyNext(live.stack);
      secondArgument("replica", Replica.class).setHost(secondArgument("target", Host.class));
      live.heard.clear();
      assertThatThrownBy(() -> stepper.applyNext(live.stack))
          .hasMessageContaining("step 2, migrate(")
          .hasMessageContaining("does not match");
      assertThat(live.heard).isEmpty();
    }
    assertThat(live.foreignAdapters()).isEmpty();
  }

  /** Grows the replica of the second step until it fits only where it is. */
  private Replica spoilSecondStep() {
    Replica replica = secondArgument("replica", Replica.class);
    replica.getHost().setMemory(100);
    replica.setMemory(50);
    live.heard.clear();
    return replica;
  }

  private <T> T secondArgument(String parameter, Class<T> type) {
    return live.find(String.valueOf(plan.steps().get(1).arguments().get(parameter)), type);
  }
}
