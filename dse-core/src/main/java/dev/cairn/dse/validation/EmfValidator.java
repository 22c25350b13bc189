package dev.cairn.dse.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Adds violations to the diagnostics of another validator. */
final class EmfValidator implements EValidator {
  private static final String SOURCE = "dev.cairn";

  /** The key under which a context holds the violations of a model. */
  private record Key(EmfValidator validator, Notifier model) {}

  private record Found(Map<EObject, List<Violation>> byLocation) {}

  private final Function<Notifier, List<Violation>> validation;
  private final EValidator base;

  EmfValidator(Function<Notifier, List<Violation>> validation, EValidator base) {
    this.validation = validation;
    this.base = base;
  }

  @Override
  public boolean validate(
      EObject object,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    return validate(object.eClass(), object, diagnostics, context);
  }

  @Override
  public boolean validate(
      EClass type,
      EObject object,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    boolean valid = base.validate(type, object, diagnostics, context);
    for (Violation violation : violationsAt(object, context == null ? new HashMap<>() : context)) {
      valid &= violation.severity() != Severity.ERROR;
      if (diagnostics != null) {
        diagnostics.add(
            new BasicDiagnostic(
                levelOf(violation.severity()),
                SOURCE,
                0,
                violation.message(),
                new Object[] {object, violation}));
      }
    }
    return valid;
  }

  @Override
  public boolean validate(
      EDataType type,
      @Nullable Object value,
      @Nullable DiagnosticChain diagnostics,
      @Nullable Map<Object, Object> context) {
    return base.validate(type, value, diagnostics, context);
  }

  private List<Violation> violationsAt(EObject object, Map<Object, Object> context) {
    Notifier model = modelAround(object);
    Found found =
        (Found)
            context.computeIfAbsent(
                new Key(this, model),
                unused ->
                    new Found(
                        validation.apply(model).stream()
                            .collect(Collectors.groupingBy(Violation::location))));
    return found.byLocation().getOrDefault(object, List.of());
  }

  private static Notifier modelAround(EObject object) {
    Resource resource = object.eResource();
    if (resource == null) {
      return EcoreUtil.getRootContainer(object);
    }
    return resource.getResourceSet() == null ? resource : resource.getResourceSet();
  }

  private static int levelOf(Severity severity) {
    return switch (severity) {
      case ERROR -> Diagnostic.ERROR;
      case WARNING -> Diagnostic.WARNING;
      case INFO -> Diagnostic.INFO;
    };
  }
}
