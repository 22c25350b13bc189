package dev.cairn.dse.internal.space;

import static java.util.Objects.requireNonNull;

import dev.cairn.dse.internal.action.ActionCompiler;
import dev.cairn.dse.internal.action.FootprintCheck;
import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.agenda.RuleMatches;
import dev.cairn.dse.internal.analysis.Analysis;
import dev.cairn.dse.internal.analysis.Usage;
import dev.cairn.dse.internal.model.InputNames;
import dev.cairn.dse.internal.problem.Effect;
import dev.cairn.dse.internal.problem.ProblemDefinition;
import dev.cairn.dse.internal.problem.Statement;
import dev.cairn.dse.internal.sameness.Sameness;
import dev.cairn.dse.internal.state.StateCode;
import dev.cairn.dse.internal.state.StateCoder;
import dev.cairn.dse.internal.workspace.EmfWorkspace;
import dev.cairn.dse.internal.workspace.FactWorkspace;
import dev.cairn.dse.internal.workspace.Workspace;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.engine.Network;
import dev.cairn.matcher.internal.engine.NetworkOptions;
import dev.cairn.matcher.internal.index.ClassFacts;
import dev.cairn.matcher.internal.index.FactStore;
import dev.cairn.matcher.internal.limit.Stoppable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;

/** A problem on a model, in one current state, with the steps that led there. For one thread. */
public final class Space {
  private static final int FIRINGS_PER_POLL = 64;

  private final ProblemDefinition problem;
  private final Workspace workspace;
  private int inputObjects;
  private List<EClass> inputClasses;
  private final Network network;
  private final Analysis analysis;
  private final Sameness sameness;
  private final @Nullable StateCoder coder;
  private final @Nullable Choices choices;
  private final Names names;
  private final Judge judge;
  private final LiveRule[] rules;
  private final Set<Statement> unseen;

  private final List<Activation> history = new ArrayList<>();
  private final Map<Class<?>, Object> attachments = new HashMap<>();
  private final Map<Class<?>, Object> lastingAttachments = new HashMap<>();
  private @Nullable StepObserver observer;

  /** A start of the history. */
  private Trace traced = Trace.EMPTY;

  private int firings;

  Space(
      ProblemDefinition declared,
      Workspace workspace,
      Set<Statement> unseen,
      Supplier<InputNames> inputNames,
      NetworkOptions options,
      boolean coded) {
    this.workspace = workspace;
    this.unseen = unseen;
    FactStore store = workspace.store();
    inputObjects = store.ids().pin();
    inputClasses = classesIn(store);
    names = new Names(store, inputObjects, inputNames);
    analysis = new Analysis(declared, store);
    sameness = new Sameness(declared, analysis, store, inputObjects);
    problem = sameness.problem();
    coder = coded ? sameness.newCoder(store) : null;
    if (coder != null) {
      workspace.log().forwardTo(sameness.feed(coder, store));
      if (workspace instanceof EmfWorkspace edited && showsObjectsToJava()) {
        edited.reportSetStatesTo(coder);
      }
    }
    network = new Network(store, options);
    if (workspace instanceof EmfWorkspace objects) {
      objects.showModelTo(network);
    }
    judge = new Judge(problem, network);
    ActionCompiler actions =
        new ActionCompiler(
            workspace,
            network,
            workspace instanceof FactWorkspace ? unseen : Set.of(),
            sameness.loopOrder());
    rules = new LiveRule[problem.rules().size()];
    Arrays.setAll(rules, i -> new LiveRule(i, problem.rules().get(i), network, actions, names));
    choices =
        coder == null
            ? null
            : new Choices(
                rules,
                coder,
                new OrderCheck(workspace, coder, sameness.loopOrder()),
                problem.renames());
  }

  public ProblemDefinition problem() {
    return problem;
  }

  public Analysis analysis() {
    return analysis;
  }

  public Workspace workspace() {
    return workspace;
  }

  public Network network() {
    return network;
  }

  public Judge judge() {
    return judge;
  }

  public Choices choices() {
    return requireNonNull(choices);
  }

  /** Returns the loop or the Java function for which states may have been merged wrongly. */
  public Optional<Position> doubt() {
    boolean hasMergedOrders =
        problem.renames() && workspace instanceof EmfWorkspace objects && objects.hasOrderedList();
    return choices()
        .sampledLoop()
        .or(() -> hasMergedOrders ? problem.orderReader() : Optional.empty());
  }

  boolean showsObjectsToJava() {
    return problem.rules().stream().anyMatch(rule -> rule.effect() instanceof Effect.Java)
        || Usage.of(problem).handsObjectsToJava();
  }

  Sameness sameness() {
    return sameness;
  }

  /** Returns what told states apart against the problem's word, and the failures in patterns. */
  public List<String> warnings() {
    return Stream.concat(sameness.warnings().stream(), network.warnings().stream()).toList();
  }

  /**
   * Returns this space's one object of a class, which is made on first use. It may add nodes to the
   * matcher. It is made again for a {@linkplain #takeNewInput new input}.
   */
  public <T> T attachment(Class<T> kind, Function<Space, T> maker) {
    return attach(attachments, kind, maker);
  }

  /**
   * Like {@link #attachment}, for one that outlasts a new input. It must keep nothing that it has
   * read from the model, and no attachment of the other kind.
   */
  public <T> T lastingAttachment(Class<T> kind, Function<Space, T> maker) {
    return attach(lastingAttachments, kind, maker);
  }

  private <T> T attach(Map<Class<?>, Object> attached, Class<T> kind, Function<Space, T> maker) {
    T known = kind.cast(attached.get(kind));
    if (known == null) {
      known = maker.apply(this);
      attached.put(kind, known);
    }
    return known;
  }

  public Names names() {
    return names;
  }

  /**
   * Returns the number of objects in the input, which have the ids below it. After {@link
   * #takeNewInput}, it also counts those that have left.
   */
  public int inputObjects() {
    return inputObjects;
  }

  /** Returns the classes of the input's objects. */
  public List<EClass> inputClasses() {
    return inputClasses;
  }

  /** Returns the steps that can be undone, first to last, as a view. */
  public List<Activation> history() {
    return Collections.unmodifiableList(history);
  }

  /** Returns the history as it is now, at the cost of the steps since the last call. */
  public Trace trace() {
    while (traced.size() < history.size()) {
      traced = new Trace(traced, history.get(traced.size()));
    }
    return traced;
  }

  /** Like {@link #code}, but for the uses of limited rules. */
  public StateCode modelCode() {
    return requireNonNull(coder).modelCode();
  }

  public StateCode code() {
    return requireNonNull(coder).code();
  }

  /** Says that the states about to be coded are near this one, which makes their codes cheap. */
  public void anchor() {
    requireNonNull(coder).commit();
  }

  /** Tells whether a statement has no effect on any state. */
  public boolean isUnseen(Statement statement) {
    return unseen.contains(statement);
  }

  public boolean checksItself() {
    return observer != null;
  }

  /** Returns the matches of a rule's precondition, whatever its limit. */
  public RuleMatches matches(int rule) {
    return rules[rule].matches();
  }

  /** Tells whether the rule is below its limit. */
  public boolean hasUsesLeft(int rule) {
    return rules[rule].hasUsesLeft();
  }

  public boolean isEnabled(Activation activation) {
    return hasUsesLeft(activation.rule())
        && matches(activation.rule()).contains(activation.arguments());
  }

  /** Returns what it costs to fire the activation in this state. */
  public double cost(Activation activation) {
    return rules[activation.rule()].cost(activation);
  }

  /**
   * Runs the action of an enabled activation.
   *
   * @throws ActionException if the action fails; the state is then as it was
   */
  public void fire(Activation activation) {
    if (++firings % FIRINGS_PER_POLL == 0) {
      Stoppable.poll();
    }
    if (observer != null) {
      observer.beforeFiring();
    }
    LiveRule rule = rules[activation.rule()];
    workspace.beginAction();
    try {
      rule.action().run(activation.arguments());
      workspace.endAction();
      FootprintCheck.verify(rule.definition().effect(), workspace.log());
    } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError failure) {
      workspace.undoAction();
      throw ActionException.internalOf(
          rule.definition().name(), describe(activation), rule.definition().position(), failure);
    }
    history.add(activation);
    countUse(activation.rule(), 1);
    if (observer != null) {
      observer.afterFiring(activation);
    }
  }

  /** Like {@link #fire}, for an activation that another space may have found. */
  public void refire(Activation activation) {
    for (long argument : activation.arguments()) {
      if (!network.values().knows(argument)) {
        // The precondition computed that value there, and so it does here.
        matches(activation.rule()).contains(activation.arguments());
      }
    }
    fire(activation);
  }

  /** Takes back the latest step. */
  public void undo() {
    Activation activation = history.remove(history.size() - 1);
    if (traced.size() > history.size()) {
      traced = traced.withoutLast();
    }
    workspace.undoAction();
    countUse(activation.rule(), -1);
    if (observer != null) {
      observer.afterUndoing(activation);
    }
  }

  /** Takes back all steps. */
  public void rewind() {
    while (!history.isEmpty()) {
      undo();
    }
  }

  /**
   * Makes the model the input, as it is after edits from outside. No step may have been taken, and
   * the model may have no object of a class that it has not had.
   */
  public void takeNewInput() {
    StateCoder known = requireNonNull(coder);
    FactStore store = workspace.store();
    // An action takes an object with an id to be in the model.
    known.admit(() -> workspace.acceptOutsideEdits().forEach(store.ids()::retire));
    sameness.admit(store, inputObjects, store.ids().pin());
    inputObjects = store.ids().pin();
    inputClasses = classesIn(store);
    names.startOver(inputObjects);
    choices().startOver();
    attachments.clear();
  }

  /** Makes the steps so far permanent, and frees what undoing them would need. */
  public void forget() {
    history.clear();
    traced = Trace.EMPTY;
    workspace.forget();
    if (observer != null) {
      observer.afterForgetting();
    }
  }

  /** Returns the activation's arguments as a plan shows them, by parameter. */
  public Map<String, Object> arguments(Activation activation) {
    return rules[activation.rule()].arguments(activation);
  }

  public String describe(Activation activation) {
    return rules[activation.rule()].describe(activation);
  }

  void observeWith(StepObserver newObserver) {
    observer = newObserver;
  }

  /** Returns how often the history uses a rule that has a limit, and 0 for any other. */
  public int uses(int rule) {
    return rules[rule].uses();
  }

  private static List<EClass> classesIn(FactStore store) {
    return store.classes().stream().filter(type -> type.size() > 0).map(ClassFacts::type).toList();
  }

  private void countUse(int rule, int sign) {
    if (rules[rule].countUse(sign) && coder != null) {
      coder.countUse(rule, sign);
    }
  }
}
