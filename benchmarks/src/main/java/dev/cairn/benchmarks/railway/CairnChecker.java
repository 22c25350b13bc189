package dev.cairn.benchmarks.railway;

import static dev.cairn.examples.railway.Elements.instances;
import static dev.cairn.examples.railway.Elements.list;
import static dev.cairn.examples.railway.Elements.set;
import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.Query;
import dev.cairn.matcher.QueryEngine;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** Cairn on the dynamic EMF model. */
final class CairnChecker implements Checker {
  private final Patterns patterns;
  private final EObject network;
  private final List<EObject> segments;
  private final List<EObject> switches;
  private final List<EObject> sensors;
  private final List<EObject> routes;
  private final List<EObject> semaphores;
  private final List<EEnumLiteral> signals;
  private final List<EEnumLiteral> positions;
  private @Nullable QueryEngine engine;
  private List<Query> queries = List.of();

  CairnChecker(Patterns patterns, EObject network) {
    this.patterns = patterns;
    this.network = network;
    segments = instances(network, "Segment");
    switches = instances(network, "Switch");
    sensors = instances(network, "Sensor");
    routes = instances(network, "Route");
    semaphores = instances(network, "Semaphore");
    EPackage metamodel = network.eClass().getEPackage();
    signals = ((EEnum) metamodel.getEClassifier("Signal")).getELiterals();
    positions = ((EEnum) metamodel.getEClassifier("Position")).getELiterals();
  }

  @Override
  public void start() {
    engine = QueryEngine.on(network, patterns);
    queries = QUERIES.stream().map(engine::query).toList();
  }

  @Override
  public void apply(Edit edit) {
    switch (edit.kind()) {
      case SET_LENGTH -> set(edit.subjectOf(segments), "length", edit.length());
      case SET_SIGNAL -> set(edit.subjectOf(semaphores), "signal", edit.valueOf(signals));
      case SET_SWITCH -> set(edit.subjectOf(switches), "currentPosition", edit.valueOf(positions));
      case SET_ENTRY -> set(edit.subjectOf(routes), "entry", edit.valueOf(semaphores));
      case MOVE_SENSOR -> list(edit.valueOf(routes), "definedBy").add(edit.subjectOf(sensors));
      case MOVE_SWITCH -> set(edit.subjectOf(switches), "sensor", edit.valueOf(sensors));
      case ADD_LOOSE_SWITCH ->
          list(network, "invalids").add(EcoreUtil.create(switches.get(0).eClass()));
    }
  }

  @Override
  public int[] counts() {
    int[] counts = new int[queries.size()];
    Arrays.setAll(counts, i -> queries.get(i).count());
    return counts;
  }

  @Override
  public void close() {
    requireNonNull(engine).close();
    engine = null;
    queries = List.of();
  }
}
