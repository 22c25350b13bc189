package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.format.Json;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/** The objects of a report, numbered anew with those that frames mention first, and their boxes. */
final class Cast {
  /** The attributes that give a label, the best first. Case does not matter. */
  private static final List<String> NAMING = List.of("name", "id");

  private final Elements elements;
  private final Numbering<Integer> members = new Numbering<>();
  private final Numbering<EClass> types = new Numbering<>();
  private final Map<EClass, Box> boxes = new HashMap<>();
  private final Map<Integer, String> namesOfCreated = new HashMap<>();

  Cast(Elements elements) {
    this.elements = elements;
  }

  int numberOf(int object) {
    return members.numberOf(object);
  }

  Box box(EClass type) {
    return boxes.computeIfAbsent(type, Box::new);
  }

  /** Hears of a value that a step gives. A created object is called by its first name. */
  void noteValue(int object, String attribute, String value) {
    if (elements.input(object) == null
        && NAMING.contains(attribute.toLowerCase(Locale.ROOT))
        && !value.isBlank()) {
      namesOfCreated.putIfAbsent(object, value);
    }
  }

  /**
   * Describes the objects, and makes the boxes large enough for those that frames mention.
   *
   * @param addsAll whether the rest of the input joins them
   * @param graph at the input
   */
  List<?> describeObjects(boolean addsAll, LinkGraph graph) {
    int mentioned = members.values().size();
    IntStream.range(0, addsAll ? elements.inputCount() : 0).forEach(members::numberOf);
    List<String> labels = members.values().stream().map(this::label).toList();
    Map<String, Integer> uses = new HashMap<>();
    for (int number = 0; number < labels.size(); number++) {
      // Objects that different plans create never meet.
      uses.merge(
          labels.get(number),
          elements.input(members.values().get(number)) == null ? 0 : 1,
          Integer::sum);
    }
    List<Json> data = new ArrayList<>();
    for (int object : members.values()) {
      String label = labels.get(data.size());
      String path = shortName(object);
      boolean isShared = uses.getOrDefault(label, 0) > (elements.input(object) == null ? 0 : 1);
      data.add(
          describe(
                  object,
                  isShared && !label.equals(path) ? label + " (" + path + ")" : label,
                  data.size() < mentioned)
              .with("links", linksOf(object, graph)));
    }
    return data;
  }

  /** Call this after {@link #describeObjects}. */
  List<?> describeTypes() {
    return types.values().stream().map(type -> box(type).data()).toList();
  }

  private Json describe(int object, String label, boolean mayBeDrawn) {
    EClass type = elements.type(object);
    EObject input = elements.input(object);
    List<List<String>> values =
        box(type).attributes().stream().map(attribute -> Values.of(input, attribute)).toList();
    if (mayBeDrawn) {
      box(type).fit(label, values);
    }
    Json data =
        new Json().with("type", types.numberOf(type)).with("label", label).with("values", values);
    if (!elements.name(object).equals(label)) {
      data.with("name", elements.name(object));
    }
    if (input == null) {
      data.with("created", true);
    }
    return data;
  }

  /** Returns the targets of each reference, as far as the report has them. */
  private Map<String, List<Integer>> linksOf(int object, LinkGraph graph) {
    Map<String, List<Integer>> targets = new LinkedHashMap<>();
    for (Link link : graph.linksOf(object)) {
      if (link.from() == object && members.contains(link.to())) {
        targets
            .computeIfAbsent(link.reference().getName(), unused -> new ArrayList<>())
            .addAll(Collections.nCopies(graph.copies(link), members.numberOf(link.to())));
      }
    }
    return targets;
  }

  /**
   * Paths and generated IDs are hard to read, so an attribute that names the object comes first.
   */
  private String label(int object) {
    EObject input = elements.input(object);
    if (input == null) {
      return namesOfCreated.getOrDefault(object, elements.name(object));
    }
    for (String naming : NAMING) {
      for (EAttribute attribute : box(input.eClass()).attributes()) {
        if (attribute.getName().equalsIgnoreCase(naming) && !attribute.isMany()) {
          Object value = input.eGet(attribute);
          if (value != null && !value.toString().isBlank()) {
            return Values.text(value);
          }
        }
      }
    }
    return shortName(object);
  }

  private String shortName(int object) {
    String name = elements.name(object);
    if (!name.startsWith("/")) {
      return name;
    }
    return name.equals("/") ? "root" : name.replace("//@", "").replace("/@", "/");
  }
}
