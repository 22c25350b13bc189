package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.format.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/**
 * The objects that a report mentions, numbered anew so that it holds no others, and their boxes.
 */
final class Cast {
  private static final int LONGEST_PATH = 24;

  private final Elements elements;
  private final Numbering<Integer> members = new Numbering<>();
  private final Numbering<EClass> types = new Numbering<>();
  private final Map<EClass, Box> boxes = new HashMap<>();

  Cast(Elements elements) {
    this.elements = elements;
  }

  int numberOf(int object) {
    return members.numberOf(object);
  }

  Box box(EClass type) {
    return boxes.computeIfAbsent(type, Box::new);
  }

  /** Describes the objects, and makes their boxes large enough for them. */
  List<?> describeObjects() {
    return members.values().stream().map(this::describe).toList();
  }

  /** Call this after {@link #describeObjects}. */
  List<?> describeTypes() {
    return types.values().stream().map(type -> box(type).data()).toList();
  }

  private Json describe(int object) {
    EClass type = elements.type(object);
    EObject input = elements.input(object);
    List<List<String>> values =
        box(type).attributes().stream().map(attribute -> Values.of(input, attribute)).toList();
    String name = elements.name(object);
    String label = Values.text(input == null ? name : label(input, name));
    box(type).fit(label, values);
    Json data =
        new Json().with("type", types.numberOf(type)).with("label", label).with("values", values);
    if (!name.equals(label)) {
      data.with("name", Values.text(name));
    }
    if (input == null) {
      data.with("created", true);
    }
    return data;
  }

  /** Paths and generated IDs are hard to read, so an attribute called {@code name} comes first. */
  private static String label(EObject input, String name) {
    if (input.eClass().getEStructuralFeature("name") instanceof EAttribute attribute
        && input.eGet(attribute) instanceof String given
        && !given.isBlank()) {
      return given;
    }
    if (!name.startsWith("/")) {
      return name;
    }
    String path = name.equals("/") ? "root" : name.replace("//@", "").replace("/@", "/");
    return path.length() <= LONGEST_PATH
        ? path
        : "…" + path.substring(path.length() - LONGEST_PATH + 1);
  }
}
