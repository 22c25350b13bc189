package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.limit.CannotRunException;

/** Names the parts of Xbase and Java that expressions do not have. */
final class Unsupported {
  private static final String ADVICE =
      " not supported in an expression; move the code to a static method of your own class";

  private Unsupported() {}

  /** Throws if the next token is an operator that the language lacks. */
  static void refuseOperator(Tokens tokens) {
    Token token = tokens.peek();
    if (token.kind() != Token.Kind.SYMBOL) {
      return;
    }
    String reason =
        switch (token.text()) {
          case "?" -> "there is no 'c ? a : b'; write if (c) a else b";
          case "&", "|" -> "there is no " + token + "; write " + token.text().repeat(2);
          case "<>" -> "there is no '<>'; write !=";
          case "++", "--" -> token + " is not supported, since an expression changes nothing";
          case "->", "=>" -> token + " is" + ADVICE;
          case "[" -> "lambdas and indexing with [..] are" + ADVICE;
          default -> "";
        };
    if (!reason.isEmpty()) {
      throw reason.endsWith(ADVICE) ? refusal(tokens, reason) : tokens.error(reason);
    }
  }

  private static InputException refusal(Tokens tokens, String reason) {
    return new CannotRunException(tokens.position(), reason);
  }

  /** Returns the error for a token that cannot start an operand. */
  static InputException operand(Tokens tokens) {
    Token token = tokens.peek();
    if (token.is("[")) {
      return refusal(tokens, "lambdas are" + ADVICE);
    } else if (!token.isWord()) {
      return tokens.expected("a value");
    }
    String asName = ", or write ^" + token.text() + " if it is a name";
    return Tokens.IMPERATIVE.contains(token.text())
        ? refusal(tokens, token + " is" + ADVICE + asName)
        : tokens.error("expected a value but found the keyword " + token + asName);
  }
}
