package dev.cairn.dse.internal.workspace;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Links;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EReference;

/** Edits a reference in the fact store, from its stored end or from the opposite one. */
final class ReferenceFacts implements FeatureEditor {
  private final Links links;
  private final boolean reversed;
  private final boolean contains;
  private final boolean oneTarget;
  private final boolean oneHolder;
  private final Containment tree;
  private final IntConsumer onDetached;

  ReferenceFacts(EReference reference, FactStore store, Containment tree, IntConsumer onDetached) {
    links = (Links) store.feature(reference);
    EReference stored = (EReference) links.feature();
    reversed = stored != reference;
    contains = stored.isContainment();
    oneTarget = !stored.isMany();
    oneHolder = stored.getEOpposite() != null && !stored.getEOpposite().isMany();
    this.tree = tree;
    this.onDetached = onDetached;
  }

  @Override
  public long get(int object) {
    return reversed ? links.holderOf(object) : links.valueOf(object);
  }

  @Override
  public void set(int object, long value) {
    if (value == Cells.NONE) {
      unset(object);
    } else {
      add(object, value);
    }
  }

  @Override
  public void add(int object, long value) {
    if (reversed) {
      link((int) value, object);
    } else {
      link(object, (int) value);
    }
  }

  @Override
  public void remove(int object, long value) {
    int source = reversed ? (int) value : object;
    int target = reversed ? object : (int) value;
    if (links.copies(source, target) > 0) {
      unlink(source, target);
    }
  }

  @Override
  public void unset(int object) {
    for (long value = get(object); value != Cells.NONE; value = get(object)) {
      remove(object, value);
    }
  }

  private void link(int source, int target) {
    if (links.copies(source, target) > 0) {
      return;
    }
    if (contains) {
      for (int above = source; above != Containment.NO_CONTAINER; above = tree.containerOf(above)) {
        if (above == target) {
          throw Workspace.containsItself(links.feature());
        }
      }
      tree.detach(target);
    } else if (oneHolder && links.holderCount(target) > 0) {
      unlink((int) links.holderOf(target), target);
    }
    if (oneTarget && links.valueCount(source) > 0) {
      unlink(source, (int) links.valueOf(source));
    }
    links.add(source, target);
  }

  private void unlink(int source, int target) {
    links.remove(source, target);
    if (contains) {
      onDetached.accept(target);
    }
  }
}
