package dev.cairn.formats.internal.pnml;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.io.SourceText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Reads the one place/transition net of a PNML file, and flattens its pages. */
final class PnmlReader {
  private static final Set<String> NET_TYPES =
      Set.of(
          "",
          "p/t net",
          "ptnet",
          "ptnetb",
          "inhibitorptnet",
          "resetptnet",
          "resetinhibitorptnet",
          "pnmlcoremodel",
          "epnml-1.1");

  /** A place or a transition, by its index among its kind. */
  private record Node(boolean isPlace, int index) {}

  private final List<Net.Place> places = new ArrayList<>();
  private final List<Net.Transition> transitions = new ArrayList<>();
  private final Map<String, Node> nodes = new HashMap<>();
  private final Map<String, Element> references = new LinkedHashMap<>();
  private final List<Element> arcs = new ArrayList<>();

  private final Set<String> ownIds = new HashSet<>();
  private final Labels labels = new Labels();
  private final Subprocesses subprocesses = new Subprocesses();
  private final Extensions extensions;

  private PnmlReader(BiConsumer<Position, String> warnings) {
    extensions = new Extensions(warnings);
  }

  static Net read(SourceText source, BiConsumer<Position, String> warnings) {
    Element root = Element.parse(source, Set.of("graphics", "arcpath"));
    Element net = theNet(root);
    PnmlReader reader = new PnmlReader(warnings);
    reader.extensions.check(root);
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
    String type = requireNonNullElse(nets.get(0).attribute("type"), "").strip();
    String shortType = type.contains("://") ? type.substring(type.lastIndexOf('/') + 1) : type;
    if (!NET_TYPES.contains(shortType.toLowerCase(Locale.ROOT))) {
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
      Element page = pages.remove();
      extensions.check(page);
      Set<Element> replaced = subprocesses.replacedOn(page, labels);
      for (Element element : page.children()) {
        if (element.name().equals("page") || element.name().equals("net")) {
          pages.add(element);
        } else if (Extensions.NODES_AND_ARCS.contains(element.name())) {
          extensions.check(element);
          if (!replaced.contains(element)) {
            add(element);
          }
        }
      }
    }
  }

  private void add(Element element) {
    switch (element.name()) {
      case "place" -> {
        nodes.put(newId(element), new Node(true, places.size()));
        places.add(new Net.Place(ownId(element), Labels.name(element), labels.marking(element)));
      }
      case "transition" -> {
        nodes.put(newId(element), new Node(false, transitions.size()));
        transitions.add(
            new Net.Transition(ownId(element), Labels.name(element), new ArrayList<>()));
      }
      case "referencePlace", "referenceTransition" -> references.put(newId(element), element);
      default -> arcs.add(element);
    }
  }

  /** Nodes that shared an ID when Cairn saved them stay apart. */
  private String ownId(Element node) {
    return ownIds.add(Labels.id(node)) ? Labels.id(node) : node.required("id");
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
    Node source = nodeAt(arc, "source");
    Node target = nodeAt(arc, "target");
    if (source.isPlace() == target.isPlace()) {
      throw arc.fault(
          "target",
          "this arc joins two " + kindOf(source) + "s; it must join a place and a transition");
    }
    if (arc.name().equals(source.isPlace() ? "outputArc" : "inputArc")) {
      throw arc.fault(
          "source", "this <" + arc.name() + "> runs the wrong way; swap its source and target");
    }
    long weight = labels.weight(arc);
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
