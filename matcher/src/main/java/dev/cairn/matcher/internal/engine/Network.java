package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.expression.Environment;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.Evaluators;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Disjunction;
import dev.cairn.matcher.internal.plan.JoinPlanner;
import dev.cairn.matcher.internal.plan.Normalizer;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.rete.Rete;
import dev.cairn.matcher.internal.runtime.Catalog;
import dev.cairn.matcher.internal.runtime.Ints;
import dev.cairn.matcher.internal.runtime.StoreAnswers;
import dev.cairn.matcher.internal.table.Index;
import dev.cairn.matcher.internal.table.Node;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Evaluates patterns and expressions over a fact store. For one thread. */
public final class Network implements Catalog, Environment {
  private final FactStore store;
  private final NetworkOptions options;
  private final Normalizer normalizer = new Normalizer();
  private final Rete rete;
  private final Map<Source, Node> nodes = new LinkedHashMap<>();
  private final Set<Source> underWay = new HashSet<>();
  private final Map<String, String> warnings = new LinkedHashMap<>();

  public Network(FactStore store) {
    this(store, NetworkOptions.DEFAULT);
  }

  public Network(FactStore store, NetworkOptions options) {
    this.store = store;
    this.options = options;
    rete = new Rete(this, new JoinPlanner(normalizer, store), options.closure());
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
    return rete.compile(pattern);
  }

  private Node compile(Pattern pattern) {
    if (!underWay.add(pattern)) {
      throw new InputException(
          pattern.position(),
          "pattern '" + pattern + "' calls itself; use a closure (find p+) instead");
    }
    try {
      return node(normalizer.normalize(pattern));
    } finally {
      underWay.remove(pattern);
    }
  }

  /** Returns the patterns evaluated so far, each after those that it calls. */
  public List<Pattern> patterns() {
    return nodes.keySet().stream()
        .filter(Pattern.class::isInstance)
        .map(Pattern.class::cast)
        .toList();
  }

  public Lookup lookup(Source source, List<Integer> keyColumns) {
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
    return direct != null ? direct : rete.answer(question);
  }

  /** Brings every pattern up to date. */
  public void refreshAll() {
    nodes.values().forEach(Node::refresh);
  }

  @Override
  public Evaluator compile(Expr expr) {
    return Evaluators.compile(expr, this);
  }

  @Override
  public void warn(String pattern, RuntimeException failure) {
    warnings.computeIfAbsent(
        pattern,
        name ->
            "an expression in pattern '"
                + name
                + "' failed, so that row does not match: "
                + Objects.requireNonNullElse(
                    failure.getMessage(), failure.getClass().getSimpleName()));
  }

  /** Returns the first failure of an expression in each pattern. */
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

  @Override
  public LongUnaryOperator freshNames() {
    throw new IllegalStateException("Only actions make fresh names");
  }
}
