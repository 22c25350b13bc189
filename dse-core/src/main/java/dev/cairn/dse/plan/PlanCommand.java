package dev.cairn.dse.plan;

import java.util.Optional;
import org.eclipse.emf.common.command.Command;

/**
 * Applies a whole plan to a live model, or none of it. It edits the model only inside {@code
 * execute}, {@code undo} and {@code redo}, and listens to it only while they run. Use it from the
 * thread that edits the model.
 *
 * <p>It may gain methods, so do not implement it.
 */
public interface PlanCommand extends Command {
  /**
   * Tries the plan on a copy of the model as it is now. It throws where other commands return
   * false, because a command stack drops a command that cannot execute without a word, and only
   * logs what {@code execute} throws.
   *
   * @throws PlanException if the plan no longer works
   */
  @Override
  boolean canExecute();

  /**
   * Returns what the latest {@code execute} or {@code redo} threw, which a command stack only logs.
   * They fail if the model changes after {@link #canExecute}, as it may inside a compound command.
   * It also tells if the command's transaction was rolled back. The model is then as it was.
   */
  Optional<RuntimeException> failure();
}
