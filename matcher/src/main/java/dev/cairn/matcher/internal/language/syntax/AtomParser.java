package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Parses types, and patterns, types and paths with their arguments. */
public final class AtomParser {
  private AtomParser() {}

  /** Reads {@code find p(..)}, {@code Van(..)}, {@code Van.load(..)} or {@code java T(..)}. */
  public static Atom parse(Tokens tokens) {
    return parse(tokens, () -> ExpressionParser.parse(tokens));
  }

  static Atom parse(Tokens tokens, Supplier<Node> argument) {
    Position start = tokens.position();
    Atom.Callee callee =
        tokens.accept("find")
            ? new Atom.Find(tokens.dottedName("the name of a pattern"))
            : navigation(tokens);
    Atom.Steps steps = Atom.Steps.ONE;
    if (tokens.accept("+")) {
      steps = Atom.Steps.ONE_OR_MORE;
    } else if (tokens.accept("*")) {
      steps = Atom.Steps.ZERO_OR_MORE;
    }
    return new Atom(callee, steps, tokens.list("(", ")", argument), start);
  }

  /** Reads {@code Van}, {@code fleet::Van} or {@code java a.b.C}. */
  public static TypeName type(Tokens tokens) {
    if (tokens.accept("java")) {
      return new TypeName.Java(tokens.dottedName("the name of a Java class"));
    }
    Name first = tokens.name("a type");
    return tokens.accept("::")
        ? new TypeName.Classifier(first, tokens.word("a type"))
        : new TypeName.Classifier(null, first);
  }

  /** If a type or path with arguments starts at that token, returns where its '(' is; else -1. */
  static int argumentsAhead(Tokens tokens, int start) {
    int ahead = start;
    if (tokens.peek(ahead).is("java") && tokens.peek(ahead + 1).isWord()) {
      ahead++;
    } else if (!tokens.isName(ahead)) {
      return -1;
    } else if (tokens.peek(ahead + 1).is("::")) {
      ahead += 2;
    }
    ahead++;
    while (tokens.peek(ahead).is(".") && tokens.peek(ahead + 1).isWord()) {
      ahead += 2;
    }
    if (tokens.peek(ahead).is("+") || tokens.peek(ahead).is("*")) {
      return tokens.peek(ahead + 1).is("(") && holdsComma(tokens, ahead + 1) ? ahead + 1 : -1;
    }
    return tokens.peek(ahead).is("(") ? ahead : -1;
  }

  /** Only the comma tells the closure {@code A.next+(a, b)} from the sum {@code x.size+(a)}. */
  private static boolean holdsComma(Tokens tokens, int open) {
    int depth = 1;
    for (int ahead = open + 1; depth > 0; ahead++) {
      Token token = tokens.peek(ahead);
      if (token.is("(") || token.is("[") || token.is("{")) {
        depth++;
      } else if (token.is(")")
          || token.is("]")
          || token.is("}")
          || token.kind() == Token.Kind.END) {
        depth--;
      } else if (depth == 1 && token.is(",")) {
        return true;
      }
    }
    return false;
  }

  private static Atom.Navigation navigation(Tokens tokens) {
    TypeName head = type(tokens);
    List<Name> features = new ArrayList<>();
    while (tokens.accept(".")) {
      tokens.append(features, tokens.word("the name of a feature"), "features in a path");
    }
    return new Atom.Navigation(head, features);
  }
}
