package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.internal.format.Texts;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.validation.Severity;
import dev.cairn.dse.validation.Violation;
import dev.cairn.matcher.diagnostic.Position;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The violations of a loaded model, by file and line. */
public final class ViolationList {
  private record Row(Violation violation, Position position, String location) {}

  private final List<Row> rows;

  /** The file stands in for the place of an object whose format keeps no lines. */
  public ViolationList(List<Violation> violations, Notifier model, Path file) {
    rows =
        violations.isEmpty()
            ? List.of()
            : sorted(violations, ObjectNames.of(model), Position.of(file.toString()));
  }

  public long count(Severity severity) {
    return rows.stream().filter(row -> row.violation().severity() == severity).count();
  }

  public Json toJson() {
    return Json.document().with("violations", rows.stream().map(ViolationList::toJson).toList());
  }

  public void print(PrintWriter out) {
    for (Row row : rows) {
      Violation violation = row.violation();
      out.print(
          Texts.oneLine(
                  row.position()
                      + ": "
                      + Texts.camelCase(violation.severity())
                      + ": "
                      + violation.message()
                      + " ["
                      + violation.constraint()
                      + " at "
                      + row.location()
                      + "]")
              + "\n");
    }
    out.print(
        Texts.counted(count(Severity.ERROR), "error")
            + ", "
            + Texts.counted(count(Severity.WARNING), "warning")
            + "\n");
  }

  private static List<Row> sorted(
      List<Violation> violations, ObjectNames names, Position wholeFile) {
    return violations.stream()
        .map(
            violation ->
                new Row(
                    violation,
                    violation.position().orElse(wholeFile),
                    Objects.requireNonNullElseGet(
                        names.nameOf(violation.location()),
                        () -> EcoreUtil.getURI(violation.location()).toString())))
        .sorted(
            Comparator.comparing(
                Row::position,
                Comparator.comparing(Position::file)
                    .thenComparingInt(Position::line)
                    .thenComparingInt(Position::column)))
        .toList();
  }

  private static Json toJson(Row row) {
    return new Json()
        .with("constraint", row.violation().constraint())
        .with("severity", row.violation().severity())
        .with("message", row.violation().message())
        .with("location", row.location())
        .with("file", row.position().file())
        .with("line", row.position().line() > 0 ? row.position().line() : null);
  }
}
