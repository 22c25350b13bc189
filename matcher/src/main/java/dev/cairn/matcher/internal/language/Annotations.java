package dev.cairn.matcher.internal.language;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.relations.Relations;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import java.util.List;

/** Resolves the values in a pattern's annotations. */
final class Annotations {
  private static final List<String> KNOWN =
      List.of(
          "Constraint",
          "FunctionalDependency",
          "SafeRecursion",
          "SafeElementInExpression",
          "Surrogate",
          "QueryBasedFeature",
          "QueryExplorer",
          "Label",
          "Item",
          "Edge",
          "ContainsItem",
          "Format",
          "Bind");

  private final List<String> parameters;
  private final Relations relations;

  private Annotations(PatternSyntax pattern, Relations relations) {
    this.relations = relations;
    parameters = pattern.parameters().stream().map(formal -> formal.name().text()).toList();
  }

  static List<Annotation> of(PatternSyntax pattern, Relations relations) {
    return pattern.annotations().stream()
        .map(new Annotations(pattern, relations)::annotation)
        .toList();
  }

  private Annotation annotation(PatternSyntax.Note note) {
    Name name = note.name();
    if (!KNOWN.contains(name.text())) {
      relations
          .scope()
          .warn(name.position(), "unknown annotation @" + name + Spelling.hint(name.text(), KNOWN));
    }
    List<Annotation.Entry> entries =
        note.settings().stream()
            .map(
                setting ->
                    new Annotation.Entry(
                        setting.key().text(), value(setting.value()), setting.key().position()))
            .toList();
    return new Annotation(name.text(), entries, name.position());
  }

  private Annotation.Value value(Node node) {
    if (node instanceof Node.Identifier id && parameters.contains(id.name())) {
      return new Annotation.Reference(id.name(), id.position());
    } else if (node instanceof Node.Identifier id && relations.scope().param(id.name()) == null) {
      throw new InputException(
          id.position(),
          "the pattern has no parameter '"
              + id.name()
              + "'"
              + Spelling.hint(id.name(), parameters, "; put text in quotes"));
    } else if (node instanceof Node.Operation list && list.operator().equals("#{")) {
      return new Annotation.Several(
          list.children().stream().map(this::value).toList(), node.position());
    }
    return new Annotation.Constant(
        requireNonNull(Compilation.constant(node, relations, "the value in an annotation").value()),
        node.position());
  }
}
