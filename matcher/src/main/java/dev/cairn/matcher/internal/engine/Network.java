package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Environment;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.Evaluators;
import dev.cairn.matcher.internal.expression.ModelView;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.limit.OverflowException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.recursion.RecursiveGroup;
import dev.cairn.matcher.internal.rete.Rete;
import dev.cairn.matcher.internal.runtime.Backend;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.search.LocalSearch;
import dev.cairn.matcher.internal.search.SearchNode;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import dev.cairn.matcher.internal.tree.MatchingTrees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Evaluates patterns and expressions over a fact store. For one thread. */
public final class Network implements Catalog, Environment {
  private final FactStore store;
  private final NetworkOptions options;
  private final Normalizer normalizer = new Normalizer();
  private final Assignment assignment;
  private final JoinPlanner planner;
  private final Rete rete;
  private final LocalSearch search;
  private final MatchingTrees trees;
  private final Seeding seeding;
  private final Map<Source, Node> nodes = new LinkedHashMap<>();
  private final List<Node> unnamed = new ArrayList<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();
  private @Nullable ModelView model;
  private Function<Pattern, @Nullable Node> delegate = pattern -> null;
  private boolean hasOverflowed;

  public Network(FactStore store) {
    this(store, NetworkOptions.DEFAULT);
  }

  public Network(FactStore store, NetworkOptions options) {
    this(store, options, JoinPlanner.MOST_PAIRS_STORED);
  }

  /** Takes the estimated size from which a closure is no longer stored whole. */
  Network(FactStore store, NetworkOptions options, double mostPairsStored) {
    this(store, options, Assignment.of(options.backend()), mostPairsStored);
  }

  private Network(
      FactStore store, NetworkOptions options, Assignment assignment, double mostPairsStored) {
    this.store = store;
    this.options = options;
    this.assignment = assignment;
    planner = new JoinPlanner(normalizer, store, mostPairsStored);
    rete = new Rete(this, planner, options.closure());
    search = new LocalSearch(this, normalizer, this::isSearched);
    trees = new MatchingTrees(this, planner, rete);
    seeding = new Seeding(this, rete, planner);
  }

  /** Returns a network on another store, in which every pattern has another back end than here. */
  public Network secondOpinion(FactStore other) {
    return new Network(other, options, assignment.contrary(), JoinPlanner.MOST_PAIRS_STORED);
  }

  /** Takes the nodes of patterns from the supplier, and builds only those for which it has none. */
  public void delegateTo(Function<Pattern, @Nullable Node> supplier) {
    delegate = supplier;
  }

  public boolean searches(Pattern pattern) {
    return backendFor(pattern) == search;
  }

  public NetworkOptions options() {
    return options;
  }

  @Override
  public FactStore store() {
    return store;
  }

  public Normalizer normalizer() {
    return normalizer;
  }

  @Override
  public Node node(Source source) {
    Node node = nodes.get(source);
    if (node == null) {
      node = source instanceof Pattern pattern ? compile(pattern) : rete.builtIn(source);
      nodes.put(source, node);
    }
    return node;
  }

  /** Returns a node for a pattern that has no name in the language, such as a part of another. */
  public Node node(Disjunction pattern) {
    Node node = backendFor(pattern.hint()).compile(pattern);
    unnamed.add(node);
    return node;
  }

  @Override
  public Node node(Source source, Node askers, Map<Integer, Integer> seedColumns) {
    return seeding.node(source, askers, seedColumns);
  }

  @Override
  public Node groups(Node rows, Question question) {
    return rete.groups(rows, question);
  }

  @Override
  public Source standIn(String name, List<Type> columnTypes, Node node, double rows) {
    Source standIn = new Source.StandIn(nodes.size(), name, columnTypes, rows);
    nodes.put(standIn, node);
    return standIn;
  }

  private Node compile(Pattern pattern) {
    Node delegated = delegate.apply(pattern);
    if (delegated != null) {
      return delegated;
    }
    if (!normalizer.calls().isRecursive(pattern)) {
      return backendFor(pattern.hint()).compile(normalizer.normalize(pattern));
    }
    nodes.putAll(
        RecursiveGroup.build(
            normalizer.calls().groupOf(pattern),
            this,
            normalizer,
            planner.estimates(),
            backend(assignment.recursive())));
    return node(pattern);
  }

  private Backend backendFor(Pattern.Hint hint) {
    return backend(assignment.backendFor(hint));
  }

  private Backend backend(MatcherBackend kind) {
    return switch (kind) {
      case RETE -> rete;
      case SEARCH -> search;
      case TREE -> trees;
    };
  }

  /** Tells whether a question with a key is answered by a search, and not from a table. */
  private boolean isSearched(Source source) {
    return backendFor(source) == search || planner.hasTooManyPairs(source);
  }

  private Backend backendFor(Source source) {
    if (source instanceof Pattern pattern) {
      return normalizer.calls().isRecursive(pattern)
          ? backend(assignment.recursive())
          : backendFor(pattern.hint());
    }
    return backendFor(Pattern.Hint.NONE);
  }

  /** Evaluates the pattern, and returns its plan with the size of each node. */
  public String explain(Pattern pattern) {
    Node node = node(pattern);
    node.refresh();
    return PlanText.of(node, nodes);
  }

  /** Returns the patterns evaluated so far, each after those that it calls. */
  public List<Pattern> patterns() {
    return nodes.keySet().stream()
        .filter(Pattern.class::isInstance)
        .map(Pattern.class::cast)
        .toList();
  }

  public Lookup lookup(Source source, List<Integer> keyColumns) {
    if (!keyColumns.isEmpty() && isSearched(source)) {
      return search.lookup(source, keyColumns)::accept;
    }
    Node node = node(source);
    if (keyColumns.isEmpty()) {
      return (key, into) -> node.refresh().collect(into);
    }
    Index index = node.table().index(Ints.toArray(keyColumns));
    return (key, into) -> {
      node.refresh();
      index.collect(key, into);
    };
  }

  /** Returns all current rows of the source, sorted. */
  public Rows rows(Source source) {
    Rows rows = new Rows(source.arity());
    lookup(source, List.of()).collect(new long[0], rows);
    rows.sort();
    return rows;
  }

  /** Returns a function from a key to the current answer. */
  public Evaluator answer(Question asked) {
    Question question = normalizer.normalize(asked);
    Evaluator direct = StoreAnswers.of(question, store);
    if (direct != null) {
      return direct;
    }
    Source source = question.source();
    return (!question.keyColumns().isEmpty() && isSearched(source) ? search : backendFor(source))
        .answer(question);
  }

  /** Brings every pattern up to date, but for the searched ones, which carry nothing over. */
  public void refreshAll() {
    Stream.concat(nodes.values().stream(), unnamed.stream())
        .filter(node -> node.isStale() && !(node instanceof SearchNode))
        .toList()
        .forEach(Node::refresh);
  }

  /** Compiles an expression of Cairn's own, or a part of one that is compiled with its place. */
  public Evaluator compile(Expr expr) {
    return Evaluators.compile(expr, this, wrap -> {});
  }

  @Override
  public Evaluator compile(Expr expr, String place) {
    return Evaluators.compile(expr, this, wrapsIn(place));
  }

  /** Returns what warns, once, that an operator in the place has wrapped. */
  public Consumer<String> wrapsIn(String place) {
    return wrap ->
        warnings.putIfAbsent(
            "overflow in " + place,
            "a number in "
                + place
                + " overflowed, as in Java: "
                + wrap
                + "; calculate in a wider type, as in 1L * x or 1bi * x");
  }

  @Override
  public OverflowException overflow(Position position, String reason) {
    hasOverflowed = true;
    return new OverflowException(position, reason);
  }

  /** Tells whether a value was too large, after which some nodes may give no more answers. */
  public boolean hasOverflowed() {
    return hasOverflowed;
  }

  @Override
  public void warn(String pattern, UndefinedValueException failure) {
    warnings.computeIfAbsent(
        pattern,
        name ->
            "an expression in pattern '"
                + name
                + "' failed, so that row does not match: "
                + failure.getMessage());
  }

  /**
   * Returns the first failure of an expression in each pattern, and the first wrap in each place.
   */
  public List<String> warnings() {
    return List.copyOf(warnings.values());
  }

  @Override
  public Values values() {
    return store.values();
  }

  @Override
  public LongPredicate instanceTest(EClass type) {
    return store.instances(type)::contains;
  }

  @Override
  public LongUnaryOperator reader(EStructuralFeature feature) {
    Evaluator answer = answer(Question.valueOf(feature));
    long[] key = new long[1];
    return object -> {
      key[0] = object;
      return answer.evaluate(key);
    };
  }

  @Override
  public Evaluator query(Expr.Query query) {
    return answer(
        new Question(query.aggregator(), query.source(), query.keyColumns(), query.column()));
  }

  /** Lets expressions call functions of the EMF model whose facts the store holds. */
  public void showModel(Notifier root, LongSupplier edits) {
    model = new ModelView(root, edits, values());
  }

  @Override
  public ModelView model() {
    return model == null ? Environment.super.model() : model;
  }

  @Override
  public LongUnaryOperator freshNames() {
    throw new IllegalStateException("Only actions make fresh names");
  }
}
