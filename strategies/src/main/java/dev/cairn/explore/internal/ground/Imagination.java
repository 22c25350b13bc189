package dev.cairn.explore.internal.ground;

import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.RuleEffect;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.RuleDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.explore.internal.clause.Checks;
import dev.cairn.matcher.internal.cell.Cells;
import dev.cairn.matcher.internal.cell.Rows;
import dev.cairn.matcher.internal.cell.Values;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.expression.Environment;
import dev.cairn.matcher.internal.expression.Evaluator;
import dev.cairn.matcher.internal.expression.Evaluators;
import dev.cairn.matcher.internal.expression.UndefinedValueException;
import dev.cairn.matcher.internal.index.Opposites;
import dev.cairn.matcher.internal.limit.TooLargeException;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Source;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;

/** Runs one rule's action in every way that the rows reached so far allow, without a model. */
final class Imagination implements Statement.Visitor {
  /** A step that can go more ways than this gives up the features that it reads. */
  private static final int MOST_OUTCOMES = 512;

  /**
   * An expression with the slots that it reads; it has no evaluator if its value is never known.
   */
  private record Compiled(@Nullable Evaluator evaluator, List<Integer> slots) {}

  private final Reach reach;
  private final RuleDefinition rule;
  private final RuleEffect effect;
  private final long[] frame;
  private final IdentityHashMap<Expr, Compiled> compiled = new IdentityHashMap<>();
  private final Environment environment;

  // The alternatives taken in the present run, and how many there were at each point.
  private final IntArrayList choices = new IntArrayList();
  private final IntArrayList alternatives = new IntArrayList();

  private Sketch sketch;
  private @Nullable EStructuralFeature latestRead;

  private boolean dependsOnReach;

  Imagination(int rule, Reach reach) {
    this.reach = reach;
    environment = new Imagined();
    this.rule = reach.space.problem().rules().get(rule);
    effect = reach.space.analysis().effects().get(rule);
    frame =
        new long
            [this.rule.effect() instanceof Effect.Declared declared
                ? declared.frameSize()
                : this.rule.precondition().arity()];
    sketch = new Sketch(reach, this::choose);
  }

  /** Tells whether the latest outcomes might be others once more rows are reached. */
  boolean dependsOnReach() {
    return dependsOnReach;
  }

  /**
   * Takes arguments, of which a null one is not known, and the facts that the precondition found.
   */
  List<Outcome> outcomes(long[] arguments, List<Reach.Fact> found) {
    List<Outcome> outcomes = new ArrayList<>(1);
    dependsOnReach = false;
    choices.clear();
    int runs = 0;
    do {
      if (++runs > MOST_OUTCOMES) {
        throw latestRead == null ? new GroundingFailure() : reach.abandon(latestRead);
      }
      alternatives.clear();
      sketch = new Sketch(reach, this::choose);
      for (int i = 0; i < arguments.length; i++) {
        frame[i] = arguments[i] == Cells.NONE ? Sketch.UNKNOWN : arguments[i];
      }
      for (Reach.Fact fact : found) {
        if (fact.source() instanceof Source.FeatureValues values && Reach.isStored(values)) {
          sketch.assume(values.feature(), fact.row());
        }
      }
      act();
      outcomes.add(sketch.finish());
      dependsOnReach |= sketch.dependsOnReach();
      reach.spend(Grounding.WORK_PER_OUTCOME);
    } while (takeNextAlternative());
    return outcomes;
  }

  private void act() {
    if (rule.effect() instanceof Effect.Declared declared) {
      run(declared.statements());
    } else {
      // What a Java action changes is not followed, so only its objects are left.
      effect.created().forEach(sketch::create);
    }
  }

  private int choose(int count) {
    if (alternatives.size() == choices.size()) {
      choices.add(0);
    }
    alternatives.add(count);
    return choices.getInt(alternatives.size() - 1);
  }

  private boolean takeNextAlternative() {
    while (!choices.isEmpty() && choices.topInt() + 1 == alternatives.getInt(choices.size() - 1)) {
      choices.popInt();
    }
    if (!choices.isEmpty()) {
      choices.add(choices.popInt() + 1);
    }
    return !choices.isEmpty();
  }

  private void run(List<Statement> statements) {
    for (Statement statement : statements) {
      statement.accept(this);
    }
  }

  @Override
  public void let(Statement.Let let) {
    frame[let.slot()] = evaluate(let.value());
  }

  @Override
  public void create(Statement.Create create) {
    frame[create.slot()] = sketch.create(create.type());
  }

  @Override
  public void delete(Statement.Delete delete) {
    sketch.delete();
  }

  @Override
  public void write(Statement.Write write) {
    EStructuralFeature feature = write.feature();
    boolean matters = reach.follows(Opposites.stored(feature));
    long value =
        matters && (write instanceof Statement.Assign || write instanceof Statement.Add)
            ? evaluate(write.expressions().get(1))
            : Cells.NONE;
    if (value == Cells.NONE
        && feature instanceof EAttribute
        && !feature.isMany()
        && (write instanceof Statement.Unset || feature.getEType().getDefaultValue() != null)) {
      value = reach.store.values().encodeData(feature.getDefaultValue());
    }
    long object = matters ? evaluate(write.object()) : Sketch.UNKNOWN;
    sketch.write(feature, object == Cells.NONE ? Sketch.UNKNOWN : object, value);
  }

  @Override
  public void choose(Statement.If choice) {
    long condition = evaluate(choice.condition());
    if (condition == Sketch.UNKNOWN && sketch.isRepeating()) {
      // One round may take one branch, and the next the other.
      sketch.repeat(() -> run(choice.whenTrue()));
      sketch.repeat(() -> run(choice.whenFalse()));
    } else {
      run(
          (condition == Sketch.UNKNOWN ? choose(2) == 0 : condition == Cells.TRUE)
              ? choice.whenTrue()
              : choice.whenFalse());
    }
  }

  @Override
  public void loop(Statement.For loop) {
    long[] key = loop.key().stream().mapToLong(this::evaluate).toArray();
    Analysis analysis = reach.space.analysis();
    if (!analysis.isConstant(loop.source())
        || Arrays.stream(key)
            .anyMatch(cell -> cell == Sketch.UNKNOWN || reach.newcomers.isNew(cell))
        || loop.source().columnTypes().stream().anyMatch(analysis.population()::mayBeRenamed)) {
      loop.slots().stream().filter(slot -> slot >= 0).forEach(slot -> frame[slot] = Sketch.UNKNOWN);
      sketch.repeat(() -> run(loop.body()));
      return;
    }
    Rows rows = new Rows(loop.slots().size());
    reach.space.network().lookup(loop.source(), loop.keyColumns()).collect(key, rows);
    rows.sort();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.width(); column++) {
        if (loop.slots().get(column) >= 0) {
          frame[loop.slots().get(column)] = rows.get(row, column);
        }
      }
      run(loop.body());
    }
  }

  private long evaluate(Expr expr) {
    if (expr instanceof Expr.Slot slot) {
      return frame[slot.index()];
    }
    Compiled known = compiled.computeIfAbsent(expr, this::compile);
    Evaluator evaluator = known.evaluator();
    if (evaluator == null
        || known.slots().stream().anyMatch(slot -> frame[slot] == Sketch.UNKNOWN)) {
      return Sketch.UNKNOWN;
    }
    try {
      return evaluator.evaluate(frame);
    } catch (UnknownRead unknown) {
      return Sketch.UNKNOWN;
    } catch (UndefinedValueException | TooLargeException undefined) {
      // The real step would end the run with an error, so any value will do.
      return Cells.NONE;
    }
  }

  /** Only a read can take a stand-in; a comparison or a cast of one has no one answer. */
  private Compiled compile(Expr expr) {
    boolean isOpaque =
        Exprs.walk(expr)
            .anyMatch(
                part ->
                    part instanceof Expr.Fresh
                        || (part instanceof Expr.Query query
                            && !reach.space.analysis().isConstant(query.source()))
                        || (!(part instanceof Expr.FeatureRead)
                            && part.operands().stream()
                                .anyMatch(
                                    operand ->
                                        !(operand instanceof Expr.Literal)
                                            && reach.newcomers.mayInclude(operand.type()))));
    return new Compiled(
        isOpaque ? null : Evaluators.compile(expr, environment, wrap -> {}),
        Checks.variablesOf(expr));
  }

  /** Ends the evaluation of an expression that has read a value that could be any. */
  private static final class UnknownRead extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnknownRead() {
      super(null, null, false, false);
    }
  }

  private final class Imagined implements Environment {
    private final Network network = reach.space.network();

    @Override
    public Values values() {
      return network.values();
    }

    @Override
    public LongPredicate instanceTest(EClass type) {
      return network.instanceTest(type);
    }

    @Override
    public LongUnaryOperator reader(EStructuralFeature feature) {
      if (reach.space.analysis().isConstant(new Source.FeatureValues(feature))) {
        return network.reader(feature);
      }
      return object -> {
        long value = sketch.read(feature, object);
        if (value == Sketch.UNKNOWN) {
          throw new UnknownRead();
        }
        latestRead = Opposites.stored(feature);
        return value;
      };
    }

    @Override
    public Evaluator query(Expr.Query query) {
      return network.query(query);
    }

    @Override
    public LongUnaryOperator freshNames() {
      throw new IllegalStateException("An expression with a fresh name is not compiled");
    }
  }
}
