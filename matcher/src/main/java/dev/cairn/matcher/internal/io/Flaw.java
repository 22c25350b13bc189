package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.limit.CannotRunException;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a file that still loads. It is one of its resource's warnings, and an error
 * for a job that reads the part.
 *
 * @param element the class or feature of a metamodel that cannot be used, if there is one
 * @param stops tells the jobs for which it is an error
 * @param persists tells whether a model, or its copy, still has it after edits
 * @param isWarning false if the file is sound, and only a job that reads the part must be told
 */
record Flaw(
    Position position,
    String reason,
    @Nullable Object element,
    Predicate<Reads> stops,
    Predicate<Resource> persists,
    boolean isWarning)
    implements Resource.Diagnostic {
  Flaw(Position position, String reason, @Nullable Object element, Predicate<Reads> stops) {
    this(position, reason, element, stops, model -> true, true);
  }

  static Flaw harmless(Position position, String reason) {
    return new Flaw(position, reason, null, reads -> false);
  }

  CannotRunException asError() {
    return new CannotRunException(position, reason);
  }

  @Override
  public String getMessage() {
    return reason;
  }

  @Override
  public String getLocation() {
    return position.file();
  }

  @Override
  public int getLine() {
    return position.line();
  }

  @Override
  public int getColumn() {
    return position.column();
  }
}
