package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.pattern.Exprs;
import dev.cairn.matcher.internal.pattern.Parameter;
import dev.cairn.matcher.internal.pattern.Type;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
  private static final PatternSet SET =
      Fleet.parseWithClasses(
              """
              import java com.acme.Tariffs
              import java static java.lang.Math.*
              import java static extension com.acme.Tariffs.*
              param half = 0.5;
              """)
          .internal();
  private static final List<Parameter> SLOTS =
      List.of(
          new Parameter("s", Type.STRING),
          new Parameter("none", Type.STRING),
          new Parameter("unknown", Type.INT),
          new Parameter("any", Type.ANY));

  private static Object evaluate(String text) {
    return DataOnly.evaluate(SET.expression("test", text, SLOTS), "Title", null, null, 4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          1 + 2 * 3 - 4 % 3                          ==> Integer 6
          2 ** 3 * 2                                 ==> Double 16.0
          1 << 2 + 1                                 ==> Integer 8
          1L << 40 >> 38                             ==> Long 4
          -2147483648                                ==> Integer -2147483648
          0x1F + 010 + 1_000                         ==> Integer 1041
          0x1F#L                                     ==> Long 31
          7e2 + 1d + 2.5E-1                          ==> Double 701.25
          7f / 2                                     ==> Float 3.5
          10bi ** 20 / 3 % 1000                      ==> BigInteger 333
          -(0.1bd + 0.2bd) * 2                       ==> BigDecimal -0.6
          1bi + 0.5                                  ==> BigDecimal 1.5
          1.0bd == 1.00bd && 2bi > 1                 ==> Boolean true
          5 == 5L && 5 == 5.0 && 5 === 5             ==> Boolean true
          300 as byte                                ==> Byte 44
          3.9 as int                                 ==> Integer 3
          half * 3                                   ==> Double 1.5
          if (s.empty) 1 else 2.5                    ==> Double 2.5
          { s.length + s.length(); }                 ==> Integer 10
          "a" + 1 + 2 + null                         ==> String a12null
          'it\\'s' + "\\u0041"                       ==> String it'sA
          "abc" < "abd"                              ==> Boolean true
          s.charAt(0) == 'T'                         ==> Boolean true
          s.charAt(0) + 1                            ==> Integer 85
          none?.length ?: -1                         ==> Integer -1
          s?.length ?: -1                            ==> Integer 5
          none == null && unknown != 5L              ==> Boolean true
          none.nullOrEmpty                           ==> Boolean true
          any instanceof Integer && !(none instanceof String) ==> Boolean true
          (any as Integer) + 1                       ==> Integer 5
          Math.max(1, 2L)                            ==> Long 2
          Math::abs(-3) + abs(-1) + java.lang.Math.min(1, 2) ==> Integer 5
          PI > 3 && Integer.MAX_VALUE == java Integer::MAX_VALUE ==> Boolean true
          Integer.parseInt("12").doubleValue         ==> Double 12.0
          String.format("%.1f %s", 1.25, s)          ==> String 1.3 Title
          "a,bc".split(",").get(1).length            ==> Integer 2
          String.join("-", "a,b".split(","))         ==> String a-b
          `#{1, 2, 2}.size + #[1, 1].length`         ==> Integer 4
          (3 .. 1).join("") + (1 ..< 3) + (3 >.. 1)  ==> String 321[1, 2][2, 1]
          Fuel::diesel == Fuel.DIESEL                ==> Boolean true
          Fuel::DIESEL.name + Fuel::DIESEL.literal + Fuel::DIESEL.value ==> String DIESELdiesel1
          Fuel::PETROL < Fuel::ELECTRIC              ==> Boolean true
          Tariffs.toll(4) + LIMIT + 1.toll           ==> Integer 910
          s.toll                                     ==> String Title pays
          """)
  void hasValue(String text, String expected) {
    Object value = evaluate(text);
    assertThat(value.getClass().getSimpleName() + " " + value).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          1 / 0                   ==> division by zero
          unknown + 1             ==> cannot calculate or compare with null
          unknown < 1             ==> cannot calculate or compare with null
          none.length             ==> cannot call length() on null
          Math.abs(unknown)       ==> cannot pass null to Math.abs()
          any as String           ==> cannot cast 4 to String
          Integer.parseInt(s)     ==> Integer.parseInt() threw java.lang.NumberFormatException
          (0 .. 2000000000).size  ==> a range has at most
          """)
  void failsReadably(String text, String message) {
    assertThatThrownBy(() -> evaluate(text))
        .isNotInstanceOf(InputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void textDoesNotDependOnTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr"));
    try {
      assertThat(
              evaluate(
                  "s.toUpperCase + 'I'.toLowerCase + String.format('%.1f', 0.5) + '%.1f'.formatted(0.5)"))
          .isEqualTo("TITLEi0.50.5");
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "System.getenv('HOME')",
        "Runtime.getRuntime()",
        "Integer.getInteger('a')",
        "Long.getLong('a')",
        "Boolean.getBoolean('a')",
        "Math.random()",
        "s.getClass()",
        "s.^class",
        "s.bytes",
        "any.hashCode",
        "Class.forName('a')",
        "java.nio.file.Path.of('a')",
        "org.eclipse.emf.common.util.URI.createURI('a')",
        "org.eclipse.emf.ecore.util.EcoreUtil.generateUUID()",
        "dev.cairn.matcher.Patterns.parse('')"
      })
  void impureCodeIsRefusedEvenWithAClassLoader(String text) {
    assertThatThrownBy(() -> SET.expression("test", text, SLOTS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot be called");
  }

  @Test
  void ownClassesNeedALoaderThatHoldsThem() throws IOException {
    String text = "pattern p(n) { n == eval(com.acme.Tariffs.toll(1)); }";
    assertThatThrownBy(() -> Fleet.parse(text)).hasMessageContaining("cannot be called");
    try (var delegating =
        new java.net.URLClassLoader(new java.net.URL[0], getClass().getClassLoader())) {
      assertThatThrownBy(() -> Patterns.loader().classLoader(delegating).parse(text))
          .hasMessageContaining("cannot be called");
    }
    assertThat(Fleet.parseWithClasses(text).names()).containsExactly("p");
  }

  @Test
  void onlyCallsWithObjectsHandThemToJava() {
    List<Parameter> van = List.of(new Parameter("v", new Type.Model(Fleet.type("Van"))));
    assertThat(Exprs.handsObjectsToJava(SET.expression("test", "'' + kind(v)", van))).isTrue();
    assertThat(
            Exprs.handsObjectsToJava(
                SET.expression("test", "v.plate.length + v.stops.size + '' + v.fuel", van)))
        .isFalse();
  }
}
