package dev.cairn.matcher.internal.language.syntax;

import java.util.List;

/** A constraint as written. */
public sealed interface Clause {
  /** Returns the expressions and arguments directly in it. */
  List<Node> nodes();

  record Positive(Atom atom) implements Clause {
    @Override
    public List<Node> nodes() {
      return atom.arguments();
    }
  }

  record Negative(Node.Query query) implements Clause {
    @Override
    public List<Node> nodes() {
      return List.of(query);
    }
  }

  record Compare(Node left, boolean equal, Node right) implements Clause {
    @Override
    public List<Node> nodes() {
      return List.of(left, right);
    }
  }

  record Check(Node condition) implements Clause {
    @Override
    public List<Node> nodes() {
      return List.of(condition);
    }
  }
}
