package dev.cairn.matcher.internal.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each text, § marks the place that the message must name. */
class MessagesTest {
  /** What Cairn cannot run is reported once a job needs it. */
  private static void requireAll(Patterns patterns) {
    patterns.names().forEach(patterns.internal()::require);
  }

  private static void assertRefused(String marked, String reason) {
    assertThatThrownBy(() -> requireAll(Fleet.parseWithClasses(marked.replace("§", ""))))
        .isInstanceOfSatisfying(
            InputException.class,
            fault -> {
              assertThat(fault.reason()).contains(reason);
              assertThat(fault.position().column())
                  .as(fault.getMessage())
                  .isEqualTo(marked.indexOf('§') + 1);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          §patern p(v: Van) { Van(v); }              ==> did you mean 'pattern'?
          §goal g: true;                             ==> load the file as a problem
          pattern p(v: Van) §{ Van(v);               ==> has no closing '}'
          pattern p(v: Van) { Van(v); §pattern q() {} ==> missing '}'
          pattern p(v: Van) §{ }                     ==> at least one constraint
          pattern p(Van §v) { Van(v); }              ==> name: Type
          pattern p(§find: Van) { Van(v); }          ==> write ^find
          pattern p(v: §Vann) { Van(v); }            ==> did you mean 'Van'?
          pattern p(n: §Integer) { n == 1; }         ==> write: java Integer
          pattern p(n: java §Strng) { n == 1; }      ==> did you mean 'String'?
          pattern p(v: §f::Van) { Van(v); }          ==> no import has the alias 'f'
          pattern p(§_v: Van) { Van(_); }            ==> cannot start with '_'
          pattern p(v: Van, §v: Van) { Van(v); }     ==> already a parameter 'v'
          pattern p(v: Van, §n) { Van(v); }          ==> nothing gives 'n' its values
          pattern p(n: java Integer) { check(§n > 0); } ==> nothing gives 'n' its values
          pattern p(§n) { n == 1; } or { n == "a"; } ==> an Integer in one body and a String in another
          pattern p(v) { Van(v); } pattern §p(v) { Van(v); } ==> already declared at <text>:1:9
          pattern p(v: Van) { neg §find p(v); }      ==> depends on itself through 'neg'
          pattern p(n) { n == §median Van.load(_, #); } ==> aggregators of your own (IAggregatorFactory) are not supported
          pattern p(n) { n == §com.acme.median find q(#); } ==> 'com.acme.median' is not one of count
          import java §com.acme.sum                  ==> this class would replace 'sum'
          pattern p(n) { n == count §find q(_); } pattern q(n) { find p(n); } ==> through an aggregate
          pattern p(a: Stop, b: Stop) { §find p+(a, b); } ==> through a closure
          @Constraint(key = {§vv}) pattern p(v) { Van(v); } ==> has no parameter 'vv'
          import §"urn:cairn:flet"                   ==> did you mean 'urn:cairn:fleet'?
          import §"absent.ecore"                     ==> absent.ecore: no such file
          import §fleet.ecore                        ==> in quotes
          import a.b§.*                              ==> no wildcard
          import §a.b.q                              ==> unknown pattern 'a.b.q'
          import java §a.b.C pattern p(c: java C) { c == 1; } ==> unknown Java class 'a.b.C'
          import java static §java.lang.Math.max     ==> all members of a class
          include §"absent.vql";                     ==> absent.vql: no such file
          param n = 1 §+ 2;                          ==> must be a number, a string
          param n = 1; param §n = 2;                 ==> already declared
          §/* pattern                                ==> no closing */
          """)
  void declarations(String text, String reason) {
    assertRefused(text, reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          Van.§laod(v, _);                  ==> did you mean 'load'?
          Van.§axles(v, _);                 ==> its subclass Truck has
          Van.load.§x(v, _);                ==> Van.load is an attribute
          Van.§age(v, _);                   ==> Van.age is derived
          Van.§mixed(v, _);                 ==> is a feature map
          §Van.load(v);                     ==> takes 2 arguments, not 1
          Van.load(v, §"5");                ==> must be an Integer, but this is a String
          Van.load(v, §5L);                 ==> must be an Integer, but this is a Long
          Van.load(v, §5000000000);         ==> write 5000000000L
          Van.load(v, §5x);                 ==> is not a number
          Van.mileage(v, §eval(1 + 1));     ==> convert with eval(.. as Long)
          Van.fuel(v, §"DIESEL");           ==> write a literal as Fuel::NAME
          Van.fuel(v, Fuel::§DISEL);        ==> did you mean 'DIESEL'?
          Van.plate(v, §null);              ==> a variable is never null
          Van.plate(v, §"open);             ==> no closing "
          Van.plate(v, "a§\\d");            ==> unknown escape
          Van.load(v, n); Van.plate(v, §n); ==> must be a String, but this is an Integer
          Van(v) §Van(v);                   ==> expected ';'
          §loaded(v);                       ==> call it with: find loaded
          find §lodaed(v, _);               ==> did you mean 'loaded'?
          §find loaded(v);                  ==> takes 2 arguments (v, n), not 1
          §fnid loaded(v, _);               ==> expected a constraint
          §find loaded+(v, _);              ==> two ends of matching types
          §v.plate.startsWith("A");         ==> 'v' is a variable
          §v.load > 3;                      ==> put it in check(..)
          §n = 3;                           ==> compares with '=='
          neg §check(true);                 ==> negate a condition with '!'
          neg java §String(v);              ==> cannot be listed
          v != §other;                      ==> nothing gives 'other' its values
          neg Van.load(v, §n); neg Van.count(v, n); ==> nothing gives 'n' its values
          Van.load(v, weight); §wieght != 3; ==> did you mean 'weight'?
          §n == eval(n + 1);                ==> 'n' is computed from itself
          Van.load(v, _n); Van.count(v, §_n); ==> may occur only once
          n == §sum Van.load(_, _);         ==> exactly one argument marked '#'
          n == count Van.load(_, §#);       ==> '#' marks the column
          n == sum Van.plate(_, §#);        ==> needs an Integer, Long or Double
          n == max Van.depot(_, §#);        ==> values that have an order
          §n == sum Van.load(_, #n);        ==> 'n' and '#n' are different
          n == §cuont find loaded(v, _);    ==> did you mean 'count'?
          n == §eval unwind(3);             ==> needs a collection
          check(v.§laod > 3);               ==> did you mean 'load'?
          check(v.§load);                   ==> must be true or false
          check(§limit > 3);                ==> unknown name 'limit'
          check(v.plate §> 3);              ==> cannot be applied to a String and an Integer
          check(v.plate §== 3);             ==> never equal
          check(v.plate.§lenght > 3);       ==> did you mean 'length'?
          check(v.plate.§substring("a") == ""); ==> there is substring(int)
          check(v.stops.§head == null);     ==> use .size, .empty or .contains(v)
          check(v.§stops == null);          ==> has many values
          check("" §+ v == "");             ==> cannot be used as data
          check(§abs(v.load) > 1);          ==> did you mean 'Math.abs'?
          check(§loaded(v, 1));             ==> find loaded(..)
          check(§fresh("a") == "");         ==> only be used in the action
          check(§find loaded(v, v.load + 1)); ==> bind it first
          check(com.acme.Tariffs.§kind(v) == ""); ==> @SafeElementInExpression
          check(com.acme.§Tarifs.toll(1) > 1); ==> unknown Java class 'com.acme.Tarifs'
          check(v.load > 1 §? true : false); ==> write if (c) a else b
          check(v.in §& v.in);              ==> write &&
          check({ §val a = 1; a > 0 });     ==> 'val' is not supported
          check(§switch v { });             ==> 'switch' is not supported
          check(§new Object() == null);     ==> 'new' is not supported
          check(v.plate.split("").exists§[a | a]); ==> lambdas
          check(v.load §≥ 1);               ==> unexpected character ≥ (U+2265)
          """)
  void constraints(String body, String reason) {
    assertRefused(
        "pattern loaded(v: Van, n) { Van.load(v, n); } pattern p(v: Van) { " + body + " }", reason);
  }

  @Test
  void aMissingSemicolonIsShownWhereItBelongs() {
    assertThatThrownBy(() -> Fleet.parse("pattern p(v) {\r\n  Van(v)\r\n  Van(v);\r\n}"))
        .hasMessage("<text>:2:9: missing ';'\n      Van(v)\n            ^");
  }

  @Test
  void hugeInputIsRefusedAndNeverOverflowsTheStack() {
    int many = 50_000;
    List<String> bodies =
        List.of(
            "check(" + "(".repeat(many) + "true" + ")".repeat(many) + ");",
            "check(" + "!".repeat(many) + "true);",
            "check(1" + " + 1".repeat(many) + " > 0);",
            "check(v" + ".depot".repeat(many) + " == null);",
            "check(v.depot" + "?.partner".repeat(100) + " == null);",
            "check(" + "if (true) true else ".repeat(many) + "true);",
            "n == " + "count Van.load(_, ".repeat(many) + "1" + ")".repeat(many) + ";",
            "Stop" + ".next".repeat(many) + "(_, _);",
            "Van(v);".repeat(many));
    for (String body : bodies) {
      assertThatThrownBy(() -> Fleet.parse("pattern p(v: Van) { " + body + " }"))
          .isInstanceOf(InputException.class)
          .hasMessageMatching("(?s).*(split it up|bind some).*");
    }
    for (int direction : new int[] {1, -1}) {
      String chain =
          IntStream.range(0, 2000)
              .map(i -> direction > 0 ? i : 1999 - i)
              .mapToObj(
                  i ->
                      "pattern p"
                          + i
                          + "(v) { "
                          + (i == 0 ? "Van" : "find p" + (i - 1))
                          + "(v); }\n")
              .collect(Collectors.joining());
      assertThatThrownBy(() -> Fleet.parse(chain))
          .hasMessageContaining("more than 100 levels deep");
    }
  }

  @Test
  void theLargestExpressionsCompile() {
    assertThat(Fleet.parse("pattern p(v: Van) { check(1" + " + 1".repeat(399) + " > 0); }").names())
        .hasSize(1);
    assertThat(
            Fleet.parse("pattern p(d: Depot) { check(d" + ".partner".repeat(300) + " == null); }")
                .names())
        .hasSize(1);
  }

  @Test
  void damagedTextsGiveOnlyInputExceptions() {
    String[] tokens =
        ("param k = 3 ; @ Label ( a = { b , 1 } ) pattern q ( a : Stop , b ) { Stop . next + ( a , b ) ; }"
                + " pattern p ( v : Van , n : java Integer ) { n == sum Van . load ( _ , # ) ; neg find q * ( _ , s ) ;"
                + " Van . stops ( v , s ) ; Van . fuel ( v , :: DIESEL ) ; } or { n == eval ( if ( v . depot ?. name == null"
                + " && ! v . stops . empty ) Math . max ( k , count Van ( _ ) ) else ( v as Truck ) . axles ) ; v != w ; Truck ( w ) ; }")
            .split(" ", -1);
    assertThat(Fleet.parse(String.join(" ", tokens)).names()).containsExactly("q", "p");
    Random random = new Random(7);
    int refused = 0;
    for (int round = 0; round < 5000; round++) {
      String[] damaged = tokens.clone();
      for (int edit = random.nextInt(2); edit < 2; edit++) {
        damaged[random.nextInt(tokens.length)] =
            random.nextInt(4) == 0 ? "" : tokens[random.nextInt(tokens.length)];
      }
      try {
        Fleet.parse(String.join(" ", damaged));
      } catch (InputException e) {
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(String.join(" ", damaged), e);
      }
    }
    assertThat(refused).isBetween(4000, 4999);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          pattern p(van: Van) { Van.load(vans, _); }           ==> 'vans' is used only once; did you mean 'van'?
          pattern p(v: Van) { Van.load(_v, _); }               ==> '_v' is not the variable 'v'
          pattern p(v: Van) { Stop(v); }                       ==> must be both a Van and a Stop
          pattern p(d, n) { Depot(d); n == sum Depot.vans.load(d, #); } ==> count once for each start
          @Constrant pattern p(v: Van) { Van(v); }             ==> did you mean 'Constraint'?
          pattern p(n: EInt) { check(n > 0 && n < 6); }        ==> 'n' takes only the values that some EInt attribute holds
          pattern p(n: ELong, m: EInt, k: EInt) { n == eval(1L + m); EInt(m); Van.load(_, k); } ==> 'n: java Long'
          """)
  void warnings(String text, String warning) {
    assertThat(Fleet.parse(text).warnings())
        .singleElement()
        .asString()
        .startsWith("<text>:1:")
        .contains(warning);
  }
}
