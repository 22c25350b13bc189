package dev.cairn.dse.internal.language;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.Atom;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import java.util.List;

/** A statement as written. */
sealed interface Step {
  record Let(Name name, Node value, Position position) implements Step {}

  record New(Name name, TypeName type, Position position) implements Step {}

  /** {@code =}, {@code +=} or {@code -=}. */
  record Write(Node.Member target, String operator, Node value, Position position)
      implements Step {}

  record Unset(Node.Member target, Position position) implements Step {}

  record Delete(Node object, Position position) implements Step {}

  record If(Node condition, List<Step> whenTrue, List<Step> whenFalse, Position position)
      implements Step {}

  record For(Atom rows, List<Step> body, Position position) implements Step {}
}
