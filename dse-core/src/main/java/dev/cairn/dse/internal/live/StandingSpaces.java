package dev.cairn.dse.internal.live;

import dev.cairn.dse.internal.analysis.Usage;
import dev.cairn.dse.internal.mirror.Mirror;
import dev.cairn.dse.internal.mirror.MirrorCopy;
import dev.cairn.dse.internal.model.InputNames;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.replay.Origin;
import dev.cairn.dse.internal.replay.WorkingCopy;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.dse.internal.space.Spaces;
import dev.cairn.dse.plan.Step;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Exprs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * A space for searches and one for replays, each on a copy that a mirror keeps in step. Both hear
 * of the same edits in the same order, so they number new objects alike.
 */
final class StandingSpaces implements SearchInput {
  /**
   * A store never drops an interned value or an id. This many are cheaper to keep than to start
   * anew.
   */
  private static final int SPARE_VALUES = 50_000;

  final ProblemDefinition problem;
  final NetworkOptions options;
  final MirrorCopy replayCopy;
  private final Notifier model;
  private final Mirror mirror;
  private final WorkingCopy owner;
  private final Space search;
  private final Space replay;

  /** What Java code has read from an object is not tracked, so no match may outlast an edit. */
  private final boolean hasUntrackedReads;

  private final long mostValues;

  /** The objects of the model that have been named since it last changed. */
  private final Map<String, EObject> named = new HashMap<>();

  private boolean isSearchTaken;
  private boolean hasMetFullHeap;

  StandingSpaces(
      ProblemDefinition problem,
      NetworkOptions options,
      Notifier model,
      Mirror mirror,
      WorkingCopy owner) {
    this.problem = problem;
    this.options = options;
    this.model = model;
    this.mirror = mirror;
    this.owner = owner;
    replayCopy = mirror.addCopy();
    // A search on facts never edits its copy.
    MirrorCopy searchCopy = Spaces.runsOnFacts(problem) ? mirror.base() : mirror.addCopy();
    mirror.names();
    search =
        Spaces.followingForSearch(problem, searchCopy.root(), options, new CopyNames(searchCopy));
    replay = Spaces.followingForReplay(problem, replayCopy.root(), new CopyNames(replayCopy));
    hasUntrackedReads =
        !Usage.of(problem).readings().patternsWith(Exprs::handsObjectsToJava).isEmpty();
    FactStore store = search.workspace().store();
    mostValues = SPARE_VALUES + 2L * (store.values().internedCount() + store.objectCount());
  }

  void fillMatchers() {
    search.network().refreshAll();
    replay.network().refreshAll();
    IntStream.range(0, problem.rules().size())
        .forEach(rule -> search.matches(rule).countCandidates());
  }

  boolean hasMetFullHeap() {
    return hasMetFullHeap;
  }

  /** Takes in the model's edits. If it returns false, only a new mirror and new spaces can. */
  boolean catchUp() {
    rewind();
    boolean isBehind = mirror.isBehind();
    if ((isBehind && hasUntrackedReads)
        || isWornOut(search)
        || isWornOut(replay)
        || !mirror.catchUp()) {
      return false;
    }
    search.takeNewInput();
    replay.takeNewInput();
    named.clear();
    isSearchTaken = false;
    return true;
  }

  @Override
  public Space forSearch(ProblemDefinition asked, NetworkOptions matcher, boolean selfCheck) {
    if (isSearchTaken || selfCheck) {
      throw new IllegalStateException("A standing planner has one space for its search");
    }
    isSearchTaken = true;
    return search;
  }

  @Override
  public Space forReplay(ProblemDefinition asked) {
    replay.rewind();
    replay.names().forgetCreated();
    return replay;
  }

  @Override
  public boolean reusesSpaces() {
    return true;
  }

  @Override
  public Space forExplanation(ProblemDefinition asked, NetworkOptions matcher) {
    return forReplay(asked);
  }

  @Override
  public void noteFullHeap() {
    hasMetFullHeap = true;
  }

  @Override
  public Origin originOf(List<Step> steps) {
    return Origin.of(steps, model, named::get).with(owner);
  }

  @Override
  public Snapshot snapshot() {
    return new Snapshot(model, mirror.base().root(), mirror.base()::originalOf, owner);
  }

  private void rewind() {
    search.rewind();
    replay.rewind();
  }

  private boolean isWornOut(Space space) {
    return space.network().hasOverflowed()
        || space.inputObjects() > SPARE_VALUES + 2L * space.workspace().store().objectCount()
        || space.network().values().internedCount() > mostValues;
  }

  /** A step may have moved or renamed an object of its copy, so names come from the first copy. */
  private final class CopyNames implements InputNames {
    private final MirrorCopy copy;

    CopyNames(MirrorCopy copy) {
      this.copy = copy;
    }

    @Override
    public @Nullable String nameOf(EObject object) {
      if (!(copy.originalOf(object) instanceof EObject original)) {
        return null;
      }
      String name = mirror.names().nameOf(mirror.base().copyOf(original));
      if (name != null) {
        named.put(name, original);
      }
      return name;
    }

    @Override
    public @Nullable EObject find(String name) {
      EObject original = named.get(name);
      return original == null ? null : copy.copyOf(original);
    }
  }
}
