package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Match;
import dev.cairn.matcher.MatchListener;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.QueryEngine;
import dev.cairn.matcher.backend.MatcherBackend;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.expression.Numbers;
import dev.cairn.matcher.internal.pattern.Expr;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Type;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OverflowTest {
  private static final long[] EDGES = {
    0,
    1,
    -1,
    2,
    31,
    63,
    46341,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    3037000500L,
    1L << 62,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };

  private final Resource model = Fleet.model();

  private void set(String van, String feature, Object value) {
    Fleet.named(model, van).eSet(Fleet.feature("Van", feature), value);
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void aSumIsExactOrAnErrorAndTheEngineRecovers(MatcherBackend backend) {
    Random random = new Random(1);
    List<String> vans = List.of("a", "b", "c", "t");
    long[] mileages = {5, 0, 0, 0};
    Set<Object> heard = new HashSet<>();
    int errors = 0;
    try (QueryEngine engine =
        QueryEngine.on(
            model, Fleet.parse("pattern p(n) { n == sum Van.mileage(_, #); }"), backend)) {
      engine
          .query("p")
          .replayAndListen(
              new MatchListener() {
                @Override
                public void appeared(Match match) {
                  assertThat(heard.add(match.values().get(0))).isTrue();
                }

                @Override
                public void disappeared(Match match) {
                  assertThat(heard.remove(match.values().get(0))).isTrue();
                }
              });
      for (int edit = 0; edit < 300; edit++) {
        int van = random.nextInt(vans.size());
        mileages[van] = EDGES[EDGES.length - 1 - random.nextInt(5)];
        set(vans.get(van), "mileage", mileages[van]);
        BigInteger sum =
            Arrays.stream(mileages)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (sum.bitLength() < Long.SIZE) {
          assertThat(Fleet.matches(engine)).isEqualTo("(" + sum + ")");
          assertThat(heard).containsExactly(sum.longValue());
        } else {
          errors++;
          assertThatThrownBy(() -> engine.count("p"))
              .isInstanceOf(InputException.class)
              .hasMessageContaining("the sum of Van.mileage does not fit in a Long");
        }
      }
    }
    assertThat(errors).isBetween(30, 270);
  }

  @ParameterizedTest
  @EnumSource(MatcherBackend.class)
  void onlyASumThatIsAskedForIsAnError(MatcherBackend backend) {
    set("a", "count", 1);
    String counts = "pattern counted(d: Depot, v: Van, n) { Depot.vans(d, v); Van.count(v, n); }\n";
    String text =
        counts + "pattern p(n) { Depot.name(d, \"%s\"); n == sum find counted(d, _, #); }";
    try (QueryEngine south = QueryEngine.on(model, Fleet.parse(text.formatted("south")), backend);
        QueryEngine north = QueryEngine.on(model, Fleet.parse(text.formatted("north")), backend)) {
      assertThat(Fleet.matches(south)).isEqualTo("(2)");
      assertThatThrownBy(() -> north.count("p"))
          .hasMessageContaining("<text>:1:")
          .hasMessageContaining("the sum of 'n' over 'counted' does not fit in an Integer");
    }
  }

  @Test
  void aSumOfDoublesDoesNotBecomeInfinite() {
    set("a", "price", 1e308);
    set("b", "price", 1e308);
    try (QueryEngine engine =
        QueryEngine.on(
            model,
            Fleet.parse(
                "pattern p(n) { n == avg Van.price(_, #); } pattern q(n) { n == sum Van.price(_, #); }"))) {
      assertThat(Fleet.matches(engine)).isEqualTo("(5.0E307)");
      assertThatThrownBy(() -> engine.count("q")).hasMessageContaining("does not fit in a Double");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a + b", "a - b", "a * b", "a / b", "a << b", "-a"})
  void anOperatorWarnsExactlyWhenItWraps(String text) {
    for (Type type : List.of(Type.INT, Type.LONG)) {
      Expr expr =
          Fleet.parse("")
              .internal()
              .expression(
                  "test", text, List.of(new Parameter("a", type), new Parameter("b", type)));
      int bits = type.equals(Type.INT) ? Integer.SIZE : Long.SIZE;
      List<BigInteger> operands =
          Arrays.stream(EDGES)
              .mapToObj(BigInteger::valueOf)
              .filter(edge -> edge.bitLength() < bits)
              .toList();
      Function<BigInteger, Object> boxed =
          number -> Numbers.convert(number, bits == Long.SIZE ? Long.class : Integer.class);
      for (BigInteger a : operands) {
        for (BigInteger b : operands) {
          exactly(text, a, b, bits)
              .ifPresent(
                  exact -> {
                    List<String> wraps = new ArrayList<>();
                    assertThat(DataOnly.evaluate(expr, wraps::add, boxed.apply(a), boxed.apply(b)))
                        .isEqualTo(boxed.apply(exact));
                    assertThat(wraps)
                        .as("%s for %s and %s", text, a, b)
                        .hasSize(exact.bitLength() < bits ? 0 : 1);
                  });
        }
      }
    }
  }

  private static Optional<BigInteger> exactly(String text, BigInteger a, BigInteger b, int bits) {
    return Optional.ofNullable(
        switch (text) {
          case "a + b" -> a.add(b);
          case "a - b" -> a.subtract(b);
          case "a * b" -> a.multiply(b);
          case "a / b" -> b.signum() == 0 ? null : a.divide(b);
          case "a << b" ->
              b.equals(BigInteger.valueOf(b.intValue() & (bits - 1)))
                  ? a.shiftLeft(b.intValue())
                  : null;
          default -> a.negate();
        });
  }

  @ParameterizedTest
  @CsvSource({
    "2147483647 + 1, 2147483647 + 1 gave -2147483648",
    "300 as byte, 300 as Byte gave 44",
    "(1L << 32) as int, 4294967296 as Integer gave 0",
    "1e19 as long, 1.0E19 as Long gave 9223372036854775807"
  })
  void aWrapInAPatternKeepsTheRowAndWarns(String expression, String wrap) {
    try (QueryEngine engine =
        QueryEngine.on(model, Fleet.parse("pattern p(n) { n == eval(" + expression + "); }"))) {
      assertThat(engine.count("p")).isOne();
      assertThat(engine.warnings()).singleElement().asString().contains("pattern 'p'", wrap);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TEXT.replace('a', 'b'.repeat(2000))",
        "TEXT.replace('', 'b'.repeat(2000))",
        "TEXT.replaceAll('a', 'b'.repeat(2000))",
        "TEXT.replaceFirst('a+', '$0'.repeat(2000))",
        "TEXT.replaceAll('(?<all>a+)', '${all}'.repeat(2000))",
        "(1 .. 100000).join(TEXT)",
        "String.join(TEXT, 'a'.repeat(9000).split(''))",
        "String.format('%2000000000d', 1)",
        "String.format('%.2000000000f', 1.0)"
      })
  void aTextIsRefusedBeforeItIsBuilt(String expression) {
    String text = expression.replace("TEXT", "'a'.repeat(1000000)").replace('\'', '"');
    try (QueryEngine engine =
        QueryEngine.on(model, Fleet.parse("pattern p() { check(" + text + ".length > 0); }"))) {
      assertThatThrownBy(() -> engine.count("p"))
          .hasMessageContaining("at most 10000000 characters");
    }
  }

  @Test
  void aFileForViatraHasTheBigNumbersOfXbase(@TempDir Path folder) throws IOException {
    String text =
        "pattern p(a, b, c) { a == eval(-7bi % 3bi); b == eval(1.0bd == 1.00bd); c == eval(1.0bd != 1.0bd); }";
    Path file = Files.writeString(folder.resolve("p.vql"), text);
    try (QueryEngine xbase = QueryEngine.on(model, Patterns.load(file, Fleet.PACKAGE));
        QueryEngine own = QueryEngine.on(model, Fleet.parse(text))) {
      assertThat(Fleet.matches(xbase)).isEqualTo("(2,false,false)");
      assertThat(Fleet.matches(own)).isEqualTo("(-1,true,false)");
    }
  }
}
