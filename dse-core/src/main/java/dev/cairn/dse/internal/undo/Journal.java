package dev.cairn.dse.internal.undo;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.internal.emf.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Records every edit to a model, and undoes back to any mark exactly. Not thread-safe.
 *
 * <p>It listens to the scope, to objects that have left it, and to objects linked to it through
 * opposites. A new object is heard from its first such link on, or from {@link #watch}. Loading a
 * resource and resolving a proxy are not edits. EMF does not announce {@code setID}, so it is
 * undone only for an object that is new or was moved since the last mark.
 */
public final class Journal {
  private final Scope scope;
  private final List<Edit> edits = new ArrayList<>();
  private final XmiIds ids = new XmiIds();
  private final Watcher watcher =
      new Watcher(this::record, this::keepLoaded, this::afterNotification, ids);
  private boolean recording = true;
  private long heard;
  private int mostEdits = Integer.MAX_VALUE;
  private boolean hasGivenUp;

  private Journal(Notifier root) {
    scope = new Scope(root);
  }

  /** Starts to record the edits to an object's tree, a resource or a resource set. */
  public static Journal attach(Notifier scope) {
    Journal journal = new Journal(scope);
    journal.watcher.adopt(journal.scope);
    return journal;
  }

  /** Returns a name for the present state, valid until an earlier one is restored or forgotten. */
  public int mark() {
    ids.record(edits::add);
    return edits.size();
  }

  /** Restores the marked state. Other adapters hear of that as of any edit. */
  public void undoTo(int mark) {
    Objects.checkIndex(mark, mark() + 1);
    List<Notifier> strangers = new ArrayList<>();
    recording = false;
    try {
      while (edits.size() > mark) {
        Edit edit = edits.remove(edits.size() - 1);
        if (edit.kind() == Edit.Kind.WATCH) {
          strangers.add(edit.object());
        } else {
          undo(edit);
        }
      }
      ids.restore();
      strangers.forEach(watcher::release);
    } finally {
      recording = true;
    }
  }

  /** Returns a number that grows with each edit, and with each that is undone. */
  public long editsHeard() {
    return heard;
  }

  /** Makes it dispose of itself once it holds more edits, for a reader who may never come back. */
  public void giveUpBeyond(int most) {
    mostEdits = most;
  }

  public boolean hasGivenUp() {
    return hasGivenUp;
  }

  /** Runs edits and returns them. If the work throws or returns false, they are undone. */
  public @Nullable List<Edit> attempt(BooleanSupplier work) {
    int most = mostEdits;
    mostEdits = Integer.MAX_VALUE;
    int start = mark();
    boolean isDone = false;
    try {
      isDone = work.getAsBoolean();
      List<Edit> made = new ArrayList<>();
      forEachSince(start, made::add);
      return isDone ? made : null;
    } finally {
      if (!isDone) {
        undoTo(start);
      }
      mostEdits = most;
    }
  }

  /** Undoes edits of any journal, and returns the edits that this takes. */
  public List<Edit> takeBack(List<Edit> history) {
    return requireNonNull(
        attempt(
            () -> {
              reverse(history);
              return true;
            }));
  }

  /** Listens to a new object, and to its children, before it is attached. */
  public void watch(EObject object) {
    watcher.watch(object);
  }

  /** Visits the edits since a mark, oldest first. */
  public void forEachSince(int mark, Consumer<Edit> visitor) {
    for (int index = mark, end = mark(); index < end; index++) {
      Edit.Kind kind = edits.get(index).kind();
      if (kind != Edit.Kind.WATCH && kind != Edit.Kind.LOAD) {
        visitor.accept(edits.get(index));
      }
    }
  }

  /** Drops the history with all marks, and lets go of the objects that have left the scope. */
  public void forget() {
    mark();
    Consumer<EObject> releaseIfOutside = object -> watcher.releaseOutside(object, scope);
    for (Edit edit : edits) {
      if (edit.kind() == Edit.Kind.WATCH && edit.object() instanceof EObject object) {
        releaseIfOutside.accept(object);
      } else if (edit.oldValue() instanceof Resource resource) {
        watcher.releaseOutside(resource, scope);
      } else if (edit.placesObjects()) {
        edit.forEachObjectValue(releaseIfOutside);
      }
    }
    edits.clear();
  }

  /** Removes all adapters, and leaves the model as it is. */
  public void dispose() {
    watcher.releaseAll();
    edits.clear();
  }

  /** Searches the whole scope for the changes that EMF does not announce. */
  void findUnannouncedEdits() {
    watcher.watchUnheardParents();
    for (EObject root : scope.roots()) {
      ids.suspect(root, false);
    }
  }

  /** Undoes the edits of another journal, and records that as edits of this one. */
  void reverse(List<Edit> history) {
    for (Edit edit : history) {
      watcher.watch(edit.object());
      if (edit.placesObjects() || Watcher.hasOpposite(edit.feature())) {
        edit.forEachObjectValue(watcher::watch);
      }
    }
    mark();
    for (int index = history.size() - 1; index >= 0; index--) {
      Edit edit = history.get(index);
      if (edit.kind() == Edit.Kind.XMI_ID
          || (edit.kind() == Edit.Kind.URI && edit.object() instanceof EObject)) {
        edits.add(Edit.of(edit.object(), edit.kind(), edit.newValue(), edit.oldValue()));
      }
      undo(edit);
    }
    ids.restoreAndRecord(edits::add);
  }

  private void record(Edit edit) {
    heard++;
    if (recording && !hasGivenUp) {
      edits.add(edit);
      hasGivenUp = edits.size() > mostEdits;
    }
  }

  private void afterNotification() {
    if (hasGivenUp) {
      dispose();
    }
  }

  /** Proxies now lead into the resource, so it stays in its set even if it was added just now. */
  private void keepLoaded(Resource resource) {
    for (int index = edits.size() - 1; index >= 0; index--) {
      Edit edit = edits.get(index);
      if (edit.newValue() != resource && edit.object() != resource) {
        return;
      }
      edits.set(index, Edit.of(resource, Edit.Kind.LOAD, null, null));
    }
  }

  private void undo(Edit edit) {
    if (edit.kind() == Edit.Kind.LOAD) {
      return;
    } else if (edit.kind() == Edit.Kind.XMI_ID) {
      ids.remember((EObject) edit.object(), (String) edit.oldValue());
      ids.suspect((EObject) edit.object(), false);
    } else if (edit.kind() != Edit.Kind.URI) {
      Reversal.undo(edit);
    } else if (edit.object() instanceof Resource resource) {
      resource.setURI((URI) edit.oldValue());
    } else {
      ((InternalEObject) edit.object()).eSetProxyURI((URI) edit.oldValue());
      watcher.resume((EObject) edit.object());
    }
  }
}
