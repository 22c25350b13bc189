package dev.cairn.dse.internal.space;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.dse.internal.workspace.SetStates;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.emf.ModelTracker;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.jspecify.annotations.Nullable;

/**
 * After every step and every undo, reads the EMF model afresh and compares: each pattern's matches,
 * the state code, and the model with what it was before the step.
 */
final class SelfCheck implements StepObserver {
  private final Space space;
  private final Notifier model;
  private final Deque<List<ModelDump.Entry>> before = new ArrayDeque<>();

  /** The same problem on facts alone, as it runs when it is not checked. */
  private final @Nullable Space shadow;

  SelfCheck(Space space, Notifier model, @Nullable Space shadow) {
    this.space = space;
    this.model = model;
    this.shadow = shadow;
    compareWithFresh("in the input model");
  }

  @Override
  public void beforeFiring() {
    // A failed action leaves its dump behind.
    while (before.size() > space.history().size()) {
      before.pop();
    }
    before.push(ModelDump.of(model));
  }

  @Override
  public void afterFiring(Activation activation) {
    if (shadow != null) {
      shadow.fire(activation);
    }
    compareWithFresh("after a step of rule '" + ruleOf(activation) + "'");
  }

  @Override
  public void afterUndoing(Activation activation) {
    if (shadow != null) {
      shadow.undo();
    }
    while (before.size() > space.history().size() + 1) {
      before.pop();
    }
    List<ModelDump.Entry> expected = before.pop();
    List<ModelDump.Entry> actual = ModelDump.of(model);
    int differing = Arrays.mismatch(expected.toArray(), actual.toArray());
    if (differing >= 0) {
      throw new SelfCheckException(
          "undoing "
              + space.describe(activation)
              + " did not restore "
              + (differing < expected.size() ? expected : actual).get(differing)
              + "; does the action of rule '"
              + ruleOf(activation)
              + "' edit with notifications off?");
    }
    compareWithFresh("after undoing a step of rule '" + ruleOf(activation) + "'");
  }

  @Override
  public void afterForgetting() {
    before.clear();
    if (shadow != null) {
      shadow.forget();
    }
  }

  private void compareWithFresh(String moment) {
    FactStore fresh = readAfresh();
    Network evaluation = space.network().secondOpinion(fresh);
    for (Pattern pattern :
        Stream.concat(
                space.network().patterns().stream(),
                space.problem().rules().stream().map(RuleDefinition::precondition))
            .distinct()
            .toList()) {
      compare(pattern, space.network().rows(pattern), evaluation.rows(pattern), moment);
    }
    for (int rule = 0; rule < space.problem().rules().size(); rule++) {
      Pattern precondition = space.problem().rules().get(rule).precondition();
      compare(precondition, agendaOf(rule), evaluation.rows(precondition), moment);
    }
    StateCoder coder = space.sameness().newCoder(fresh);
    if (space.showsObjectsToJava()) {
      SetStates.tellOnce(fresh, coder);
    }
    for (int rule = 0; rule < space.problem().rules().size(); rule++) {
      coder.countUse(rule, space.uses(rule));
    }
    if (!coder.code().equals(space.code())) {
      throw new SelfCheckException(
          "the state code differs from a fresh one "
              + moment
              + "; does the action edit with notifications off?");
    }
    if (shadow != null && !shadow.code().equals(space.code())) {
      throw new SelfCheckException(
          "editing facts and editing EMF objects give different states " + moment);
    }
  }

  /** Uses the same ids, so that cells can be compared. */
  private FactStore readAfresh() {
    FactStore live = space.workspace().store();
    FactStore fresh = new FactStore();
    live.classes()
        .forEach(type -> type.forEach(id -> fresh.ids().reclaim(id, live.ids().object(id))));
    ModelTracker.load(model, fresh);
    return fresh;
  }

  private Rows agendaOf(int rule) {
    List<Activation> activations = new ArrayList<>();
    space.matches(rule).collect(activations);
    Rows rows = new Rows(space.problem().rules().get(rule).precondition().arity());
    activations.forEach(activation -> rows.add(activation.arguments()));
    rows.sort();
    return rows;
  }

  private static void compare(Pattern pattern, Rows live, Rows fresh, String moment) {
    if (!live.sameAs(fresh)) {
      throw new SelfCheckException(
          "pattern '"
              + pattern
              + "' has "
              + live.size()
              + " matches "
              + moment
              + ", but a fresh evaluation finds "
              + (live.size() == fresh.size() ? "others" : fresh.size())
              + "; does it call impure Java code, or does an action edit with notifications off?");
    }
  }

  private String ruleOf(Activation activation) {
    return space.problem().rules().get(activation.rule()).name();
  }
}
