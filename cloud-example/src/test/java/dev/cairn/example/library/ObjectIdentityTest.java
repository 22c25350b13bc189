package dev.cairn.example.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.Problem;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.dse.plan.Step;
import dev.cairn.example.LiveModel;
import dev.cairn.example.cloud.model.CloudCompNode;
import dev.cairn.example.cloud.model.CloudFactory;
import dev.cairn.example.cloud.model.CloudModel;
import dev.cairn.example.cloud.model.CloudPackage;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.Test;

/** Cloud nodes have no ID, so plans name them by their place in a list. */
class ObjectIdentityTest {
  private static final Problem PROBLEM =
      Problem.loader()
          .metamodels(CloudPackage.eINSTANCE)
          .parse(
              """
      rule drop(node: CloudCompNode) { CloudCompNode(node); } then { delete node; }
      rule mark(node: CloudCompNode) { CloudCompNode(node); } then { node.name = node.name + "!"; }
      rule add(model: CloudModel) limit 2 { CloudModel(model); } then {
        let node = new DbNode;
        node.name = fresh("new");
        model.components += node;
      }
      """);

  private final CloudModel model = CloudFactory.eINSTANCE.createCloudModel();
  private final List<CloudCompNode> nodes = model.getComponents();
  private final LiveModel live = new LiveModel(model);
  private final Plan plan;

  ObjectIdentityTest() {
    Stream.of("a", "b", "c", "d").map(ObjectIdentityTest::node).forEach(nodes::add);
    plan =
        PROBLEM.replay(
            List.of(
                step("drop", "node", "//@components.0"),
                step("add", "model", "/"),
                step("add", "model", "/"),
                step("mark", "node", "//@components.2"),
                step("mark", "node", "$1")),
            model);
  }

  @Test
  void theCommandFollowsObjectsThatHaveMoved() {
    nodes.add(0, node("x"));
    Command command = plan.toCommand(live.resource);
    nodes.add(0, node("y"));
    live.stack.execute(command);
    assertThat(names()).isEqualTo("y x b c! d new1! new2");
  }

  @Test
  void theCommandRefusesAnotherObjectInTheSamePlace() {
    nodes.set(2, node("x"));
    assertThatThrownBy(() -> plan.toCommand(model))
        .isInstanceOf(PlanException.class)
        .hasMessageContaining("step 4")
        .hasMessageContaining("'//@components.2' has left");
  }

  @Test
  void stepsFollowTheirObjectsThroughEditsAndUndo() {
    try (PlanStepper stepper = plan.stepByStep(model)) {
      nodes.add(0, node("x"));
      stepper.applyNext(live.stack);
      stepper.applyNext(live.stack);
      stepper.applyNext(live.stack);
      live.stack.undo();
      live.stack.undo();
      assertThat(stepper.remaining()).hasSize(4);
      live.stack.redo();
      stepper.applyNext(live.stack);
      nodes.add(0, node("y"));
      while (stepper.hasNext()) {
        stepper.applyNext(live.stack);
      }
    }
    assertThat(names()).isEqualTo("y x b c! d new1! new2");
    nodes.remove(0);
    while (live.stack.canUndo()) {
      live.stack.undo();
    }
    assertThat(names()).isEqualTo("x a b c d");
    assertThat(live.foreignAdapters()).isEmpty();
  }

  @Test
  void aStepRefusesAnotherObjectInPlaceOfACreatedOne() {
    try (PlanStepper stepper = plan.stepByStep(model)) {
      stepper.applyNext(live.stack);
      stepper.applyNext(live.stack);
      nodes.remove(3);
      stepper.applyNext(live.stack);
      stepper.applyNext(live.stack);
      assertThatThrownBy(() -> stepper.applyNext(live.stack))
          .hasMessageContaining("step 5")
          .hasMessageContaining("'$1' has left");
    }
    assertThat(names()).isEqualTo("b c! d new1");
  }

  @Test
  void aLaterStepDoesNotReadTheWholeModel() {
    int[] reads = {0};
    nodes.add(
        new dev.cairn.example.cloud.model.impl.DbNodeImpl() {
          @Override
          public EClass eClass() {
            reads[0]++;
            return super.eClass();
          }
        });
    try (PlanStepper stepper = plan.stepByStep(model)) {
      stepper.applyNext(live.stack);
      assertThat(reads[0]).isPositive();
      reads[0] = 0;
      nodes.get(0).setName("edited");
      stepper.applyNext(live.stack);
      assertThat(reads[0]).isZero();
    }
  }

  private String names() {
    return nodes.stream().map(CloudCompNode::getName).collect(Collectors.joining(" "));
  }

  private static Step step(String rule, String parameter, String name) {
    return new Step(rule, Map.of(parameter, name), List.of(), List.of());
  }

  private static CloudCompNode node(String name) {
    CloudCompNode node = CloudFactory.eINSTANCE.createCloudNode();
    node.setName(name);
    return node;
  }
}
