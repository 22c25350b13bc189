package dev.cairn.explore.internal.ground;

import dev.cairn.dse.internal.analysis.Actions;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.explore.internal.clause.Clauses;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Table;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The rows that each source can ever have, as far as they are known so far. */
final class Reach {
  /** A row that a source may get. */
  record Fact(Source source, long[] row) {}

  /** A closure of more objects than this has too many pairs to list. */
  private static final int MOST_OBJECTS_FOR_CLOSURES = 300;

  final Space space;
  final Clauses clauses;
  final FactStore store;
  final Newcomers newcomers;

  private final Set<EStructuralFeature> unfollowed;
  private final Map<Source, Table> tables = new LinkedHashMap<>();
  private final Map<Source, Boolean> followed = new HashMap<>();
  private final LongConsumer work;

  /** Takes the features of which any value is possible at any time, and may add to them. */
  Reach(Space space, Set<EStructuralFeature> unfollowed, LongConsumer work) {
    this.space = space;
    this.unfollowed = unfollowed;
    this.work = work;
    clauses = Clauses.of(space);
    store = space.workspace().store();
    newcomers = new Newcomers(space, this::follows);
  }

  void spend(long units) {
    work.accept(units);
  }

  /** Tells whether a stored feature is read somewhere, and its values are listed here. */
  boolean follows(EStructuralFeature feature) {
    return !unfollowed.contains(feature)
        && !Actions.isComputed(feature)
        && space.analysis().usage().readings().includes(feature);
  }

  /** Returns the failure that starts the grounding again without the feature. */
  GroundingFailure abandon(EStructuralFeature feature) {
    unfollowed.add(feature);
    return new GroundingFailure();
  }

  /** Tells whether the source's rows are listed here. */
  boolean follows(Source source) {
    Boolean known = followed.get(source);
    if (known == null) {
      known = mayList(source);
      followed.put(source, known);
    }
    return known;
  }

  private boolean mayList(Source source) {
    boolean isSmall = space.inputObjects() <= MOST_OBJECTS_FOR_CLOSURES;
    if (source instanceof Source.Closure closure) {
      return (isSmall || hasFewNodes(closure))
          && follows(closure.step())
          && (closure.identity() == null || follows(closure.identity()));
    } else if (space.analysis().isConstant(source)) {
      return isSmall || !space.network().normalizer().calls().wrapsClosure(source);
    } else if (source instanceof Source.FeatureValues values) {
      return follows(Opposites.stored(values.feature()));
    }
    return source instanceof Source.Instances
        || (clauses.unfolds(source)
            && Weakened.allOf(source, this).stream().allMatch(Weakened::bindsHead));
  }

  private boolean hasFewNodes(Source.Closure closure) {
    return closure.columnTypes().stream()
        .allMatch(
            type ->
                type instanceof Type.Model nodes
                    && store.instances(nodes.eClass()).size() <= MOST_OBJECTS_FOR_CLOSURES);
  }

  /** Tells whether the source's rows are facts of the store, and not derived from them. */
  static boolean isStored(Source source) {
    return source instanceof Source.Instances
        || (source instanceof Source.FeatureValues values
            && !Opposites.isReversed(values.feature()));
  }

  /** Returns the rows so far. A derived source that can change starts with none. */
  Table rowsOf(Source source) {
    Table table = tables.get(source);
    if (table == null) {
      table = load(source);
      tables.put(source, table);
      spend(table.size());
    }
    return table;
  }

  private Table load(Source source) {
    Table table = new Table(source.arity());
    Rows rows = new Rows(source.arity());
    if (source instanceof Source.Instances instances) {
      store.instances(instances.type()).forEach(object -> rows.add(new long[] {object}));
      newcomers.instancesOf(instances.type()).forEach(object -> rows.add(new long[] {object}));
    } else if (source instanceof Source.FeatureValues values && isStored(source)) {
      store
          .feature(values.feature())
          .forEach((object, value) -> rows.add(new long[] {object, value}));
    } else if (space.analysis().isConstant(source)) {
      space.network().lookup(source, List.of()).collect(Cells.NO_CELLS, rows);
    }
    rows.sort();
    long[] row = new long[source.arity()];
    for (int i = 0; i < rows.size(); i++) {
      rows.read(i, row);
      table.add(row);
    }
    return table;
  }

  /** Returns the sources whose rows were asked for. */
  Set<Source> sources() {
    return tables.keySet();
  }

  /** Returns the values of a column in the rows so far that have the key in the other. */
  LongList partnersOf(Source binary, int keyColumn, long key) {
    Table table = rowsOf(binary);
    Index index = table.index(new int[] {keyColumn});
    long[] wanted = {key};
    LongArrayList partners = new LongArrayList();
    for (int row = index.first(wanted); row != Table.NO_ROW; row = index.next(row, wanted)) {
      partners.add(table.get(row, 1 - keyColumn));
    }
    partners.sort(null);
    return partners;
  }

  LongList instancesOf(EClass type) {
    Table table = rowsOf(new Source.Instances(type));
    return LongArrayList.toList(
        IntStream.range(0, table.size()).mapToLong(row -> table.get(row, 0)));
  }
}
