package dev.cairn.dse.internal.sameness;

import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.Population;
import dev.cairn.dse.internal.analysis.Usage;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactListener;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.index.FeatureFacts;
import dev.cairn.matcher.internal.language.jvm.JavaMethod;
import dev.cairn.matcher.internal.language.types.Features;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Decides what the state codes of one space must see. What is ignored still counts where actions
 * depend on it: a containment that decides what is deleted, and a name that {@code fresh} avoids.
 */
public final class Sameness {
  private final ProblemDefinition problem;
  private int inputObjects;
  private final VisibleNames visibleNames;
  private final Set<EStructuralFeature> nameHolders = new HashSet<>();
  private final Set<EStructuralFeature> notYetReported = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();
  private final LoopOrder loopOrder;
  private final BitSet fixed = new BitSet();

  /** The store must hold the input model. */
  public Sameness(
      ProblemDefinition declared, Analysis analysis, FactStore store, int inputObjects) {
    Usage usage = analysis.usage();
    Population population = analysis.population();
    visibleNames = new VisibleNames(declared);
    Set<EStructuralFeature> ignored = new LinkedHashSet<>();
    for (EStructuralFeature feature : declared.ignored()) {
      if (population.decidesDepartures(feature)) {
        warnings.add(
            Features.describe(feature)
                + " tells states apart although it is ignored, since it decides which objects an"
                + " action deletes");
      } else if (mayHoldNames(feature) && mayChange(feature, analysis)) {
        nameHolders.add(feature);
      } else {
        ignored.add(feature);
      }
    }
    for (Pattern pattern : usage.readings().patternsWith(Sameness::callsMethodOnObject)) {
      warnings.add(
          "pattern '"
              + pattern.name()
              + "' at "
              + pattern.position()
              + " passes a model object to Java, which is not asked again when the model changes;"
              + " for a simulator, give ProblemBuilder a function of the model instead");
    }
    notYetReported.addAll(nameHolders);
    problem = declared.ignoring(ignored);
    admit(store, 0, inputObjects);
    loopOrder = new LoopOrder(doubtfulLoops(usage, population), fixed);
    if (!problem.renames()
        && problem.orderReader().equals(Optional.ofNullable(problem.orderedLoop()))) {
      warnings.add(
          "the function of "
              + problem.orderedLoop()
              + " may read the order of lists, so the search told all orders apart, which is"
              + " slower; if it does not, say so with ProblemBuilder.ignoreListOrder()");
    } else if (!problem.renames()) {
      warnings.add(
          "the result of the loop at "
              + problem.orderedLoop()
              + " may depend on the order of created or interchangeable objects, so the search told"
              + " them all apart, which is slower");
    }
  }

  /** Returns the problem, with only those features ignored on which no action depends. */
  public ProblemDefinition problem() {
    return problem;
  }

  public LoopOrder loopOrder() {
    return loopOrder;
  }

  /** Returns what has told states apart against the problem's word. */
  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Takes the objects with these ids into the input. */
  public void admit(FactStore store, int from, int to) {
    inputObjects = to;
    fixed.set(from, to);
    for (EClass type : problem.interchangeable()) {
      IntStream.range(from, to).filter(store.instances(type)::contains).forEach(fixed::clear);
    }
  }

  /** Codes a store as it is. Its changes must then go through {@link #feed}. */
  public StateCoder newCoder(FactStore store) {
    StateCoder coder = new StateCoder(store, problem, inputObjects);
    if (!nameHolders.isEmpty()) {
      // The coder has read all values of those features, so the hidden ones are taken back.
      store.replayTo(
          new FactListener() {
            @Override
            public void objectChanged(int object, ClassFacts type, int sign) {}

            @Override
            public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
              if (isHidden(feature.feature(), value, store)) {
                coder.valueChanged(feature, object, value, -sign);
              }
            }
          });
    }
    return coder;
  }

  /** Returns the listener that passes a store's changes to its coder. */
  public FactListener feed(StateCoder coder, FactStore store) {
    if (nameHolders.isEmpty()) {
      return coder;
    }
    return new FactListener() {
      @Override
      public void objectChanged(int object, ClassFacts type, int sign) {
        coder.objectChanged(object, type, sign);
      }

      @Override
      public void valueChanged(FeatureFacts feature, int object, long value, int sign) {
        if (!isHidden(feature.feature(), value, store)) {
          coder.valueChanged(feature, object, value, sign);
        }
      }
    };
  }

  private static boolean callsMethodOnObject(Expr root) {
    return Exprs.walk(root)
        .anyMatch(
            expr ->
                expr instanceof Expr.Invoke call
                    && call.function() instanceof JavaMethod
                    && call.operands().stream()
                        .anyMatch(each -> each.type() instanceof Type.Model));
  }

  private boolean isHidden(EStructuralFeature feature, long value, FactStore store) {
    if (!nameHolders.contains(feature)) {
      return false;
    }
    boolean counts =
        store.values().decode(value) instanceof String name && visibleNames.contains(name);
    if (counts && notYetReported.remove(feature)) {
      warnings.add(
          "some names in "
              + Features.describe(feature)
              + " tell states apart although it is ignored, since 'fresh' avoids them where its"
              + " result is not ignored; use another prefix there");
    }
    return !counts;
  }

  private boolean mayHoldNames(EStructuralFeature feature) {
    return !visibleNames.isEmpty()
        && Type.of(feature.getEType()) instanceof Type.Data data
        && data.javaClass().isAssignableFrom(String.class);
  }

  private static boolean mayChange(EStructuralFeature feature, Analysis analysis) {
    return analysis.population().mayLeave(feature.getEContainingClass())
        || analysis.isWritten(feature);
  }

  private Set<Statement> doubtfulLoops(Usage usage, Population population) {
    Set<Statement> loops = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Statement statement : usage.statements()) {
      if (statement instanceof Statement.For loop
          && IntStream.range(0, loop.slots().size())
              .filter(column -> !loop.keyColumns().contains(column))
              .mapToObj(loop.source().columnTypes()::get)
              .anyMatch(population::mayBeRenamed)
          && !Commutation.isProved(loop, problem.ignored())) {
        loops.add(loop);
      }
    }
    return loops;
  }
}
