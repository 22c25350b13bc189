package dev.cairn.dse.validation;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.domain.Domain;
import dev.cairn.dse.internal.model.Multiplicities;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.List;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EValidator;

/**
 * The {@code @Constraint} patterns of a file, ready for any number of models. Immutable and
 * thread-safe.
 */
public final class Validator {
  private final Patterns patterns;
  private final List<Check> checks;

  private Validator(Patterns patterns) {
    this.patterns = patterns;
    checks = CheckReader.readAll(patterns.internal());
  }

  /**
   * Takes the constraints among the patterns, private ones included.
   *
   * @throws InputException if an annotation or its message has a fault
   */
  public static Validator of(Patterns patterns) {
    return new Validator(patterns);
  }

  /**
   * Returns an error, of the constraint {@code multiplicity}, for each stored feature in the model
   * that has more or fewer values than its metamodel allows.
   */
  public static List<Violation> multiplicities(Notifier model) {
    return Domain.read(
        model,
        () ->
            Multiplicities.in(model).stream()
                .map(
                    breach ->
                        new Violation(
                            "multiplicity", Severity.ERROR, breach.toString(), breach.object()))
                .toList());
  }

  /** Returns the names of the constraints' patterns, in the order of declaration. */
  public List<String> constraints() {
    return checks.stream().map(Check::name).distinct().toList();
  }

  /** Returns the violations in an object with its contents, a resource or a resource set. */
  public List<Violation> validate(Notifier model) {
    return Domain.read(
        model,
        () -> {
          try (LiveValidation validation = watch(model)) {
            return validation.violations();
          }
        });
  }

  /** Starts to follow the violations of a model. */
  public LiveValidation watch(Notifier model) {
    return Domain.read(
        model, () -> new LiveValidation(model, QueryEngine.on(model, patterns), checks));
  }

  /** Like {@link #watch(Notifier)}, with this back end for the patterns that ask for none. */
  public LiveValidation watch(Notifier model, MatcherBackend backend) {
    return Domain.read(
        model, () -> new LiveValidation(model, QueryEngine.on(model, patterns, backend), checks));
  }

  /**
   * Returns a validator for EMF's registry and {@code Diagnostician}. It reports each violation at
   * its location, and evaluates the patterns on the object's whole resource set, once for each
   * context map; so use a new map after an edit.
   *
   * @param base runs first: a generated validator, or {@code EObjectValidator.INSTANCE}
   */
  public EValidator asEValidator(EValidator base) {
    return new EmfValidator(this::validate, requireNonNull(base));
  }
}
