package dev.cairn.dse.internal.mirror;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.matcher.internal.emf.Scope;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** One of the copies that a {@link Mirror} keeps equal to its model. */
public final class MirrorCopy {
  final Twins twins;
  private final Notifier model;

  /** The function gives what each thing that was copied stands for in the model. */
  MirrorCopy(
      Notifier model,
      ModelCopy copy,
      UnaryOperator<Notifier> originals,
      Set<EObject> linkedOutsiders) {
    this.model = model;
    twins = Twins.in(copy.root(), linkedOutsiders);
    copy.forEachCopy((copied, twin) -> twins.add(originals.apply(copied), twin));
  }

  public Notifier root() {
    return twins.target().root();
  }

  /** Returns the copy of an object of the model, or the object itself if it has none. */
  public EObject copyOf(EObject original) {
    return twins.orItself(original);
  }

  /** Returns the model's object or resource of which this is the copy, if it is one. */
  public @Nullable Notifier originalOf(Notifier copy) {
    return twins.sourceOf(copy);
  }

  /**
   * Returns what makes edits of this copy in the model too, one batch after another, while the copy
   * is as each batch left it. It returns false, with nothing done, for a batch that it cannot
   * carry.
   */
  public Predicate<List<Edit>> carrierToModel() {
    Twins back = twins.backTo(model);
    Scope source = twins.target();
    return edits -> {
      EditedPlaces places = new EditedPlaces(edits, source, back);
      if (places.isPlain()) {
        Transfer.run(places, back, false);
      }
      return places.isPlain();
    };
  }
}
