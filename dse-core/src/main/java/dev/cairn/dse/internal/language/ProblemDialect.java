package dev.cairn.dse.internal.language;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.language.syntax.AtomParser;
import dev.cairn.matcher.internal.language.syntax.Dialect;
import dev.cairn.matcher.internal.language.syntax.ExpressionParser;
import dev.cairn.matcher.internal.language.syntax.FileSyntax;
import dev.cairn.matcher.internal.language.syntax.Name;
import dev.cairn.matcher.internal.language.syntax.Node;
import dev.cairn.matcher.internal.language.syntax.PatternParser;
import dev.cairn.matcher.internal.language.syntax.PatternSyntax;
import dev.cairn.matcher.internal.language.syntax.Spelling;
import dev.cairn.matcher.internal.language.syntax.Token;
import dev.cairn.matcher.internal.language.syntax.Tokens;
import dev.cairn.matcher.internal.language.syntax.TypeName;
import dev.cairn.matcher.internal.pattern.Pattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses and collects the declarations that a problem adds to the pattern language. */
final class ProblemDialect implements Dialect {
  /** A declaration with the file that holds it. */
  record Placed(Declaration declaration, FileSyntax file) {}

  private static final List<String> CLAUSES = List.of("priority", "cost", "limit", "delay");

  private final List<Placed> declarations = new ArrayList<>();

  List<Placed> declarations() {
    return declarations;
  }

  @Override
  public List<String> keywords() {
    return PROBLEM_KEYWORDS;
  }

  @Override
  public void parse(Tokens tokens, FileSyntax file) {
    Token keyword = tokens.next();
    Declaration declaration =
        switch (keyword.text()) {
          case "rule" -> rule(tokens, file);
          case "ignore" -> ignore(tokens);
          case "interchangeable" -> new Declaration.Interchangeable(AtomParser.type(tokens));
          case "multiplicities" -> new Declaration.Multiplicities(keyword.position());
          default -> named(keyword, tokens);
        };
    if (!keyword.is("rule")) {
      tokens.expect(";");
    }
    declarations.add(new Placed(declaration, file));
  }

  private static Declaration ignore(Tokens tokens) {
    TypeName owner = AtomParser.type(tokens);
    tokens.expect(".");
    return new Declaration.Ignore(owner, tokens.word("the name of a feature"));
  }

  private static Declaration named(Token keyword, Tokens tokens) {
    boolean heuristic = keyword.is("heuristic");
    if (!(heuristic ? tokens.at(":") : tokens.peek().isWord() && tokens.peek(1).is(":"))) {
      throw tokens.error(
          "write this as: " + keyword.text() + (heuristic ? "" : " name") + ": expression;");
    }
    Name name = heuristic ? new Name(keyword.text(), keyword.position()) : tokens.word("a name");
    tokens.expect(":");
    if (tokens.at("total") && tokens.peek(1).is("cost")) {
      if (!keyword.is("minimize") || !tokens.peek(2).is(";")) {
        throw tokens.error(
            "'total cost' can only stand alone, as in: minimize " + name + ": total cost;");
      }
      tokens.expect("total");
      tokens.expect("cost");
      return new Declaration.TotalCost(name);
    }
    return new Declaration.Named(keyword.text(), name, ExpressionParser.parse(tokens));
  }

  private static Declaration rule(Tokens tokens, FileSyntax file) {
    Name name = tokens.name("the name of the rule");
    PatternParser parser = new PatternParser(tokens);
    List<PatternSyntax.Formal> parameters = parser.parameters();
    Map<String, Node> clauses = clauses(tokens);
    PatternSyntax pattern =
        new PatternSyntax(
            name, false, Pattern.Hint.NONE, List.of(), parameters, parser.bodies(true));
    file.add(pattern);
    if (!tokens.accept("then")) {
      throw tokens.expected("'then' and the action of the rule");
    }
    Node delay = clauses.remove("delay");
    if (delay != null && !(delay instanceof Node.Call)) {
      throw new InputException(
          delay.position(), "a delay names a distribution, as in: delay exponential(2.0)");
    }
    if (tokens.accept("java")) {
      Name action = tokens.dottedName("the name of a Java class");
      tokens.expect(";");
      return new Declaration.Rule(pattern, clauses, (Node.Call) delay, List.of(), action);
    }
    return new Declaration.Rule(
        pattern, clauses, (Node.Call) delay, new StatementParser(tokens).block(), null);
  }

  private static Map<String, Node> clauses(Tokens tokens) {
    Map<String, Node> clauses = new HashMap<>();
    while (tokens.peek().isWord()) {
      String keyword = tokens.peek().text();
      if (!CLAUSES.contains(keyword)) {
        throw tokens.error(
            "expected priority, cost, limit, delay or '{' but found "
                + tokens.peek()
                + Spelling.hint(keyword, CLAUSES));
      } else if (clauses.containsKey(keyword)) {
        throw tokens.error("this rule already has a " + keyword);
      }
      tokens.next();
      clauses.put(keyword, ExpressionParser.parse(tokens));
    }
    return clauses;
  }
}
