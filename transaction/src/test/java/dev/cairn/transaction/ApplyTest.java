package dev.cairn.transaction;

import static dev.cairn.transaction.Site.get;
import static dev.cairn.transaction.Site.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.Plan;
import dev.cairn.dse.live.Transformation;
import dev.cairn.dse.plan.PlanCommand;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.PlanStepper;
import dev.cairn.explore.Explorer;
import dev.cairn.explore.StandingPlanner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.transaction.RollbackException;
import org.eclipse.emf.transaction.Transaction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans and steps, through {@link Transactions} and through the plain API. */
class ApplyTest {
  private static final String SWAP =
      """
      rule swap(c: Datacenter, s: Switch) { Switch.name(s, "tor1a"); }
      then { delete s; let n = new Switch; n.name = "n"; c.switches += n; }
      goal g: neg Switch.name(_, "tor1a");
      """;

  private final Site site = new Site();
  private final Plan plan = site.plan();

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPlanIsOneCommitThatCanBeUndoneAndRedone(boolean plain) throws Exception {
    AtomicInteger heard = site.committedNotifications();
    int adapters = site.find("h1-1").eAdapters().size();
    apply(plan, plain);
    assertThat(site.count("stranded")).isZero();
    assertThat(heard).hasValue(plan.length());
    assertUndoAndRedoAreExact();
    assertThat(site.find("h1-1").eAdapters()).hasSize(adapters);
    assertThat(site.logged).isEmpty();
  }

  @Test
  void aStalePlanIsRefused() {
    PlanCommand command = plan.toCommand(site.model);
    site.write(site::shrinkTargets);
    site.mark();
    var last = site.stack.getUndoCommand();
    assertThatThrownBy(() -> site.stack.execute(command)).isInstanceOf(PlanException.class);
    assertThatThrownBy(() -> site.transactions.apply(plan, site.model))
        .isInstanceOf(PlanException.class)
        .hasMessageContaining("capacity");
    assertThat(site.isAsMarked()).isTrue();
    assertThat(site.hasOpenTransaction()).isFalse();
    assertThat(site.stack.getUndoCommand()).isSameAs(last);
    assertThat(site.logged).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aVetoReachesTheCaller(boolean aggregate) {
    site.vetoWhen(aggregate, () -> true);
    AtomicInteger heard = site.committedNotifications();
    assertThatThrownBy(() -> site.transactions.apply(plan, site.model))
        .isInstanceOf(RollbackException.class)
        .hasMessage("vetoed");
    assertThatThrownBy(() -> site.stack.execute(plan.toCommand(site.model), null))
        .isInstanceOf(RollbackException.class);

    PlanCommand command = plan.toCommand(site.model);
    site.stack.execute(command);
    assertThat(command.failure().orElseThrow())
        .hasMessageContainingAll("rolled back", "cairn-transaction");
    assertThat(command.canUndo()).isFalse();
    assertThat(site.stack.canUndo()).isFalse();
    assertThat(site.isAsMarked()).isTrue();
    assertThat(heard).hasValue(0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatAListenerAddsIsUndoneWithThePlan(boolean plain) throws Exception {
    site.onMove(false, move -> set(move.getNewValue(), "outdated", false));
    apply(plan, plain);
    assertThat(get(get(site.find("svc2-2"), "host"), "outdated")).isEqualTo(false);
    assertUndoAndRedoAreExact();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aListenerCannotCommitABrokenConstraintWithAPlan(boolean aggregate) {
    site.onMove(aggregate, move -> set(move.getNotifier(), "cpu", 99));
    assertThatThrownBy(() -> site.transactions.apply(plan, site.model))
        .isInstanceOf(PlanException.class)
        .hasMessageContainingAll("listeners", "capacity");
    PlanCommand command = plan.toCommand(site.model);
    assertThatThrownBy(() -> site.stack.execute(command, null))
        .isInstanceOf(RollbackException.class);
    assertThat(command.failure().orElseThrow()).hasMessageContaining("capacity");
    try (PlanStepper stepper = plan.stepByStep(site.model)) {
      assertThatThrownBy(() -> site.transactions.applyNext(stepper))
          .hasMessageContaining("capacity");
      assertThat(stepper.remaining()).isEqualTo(plan.steps());
    }
    assertThat(site.isAsMarked()).isTrue();
    assertThat(site.stack.canUndo()).isFalse();

    site.write(() -> site.kill("h1-1"));
    assertThat(site.count("overloaded")).as("others are not held to the constraints").isOne();
  }

  @Test
  void stepsAreUndoneAndRedone() {
    try (PlanStepper stepper = plan.stepByStep(site.model)) {
      assertThat(stepper.applyNext(site.stack)).isEqualTo(plan.steps().get(0));
      assertThat(stepper.applyNext(site.stack)).isEqualTo(plan.steps().get(1));
      site.stack.undo();
      site.stack.undo();
      assertThat(site.isAsMarked()).isTrue();
      assertThat(stepper.remaining()).hasSize(2);
      site.stack.redo();
      assertThat(stepper.remaining()).hasSize(1);
    }
  }

  @Test
  void aVetoedStepIsStillTheNext() throws Exception {
    AtomicBoolean veto = site.veto();
    try (PlanStepper stepper = plan.stepByStep(site.model)) {
      assertThatThrownBy(() -> site.transactions.applyNext(stepper))
          .isInstanceOf(RollbackException.class);
      assertThatThrownBy(() -> stepper.applyNext(site.stack))
          .isInstanceOf(PlanException.class)
          .hasMessageContaining("vetoed");
      assertThat(site.isAsMarked()).isTrue();
      assertThat(stepper.remaining()).isEqualTo(plan.steps());
      veto.set(false);
      while (stepper.hasNext()) {
        site.transactions.applyNext(stepper);
      }
    }
    assertThat(site.count("stranded")).isZero();
  }

  @Test
  void stepsInATransactionThatIsRolledBackAreStillToCome() throws Exception {
    try (PlanStepper stepper = plan.stepByStep(site.model)) {
      Transaction outer = site.begin();
      site.transactions.applyNext(stepper);
      site.transactions.applyNext(stepper);
      outer.rollback();
      assertThat(site.isAsMarked()).isTrue();
      assertThat(stepper.remaining()).isEqualTo(plan.steps());
    }
  }

  @Test
  void listenersHearNothingOfARefusedStep() {
    site.write(site::shrinkTargets);
    site.mark();
    AtomicInteger heard = site.committedNotifications();
    try (PlanStepper stepper = plan.stepByStep(site.model)) {
      assertThatThrownBy(() -> stepper.applyNext(site.stack)).hasMessageContaining("capacity");
      assertThat(stepper.remaining()).isEqualTo(plan.steps());
    }
    assertThat(site.isAsMarked()).isTrue();
    assertThat(heard).hasValue(0);
    assertThat(site.logged).isEmpty();
  }

  @Test
  void aReadOnlyResourceIsNotEdited() {
    PlanCommand command = plan.toCommand(site.model);
    setReadOnly(true);
    var host = site.find("h1-1");
    assertThat(SetCommand.create(site.domain, host, Site.feature(host, "cpu"), 3).canExecute())
        .isFalse();

    assertThatThrownBy(() -> site.stack.execute(command)).hasMessageContaining("read-only");
    assertThatThrownBy(() -> site.transactions.apply(plan, site.model))
        .isInstanceOf(PlanException.class)
        .hasMessageContainingAll("small.xmi", "read-only");
    try (PlanStepper stepper = plan.stepByStep(site.model)) {
      assertThatThrownBy(() -> stepper.applyNext(site.stack)).hasMessageContaining("read-only");
    }
    assertThat(site.isAsMarked()).isTrue();
    assertThat(plan.applyToCopy(site.model).getContents()).hasSize(1);
  }

  @Test
  void aRefusalInACompoundCommandRollsItAllBack() {
    CompoundCommand compound = new CompoundCommand();
    PlanCommand command = plan.toCommand(site.model);
    compound.append(site.command(site::shrinkTargets));
    compound.append(command);
    site.stack.execute(compound);
    assertThat(command.failure().orElseThrow()).hasMessageContaining("capacity");
    assertThat(site.isAsMarked()).isTrue();
  }

  @Test
  void soDoesAnyOtherFailureThere() {
    CompoundCommand compound = new CompoundCommand();
    compound.append(site.command(site::shrinkTargets));
    compound.append(
        site.command(
            () -> {
              throw new IllegalStateException("no plan here");
            }));
    site.stack.execute(compound);
    assertThat(site.logged).isNotEmpty();
    assertThat(site.isAsMarked()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void createdAndDeletedObjectsComeBackWithTheirIds(boolean plain) throws Exception {
    site.model.setID(site.find("tor1a"), "first-of-rack");
    site.mark();
    Plan swap = Explorer.of(Site.parse(SWAP)).explore(site.model).best().orElseThrow();
    AtomicBoolean veto = site.veto();
    assertThatThrownBy(() -> apply(swap, plain)).isInstanceOf(RollbackException.class);
    assertThat(site.isAsMarked()).isTrue();
    veto.set(false);
    apply(swap, plain);
    assertThat(site.find("n")).isNotNull();
    assertUndoAndRedoAreExact();
  }

  @Test
  void aStandingPlannersPlanIsVetoedCheckedAndUndoneAlike() throws Exception {
    site.model.setID(site.find("tor1a"), "first-of-rack");
    site.mark();
    try (StandingPlanner swapper = Explorer.of(Site.parse(SWAP)).follow(site.model);
        StandingPlanner mover = Explorer.of(Site.EVACUATE).follow(site.model)) {
      AtomicBoolean veto = site.veto();
      assertThatThrownBy(() -> apply(swapper.explore().best().orElseThrow(), false))
          .isInstanceOf(RollbackException.class);
      veto.set(false);
      site.onMove(false, move -> set(move.getNotifier(), "cpu", 99));
      assertThatThrownBy(() -> apply(mover.explore().best().orElseThrow(), false))
          .hasMessageContainingAll("listeners", "capacity");
      assertThat(site.isAsMarked()).isTrue();

      Plan swap = swapper.explore().best().orElseThrow();
      setReadOnly(true);
      assertThatThrownBy(() -> swap.toCommand(site.model)).hasMessageContaining("read-only");
      setReadOnly(false);
      apply(swap, false);
      assertThat(swapper.explore().best().orElseThrow().length()).isZero();
      assertUndoAndRedoAreExact();
    }
  }

  @Test
  void aRedoThatNoLongerWorksIsRefused() throws Exception {
    PlanCommand command = plan.toCommand(site.model);
    site.stack.execute(command, null);
    site.stack.undo();
    site.writeWithNoCommand(site::shrinkTargets);
    site.mark();
    site.stack.redo();
    assertThat(command.failure().orElseThrow()).hasMessageContaining("capacity");
    assertThat(site.isAsMarked()).isTrue();
    assertThat(site.hasOpenTransaction()).isFalse();
  }

  @Test
  void withNoTransactionNothingIsEdited() {
    int adapters = site.find("h1-1").eAdapters().size();
    assertThatThrownBy(plan.toCommand(site.model)::execute)
        .hasMessageContainingAll("write transaction", "cairn-transaction");
    assertThatThrownBy(() -> patching().run(site.model))
        .hasMessageContainingAll("write transaction", "cairn-transaction");
    assertThat(site.isAsMarked()).isTrue();
    assertThat(site.find("h1-1").eAdapters()).hasSize(adapters);
  }

  @Test
  void aTransformationRunsInACommand() throws Exception {
    site.transactions.write(
        "Patch", () -> assertThat(patching().run(site.model).steps()).isEqualTo(4));
    assertUndoAndRedoAreExact();
  }

  @Test
  void editsThatThrowAreRolledBack() {
    RuntimeException failure = new IllegalArgumentException("no such host");
    assertThatThrownBy(
            () ->
                site.transactions.write(
                    "Fail",
                    () -> {
                      site.kill("h1-1");
                      throw failure;
                    }))
        .isSameAs(failure);
    assertThat(site.isAsMarked()).isTrue();
    assertThat(site.stack.canUndo()).isFalse();
    assertThat(site.logged).isEmpty();
  }

  @Test
  void aModelOfAnotherDomainIsRefused() {
    assertThatThrownBy(() -> site.transactions.apply(plan, new Site().model))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("not in this domain");
  }

  private void setReadOnly(boolean readOnly) {
    ((AdapterFactoryEditingDomain) site.domain)
        .getResourceToReadOnlyMap()
        .put(site.model, readOnly);
  }

  private static Transformation patching() {
    return Transformation.of(
        Site.parse("rule patch(h: Host) { Host.outdated(h, true); } then { h.outdated = false; }"));
  }

  private void apply(Plan chosen, boolean plain) throws Exception {
    if (plain) {
      site.stack.execute(chosen.toCommand(site.model), null);
    } else {
      site.transactions.apply(chosen, site.model);
    }
  }

  private void assertUndoAndRedoAreExact() {
    String after = site.xmi();
    assertThat(site.isAsMarked()).isFalse();
    site.stack.undo();
    assertThat(site.isAsMarked()).isTrue();
    site.stack.redo();
    assertThat(site.xmi()).isEqualTo(after);
  }
}
