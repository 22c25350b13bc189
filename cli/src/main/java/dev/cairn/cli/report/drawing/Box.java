package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.matcher.internal.emf.Slots;
import dev.cairn.matcher.internal.index.Opposites;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.jspecify.annotations.Nullable;

/**
 * The box of all objects of one class: its rows and its size. Text is set in a monospace font, so
 * counting characters is enough. The measures match those in {@code drawing.js}.
 */
final class Box {
  private static final int MOST_ROWS = 5;
  private static final int LEAST_COLUMNS = 12;
  private static final int MOST_COLUMNS = 32;
  private static final double COLUMN_WIDTH = 7.25;
  private static final int PADDING = 8;
  private static final int HEADER_HEIGHT = 24;
  private static final int ROW_HEIGHT = 15;

  private final EClass type;
  private final List<EAttribute> attributes;
  private final Set<String> changing = new HashSet<>();

  /** The characters needed by each attribute that says more than the label does. */
  private final Map<String, Integer> valueColumns = new HashMap<>();

  private int labelColumns;

  Box(EClass type) {
    this.type = type;
    attributes =
        type.getEAllAttributes().stream()
            .filter(attribute -> !attribute.isDerived() && !Slots.isFeatureMap(attribute))
            .toList();
  }

  List<EAttribute> attributes() {
    return attributes;
  }

  /** Makes room for an object, given the values of each of {@link #attributes}. */
  void fit(String label, List<List<String>> values) {
    labelColumns = Math.max(labelColumns, label.length());
    for (int i = 0; i < values.size(); i++) {
      String text = String.join(", ", values.get(i));
      if (!text.isEmpty() && !text.equals(label)) {
        valueColumns.merge(attributes.get(i).getName(), text.length(), Math::max);
      }
    }
  }

  /** Makes room for an old and a new value side by side, and prefers the attribute to others. */
  void fitChange(String attribute, @Nullable Object oldValue, @Nullable Object newValue) {
    changing.add(attribute);
    valueColumns.merge(attribute, (oldValue + " > " + newValue).length(), Math::max);
  }

  int width() {
    return (int) Math.ceil(columns() * COLUMN_WIDTH) + 2 * PADDING;
  }

  int height() {
    int rows = rows().size();
    return HEADER_HEIGHT + (rows == 0 ? 0 : rows * ROW_HEIGHT + PADDING);
  }

  Json data() {
    return new Json()
        .with("name", type.getName())
        .with("attributes", attributeNames().toList())
        .with(
            "references",
            type.getEAllReferences().stream()
                .filter(reference -> !Opposites.isReversed(reference))
                .map(reference -> List.of(reference.getName(), reference.isMany()))
                .toList())
        .with("rows", rows())
        .with("columns", columns())
        .with("width", width())
        .with("height", height());
  }

  private Stream<String> attributeNames() {
    return attributes.stream().map(EAttribute::getName);
  }

  private List<String> rows() {
    return attributeNames()
        .filter(valueColumns::containsKey)
        .sorted(Comparator.comparing(name -> !changing.contains(name)))
        .limit(MOST_ROWS)
        .toList();
  }

  private int columns() {
    int columns = Math.max(LEAST_COLUMNS, labelColumns + 1 + type.getName().length());
    for (String row : rows()) {
      columns = Math.max(columns, row.length() + 1 + valueColumns.getOrDefault(row, 0));
    }
    return Math.min(columns, MOST_COLUMNS);
  }
}
