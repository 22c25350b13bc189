package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.internal.workspace.EmfWorkspace;
import dev.cairn.dse.plan.PlanException;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.cell.ObjectIds;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Takes the steps of a plan on EMF objects that may have been edited since it was made, also
 * between two steps. Each name stays bound to its object. It listens to the model from the first
 * step until it is closed.
 */
public final class BoundReplay implements AutoCloseable {
  private final ProblemDefinition problem;
  private final Supplier<Space> opener;

  /** Whether the space is someone else's, who will undo the steps. */
  private final boolean isBorrowed;

  private final Origin origin;
  private final UnaryOperator<EObject> counterpart;
  private final WriteAccess access;
  private final Map<String, EObject> created = new HashMap<>();
  private @Nullable Space space;

  /** The counterpart of an object of the origin is the one that stands for it in this model. */
  public BoundReplay(
      ProblemDefinition problem,
      Notifier model,
      Origin origin,
      UnaryOperator<EObject> counterpart,
      WriteAccess access) {
    this(problem, () -> Spaces.editing(problem, model), false, origin, counterpart, access);
  }

  /** Takes the steps in a space on EMF objects that nobody else edits, and leaves them undoable. */
  public BoundReplay(
      Space space, Origin origin, UnaryOperator<EObject> counterpart, WriteAccess access) {
    this(space.problem(), () -> space, true, origin, counterpart, access);
  }

  private BoundReplay(
      ProblemDefinition problem,
      Supplier<Space> opener,
      boolean isBorrowed,
      Origin origin,
      UnaryOperator<EObject> counterpart,
      WriteAccess access) {
    this.problem = problem;
    this.opener = opener;
    this.isBorrowed = isBorrowed;
    this.origin = origin;
    this.counterpart = counterpart;
    this.access = access;
  }

  /** Returns a replay that edits the model itself, and so may take steps only inside a command. */
  public static BoundReplay onModel(ProblemDefinition problem, Notifier model, Origin origin) {
    return new BoundReplay(
        problem, model, origin, UnaryOperator.identity(), WriteAccess.of(model, same -> same));
  }

  /** Takes all steps, checks the goals, and closes. The steps before a failure stay. */
  public void takeAll(List<Step> steps) {
    try {
      for (int i = 0; i < steps.size(); i++) {
        take(steps.get(i), i + 1);
      }
      new Replayer(currentSpace(), steps.size()).finish();
    } finally {
      close();
    }
  }

  /** Takes a step, counted from 1, and returns its edits. If it fails, the model is as it was. */
  public List<Edit> take(Step step, int number) {
    Space current = currentSpace();
    int depth = current.history().size();
    Replayer replayer;
    try {
      replayer = new Replayer(current, number - 1);
    } catch (PlanException brokenAlready) {
      throw StepResolver.refusal(step, number, String.valueOf(brokenAlready.getMessage()));
    }
    bindArguments(step, number, current);
    try {
      noteCreated(step, number, replayer.take(step).creates(), current);
      List<Edit> edits = workspaceOf(current).latestEdits();
      access.require(step, number, edits);
      return edits;
    } catch (RuntimeException failure) {
      if (current.history().size() > depth) {
        current.undo();
      }
      throw failure;
    }
  }

  /** Throws a {@link PlanException} if the model, as it is now, breaks a constraint. */
  public void requireConstraints() {
    Replayer.requireConstraints(currentSpace());
  }

  /** Takes all adapters off the model. Another step would read it afresh. */
  @Override
  public void close() {
    if (space != null && !isBorrowed) {
      workspaceOf(space).dispose();
      space = null;
    }
  }

  private Space currentSpace() {
    if (space == null) {
      space = opener.get();
    }
    if (!isBorrowed) {
      workspaceOf(space).catchUp();
      space.forget();
    }
    return space;
  }

  private void bindArguments(Step step, int number, Space current) {
    FactStore store = current.workspace().store();
    for (String name : objectNames(step)) {
      if (created.containsKey(name) || origin.knows(name)) {
        EObject object = objectOf(name);
        int id = object == null ? ObjectIds.ABSENT : store.ids().find(object);
        if (store.classOf(id) == null) {
          throw StepResolver.refusal(
              step, number, "the object that was '" + name + "' has left the model, so plan again");
        }
        current.names().bind(name, id);
      }
    }
  }

  private List<String> objectNames(Step step) {
    return problem.rules().stream()
        .filter(rule -> rule.name().equals(step.rule()))
        .flatMap(rule -> rule.precondition().parameters().stream())
        .filter(parameter -> parameter.type() instanceof Type.Model)
        .map(parameter -> String.valueOf(step.arguments().get(parameter.name())))
        .toList();
  }

  private @Nullable EObject objectOf(String name) {
    EObject input = origin.objectOf(name);
    return input == null ? created.get(name) : counterpart.apply(input);
  }

  private void noteCreated(Step step, int number, List<String> names, Space current) {
    // Otherwise a later $N could stand for another object than the plan means.
    if (names.size() != step.creates().size()) {
      throw StepResolver.refusal(
          step,
          number,
          "it would create "
              + names.size()
              + " objects rather than "
              + step.creates().size()
              + ", so plan again");
    }
    ObjectIds ids = current.workspace().store().ids();
    List<Integer> objects = names.stream().map(name -> (int) current.names().find(name)).toList();
    for (int i = 0; i < objects.size(); i++) {
      created.put(step.creates().get(i), ids.object(objects.get(i)));
      current.names().bind(step.creates().get(i), objects.get(i));
    }
  }

  private static EmfWorkspace workspaceOf(Space editing) {
    return (EmfWorkspace) editing.workspace();
  }
}
