package dev.cairn.explore.internal.clause;

import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.Readings;
import dev.cairn.dse.internal.space.Space;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.plan.Atom;
import dev.cairn.matcher.internal.plan.Conjunction;
import dev.cairn.matcher.internal.plan.Operation;
import dev.cairn.matcher.internal.plan.Question;
import dev.cairn.matcher.internal.runtime.ProgramRunner;
import dev.cairn.matcher.internal.search.KeyedSearch;
import dev.cairn.matcher.internal.search.LocalSearch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The clauses of one space's patterns, and searches of them in its present state. */
public final class Clauses {
  private final Network network;
  private final Analysis analysis;
  private final LocalSearch search;
  private final Map<Source, List<Clause>> unfolded = new HashMap<>();
  private final Map<Source, Readings> readings = new HashMap<>();
  private final Map<Question, Evaluator> answers = new HashMap<>();
  private final Map<List<Object>, KeyedSearch> searches = new HashMap<>();

  private Clauses(Space space) {
    network = space.network();
    analysis = space.analysis();
    // The table of a pattern around a closure may be far larger than what its callers keep.
    search =
        new LocalSearch(
            network,
            network.normalizer(),
            pattern ->
                network.searches(pattern) || network.normalizer().calls().wrapsClosure(pattern));
  }

  public static Clauses of(Space space) {
    return space.lastingAttachment(Clauses.class, Clauses::new);
  }

  /** Returns clauses whose matches together are the rows of the source. */
  public List<Clause> of(Source source) {
    List<Clause> known = unfolded.get(source);
    if (known == null) {
      known = new Unfolder(this, network.normalizer()).unfold(source);
      unfolded.put(source, known);
    }
    return known;
  }

  /** Returns the source's clauses, with the columns of a key bound to the values. */
  public List<Clause> of(Source source, List<Integer> keyColumns, List<Object> key) {
    return of(source).stream().map(clause -> Unfolder.bind(clause, keyColumns, key)).toList();
  }

  /** Tells whether the source's clauses say more than that it has a row. */
  public boolean unfolds(Source source) {
    return source instanceof Pattern pattern && !network.normalizer().calls().isRecursive(pattern);
  }

  /** Tells whether the atom has the same solutions in every state. */
  public boolean isConstant(Atom atom) {
    Source source = atom.source();
    if (source != null) {
      return analysis.isConstant(source);
    }
    return !(atom instanceof Atom.Derive step
            && step.operation() instanceof Operation.Computation computation)
        || analysis.isConstant(computation.expr());
  }

  public boolean isConstant(Clause clause) {
    return clause.atoms().stream().allMatch(this::isConstant);
  }

  public Readings readingsOf(Source source) {
    return readings.computeIfAbsent(source, Readings::of);
  }

  /** Tells whether the atom names the feature, also through patterns. */
  public boolean reads(Atom atom, EStructuralFeature feature) {
    Source source = atom.source();
    return source != null && readingsOf(source).includes(feature);
  }

  /** Returns a search whose matches hold the given variables, and then the wanted ones. */
  public KeyedSearch search(Clause clause, List<Integer> given, List<Integer> wanted) {
    return searches.computeIfAbsent(
        List.of(clause, given, wanted),
        unused ->
            new KeyedSearch(
                "a part of a pattern",
                new Conjunction(
                    Stream.concat(given.stream(), wanted.stream()).toList(),
                    clause.atoms(),
                    clause.constants()),
                given.size(),
                search));
  }

  /** Returns a function from the inputs of the step to its result, which is null if it has none. */
  public Evaluator evaluator(Operation operation) {
    if (operation instanceof Question question) {
      return answer(question);
    } else if (operation instanceof Operation.Computation computation) {
      return compile(computation.expr());
    }
    return ProgramRunner.pure(operation, "", network);
  }

  /** Compiles an expression that gives null where it has no value, and never warns. */
  public Evaluator compile(Expr expr) {
    Evaluator evaluator = network.compile(expr);
    return frame -> {
      try {
        return evaluator.evaluate(frame);
      } catch (UndefinedValueException undefined) {
        return Cells.NONE;
      }
    };
  }

  public Evaluator answer(Question question) {
    return answers.computeIfAbsent(
        question,
        asked ->
            asked.keyColumns().isEmpty()
                ? network.answer(asked)
                : search.answer(network.normalizer().normalize(asked)));
  }

  public long cellOf(Object constant) {
    return network.values().encode(constant);
  }

  /** Returns a value for each variable: its constant, or null. */
  public long[] frameOf(Clause clause) {
    long[] frame = new long[clause.freshVariable()];
    Arrays.fill(frame, Cells.NONE);
    clause.constants().forEach((variable, value) -> frame[variable] = cellOf(value));
    return frame;
  }
}
