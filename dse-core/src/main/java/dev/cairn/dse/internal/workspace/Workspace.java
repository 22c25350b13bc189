package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.index.FactStore;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.IntSupplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A model under edit, and its facts. Edits are made in actions, which are undone last first. Both
 * kinds give an object the same id after the same actions.
 */
public interface Workspace {
  default FactStore store() {
    return log().store();
  }

  /**
   * Returns the changes to the facts, where those of the latest action start at {@link
   * FactLog#actionStart}.
   */
  FactLog log();

  /** Returns a maker of new objects, which are outside the model until something contains them. */
  IntSupplier creator(EClass type);

  FeatureEditor editor(EStructuralFeature feature);

  /** Returns the class of an object, inside the model or not. */
  EClass classOf(int object);

  /** Takes an object and its contents out of the model, with all links to them. */
  void delete(int object);

  /** Until {@link #endQuery}, the store holds exactly the objects that are inside the model now. */
  void beginQuery();

  void endQuery();

  void beginAction();

  /**
   * Deletes what the action took out of the model, and brings the store up to date.
   *
   * @throws IllegalStateException if the action left a new object outside the model
   */
  void endAction();

  /** Undoes the latest action, whether it ended or not. */
  void undoAction();

  /**
   * Takes in the edits of the model that were made outside any action, and forgets how to undo.
   * Returns the ids of the objects that have left.
   */
  IntList acceptOutsideEdits();

  /** Forgets how to undo the actions so far. */
  void forget();

  /** Returns the failure for a new object that nothing contains. */
  static IllegalStateException leftOutside(EClass type) {
    return new IllegalStateException(
        "it leaves a new "
            + type.getName()
            + " outside the model; add the object to a containment reference");
  }

  /** Returns the failure for an object that is put inside itself. */
  static IllegalStateException containsItself(EStructuralFeature feature) {
    return new IllegalStateException(
        "an object would contain itself through '" + feature.getName() + "'");
  }
}
