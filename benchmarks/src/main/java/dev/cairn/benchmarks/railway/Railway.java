package dev.cairn.benchmarks.railway;

import dev.cairn.benchmarks.railway.model.Position;
import dev.cairn.benchmarks.railway.model.RailwayContainer;
import dev.cairn.benchmarks.railway.model.RailwayFactory;
import dev.cairn.benchmarks.railway.model.RailwayPackage;
import dev.cairn.benchmarks.railway.model.Route;
import dev.cairn.benchmarks.railway.model.Segment;
import dev.cairn.benchmarks.railway.model.Semaphore;
import dev.cairn.benchmarks.railway.model.Sensor;
import dev.cairn.benchmarks.railway.model.Signal;
import dev.cairn.benchmarks.railway.model.Switch;
import dev.cairn.examples.railway.Elements;
import dev.cairn.examples.railway.RailwayGenerator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;

/** A generated model, with the objects that an edit can pick in the order of the tree. */
final class Railway {
  private final RailwayContainer root;
  private final List<Segment> segments;
  private final List<Switch> switches;
  private final List<Sensor> sensors;
  private final List<Route> routes;
  private final List<Semaphore> semaphores;

  Railway(int objects, long seed) {
    root = (RailwayContainer) RailwayGenerator.generate(RailwayPackage.eINSTANCE, objects, seed);
    segments = instances(Segment.class);
    switches = instances(Switch.class);
    sensors = instances(Sensor.class);
    routes = instances(Route.class);
    semaphores = instances(Semaphore.class);
  }

  RailwayContainer root() {
    return root;
  }

  /** Makes the edit, and returns the object that it changed or added. */
  EObject apply(Edit edit) {
    return switch (edit.kind()) {
      case SET_LENGTH -> {
        Segment segment = edit.subjectOf(segments);
        segment.setLength(edit.length());
        yield segment;
      }
      case SET_SIGNAL -> {
        Semaphore semaphore = edit.subjectOf(semaphores);
        semaphore.setSignal(edit.valueOf(Signal.VALUES));
        yield semaphore;
      }
      case SET_SWITCH -> {
        Switch turnout = edit.subjectOf(switches);
        turnout.setCurrentPosition(edit.valueOf(Position.VALUES));
        yield turnout;
      }
      case SET_ENTRY -> {
        Route route = edit.subjectOf(routes);
        route.setEntry(edit.valueOf(semaphores));
        yield route;
      }
      case MOVE_SENSOR -> {
        Sensor sensor = edit.subjectOf(sensors);
        edit.valueOf(routes).getDefinedBy().add(sensor);
        yield sensor;
      }
      case MOVE_SWITCH -> {
        Switch turnout = edit.subjectOf(switches);
        turnout.setSensor(edit.valueOf(sensors));
        yield turnout;
      }
      case ADD_LOOSE_SWITCH -> {
        Switch turnout = RailwayFactory.eINSTANCE.createSwitch();
        root.getInvalids().add(turnout);
        yield turnout;
      }
    };
  }

  private <T> List<T> instances(Class<T> type) {
    return Elements.instances(root, type.getSimpleName()).stream().map(type::cast).toList();
  }
}
