package dev.cairn.matcher.internal.io;

import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/** Turns the flaws of loaded files into warnings, or into errors where a job reads them. */
public final class Flaws {
  private static final int MOST_WARNINGS_FOR_A_FILE = 10;

  private Flaws() {}

  /** Returns the warnings of some files, each as {@code file:line:column: warning: ..}. */
  public static List<String> warnings(Collection<Resource> files) {
    List<String> warnings = new ArrayList<>();
    for (Resource file : files) {
      forEachWarning(file, (position, reason) -> warnings.add(position + ": warning: " + reason));
    }
    return warnings;
  }

  static void forEachWarning(Resource file, BiConsumer<Position, String> listener) {
    Set<String> reasons = new HashSet<>();
    String name = "";
    for (Flaw flaw : in(file)) {
      if (flaw.isWarning()
          && reasons.add(flaw.reason())
          && reasons.size() <= MOST_WARNINGS_FOR_A_FILE) {
        listener.accept(flaw.position(), flaw.reason());
        name = flaw.position().file();
      }
    }
    if (reasons.size() > MOST_WARNINGS_FOR_A_FILE) {
      listener.accept(
          Position.of(name), "there are more flaws than these " + MOST_WARNINGS_FOR_A_FILE);
    }
  }

  /** Refuses a class or feature that its metamodel does not define properly. */
  public static void requireSound(ENamedElement element) {
    for (Flaw flaw : in(element.eResource())) {
      if (flaw.element() == element) {
        throw flaw.asError();
      }
    }
  }

  /**
   * Called when a class lacks a feature: blames a supertype that was not found, if there is one.
   */
  public static void requireAllSupertypes(EClass type) {
    List<Flaw> flaws = MissingSupertype.of(type);
    if (!flaws.isEmpty()) {
      throw flaws.get(0).asError();
    }
  }

  /** Refuses a job that reads a flawed part of the files of a model. */
  public static void requireNoneRead(List<Resource> files, Supplier<Reads> job) {
    for (Resource file : files) {
      for (Flaw flaw : in(file)) {
        if (flaw.stops().test(job.get()) && flaw.persists().test(file)) {
          throw flaw.asError();
        }
      }
    }
  }

  static List<Flaw> in(@Nullable Resource file) {
    return file == null ? List.of() : Provenance.of(file).flaws;
  }
}
