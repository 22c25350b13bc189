package dev.cairn.dse.internal.mirror;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.model.FollowingNames;
import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.internal.undo.Journal;
import dev.cairn.matcher.internal.emf.Scope;
import dev.cairn.matcher.internal.emf.Slots;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.jspecify.annotations.Nullable;

/**
 * Copies of a live model, and a journal on it that says where they are behind. It only reads the
 * model, and only in the constructor, {@link #catchUp} and {@link #close}. Not thread-safe.
 */
public final class Mirror {
  /**
   * Once there have been more edits than objects, or more objects have left than remain, it is
   * cheaper to copy again. This spares small models from doing so all the time.
   */
  private static final int SPARE = 10_000;

  private record Loaded(Resource resource, @Nullable URI uri, boolean isLoaded) {}

  private final Scope model;
  private final Journal journal;
  private final List<MirrorCopy> copies = new ArrayList<>();
  private final Set<EObject> linkedOutsiders = new HashSet<>();
  private final Set<EClass> classes = new HashSet<>();
  private final int firstSize;
  private final List<Loaded> resources;
  private @Nullable FollowingNames names;
  private boolean hasProxies;
  private boolean hasChildProxies;
  private boolean isLost;

  /** Makes the first copy. */
  public Mirror(Notifier live) {
    model = new Scope(live);
    ModelCopy copy = ModelCopy.of(live);
    copies.add(new MirrorCopy(live, copy, same -> same, linkedOutsiders));
    copy.forEachCopy(
        (original, twin) -> {
          if (original instanceof EObject object) {
            survey(object);
          }
        });
    firstSize = base().twins.size();
    resources = resourcesThatMatter();
    journal = Journal.attach(live);
    journal.giveUpBeyond(SPARE + 2 * firstSize);
  }

  /** Returns the first copy, which nobody may edit. */
  public MirrorCopy base() {
    return copies.get(0);
  }

  /** Makes a further copy, with no look at the model. Edits of it must be undone before long. */
  public MirrorCopy addCopy() {
    MirrorCopy base = base();
    MirrorCopy mirrored =
        new MirrorCopy(
            model.root(),
            ModelCopy.of(base.root()),
            copied -> requireNonNull(base.originalOf(copied)),
            linkedOutsiders);
    copies.add(mirrored);
    return mirrored;
  }

  /** Returns the names of the objects in the first copy. */
  public FollowingNames names() {
    if (names == null) {
      names = new FollowingNames(base().root());
    }
    return names;
  }

  /** Returns the journal on the model, for edits that are to be undone. */
  public Journal journal() {
    return journal;
  }

  /** Tells whether no copy has loaded a file that the model lacks. */
  public boolean hasSameFiles() {
    return model.root() instanceof ResourceSet
        ? copies.stream()
            .allMatch(each -> each.twins.target().resources().size() == resources.size())
        : !(hasChildProxies && model.root() instanceof EObject);
  }

  /** Tells whether the model has been edited since it last caught up. */
  public boolean isBehind() {
    return journal.mark() > 0;
  }

  /**
   * Makes the copies equal to the model. If it returns false, only a new mirror can be: the edits
   * were too many or of a rare kind, or brought in a class that the copies have not seen.
   */
  public boolean catchUp() {
    isLost |= journal.hasGivenUp() || !resources.equals(resourcesThatMatter()) || !hasSameFiles();
    if (isLost || !isBehind()) {
      return !isLost;
    }
    // Should anything throw, the copies are half edited.
    isLost = true;
    List<Edit> edits = new ArrayList<>();
    journal.forEachSince(0, edits::add);
    journal.forget();
    EditedPlaces places = new EditedPlaces(edits, model, base().twins);
    if (!places.isPlain()
        || base().twins.size() + places.entered.size() > SPARE + 2 * firstSize
        || !places.entered.stream().map(EObject::eClass).allMatch(classes::contains)) {
      return false;
    }
    copies.forEach(mirrored -> Transfer.run(places, mirrored.twins, true));
    if (names != null) {
      rename(places, names);
    }
    isLost = false;
    return true;
  }

  /** Takes its adapters off the model. */
  public void close() {
    isLost = true;
    journal.dispose();
  }

  private void rename(EditedPlaces places, FollowingNames following) {
    Twins twins = base().twins;
    for (EObject top : places.placed) {
      if (twins.of(top) instanceof EObject twin) {
        following.noteTree(twin);
      }
    }
    for (EditedPlaces.Slot slot : places.slots.keySet()) {
      if (slot.feature() instanceof EAttribute attribute && attribute.isID()) {
        following.note(twins.require((EObject) slot.holder()));
      }
    }
  }

  private void survey(EObject object) {
    classes.add(object.eClass());
    for (EReference reference : object.eClass().getEAllReferences()) {
      if (!reference.isDerived() && !reference.isContainer()) {
        Slots.forEachTarget(
            object,
            reference,
            false,
            target -> {
              if (base().twins.of(target) == null) {
                linkedOutsiders.add(target);
                hasProxies |= target.eIsProxy();
                hasChildProxies |= target.eIsProxy() && reference.isContainment();
              }
            });
      }
    }
  }

  /** Loading is no edit, yet it may change the model, or what a proxy in it stands for. */
  private List<Loaded> resourcesThatMatter() {
    ResourceSet set = model.resourceSet();
    return (hasProxies && set != null ? set.getResources() : model.resources())
        .stream().map(each -> new Loaded(each, each.getURI(), each.isLoaded())).toList();
  }
}
