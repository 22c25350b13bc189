package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;

/**
 * The flaw of a class whose supertype was not found. It matters to a job that needs an inherited
 * feature, or that knows the supertype in another way and would miss these instances of it.
 */
final class MissingSupertype {
  private MissingSupertype() {}

  static Flaw flaw(Position position, String reason, EClass type, Link link) {
    URI uri = link.uri();
    String path = String.valueOf(uri == null ? link.fragment() : uri.fragment());
    String name = path.substring(path.lastIndexOf('/') + 1);
    return new Flaw(
        position,
        "a supertype of " + type.getName() + " is missing; " + reason,
        new Lacking(type),
        job -> job.parts().stream().anyMatch(part -> name.equals(part.type().getName())));
  }

  /** Returns those of a class and of the classes above it. */
  static List<Flaw> of(EClass type) {
    return Stream.concat(Stream.of(type), type.getEAllSuperTypes().stream())
        .flatMap(
            each ->
                Flaws.in(each.eResource()).stream()
                    .filter(flaw -> new Lacking(each).equals(flaw.element())))
        .toList();
  }

  private record Lacking(EClass type) {}
}
