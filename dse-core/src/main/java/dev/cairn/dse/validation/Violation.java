package dev.cairn.dse.validation;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.ModelFiles;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/**
 * A constraint that does not hold somewhere. Immutable: the message is the text when it was made.
 * Thread-safe, though its location is not.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param constraint the name of the pattern
 * @param location the object at fault
 */
public record Violation(String constraint, Severity severity, String message, EObject location) {
  /**
   * Returns the file and line of the location, if {@link dev.cairn.dse.Problem#loadModelWithLines}
   * read it and it is still in that resource.
   */
  public Optional<Position> position() {
    return ModelFiles.positionOf(location);
  }
}
