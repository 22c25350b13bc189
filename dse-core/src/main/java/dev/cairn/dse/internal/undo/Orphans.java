package dev.cairn.dse.internal.undo;

import dev.cairn.matcher.internal.emf.Slots;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.jspecify.annotations.Nullable;

/**
 * The watched objects that have no container. A new parent can take one of them without any
 * notification that the journal hears, so that edit is made up when the parent is found.
 */
final class Orphans {
  private final Set<EObject> orphans = new LinkedHashSet<>();

  static @Nullable EObject parentOf(EObject object) {
    return ((InternalEObject) object).eInternalContainer();
  }

  void update(EObject object) {
    if (parentOf(object) == null) {
      orphans.add(object);
    } else {
      orphans.remove(object);
    }
  }

  void forget(EObject object) {
    orphans.remove(object);
  }

  /** Returns the parents that took an orphan unheard. */
  List<EObject> unheardParents() {
    return orphans.stream().map(Orphans::parentOf).filter(Objects::nonNull).toList();
  }

  /**
   * Reports how an orphan came to its present parent, unless its container reference tells that.
   */
  void explain(EObject child, Consumer<Edit> edits) {
    EObject parent = parentOf(child);
    if (parent == null || !orphans.remove(child)) {
      return;
    }
    EReference feature = child.eContainmentFeature();
    if (feature.getEOpposite() != null) {
      return;
    } else if (feature.isMany()) {
      int position = Slots.lastIndexOf(Slots.list(parent, feature), child, 0);
      edits.accept(new Edit(parent, feature, Edit.Kind.ADD, null, child, position));
    } else {
      edits.accept(new Edit(parent, feature, Edit.Kind.SET, null, child, Edit.NOWHERE));
    }
  }
}
