package dev.cairn.dse.internal.undo;

import dev.cairn.matcher.internal.emf.Scope;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLResource;

/**
 * Runs any edits as one command that can be undone and redone exactly, on the same objects. It
 * listens to the model only while one of those three methods runs, so each takes time in proportion
 * to the model. Not thread-safe.
 */
public final class RecordingCommand extends AbstractCommand {
  private final Notifier scope;
  private final Supplier<List<Edit>> edits;
  private final UnaryOperator<List<Edit>> reverser;
  private List<Edit> history = List.of();
  private boolean applied;
  private boolean failed;

  /** Makes a command that edits an object's tree, a resource or a resource set. */
  public RecordingCommand(Notifier scope, String label, Runnable edits) {
    this(label, scope, () -> record(scope, edits), history -> reverse(scope, history));
  }

  private RecordingCommand(
      String label,
      Notifier scope,
      Supplier<List<Edit>> edits,
      UnaryOperator<List<Edit>> reverser) {
    super(label, label);
    this.reverser = reverser;
    this.scope = scope;
    this.edits = edits;
  }

  /**
   * Makes a command from work that records its own edits, and takes them back if it fails. The
   * reverser does what {@link #reverse} does.
   */
  public static RecordingCommand ofRecorded(
      Notifier scope, String label, Supplier<List<Edit>> work, UnaryOperator<List<Edit>> reverser) {
    return new RecordingCommand(label, scope, work, reverser);
  }

  /** Makes edits and returns them. If that fails, it restores the model and throws the same. */
  public static List<Edit> record(Notifier scope, Runnable edits) {
    return withJournal(scope, journal -> edits.run());
  }

  /** Undoes edits, and returns the edits that this takes. */
  public static List<Edit> reverse(Notifier scope, List<Edit> edits) {
    return withJournal(scope, journal -> journal.reverse(edits));
  }

  /** Gives back the xmi:ids that the edits took, after something else has undone those. */
  public void restoreIds() {
    for (int index = history.size() - 1; index >= 0; index--) {
      Edit edit = history.get(index);
      if (edit.kind() == Edit.Kind.XMI_ID
          && edit.object() instanceof EObject object
          && object.eResource() instanceof XMLResource file) {
        file.setID(object, (String) edit.oldValue());
      }
    }
  }

  /** Runs the edits. If they throw, it restores the model and throws the same. */
  @Override
  public void execute() {
    failed = true;
    history = edits.get();
    failed = false;
    applied = true;
  }

  /** A compound command asks this before it executes its parts. */
  @Override
  public boolean canUndo() {
    return !failed;
  }

  @Override
  public void undo() {
    turn(false);
  }

  @Override
  public void redo() {
    turn(true);
  }

  /** Returns the objects in the scope that the last run changed or placed. */
  @Override
  public Collection<?> getAffectedObjects() {
    Set<EObject> affected = new LinkedHashSet<>();
    for (Edit edit : history) {
      if (edit.object() instanceof EObject object) {
        affected.add(object);
      }
      if (edit.placesObjects()) {
        edit.forEachObjectValue(affected::add);
      }
    }
    return affected.stream().filter(new Scope(scope)::contains).toList();
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  /** Undoing is itself recorded, so to redo is to undo the undoing. */
  private void turn(boolean toApplied) {
    if (applied == toApplied) {
      throw new IllegalStateException(
          "'" + getLabel() + (applied ? "' is already applied" : "' is not applied"));
    }
    history = reverser.apply(history);
    applied = toApplied;
  }

  private static List<Edit> withJournal(Notifier scope, Consumer<Journal> work) {
    List<Edit> recorded = new ArrayList<>();
    Journal journal = Journal.attach(scope);
    int start = journal.mark();
    boolean done = false;
    try {
      work.accept(journal);
      done = true;
    } finally {
      journal.findUnannouncedEdits();
      if (done) {
        journal.forEachSince(start, recorded::add);
      } else {
        journal.undoTo(start);
      }
      journal.dispose();
    }
    return recorded;
  }
}
