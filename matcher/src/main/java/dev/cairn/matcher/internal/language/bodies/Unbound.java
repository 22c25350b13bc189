package dev.cairn.matcher.internal.language.bodies;

import static java.util.Objects.requireNonNull;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.pattern.Term;
import java.util.List;

/** Reports a variable that nothing gives values to. */
final class Unbound {
  private Unbound() {}

  /**
   * Throws if a variable is unbound.
   *
   * @param waiting the variables that equal a value whose inputs are not all bound
   */
  static void refuse(
      PatternSyntax pattern, Draft draft, Occurrences occurrences, List<Term.Variable> waiting) {
    String consequence = null;
    for (String name : draft.names()) {
      Facts facts = draft.facts(requireNonNull(draft.find(name)));
      if (facts.isBound()) {
        continue;
      } else if (waiting.stream().noneMatch(variable -> draft.facts(variable) == facts)) {
        throw new InputException(
            position(name, pattern, occurrences),
            "nothing gives '"
                + name
                + "' its values"
                + Spelling.hint(
                    name,
                    draft.names(),
                    "; use it in a type, a path or a find, or set it with '=='"
                        + " (check, neg, '!=', Java types and aggregates only test a variable)"));
      }
      consequence = consequence == null ? name : consequence;
    }
    if (consequence != null) {
      throw new InputException(
          position(consequence, pattern, occurrences),
          "'" + consequence + "' is computed from itself; bind it in a type, a path or a find");
    }
  }

  private static Position position(String name, PatternSyntax pattern, Occurrences occurrences) {
    Position used = occurrences.firstUse(name);
    return used != null
        ? used
        : pattern.parameters().stream()
            .map(PatternSyntax.Formal::name)
            .filter(formal -> formal.text().equals(name))
            .findFirst()
            .orElseThrow()
            .position();
  }
}
