package dev.cairn.examples.railway;

import static dev.cairn.examples.railway.Elements.list;
import static dev.cairn.examples.railway.Elements.set;

import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;

/** Makes a line of routes with faults of all five kinds. The same seed gives the same model. */
public final class RailwayGenerator {
  private static final int MOST_SWITCHES_PER_ROUTE = 12;
  private static final int MOST_SENSORS_PER_SWITCH = 8;
  private static final int SEGMENTS_PER_SENSOR = 5;
  private static final int LONGEST_SEGMENT = 1000;
  private static final double FAULT_RATE = 0.05;
  private static final List<String> POSITIONS = List.of("LEFT", "RIGHT", "STRAIGHT");

  private final EPackage metamodel;
  private final Random random;
  private final EObject network;
  private @Nullable EObject endOfTrack;
  private int elements;

  private RailwayGenerator(EPackage metamodel, long seed) {
    this.metamodel = metamodel;
    random = new Random(seed);
    network = EcoreUtil.create((EClass) metamodel.getEClassifier("RailwayContainer"));
  }

  /** Returns the root of a railway with at least that many objects, and at most one route more. */
  public static EObject generate(EPackage metamodel, int objects, long seed) {
    RailwayGenerator generator = new RailwayGenerator(metamodel, seed);
    EObject entry = generator.addSemaphore();
    while (generator.elements < objects) {
      EObject exit = generator.addSemaphore();
      generator.addRoute(entry, exit);
      entry = exit;
    }
    return generator.network;
  }

  /** Takes the metamodel's file, the number of objects, the seed and the file to write. */
  public static void main(String[] args) {
    if (args.length != 4 || !args[1].matches("[0-9]{1,9}") || !args[2].matches("-?[0-9]{1,18}")) {
      System.err.println("Usage: RailwayGenerator railway.ecore OBJECTS SEED OUTPUT.xmi");
      System.exit(2);
    }
    try {
      EPackage metamodel = Models.loadMetamodel(Path.of(args[0]));
      Resource model = new XMIResourceImpl(URI.createURI("generated.xmi"));
      model
          .getContents()
          .add(generate(metamodel, Integer.parseInt(args[1]), Long.parseLong(args[2])));
      Models.save(model, Path.of(args[3]));
    } catch (InputException fault) {
      System.err.println(fault.getMessage());
      System.exit(2);
    }
  }

  private EObject addSemaphore() {
    EObject semaphore = add("Semaphore", network, "semaphores");
    set(semaphore, "signal", literal("Signal", random.nextBoolean() ? "GO" : "STOP"));
    return semaphore;
  }

  private void addRoute(EObject entry, EObject exit) {
    EObject route = add("Route", network, "routes");
    set(route, "entry", isFaulty() ? null : entry);
    set(route, "exit", exit);
    for (int switches = 1 + random.nextInt(MOST_SWITCHES_PER_ROUTE); switches > 0; switches--) {
      EObject sensor = addSensor(route);
      for (int more = random.nextInt(MOST_SENSORS_PER_SWITCH); more > 0; more--) {
        sensor = addSensor(route);
      }
      addSwitch(route, sensor);
    }
  }

  private EObject addSensor(EObject route) {
    EObject sensor = addUnlessFaulty("Sensor", route, "definedBy");
    for (int i = 0; i < SEGMENTS_PER_SENSOR; i++) {
      EObject segment = add("Segment", sensor, "elements");
      int length = random.nextInt(LONGEST_SEGMENT);
      set(segment, "length", isFaulty() ? -length : length + 1);
      extendTrack(segment);
    }
    return sensor;
  }

  private void addSwitch(EObject route, EObject sensor) {
    EObject turnout = addUnlessFaulty("Switch", sensor, "elements");
    extendTrack(turnout);
    int wanted = random.nextInt(POSITIONS.size());
    int actual = isFaulty() ? (wanted + 1) % POSITIONS.size() : wanted;
    set(turnout, "currentPosition", literal("Position", POSITIONS.get(actual)));
    EObject position = add("SwitchPosition", route, "follows");
    set(position, "position", literal("Position", POSITIONS.get(wanted)));
    set(position, "switch", turnout);
  }

  private void extendTrack(EObject element) {
    if (endOfTrack != null) {
      list(endOfTrack, "connectsTo").add(element);
    }
    endOfTrack = element;
  }

  private EObject addUnlessFaulty(String className, EObject container, String feature) {
    return isFaulty() ? add(className, network, "invalids") : add(className, container, feature);
  }

  private EObject add(String className, EObject container, String feature) {
    EObject element = EcoreUtil.create((EClass) metamodel.getEClassifier(className));
    set(element, "id", ++elements);
    list(container, feature).add(element);
    return element;
  }

  private Object literal(String type, String name) {
    return ((EEnum) metamodel.getEClassifier(type)).getEEnumLiteral(name).getInstance();
  }

  private boolean isFaulty() {
    return random.nextDouble() < FAULT_RATE;
  }
}
