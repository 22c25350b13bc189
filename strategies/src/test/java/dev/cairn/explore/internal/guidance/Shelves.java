package dev.cairn.explore.internal.guidance;

import dev.cairn.dse.Problem;
import dev.cairn.explore.Examples;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems about boxes and balls on a shelf, given or drawn at random. */
public final class Shelves {
  public static final Path FOLDER =
      Examples.ROOT.resolve("strategies/src/test/resources/dev/cairn/explore/internal/guidance");

  private static final String PATTERNS =
      """
      pattern edge(x: Item, y: Item) { Item.next(x, y); }
      pattern loose(x: Item) { neg find edge(_, x); }
      pattern litBall(x: Ball) { Item.lit(x, true); }
      pattern twoLit(x: Item, y: Item) { Item.lit(x, true); Item.lit(y, true); x != y; }
      pattern marked(x: Item) { Item.level(x, 2); } or { Box(x); Item.lit(x, true); }
      pattern led() { Item.leader(_, _); }
      """;

  private static final List<String> CONDITIONS =
      List.of(
          "a != b;",
          "a != b;",
          "Item.lit(@, true);",
          "Item.lit(@, false);",
          "Item.level(@, 1);",
          "Item.level(@, 0);",
          "find loose(@);",
          "neg Item.next(@, _);",
          "Item.next(a, b);",
          "neg Item.leader(@, _);",
          "neg Item.followers(@, _);",
          "Item.followers(a, b);",
          "find marked(@);",
          "Shelf.top(s, @);",
          "check(@.level < 2);");

  private static final List<String> STATEMENTS =
      List.of(
          "@.lit = true;",
          "@.lit = false;",
          "@.lit = !@.lit;",
          "@.level = 2;",
          "@.level = (@.level + 1) % 3;",
          "unset @.level;",
          "a.next += b;",
          "b.next += a;",
          "a.next -= b;",
          "unset @.next;",
          "a.leader = b;",
          "a.leader = b.leader;",
          "a.followers += b;",
          "unset @.followers;",
          "delete @;",
          "delete @;",
          "s.top = @;",
          "s.items += @;",
          "s.items -= @;",
          "unset s.top;",
          "let n# = new Ball; s.items += n#;",
          "let n# = new Box; n#.lit = true; s.items += n#;",
          "let n# = new Ball; n#.next += @; s.items += n#;",
          "let n# = @; n#.lit = true;",
          "for find edge(@, y#) { y#.lit = true; }",
          "for find litBall(y#) { delete y#; }",
          "for find litBall(y#) { let n# = new Box; s.items += n#; y#.box = n#; }");

  private static final List<String> QUERIES =
      List.of(
          "Ball(_)",
          "Box(_)",
          "Item(_)",
          "Item.lit(_, true)",
          "Ball.lit(_, false)",
          "Item.level(_, 2)",
          "Item.next(_, _)",
          "Item.followers(_, _)",
          "Box.balls(_, _)",
          "Shelf.top(_, _)",
          "find loose(_)",
          "find litBall(_)",
          "find twoLit(_, _)",
          "find marked(_)",
          "find led()");

  private final Random random;
  private int locals;

  private Shelves(long seed) {
    random = new Random(seed * 7919);
  }

  public static Examples.Case of(String declarations) {
    Problem problem =
        Problem.loader().metamodel(FOLDER.resolve("shelf.ecore")).parse(PATTERNS + declarations);
    return new Examples.Case(problem, problem.loadModel(FOLDER.resolve("shelf.xmi")));
  }

  /** Returns the declarations of a problem with a finite space. */
  public static String draw(long seed) {
    Shelves draws = new Shelves(seed);
    return IntStream.range(0, 3).mapToObj(draws::rule).collect(Collectors.joining())
        + "constraint small: count Item(_) <= 4;\n"
        + "goal first: "
        + draws.formula()
        + ";\n"
        + draws.pick(
            "",
            "",
            "goal second: " + draws.formula() + ";",
            "constraint other: " + draws.formula() + ";",
            "maximize most: count " + draws.pick(QUERIES) + ";");
  }

  private String rule(int number) {
    return "rule r%s(s: Shelf, a: %s, b: %s) %s %s { Shelf(s); %s } %s then { %s }\n"
        .formatted(
            number,
            pick("Item", "Item", "Ball"),
            pick("Item", "Item", "Box"),
            pick("", "", "cost 2", "cost 0", "cost 0.3", "cost 1 + a.level"),
            pick("", "", "limit 1", "limit 2"),
            several(this::condition),
            pick("", "", "", "or { " + condition() + " }"),
            several(this::statement));
  }

  private String several(Supplier<String> part) {
    return Stream.generate(part).limit(1 + random.nextInt(3)).collect(Collectors.joining(" "));
  }

  private String condition() {
    return pick(CONDITIONS).replace("@", pick("a", "b"));
  }

  private String statement() {
    if (random.nextInt(8) == 0) {
      return "if (%s) { %s } else { %s }"
          .formatted(pick("a.lit", "a == b", "b.level > 0"), statement(), statement());
    }
    return pick(STATEMENTS).replace("@", pick("a", "b")).replace("#", String.valueOf(locals++));
  }

  private String formula() {
    return switch (random.nextInt(8)) {
      case 0 -> "neg " + pick(QUERIES);
      case 1 -> pick(QUERIES);
      case 2 -> "(" + formula() + ") || !(" + formula() + ")";
      case 3 -> "2 * count " + pick(QUERIES) + " - count " + pick(QUERIES) + comparison();
      default -> "count " + pick(QUERIES) + comparison();
    };
  }

  private String comparison() {
    return pick(" >= ", " > ", " == ", " == ", " < ", " <= ", " != ") + random.nextInt(4);
  }

  private String pick(String... options) {
    return pick(List.of(options));
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
