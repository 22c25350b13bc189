package dev.cairn.formats.internal.pnml;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the one place/transition net of a PNML file, and flattens its pages. */
final class PnmlReader {
  private static final Set<String> NET_TYPES =
      Set.of("ptnet", "ptnetb", "inhibitorptnet", "pnmlcoremodel");

  /** A place or a transition, by its index among its kind. */
  private record Node(boolean isPlace, int index) {}

  private final List<Net.Place> places = new ArrayList<>();
  private final List<Net.Transition> transitions = new ArrayList<>();
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Element> references = new LinkedHashMap<>();
  private final List<Element> arcs = new ArrayList<>();

  private PnmlReader() {}

  static Net read(Path file) {
    Element net = theNet(Element.parse(file, Set.of("graphics", "toolspecific")));
    PnmlReader reader = new PnmlReader();
    reader.collect(net);
    reader.references.values().forEach(reader::resolve);
    reader.arcs.forEach(reader::connect);
    String name = Labels.name(net);
    return new Net(name != null ? name : net.attribute("id"), reader.places, reader.transitions);
  }

  private static Element theNet(Element root) {
    if (!root.name().equals("pnml")) {
      throw root.fault("", "expected <pnml>, not <" + root.name() + ">; export the net as PNML");
    }
    List<Element> nets =
        root.children().stream().filter(child -> child.name().equals("net")).toList();
    if (nets.size() != 1) {
      throw (nets.isEmpty() ? root : nets.get(1))
          .fault("", "the file holds " + nets.size() + " nets; give each net a file of its own");
    }
    String type = nets.get(0).required("type").strip();
    String shortType = type.contains("://") ? type.substring(type.lastIndexOf('/') + 1) : type;
    if (!type.equals("P/T net") && !NET_TYPES.contains(shortType.toLowerCase(Locale.ROOT))) {
      throw nets.get(0)
          .fault(
              "type",
              "nets of type '"
                  + shortType
                  + "' are not supported; export or unfold this one as a place/transition net ('ptnet')");
    }
    return nets.get(0);
  }

  private void collect(Element net) {
    Deque<Element> pages = new ArrayDeque<>(List.of(net));
    while (!pages.isEmpty()) {
      for (Element element : pages.remove().children()) {
        switch (element.name()) {
          case "page" -> pages.add(element);
          case "place" -> addPlace(element);
          case "transition" -> addTransition(element);
          case "referencePlace", "referenceTransition" -> references.put(newId(element), element);
          case "arc" -> arcs.add(element);
          default -> {}
        }
      }
    }
  }

  private void addPlace(Element place) {
    Labels.refuseExtensions(place);
    String id = newId(place);
    nodes.put(id, new Node(true, places.size()));
    places.add(new Net.Place(id, Labels.name(place), Labels.number(place, "initialMarking", 0)));
  }

  private void addTransition(Element transition) {
    Labels.refuseExtensions(transition);
    String id = newId(transition);
    nodes.put(id, new Node(false, transitions.size()));
    transitions.add(new Net.Transition(id, Labels.name(transition), new ArrayList<>()));
  }

  private String newId(Element element) {
    String id = element.required("id");
    if (nodes.containsKey(id) || references.containsKey(id)) {
      throw element.fault("id", "the id '" + id + "' is used twice; rename one");
    }
    return id;
  }

  /** Gives each reference on the chain from this one the node at its end. */
  private void resolve(Element reference) {
    Set<Element> chain = new LinkedHashSet<>(List.of(reference));
    Element last = reference;
    while (!nodes.containsKey(last.required("ref"))
        && references.containsKey(last.required("ref"))) {
      last = requireNonNull(references.get(last.required("ref")));
      if (!chain.add(last)) {
        throw last.fault("ref", "this reference leads in a circle; point it at a real node");
      }
    }
    Node node = nodeAt(last, "ref");
    for (Element link : chain) {
      if (node.isPlace() != link.name().equals("referencePlace")) {
        throw link.fault(
            "ref", "this <" + link.name() + "> leads to a " + kindOf(node) + "; correct its 'ref'");
      }
      nodes.put(link.required("id"), node);
    }
  }

  private void connect(Element arc) {
    Labels.refuseExtensions(arc);
    Node source = nodeAt(arc, "source");
    Node target = nodeAt(arc, "target");
    if (source.isPlace() == target.isPlace()) {
      throw arc.fault(
          "target",
          "this arc joins two " + kindOf(source) + "s; it must join a place and a transition");
    }
    long weight = Labels.number(arc, "inscription", 1);
    boolean inhibits = Labels.isInhibitor(arc);
    if (source.isPlace()) {
      transitions
          .get(target.index())
          .arcs()
          .add(new Net.Arc(inhibits ? Net.Role.INHIBITOR : Net.Role.INPUT, source.index(), weight));
    } else if (inhibits) {
      throw arc.fault("source", "an inhibitor arc starts at a place; swap its source and target");
    } else {
      transitions
          .get(source.index())
          .arcs()
          .add(new Net.Arc(Net.Role.OUTPUT, target.index(), weight));
    }
  }

  private Node nodeAt(Element element, String attribute) {
    String id = element.required(attribute);
    Node node = nodes.get(id);
    if (node == null) {
      throw element.fault(
          attribute,
          "no place or transition has the id '" + id + "'; correct the '" + attribute + "'");
    }
    return node;
  }

  private static String kindOf(Node node) {
    return node.isPlace() ? "place" : "transition";
  }
}
