package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Aggregator;
import java.util.List;
import java.util.Map;

/** Parses one expression, by precedence climbing. */
public final class ExpressionParser {
  /** Bounds the height of the tree, which every later stage walks by recursion. */
  private static final int MOST_OPERATORS = 400;

  private static final int RELATIONAL = 4;

  /** The Xbase functions that mean the same as a collection literal. */
  private static final Map<String, String> COLLECTIONS =
      Map.of(
          "newArrayList",
          "#[",
          "newLinkedList",
          "#[",
          "newImmutableList",
          "#[",
          "newHashSet",
          "#{",
          "newLinkedHashSet",
          "#{",
          "newImmutableSet",
          "#{");

  private final Tokens tokens;
  private int operators;

  private ExpressionParser(Tokens tokens) {
    this.tokens = tokens;
  }

  public static Node parse(Tokens tokens) {
    return new ExpressionParser(tokens).expression();
  }

  /** Parses a text that is one expression and nothing else. */
  public static Node parse(String origin, String text) {
    Tokens tokens = new Tokens(origin, text);
    Node node = parse(tokens);
    if (!tokens.atEnd()) {
      throw tokens.expected("the end of the expression");
    }
    return node;
  }

  private Node expression() {
    return tokens.nested(() -> binary(1));
  }

  private Node binary(int loosest) {
    Node left = unary();
    while (precedence(tokens.peek()) >= loosest) {
      Token operator = operator();
      left =
          operator.is("instanceof")
              ? new Node.Cast(left, type(), true, operator.position())
              : operation(operator, left, binary(precedence(operator) + 1));
    }
    Unsupported.refuseOperator(tokens);
    return left;
  }

  private static int precedence(Token token) {
    if (token.kind() != Token.Kind.SYMBOL) {
      return token.is("instanceof") ? RELATIONAL : 0;
    }
    return switch (token.text()) {
      case "||" -> 1;
      case "&&" -> 2;
      case "==", "!=", "===", "!==" -> 3;
      case "<", "<=", ">", ">=" -> RELATIONAL;
      case "?:", "..", "..<", ">..", "<<", ">>" -> 5;
      case "+", "-" -> 6;
      case "*", "/", "%", "**" -> 7;
      default -> 0;
    };
  }

  private Node unary() {
    boolean signedNumber =
        tokens.at("-") && tokens.peek(1).kind() == Token.Kind.NUMBER && !tokens.peek(2).is(".");
    if (!signedNumber && (tokens.at("!") || tokens.at("-") || tokens.at("+"))) {
      return operation(operator(), tokens.nested(this::unary));
    }
    Node node = members(primary());
    while (tokens.at("as")) {
      Position position = operator().position();
      node = new Node.Cast(node, type(), false, position);
    }
    return node;
  }

  private Node members(Node first) {
    Node node = first;
    while (tokens.at(".") || tokens.at("?.") || tokens.at("::")) {
      String operator = operator().text();
      Name name = tokens.word("a name after '" + operator + "'");
      List<Node> arguments = tokens.at("(") ? tokens.list("(", ")", this::expression) : null;
      node = new Node.Member(node, operator, name.text(), arguments, name.position());
    }
    return node;
  }

  private Node primary() {
    Position start = tokens.position();
    Token.Kind kind = tokens.peek().kind();
    if (kind == Token.Kind.NUMBER || tokens.at("-")) {
      boolean negative = tokens.accept("-");
      return new Node.Literal(NumberLiterals.value(tokens.next(), negative), start);
    } else if (kind == Token.Kind.STRING) {
      return new Node.Literal(tokens.next().text(), start);
    } else if (kind == Token.Kind.SYMBOL) {
      return bracketed(start);
    } else if (tokens.isName(0) || (tokens.at("java") && tokens.peek(1).is("."))) {
      return named(start);
    } else if (tokens.accept("true") || tokens.accept("TRUE")) {
      return new Node.Literal(true, start);
    } else if (tokens.accept("false") || tokens.accept("FALSE")) {
      return new Node.Literal(false, start);
    } else if (tokens.accept("null")) {
      return new Node.Literal(null, start);
    }
    return introduced(start);
  }

  private Node bracketed(Position start) {
    if (tokens.at("(")) {
      return parenthesized();
    } else if (tokens.accept("::")) {
      return new Node.ShortLiteral(tokens.word("an enum literal").text(), start);
    } else if (tokens.accept("{")) {
      Node value = expression();
      tokens.accept(";");
      if (!tokens.accept("}")) {
        throw tokens.error("expected '}': a block in an expression holds one expression");
      }
      return value;
    } else if (!tokens.accept("#")) {
      throw Unsupported.operand(tokens);
    } else if (tokens.at("[")) {
      return new Node.Operation("#[", tokens.list("[", "]", this::expression), start);
    } else if (tokens.at("{")) {
      return new Node.Operation("#{", tokens.list("{", "}", this::expression), start);
    }
    return new Node.Column(tokens.peek().isWord() ? tokens.next().text() : "", start);
  }

  private Node named(Position start) {
    String name = tokens.peek().text();
    Aggregator aggregator = Aggregators.accept(tokens);
    if (aggregator != null) {
      return query(aggregator, false, start);
    }
    int open = AtomParser.argumentsAhead(tokens, 0);
    if (open > 0 && !tokens.peek(open - 1).isWord()) {
      return query(Aggregator.EXISTS, false, start);
    }
    tokens.next();
    String literal = COLLECTIONS.get(name);
    if (literal != null && tokens.at("(")) {
      return new Node.Operation(literal, tokens.list("(", ")", this::expression), start);
    }
    return tokens.at("(")
        ? new Node.Call(name, tokens.list("(", ")", this::expression), start)
        : new Node.Identifier(name, start);
  }

  /** Reads what starts with a keyword. */
  private Node introduced(Position start) {
    if (tokens.at("find")) {
      return query(Aggregator.EXISTS, false, start);
    } else if (tokens.accept("neg")) {
      if (!tokens.at("find") && AtomParser.argumentsAhead(tokens, 0) < 0) {
        throw tokens.error("'neg' takes find, a type or a path; negate a condition with '!'");
      }
      return query(Aggregator.EXISTS, true, start);
    } else if (tokens.accept("eval")) {
      boolean unwind = tokens.accept("unwind");
      return new Node.Eval(tokens.argument(this::parenthesized), unwind, start);
    } else if (tokens.at("java") && tokens.peek(1).isWord()) {
      tokens.next();
      Name owner = tokens.dottedName("the name of a Java class");
      tokens.expect("::");
      return new Node.JavaConstant(owner, tokens.word("the name of a field"), start);
    } else if (tokens.at("if")) {
      Token keyword = operator();
      Node condition = parenthesized();
      Node whenTrue = expression();
      if (tokens.at(";") && tokens.peek(1).is("else")) {
        tokens.next();
      }
      Node whenFalse = tokens.accept("else") ? expression() : new Node.Literal(null, start);
      return operation(keyword, condition, whenTrue, whenFalse);
    }
    throw Unsupported.operand(tokens);
  }

  private Node parenthesized() {
    tokens.expect("(");
    Node node = expression();
    if (tokens.at("=")) {
      throw tokens.error("assignment is not supported in an expression; compare with '=='");
    }
    tokens.expect(")");
    return node;
  }

  private Node query(Aggregator aggregator, boolean negated, Position start) {
    return new Node.Query(aggregator, negated, AtomParser.parse(tokens, this::expression), start);
  }

  /** In an expression a Java class needs no {@code java} before it. */
  private TypeName type() {
    return tokens.peek(1).is(".")
        ? new TypeName.Java(tokens.dottedName("a type"))
        : AtomParser.type(tokens);
  }

  private Token operator() {
    if (++operators > MOST_OPERATORS) {
      throw tokens.error("an expression has at most " + MOST_OPERATORS + " operators; split it up");
    }
    return tokens.next();
  }

  private static Node operation(Token operator, Node... operands) {
    return new Node.Operation(operator.text(), List.of(operands), operator.position());
  }
}
