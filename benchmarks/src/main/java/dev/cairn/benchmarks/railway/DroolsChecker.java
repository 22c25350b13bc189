package dev.cairn.benchmarks.railway;

import static java.util.Objects.requireNonNull;

import dev.cairn.benchmarks.railway.Beans.Position;
import dev.cairn.benchmarks.railway.Beans.Signal;
import dev.cairn.benchmarks.railway.Beans.Switch;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Row;
import org.kie.api.runtime.rule.ViewChangedEventListener;
import org.kie.internal.io.ResourceFactory;
import org.kie.internal.utils.KieHelper;

/** Drools on plain beans, with a live query for each pattern. */
final class DroolsChecker implements Checker {
  private static final List<Signal> SIGNALS = List.of(Signal.values());
  private static final List<Position> POSITIONS = List.of(Position.values());

  private final KieBase rules;
  private final BeanModel model;
  private final int[] counts = new int[QUERIES.size()];
  private @Nullable KieSession session;

  DroolsChecker(KieBase rules, EObject network) {
    this.rules = rules;
    model = BeanModel.of(network);
  }

  static KieBase compile() {
    return new KieHelper()
        .addResource(
            ResourceFactory.newClassPathResource("railway.drl", DroolsChecker.class),
            ResourceType.DRL)
        .build();
  }

  @Override
  public void start() {
    Arrays.fill(counts, 0);
    session = rules.newKieSession();
    model.facts().forEach(session::insert);
    for (int query = 0; query < counts.length; query++) {
      session.openLiveQuery(QUERIES.get(query), new Object[0], new Counter(query));
    }
  }

  @Override
  public void apply(Edit edit) {
    switch (edit.kind()) {
      case SET_LENGTH ->
          modify(edit.subjectOf(model.segments()), "length", bean -> bean.length = edit.length());
      case SET_SIGNAL ->
          modify(
              edit.subjectOf(model.semaphores()),
              "signal",
              bean -> bean.signal = edit.valueOf(SIGNALS));
      case SET_SWITCH ->
          modify(
              edit.subjectOf(model.switches()),
              "currentPosition",
              bean -> bean.currentPosition = edit.valueOf(POSITIONS));
      case SET_ENTRY ->
          modify(
              edit.subjectOf(model.routes()),
              "entry",
              bean -> bean.entry = edit.valueOf(model.semaphores()));
      case MOVE_SENSOR ->
          modify(
              edit.subjectOf(model.sensors()),
              "route",
              bean -> bean.route = edit.valueOf(model.routes()));
      case MOVE_SWITCH ->
          modify(
              edit.subjectOf(model.switches()),
              "sensor",
              bean -> bean.sensor = edit.valueOf(model.sensors()));
      case ADD_LOOSE_SWITCH -> requireNonNull(session).insert(new Switch());
    }
  }

  @Override
  public int[] counts() {
    requireNonNull(session).fireAllRules();
    return counts.clone();
  }

  @Override
  public void close() {
    requireNonNull(session).dispose();
    session = null;
  }

  /** Names the property, so that Drools looks again only at the patterns that read it. */
  private <T> void modify(T bean, String property, Consumer<T> change) {
    change.accept(bean);
    KieSession open = requireNonNull(session);
    open.update(open.getFactHandle(bean), bean, property);
  }

  private final class Counter implements ViewChangedEventListener {
    private final int query;

    Counter(int query) {
      this.query = query;
    }

    @Override
    public void rowInserted(Row row) {
      counts[query]++;
    }

    @Override
    public void rowDeleted(Row row) {
      counts[query]--;
    }

    @Override
    public void rowUpdated(Row row) {}
  }
}
