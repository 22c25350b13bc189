package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.railway.model.RailwayContainer;
import dev.cairn.benchmarks.railway.model.RailwayElement;
import dev.cairn.benchmarks.railway.model.Route;
import dev.cairn.benchmarks.railway.model.Sensor;
import dev.cairn.benchmarks.railway.model.TrackElement;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.kie.api.KieBase;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.Row;
import org.kie.api.runtime.rule.ViewChangedEventListener;
import org.kie.internal.io.ResourceFactory;
import org.kie.internal.utils.KieHelper;

/** Drools, with a live query for each pattern. The model's own objects are its facts. */
final class DroolsChecker implements Checker {
  private final KieSession session;
  private final int[] counts = new int[QUERIES.size()];

  DroolsChecker(KieBase rules, RailwayContainer root) {
    session = rules.newKieSession();
    insertAll(root.getSemaphores());
    insertAll(root.getRoutes());
    insertAll(root.getInvalids());
    for (int query = 0; query < counts.length; query++) {
      session.openLiveQuery(QUERIES.get(query), new Object[0], new Counter(query));
    }
  }

  static KieBase compile() {
    return new KieHelper()
        .addResource(
            ResourceFactory.newClassPathResource("railway.drl", DroolsChecker.class),
            ResourceType.DRL)
        .build();
  }

  @Override
  public void edited(EObject object, Edit.Kind kind) {
    switch (kind) {
      case SET_LENGTH -> update(object, "length");
      case SET_SIGNAL -> update(object, "signal");
      case SET_SWITCH -> update(object, "currentPosition");
      case SET_ENTRY -> update(object, "entry");
      case MOVE_SWITCH -> update(object, "sensor");
      // The container is all that the rules read of a sensor.
      case MOVE_SENSOR -> session.update(session.getFactHandle(object), object);
      case ADD_LOOSE_SWITCH -> session.insert(object);
    }
  }

  @Override
  public int[] counts() {
    session.fireAllRules();
    return counts.clone();
  }

  @Override
  public void close() {
    session.dispose();
  }

  /** Walks by the generated getters, which is faster than EMF's iterator over all contents. */
  private void insertAll(List<? extends RailwayElement> elements) {
    for (int i = 0; i < elements.size(); i++) {
      RailwayElement element = elements.get(i);
      session.insert(element);
      if (element instanceof TrackElement track) {
        List<TrackElement> targets = track.getConnectsTo();
        for (int j = 0; j < targets.size(); j++) {
          session.insert(new Connection(track, targets.get(j)));
        }
      } else if (element instanceof Sensor sensor) {
        insertAll(sensor.getElements());
      } else if (element instanceof Route route) {
        insertAll(route.getFollows());
        insertAll(route.getDefinedBy());
      }
    }
  }

  /** Names the property, so that Drools looks again only at the patterns that read it. */
  private void update(EObject object, String property) {
    session.update(session.getFactHandle(object), object, property);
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
