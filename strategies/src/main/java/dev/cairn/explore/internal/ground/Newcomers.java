package dev.cairn.explore.internal.ground;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.analysis.Operand;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.index.Extent;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.index.Links;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Derivations;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Stand-ins for the objects that steps create: one for each class and each choice of the features
 * that an object gets at its birth and keeps. One stands for any number of objects.
 */
public final class Newcomers {
  /** In a birth, any other created object. */
  static final long ANOTHER = Cells.TRUE;

  /** A stored feature of which a new object has at most one pair, in this column, for life. */
  record Birthmark(EStructuralFeature feature, int column) {}

  private record Birth(EClass type, LongList marks) {}

  private final Space space;
  private final Predicate<EStructuralFeature> isFollowed;
  private final Map<EClass, List<Birthmark>> birthmarks = new HashMap<>();
  private final Map<Birth, Integer> numbers = new HashMap<>();
  private final List<EClass> types = new ArrayList<>();

  Newcomers(Space space, Predicate<EStructuralFeature> isFollowed) {
    this.space = space;
    this.isFollowed = isFollowed;
  }

  /** Tells whether the cell is a created object, or a stand-in for some. */
  public boolean isNew(long cell) {
    return Cells.isObject(cell) && cell >= space.inputObjects();
  }

  /** Tells whether a value of the type may be a created object. */
  boolean mayInclude(Type type) {
    return space.analysis().effects().stream()
        .flatMap(effect -> effect.created().stream())
        .anyMatch(
            created ->
                type instanceof Type.Model model
                    ? Extent.conforms(model.eClass(), created)
                    : type.equals(Type.ANY));
  }

  EClass classOf(long standIn) {
    return types.get((int) standIn - space.inputObjects());
  }

  LongStream instancesOf(EClass type) {
    return IntStream.range(0, types.size())
        .filter(number -> Extent.conforms(type, types.get(number)))
        .mapToLong(number -> (long) number + space.inputObjects());
  }

  List<Birthmark> birthmarksOf(EClass type) {
    return birthmarks.computeIfAbsent(
        type,
        unused ->
            Stream.concat(
                    type.getEAllStructuralFeatures().stream()
                        .map(
                            feature ->
                                new Birthmark(
                                    Opposites.stored(feature),
                                    Opposites.isReversed(feature) ? 1 : 0)),
                    space.analysis().population().containmentsOf(type).stream()
                        .map(containment -> new Birthmark(containment, 1)))
                .distinct()
                .filter(
                    mark ->
                        isFollowed.test(mark.feature())
                            && Derivations.hasOneRowFor(mark.feature(), mark.column())
                            && lasts(mark))
                .toList());
  }

  /** An object goes with its container, but it loses a link to anything else that goes. */
  private boolean lasts(Birthmark mark) {
    Type partner = new Source.FeatureValues(mark.feature()).columnTypes().get(1 - mark.column());
    boolean isContainer = mark.column() == 1 && ((EReference) mark.feature()).isContainment();
    return space.analysis().effects().stream()
        .allMatch(
            effect ->
                effect.edits().stream()
                        .allMatch(
                            edit ->
                                edit.feature() != mark.feature()
                                    || edit.end(mark.column()).equals(Operand.NEW))
                    && (isContainer
                        || !(partner instanceof Type.Model model)
                        || effect.losses().stream()
                            .noneMatch(
                                loss ->
                                    space
                                        .analysis()
                                        .population()
                                        .overlap(loss.type(), model.eClass()))));
  }

  /** Returns the stand-in for a birth, and makes it if there is none. */
  long bear(EClass type, LongList marks) {
    return (long) space.inputObjects()
        + numbers.computeIfAbsent(
            new Birth(type, marks),
            unused -> {
              types.add(type);
              return types.size() - 1;
            });
  }

  /**
   * Returns the stand-in for a created object of the present state, and any other cell as it is.
   */
  public long standInFor(long cell) {
    if (!isNew(cell)) {
      return cell;
    }
    FactStore store = space.workspace().store();
    EClass type = requireNonNull(store.classOf(cell)).type();
    LongList marks = new LongArrayList();
    for (Birthmark mark : birthmarksOf(type)) {
      FeatureFacts facts = store.feature(mark.feature());
      long partner =
          mark.column() == 0 ? facts.valueOf((int) cell) : ((Links) facts).holderOf((int) cell);
      marks.add(isNew(partner) ? ANOTHER : partner);
    }
    Integer number = numbers.get(new Birth(type, marks));
    return number == null ? Cells.NONE : (long) space.inputObjects() + number;
  }
}
