package dev.cairn.matcher.internal.search;

import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.pattern.Aggregator;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.Accumulators;
import dev.cairn.matcher.internal.runtime.Backend;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Frames;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Node;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The local search back end of one engine. */
public final class LocalSearch implements Backend {
  private final Catalog catalog;
  private final Normalizer normalizer;
  private final Predicate<Pattern> isSearched;
  private final SearchPlanner planner;
  private final Map<Source, Relation> relations = new HashMap<>();
  private final IdentityHashMap<Disjunction, PatternRelation> patterns = new IdentityHashMap<>();

  /** Searches the called patterns that pass the test, and reads the others from their nodes. */
  public LocalSearch(Catalog catalog, Normalizer normalizer, Predicate<Pattern> isSearched) {
    this.catalog = catalog;
    this.normalizer = normalizer;
    this.isSearched = isSearched;
    planner = new SearchPlanner(() -> new JoinPlanner(normalizer, catalog.store()).estimates());
  }

  @Override
  public Node compile(Disjunction pattern) {
    return relation(pattern).matches();
  }

  @Override
  public Evaluator answer(Question question) {
    Evaluator direct = StoreAnswers.of(question, catalog.store());
    if (direct != null) {
      return direct;
    }
    Relation relation = relation(question.source());
    if (question.aggregator() != Aggregator.EXISTS) {
      Evaluator aggregate = new SearchedAggregate(question, relation, catalog.store().values());
      return key -> Accumulators.checked(aggregate.evaluate(key), question, catalog);
    }
    long[] row = new long[question.source().arity()];
    int[] keyColumns = Ints.toArray(question.keyColumns());
    Step test = relation.test(Access.toRow(row.length, question.keyColumns()));
    return key -> {
      relation.refresh();
      return Cells.ofBoolean(test.run(Frames.scatter(key, keyColumns, row)));
    };
  }

  /** Returns a function that appends the current rows of the source that have a key. */
  public BiConsumer<long[], Rows> lookup(Source source, List<Integer> keyColumns) {
    Relation relation = relation(source);
    long[] row = new long[source.arity()];
    int[] columns = Ints.toArray(keyColumns);
    Rows[] target = new Rows[1];
    Step scan =
        relation.scan(
            Access.toRow(row.length, keyColumns),
            cells -> {
              target[0].add(cells);
              return false;
            });
    return (key, into) -> {
      relation.refresh();
      target[0] = into;
      scan.run(Frames.scatter(key, columns, row));
    };
  }

  Catalog catalog() {
    return catalog;
  }

  SearchPlanner planner() {
    return planner;
  }

  Relation relation(Source source) {
    Relation relation = relations.get(source);
    if (relation == null) {
      relation = create(source);
      relations.put(source, relation);
    }
    return relation;
  }

  private PatternRelation relation(Disjunction pattern) {
    PatternRelation relation = patterns.get(pattern);
    if (relation == null) {
      relation = new PatternRelation(pattern, this);
      patterns.put(pattern, relation);
    }
    return relation;
  }

  private Relation create(Source source) {
    if (source instanceof Source.Instances instances) {
      return new InstanceRelation(instances, catalog.store(), planner);
    } else if (source instanceof Source.FeatureValues values) {
      return new FeatureRelation(values, catalog, planner);
    } else if (source instanceof Source.Closure closure) {
      Source identity = closure.identity();
      return new ClosureRelation(
          closure, relation(closure.step()), identity == null ? null : relation(identity));
    } else if (source instanceof Pattern pattern && isSearched.test(pattern)) {
      return relation(normalizer.normalize(pattern));
    }
    return new TableRelation(catalog.node(source));
  }
}
