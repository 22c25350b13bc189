package dev.cairn.examples.petrinet;

import dev.cairn.formats.internal.pnml.Net;
import dev.cairn.formats.internal.pnml.NetModels;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.Position;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * Grows live, bounded Petri nets of any size, as in the benchmark of Bergmann, Horváth, Ráth and
 * Varró (2008). It starts from a ring, and applies Murata's six reductions backwards at random;
 * each keeps both properties.
 */
public final class NetGenerator {
  private static final int MOST_TOKENS = 10;

  /** Without a cap, copies would attract more copies, and a few nodes would get most arcs. */
  private static final int MOST_ARCS = 10;

  /** A place or a transition; the operations on the two are mirror images. */
  private static final class Vertex {
    private final int index;
    private final List<Vertex> before = new ArrayList<>();
    private final List<Vertex> after = new ArrayList<>();
    private int tokens;

    Vertex(List<Vertex> kind) {
      index = kind.size();
    }

    boolean hasRoom() {
      return before.size() + after.size() < MOST_ARCS;
    }
  }

  private final Random random;
  private final List<Vertex> places = new ArrayList<>();
  private final List<Vertex> transitions = new ArrayList<>();
  private int tokens;

  private NetGenerator(long seed) {
    random = new Random(seed);
  }

  /** Takes the metamodel's file, the number of places, a seed, and a PNML or XMI file to write. */
  public static void main(String[] arguments) {
    if (arguments.length != 4) {
      System.err.println("usage: NetGenerator petrinet.ecore PLACES SEED OUT.pnml");
      System.exit(2);
    }
    EPackage metamodel = Models.loadMetamodel(Path.of(arguments[0]));
    Models.save(
        generate(metamodel, Integer.parseInt(arguments[1]), Long.parseLong(arguments[2])),
        Path.of(arguments[3]));
  }

  /** Returns a net with so many places, about as many transitions, and at most ten tokens. */
  public static Resource generate(EPackage metamodel, int placeCount, long seed) {
    if (placeCount < 1) {
      throw new IllegalArgumentException("a net needs at least 1 place, not " + placeCount);
    }
    NetGenerator generator = new NetGenerator(seed);
    generator.addMarkedLoop(add(generator.transitions));
    while (generator.places.size() < placeCount) {
      generator.grow();
    }
    return new NetModels(metamodel, Position.of("generated net"))
        .toModel(generator.toNet(), URI.createURI("generated.pnml"));
  }

  private void grow() {
    Vertex place = places.get(random.nextInt(places.size()));
    Vertex transition = transitions.get(random.nextInt(transitions.size()));
    switch (random.nextInt(20)) {
      case 0, 1, 2 -> splitInSeries(place, places, transitions);
      case 3, 4, 5 -> splitInSeries(transition, transitions, places);
      case 6, 7, 8, 9, 10, 11, 12 -> copyInParallel(place, places);
      case 13, 14, 15, 16, 17 -> copyInParallel(transition, transitions);
      case 18 -> addMarkedLoop(transition);
      default -> addLoop(place, transitions);
    }
  }

  private static void splitInSeries(Vertex first, List<Vertex> kind, List<Vertex> otherKind) {
    Vertex middle = add(otherKind);
    Vertex second = add(kind);
    for (Vertex next : first.after) {
      next.before.remove(first);
      connect(second, next);
    }
    first.after.clear();
    connect(first, middle);
    connect(middle, second);
  }

  private static void copyInParallel(Vertex original, List<Vertex> kind) {
    if (original.tokens == 0
        && Stream.concat(original.before.stream(), original.after.stream())
            .allMatch(Vertex::hasRoom)) {
      Vertex copy = add(kind);
      original.before.forEach(previous -> connect(previous, copy));
      original.after.forEach(next -> connect(copy, next));
    }
  }

  private void addMarkedLoop(Vertex transition) {
    if (tokens < MOST_TOKENS) {
      addLoop(transition, places).tokens = 1;
      tokens++;
    }
  }

  private static Vertex addLoop(Vertex at, List<Vertex> otherKind) {
    Vertex loop = add(otherKind);
    connect(at, loop);
    connect(loop, at);
    return loop;
  }

  private static Vertex add(List<Vertex> kind) {
    Vertex vertex = new Vertex(kind);
    kind.add(vertex);
    return vertex;
  }

  private static void connect(Vertex from, Vertex to) {
    from.after.add(to);
    to.before.add(from);
  }

  private Net toNet() {
    return new Net(
        "generated",
        places.stream().map(place -> new Net.Place("p" + place.index, null, place.tokens)).toList(),
        transitions.stream().map(NetGenerator::toTransition).toList());
  }

  private static Net.Transition toTransition(Vertex transition) {
    List<Net.Arc> arcs = new ArrayList<>();
    transition.before.forEach(place -> arcs.add(new Net.Arc(Net.Role.INPUT, place.index, 1)));
    transition.after.forEach(place -> arcs.add(new Net.Arc(Net.Role.OUTPUT, place.index, 1)));
    return new Net.Transition("t" + transition.index, null, arcs);
  }
}
