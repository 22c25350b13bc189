package dev.cairn.dse.validation;

import dev.cairn.dse.internal.format.Texts;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.Annotation;
import dev.cairn.matcher.internal.language.PatternSet;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Type;
import dev.cairn.matcher.internal.runtime.Ints;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a {@code @Constraint} annotation, and refuses a faulty one at the place of the fault. */
final class CheckReader {
  private static final List<String> SETTINGS =
      List.of("location", "key", "severity", "message", "symmetric", "targetEditorId");
  private static final List<String> SEVERITIES =
      Stream.of(Severity.values()).map(Texts::camelCase).toList();

  private final Pattern pattern;
  private final Annotation annotation;

  private CheckReader(Pattern pattern, Annotation annotation) {
    this.pattern = pattern;
    this.annotation = annotation;
  }

  static List<Check> readAll(PatternSet patterns) {
    List<Check> checks = new ArrayList<>();
    for (PatternSet.Entry entry : patterns.entries()) {
      for (Annotation annotation : entry.annotations()) {
        if (annotation.name().equals("Constraint")) {
          entry.requireRunnable();
          if (patterns.find(entry.qualifiedName()).orElse(null) != entry.pattern()) {
            throw new InputException(
                entry.pattern().position(),
                "another file has a pattern '"
                    + entry.qualifiedName()
                    + "' too; a constraint needs a name of its own");
          }
          checks.add(new CheckReader(entry.pattern(), annotation).read(entry.qualifiedName()));
        }
      }
    }
    return checks;
  }

  private Check read(String query) {
    checkSettings();
    Annotation.Value message =
        annotation
            .find("message")
            .orElseThrow(
                () ->
                    new InputException(
                        annotation.position(),
                        "@Constraint needs a message; add message = \"...\""));
    List<Integer> key =
        annotation.find("key").map(this::columns).orElse(Ints.upTo(pattern.arity()));
    return new Check(
        pattern.name(),
        query,
        annotation.find("severity").map(CheckReader::severity).orElse(Severity.ERROR),
        new MessageTemplate(text(message, "message"), message.position(), pattern),
        location(key),
        grouped(key));
  }

  private void checkSettings() {
    Set<String> seen = new HashSet<>();
    for (Annotation.Entry entry : annotation.entries()) {
      if (!SETTINGS.contains(entry.key())) {
        throw new InputException(
            entry.position(),
            "@Constraint has no setting '"
                + entry.key()
                + "'"
                + Spelling.hint(entry.key(), SETTINGS, "; it has " + String.join(", ", SETTINGS)));
      } else if (!seen.add(entry.key()) && !entry.key().equals("symmetric")) {
        throw new InputException(
            entry.position(), "'" + entry.key() + "' is given twice; remove one");
      }
    }
    if (!seen.contains("location") && !seen.contains("key")) {
      throw new InputException(
          annotation.position(),
          "@Constraint must name the object at fault; add location = parameter, or key = {parameters}");
    }
  }

  /** Without a location, it is the first object in the key, or else in the match. */
  private int location(List<Integer> key) {
    Optional<Annotation.Value> given = annotation.find("location");
    return given
        .map(value -> Stream.of(column(value)))
        .orElseGet(() -> Stream.concat(key.stream(), Ints.upTo(pattern.arity()).stream()))
        .filter(column -> pattern.columnTypes().get(column) instanceof Type.Model)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    given.map(Annotation.Value::position).orElse(annotation.position()),
                    "the location of a violation must be a model object; name a parameter whose type is a class"));
  }

  private List<List<Integer>> grouped(List<Integer> key) {
    List<List<Integer>> groups = new ArrayList<>();
    Set<Integer> single = new LinkedHashSet<>(key);
    for (Annotation.Entry entry : annotation.entries()) {
      if (entry.key().equals("symmetric")) {
        List<Integer> group = columns(entry.value()).stream().filter(key::contains).toList();
        groups.add(group);
        group.forEach(single::remove);
      }
    }
    single.forEach(column -> groups.add(List.of(column)));
    return groups;
  }

  private List<Integer> columns(Annotation.Value value) {
    return value instanceof Annotation.Several several
        ? several.elements().stream().map(this::column).toList()
        : List.of(column(value));
  }

  /** Older files put the names of parameters in quotes. */
  private int column(Annotation.Value value) {
    if (value instanceof Annotation.Reference reference) {
      return MessageTemplate.columnOf(new Name(reference.parameter(), value.position()), pattern);
    } else if (value instanceof Annotation.Constant constant
        && constant.value() instanceof String name) {
      return MessageTemplate.columnOf(new Name(name, value.position()), pattern);
    }
    throw new InputException(value.position(), "expected the name of one parameter");
  }

  private static Severity severity(Annotation.Value value) {
    String word = text(value, "severity");
    int index = SEVERITIES.indexOf(word.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          value.position(),
          "there is no severity '"
              + word
              + "'"
              + Spelling.hint(word, SEVERITIES, "; write one of " + String.join(", ", SEVERITIES)));
    }
    return Severity.values()[index];
  }

  private static String text(Annotation.Value value, String setting) {
    if (value instanceof Annotation.Constant constant && constant.value() instanceof String text) {
      return text;
    }
    throw new InputException(value.position(), "the " + setting + " must be a text in quotes");
  }
}
