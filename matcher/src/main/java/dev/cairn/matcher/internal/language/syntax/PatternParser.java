package dev.cairn.matcher.internal.language.syntax;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.diagnostic.Position;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Parses patterns, and the parts that rules share with them. */
public final class PatternParser {
  private final Tokens tokens;

  public PatternParser(Tokens tokens) {
    this.tokens = tokens;
  }

  static boolean startsPattern(Token token) {
    return token.is("pattern")
        || token.is("@")
        || token.is("private")
        || token.is("search")
        || token.is("incremental");
  }

  PatternSyntax pattern() {
    List<PatternSyntax.Note> annotations = new ArrayList<>();
    while (tokens.accept("@")) {
      Name name = tokens.word("the name of an annotation");
      annotations.add(
          new PatternSyntax.Note(
              name, tokens.at("(") ? tokens.list("(", ")", this::setting) : List.of()));
    }
    boolean isPrivate = tokens.accept("private");
    Pattern.Hint hint = hint();
    isPrivate = isPrivate || tokens.accept("private");
    tokens.expect("pattern");
    Name name = tokens.name("the name of the pattern");
    List<PatternSyntax.Formal> parameters = parameters();
    return new PatternSyntax(name, isPrivate, hint, annotations, parameters, bodies(false));
  }

  public List<PatternSyntax.Formal> parameters() {
    return tokens.list("(", ")", this::parameter);
  }

  /** Reads the alternatives of a pattern or rule. */
  public List<List<Clause>> bodies(boolean mayBeEmpty) {
    tokens.accept("=");
    List<List<Clause>> bodies = new ArrayList<>();
    do {
      if (tokens.isName(0) && tokens.peek(1).is("{")) {
        tokens.next();
      }
      Position start = tokens.position();
      List<Clause> body = tokens.block("constraints", this::clause);
      if (body.isEmpty() && !mayBeEmpty) {
        throw new InputException(start, "a body needs at least one constraint");
      }
      tokens.append(bodies, body, "bodies in a pattern");
    } while (tokens.accept("or"));
    return bodies;
  }

  private Pattern.Hint hint() {
    if (tokens.accept("search")) {
      return Pattern.Hint.SEARCH;
    }
    return tokens.accept("incremental") ? Pattern.Hint.INCREMENTAL : Pattern.Hint.NONE;
  }

  private PatternSyntax.Setting setting() {
    Name key = tokens.word("a key");
    tokens.expect("=");
    return new PatternSyntax.Setting(key, settingValue());
  }

  private Node settingValue() {
    Position start = tokens.position();
    return tokens.at("{")
        ? new Node.Operation(
            "#{", tokens.nested(() -> tokens.list("{", "}", this::settingValue)), start)
        : ExpressionParser.parse(tokens);
  }

  private PatternSyntax.Formal parameter() {
    if ((tokens.at("in") || tokens.at("out")) && tokens.peek(1).isWord()) {
      tokens.next();
    }
    Name name = tokens.name("the name of a parameter");
    if (tokens.isName(0) && (tokens.peek(1).is(",") || tokens.peek(1).is(")"))) {
      throw tokens.error("a parameter is written as name: Type");
    }
    return new PatternSyntax.Formal(name, tokens.accept(":") ? AtomParser.type(tokens) : null);
  }

  private Clause clause() {
    Clause clause;
    if (tokens.accept("check")) {
      clause = new Clause.Check(tokens.argument(this::condition));
    } else if (tokens.at("find") || AtomParser.argumentsAhead(tokens, 0) >= 0) {
      clause = new Clause.Positive(AtomParser.parse(tokens));
    } else {
      clause = relation();
    }
    tokens.expect(";");
    return clause;
  }

  private Node condition() {
    tokens.expect("(");
    Node condition = ExpressionParser.parse(tokens);
    tokens.expect(")");
    return condition;
  }

  private Clause relation() {
    Position start = tokens.position();
    if (tokens.at("pattern")
        || ((tokens.at("rule") || tokens.at("private")) && tokens.peek(1).isWord())) {
      throw tokens.error("missing '}' before this declaration");
    }
    Node node = ExpressionParser.parse(tokens);
    if (node instanceof Node.Query query && query.negated()) {
      return new Clause.Negative(query);
    } else if (node instanceof Node.Operation operation) {
      List<Node> sides = operation.children();
      if (operation.operator().equals("==") || operation.operator().equals("!=")) {
        return new Clause.Compare(sides.get(0), operation.operator().equals("=="), sides.get(1));
      }
    } else if (node instanceof Node.Identifier word && tokens.peek().isWord()) {
      throw new InputException(
          start,
          "expected a constraint but found '"
              + word.name()
              + "'"
              + Spelling.hint(word.name(), List.of("find", "neg")));
    }
    throw new InputException(
        start,
        tokens.at("=")
            ? "a constraint compares with '==', not '='"
            : "this is not a constraint; to test a condition, put it in check(..)");
  }
}
