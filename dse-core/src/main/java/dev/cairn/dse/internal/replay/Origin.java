package dev.cairn.dse.internal.replay;

import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.emf.Scope;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a plan's names stood for in one model at one moment. A path such as {@code
 * //@hosts.3} means another object once the list is edited. Immutable; it keeps no object alive.
 */
public final class Origin {
  private final WeakReference<Notifier> model;
  private final Map<String, WeakReference<EObject>> objects = new HashMap<>();
  private final WeakReference<WorkingCopy> workingCopy;

  private Origin(WeakReference<Notifier> model, @Nullable WorkingCopy workingCopy) {
    this.model = model;
    this.workingCopy = new WeakReference<>(workingCopy);
  }

  /** Looks up the arguments of the steps in the model as it is now. */
  public static Origin of(List<Step> steps, Notifier model) {
    return of(steps, model, ObjectNames.of(model)::find);
  }

  /** The function gives the object of the model that a name stands for, if any. */
  public static Origin of(
      List<Step> steps, Notifier model, Function<String, @Nullable EObject> names) {
    Origin origin = new Origin(new WeakReference<>(model), null);
    for (Step step : steps) {
      for (Object argument : step.arguments().values()) {
        EObject object =
            origin.knows(argument.toString()) ? null : names.apply(argument.toString());
        if (object != null) {
          origin.objects.put(argument.toString(), new WeakReference<>(object));
        }
      }
    }
    return origin;
  }

  /**
   * Tells whether this is about the same model, even if it is now given by another of its holders.
   */
  public boolean isIn(Notifier other) {
    Scope scope = new Scope(other);
    Notifier own = model.get();
    return own == other
        || (own != null
            && (holds(scope, new Scope(own).roots()) || holds(new Scope(own), scope.roots())))
        || objects.values().stream()
            .map(WeakReference::get)
            .anyMatch(object -> object != null && scope.contains(object));
  }

  /** Returns the same, with a copy that follows the model. */
  public Origin with(@Nullable WorkingCopy copy) {
    Origin origin = new Origin(model, copy);
    origin.objects.putAll(objects);
    return origin;
  }

  /** Returns the copy that follows this very model, if there is one. */
  public @Nullable WorkingCopy workingCopyOf(Notifier other) {
    WorkingCopy copy = workingCopy.get();
    return copy != null && copy.follows(other) ? copy : null;
  }

  boolean knows(String name) {
    return objects.containsKey(name);
  }

  /** Returns null if the name is unknown, or its object has been unloaded or collected. */
  @Nullable EObject objectOf(String name) {
    WeakReference<EObject> reference = objects.get(name);
    EObject object = reference == null ? null : reference.get();
    return object == null || object.eIsProxy() ? null : object;
  }

  private static boolean holds(Scope scope, List<EObject> roots) {
    return roots.stream().anyMatch(scope::contains);
  }
}
