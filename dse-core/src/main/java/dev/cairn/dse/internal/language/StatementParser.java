package dev.cairn.dse.internal.language;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.language.syntax.AtomParser;
import dev.cairn.matcher.internal.language.syntax.ExpressionParser;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.syntax.Tokens;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import java.util.List;

/** Parses the statements of an action. */
final class StatementParser {
  private final Tokens tokens;

  StatementParser(Tokens tokens) {
    this.tokens = tokens;
  }

  List<Step> block() {
    return tokens.nested(() -> tokens.block("statements", this::statement));
  }

  private Step statement() {
    Position start = tokens.position();
    if (tokens.at("if")) {
      return choice();
    } else if (tokens.accept("for")) {
      if (tokens.at("(")) {
        throw tokens.error("a loop is written as: for find p(x, y) { .. }");
      }
      return new Step.For(AtomParser.parse(tokens), block(), start);
    } else if (tokens.at("val") || tokens.at("var")) {
      throw tokens.error("a variable is declared with 'let'");
    } else if (tokens.at("while") || tokens.at("do")) {
      throw tokens.error("the only loop is: for find p(x, y) { .. }");
    }
    Step step;
    if (acceptKeyword("let")) {
      step = let(start);
    } else if (acceptKeyword("unset")) {
      step = new Step.Unset(feature(), start);
    } else if (acceptKeyword("delete")) {
      step = new Step.Delete(ExpressionParser.parse(tokens), start);
    } else {
      step = write(start);
    }
    tokens.expect(";");
    return step;
  }

  /** A variable may have a keyword's name, and is then followed by a feature. */
  private boolean acceptKeyword(String keyword) {
    return !tokens.peek(1).is(".") && tokens.accept(keyword);
  }

  private Step choice() {
    Position start = tokens.next().position();
    tokens.expect("(");
    Node condition = ExpressionParser.parse(tokens);
    tokens.expect(")");
    List<Step> whenTrue = block();
    List<Step> whenFalse = List.of();
    if (tokens.accept("else")) {
      whenFalse = tokens.at("if") ? List.of(tokens.nested(this::choice)) : block();
    }
    return new Step.If(condition, whenTrue, whenFalse, start);
  }

  private Step let(Position start) {
    Name name = tokens.name("the name of a variable");
    tokens.expect("=");
    if (!tokens.accept("new")) {
      return new Step.Let(name, ExpressionParser.parse(tokens), start);
    }
    TypeName type = AtomParser.type(tokens);
    if (tokens.accept("(")) {
      tokens.expect(")");
    }
    return new Step.New(name, type, start);
  }

  private Step write(Position start) {
    if (tokens.isName(0) && tokens.peek(1).isWord() && !tokens.peek(1).is("as")) {
      throw tokens.error(
          "expected a statement but found "
              + tokens.peek()
              + Spelling.hint(tokens.peek().text(), List.of("let", "unset", "delete", "for")));
    }
    Node.Member target = feature();
    if (!tokens.at("=") && !tokens.at("+=") && !tokens.at("-=")) {
      throw tokens.expected("'=', '+=' or '-='");
    }
    String operator = tokens.next().text();
    if (tokens.at("new")) {
      throw tokens.error(
          "create the object first, as in: let x = new " + tokens.peek(1).text() + ";");
    }
    return new Step.Write(target, operator, ExpressionParser.parse(tokens), start);
  }

  private Node.Member feature() {
    Position start = tokens.position();
    if (ExpressionParser.parse(tokens) instanceof Node.Member member
        && member.operator().equals(".")
        && member.arguments() == null) {
      return member;
    }
    throw new InputException(
        start,
        "a statement changes a feature, as in x.f = v, x.f += v or x.f -= v; a variable keeps its value");
  }
}
