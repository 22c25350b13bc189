package dev.cairn.dse.internal.problem;

import dev.cairn.matcher.internal.emf.Scope;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;

/** A user's function of the model, and the class of the part that it is to be given. */
public record ModelFunction<M>(Class<M> type, Function<? super M, Object> function)
    implements Function<Notifier, Object> {
  @Override
  public Object apply(Notifier model) {
    return function.apply(type.isInstance(model) ? type.cast(model) : partOf(new Scope(model)));
  }

  private M partOf(Scope model) {
    List<M> parts =
        Stream.<Notifier>concat(model.resources().stream(), model.roots().stream())
            .filter(type::isInstance)
            .map(type::cast)
            .limit(2)
            .toList();
    if (parts.size() != 1) {
      throw new IllegalArgumentException(
          "its function takes a "
              + type.getSimpleName()
              + ", but the model has "
              + (parts.isEmpty() ? "no" : "more than one")
              + " such root or resource; let it take what you give to explore, or a Notifier");
    }
    return parts.get(0);
  }
}
