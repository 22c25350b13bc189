package dev.cairn.benchmarks.railway;

import static dev.cairn.examples.railway.Elements.get;
import static dev.cairn.examples.railway.Elements.instances;
import static dev.cairn.examples.railway.Elements.list;
import static java.util.Objects.requireNonNull;

import dev.cairn.benchmarks.railway.Beans.Connection;
import dev.cairn.benchmarks.railway.Beans.Position;
import dev.cairn.benchmarks.railway.Beans.Route;
import dev.cairn.benchmarks.railway.Beans.Segment;
import dev.cairn.benchmarks.railway.Beans.Semaphore;
import dev.cairn.benchmarks.railway.Beans.Sensor;
import dev.cairn.benchmarks.railway.Beans.Signal;
import dev.cairn.benchmarks.railway.Beans.Switch;
import dev.cairn.benchmarks.railway.Beans.SwitchPosition;
import dev.cairn.benchmarks.railway.Beans.TrackElement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;

/**
 * The beans of one railway: all facts, and those of each editable class in the order of the tree.
 */
record BeanModel(
    List<Object> facts,
    List<Semaphore> semaphores,
    List<Route> routes,
    List<Sensor> sensors,
    List<Segment> segments,
    List<Switch> switches) {
  /** Copies an EMF model, and keeps no reference to it. */
  static BeanModel of(EObject network) {
    Map<Object, Object> beans = new LinkedHashMap<>();
    List<Semaphore> semaphores =
        copy(
            network,
            "Semaphore",
            beans,
            Semaphore::new,
            (source, bean) -> bean.signal = Signal.valueOf(String.valueOf(get(source, "signal"))));
    List<Route> routes =
        copy(
            network,
            "Route",
            beans,
            Route::new,
            (source, bean) -> {
              bean.entry = (Semaphore) beans.get(get(source, "entry"));
              bean.exit = (Semaphore) beans.get(get(source, "exit"));
            });
    List<Sensor> sensors =
        copy(
            network,
            "Sensor",
            beans,
            Sensor::new,
            (source, bean) -> bean.route = (Route) beans.get(source.eContainer()));
    List<Segment> segments =
        copy(
            network,
            "Segment",
            beans,
            Segment::new,
            (source, bean) -> bean.length = (Integer) requireNonNull(get(source, "length")));
    List<Switch> switches =
        copy(
            network,
            "Switch",
            beans,
            Switch::new,
            (source, bean) -> bean.currentPosition = position(source, "currentPosition"));
    List<Object> facts = new ArrayList<>(beans.values());
    beans.forEach(
        (source, bean) -> {
          if (bean instanceof TrackElement element) {
            element.sensor = (Sensor) beans.get(get((EObject) source, "sensor"));
            for (EObject next : list((EObject) source, "connectsTo")) {
              facts.add(new Connection(element, (TrackElement) requireNonNull(beans.get(next))));
            }
          }
        });
    for (EObject source : instances(network, "SwitchPosition")) {
      facts.add(
          new SwitchPosition(
              (Route) requireNonNull(beans.get(source.eContainer())),
              (Switch) requireNonNull(beans.get(get(source, "switch"))),
              position(source, "position")));
    }
    return new BeanModel(facts, semaphores, routes, sensors, segments, switches);
  }

  private static <T> List<T> copy(
      EObject network,
      String className,
      Map<Object, Object> beans,
      Supplier<T> maker,
      BiConsumer<EObject, T> filler) {
    List<T> copies = new ArrayList<>();
    for (EObject source : instances(network, className)) {
      T bean = maker.get();
      filler.accept(source, bean);
      beans.put(source, bean);
      copies.add(bean);
    }
    return copies;
  }

  private static Position position(EObject source, String feature) {
    return Position.valueOf(String.valueOf(get(source, feature)));
  }
}
