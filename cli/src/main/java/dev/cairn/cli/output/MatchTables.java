package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.internal.space.Names;
import dev.cairn.matcher.Match;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;

/** The answers to queries, with objects by name and matches in a fixed order. */
public final class MatchTables {
  /** The rows are null if only the count was asked for. */
  private record Table(int count, List<String> parameters, @Nullable List<Row> rows) {}

  private record Row(Cell[] cells) {}

  private final Notifier model;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final Map<Object, Cell> cells = new HashMap<>();
  private @Nullable ObjectNames names;

  public MatchTables(Notifier model) {
    this.model = model;
  }

  public void addCount(String pattern, int count) {
    tables.put(pattern, new Table(count, List.of(), null));
  }

  public void addMatches(String pattern, List<Match> matches) {
    List<Row> rows =
        matches.stream()
            .map(
                match ->
                    new Row(
                        match.values().stream()
                            .map(value -> cells.computeIfAbsent(value, this::cellOf))
                            .toArray(Cell[]::new)))
            .sorted((one, other) -> Arrays.compare(one.cells(), other.cells()))
            .toList();
    tables.put(
        pattern,
        new Table(rows.size(), matches.isEmpty() ? List.of() : matches.get(0).parameters(), rows));
  }

  public Json toJson() {
    Json patterns = new Json();
    tables.forEach((name, table) -> patterns.with(name, toJson(table)));
    return Json.document().with("patterns", patterns);
  }

  public void print(PrintWriter out) {
    tables.forEach(
        (name, table) -> {
          out.print(name + ": " + Texts.counted(table.count(), "match") + "\n");
          if (table.rows() != null && !table.parameters().isEmpty()) {
            for (Row row : table.rows()) {
              StringJoiner line = new StringJoiner(", ");
              byParameter(table, row)
                  .forEach((parameter, value) -> line.add(parameter + "=" + value));
              out.print("  " + Texts.oneLine(line.toString()) + "\n");
            }
          }
        });
  }

  private static Json toJson(Table table) {
    Json json = new Json().with("count", table.count());
    List<Row> rows = table.rows();
    if (rows != null) {
      Iterable<Map<String, Object>> lazily =
          () -> rows.stream().map(row -> byParameter(table, row)).iterator();
      json.with("matches", lazily);
    }
    return json;
  }

  private static Map<String, Object> byParameter(Table table, Row row) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < row.cells().length; i++) {
      values.put(table.parameters().get(i), row.cells()[i].value());
    }
    return values;
  }

  private Cell cellOf(Object value) {
    if (value instanceof EObject object) {
      names = names == null ? ObjectNames.of(model) : names;
      String name = names.nameOf(object);
      if (name != null || !(value instanceof Enumerator)) {
        return Cell.of(name != null ? name : EcoreUtil.getURI(object).toString());
      }
    }
    return Cell.of(Names.plainData(value));
  }
}
