package dev.cairn.formats.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.formats.internal.Shop;
import dev.cairn.matcher.Models;
import dev.cairn.matcher.diagnostic.InputException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedModelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name: no                | name   | no
          name: 007               | name   | 007
          name: 1.10              | name   | 1.10
          name: 2030-01-31        | name   | 2030-01-31
          name: "null"            | name   | null
          fresh: no               | fresh  | false
          count: 010              | count  | 10
          count: 0x1F             | count  | 31
          count: 1_000            | count  | 1000
          count: "12"             | count  | 12
          count: 4.0              | count  | 4
          weight: -.inf           | weight | -Infinity
          price: 1.10             | price  | 1.10
          grade: 7                | grade  | 7
          size: large             | size   | large
          labels: one             | labels | [one]
          labels: [y, ~, 1]       | labels | [y, null, 1]
          <<: {count: 3, rank: 4} | count  | 3
          """)
  void aValueHasTheTypeOfItsFeature(String line, String feature, String expected)
      throws IOException {
    assertThat(get(load("m.yaml", "eClass: Item\n" + line).getContents().get(0), feature))
        .hasToString(expected);
  }

  @Test
  void classesAreNamedOnlyWhereTheyAreNotPlain() throws IOException {
    Resource model =
        load(
            "m.yaml",
            """
            items:
              - &tea {name: tea}
              - {"@id": k1, uses: [tea, k1]}
            offers:
              - {eClass: Discount, item: *tea}
              - {eClass: gifts.Voucher, replaces: [//@offers.0]}
            tags: {colour: red}
            """);

    List<String> classes = new ArrayList<>();
    model.getAllContents().forEachRemaining(object -> classes.add(object.eClass().getName()));
    assertThat(classes).containsExactly("Shop", "Item", "Item", "Discount", "Voucher", "Tag");
    assertThat(get(model.getEObject("//@offers.0"), "item")).isSameAs(model.getEObject("tea"));
    assertThat(get(model.getEObject("tea"), "usedBy")).isEqualTo(List.of(model.getEObject("k1")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          m.yaml | items: [{§nme: a}]                      | did you mean 'name'?
          m.yaml | items: [{count: §1.5}]                  | write a whole number
          m.yaml | items: [{count: §3000000000}]           | out of range
          m.yaml | items: [{weight: §1e999}]               | out of range
          m.yaml | items: [{weight: §"1,5"}]               | with a point
          m.yaml | items: [{weight: §2d}]                  | no unit
          m.yaml | items: [{count: §~}]                    | has no value
          m.yaml | items: [{fresh: §maybe}]                | true or false
          m.yaml | items: [{size: §larg}]                  | did you mean 'large'?
          m.yaml | items: [{since: §2030-02-30}]           | no such day
          m.yaml | items: [{since: §20300131}]             | write a date as
          m.yaml | items: [{name: §[a]}]                   | not a list
          m.yaml | items: [{name: a, §name: b}]            | already given on line 2
          m.yaml | items: [{name: a}, §{name: a}]          | duplicate ID 'a'
          m.yaml | items: [{name: tea, next: §tee}]        | did you mean 'tea'?
          m.yaml | items: [{next: §{name: a}}]             | give the ID of one
          m.yaml | items: [{§id: 1}]                       | is computed
          m.yaml | items: [§a]                             | contains its objects
          m.yaml | offers: [§{text: a}]                    | name one with eClass
          m.yaml | offers: [{eClass: §Offer}]              | is abstract
          m.yaml | offers: [{eClass: §Item}]               | no kind of Offer
          m.yaml | offers: [{eClass: §Discont}]            | did you mean 'Discount'?
          m.yaml | offers: [{eClass: §"urn:x#//A"}]        | unknown metamodel 'urn:x'
          m.yaml | title: §!!java.io.File a                | means nothing here
          m.yaml | items: &a [§*a]                         | anchor &a
          m.yaml | title: a§: b                            | not valid YAML
          m.json | {"items": [{"count": §"x"}]}            | not a valid EInt
          m.json | {"title": "a", §"title": "b"}           | already given
          m.json | {"items": [{"next": §"x.xmi#a"}]}       | there is no file
          m.json | {"title": "a" §"items": []}             | not valid JSON
          """)
  void aFaultHasItsLineAndColumn(String name, String marked, String reason) {
    assertThatThrownBy(() -> load(name, "\n" + marked.replace("§", "")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(name + ":2:" + (marked.indexOf('§') + 1) + ": ", reason);
  }

  @Test
  void aliasesAndDepthHaveLimits() {
    StringBuilder bomb = new StringBuilder("items:\n- &a0 {}\n");
    for (int i = 1; i < 40; i++) {
      bomb.append("- &a%d {parts: [*a%d, *a%2$d]}\n".formatted(i, i - 1));
    }
    assertThatThrownBy(() -> load("m.yaml", bomb.toString()))
        .hasMessageContaining("limit of 1,000,000 values");
    for (String name : List.of("m.yaml", "m.json")) {
      assertThatThrownBy(() -> load(name, "{\"parts\": [".repeat(100_000)))
          .hasMessageContaining("limit of 500 levels");
    }
  }

  @Test
  void theDeepestModelThatIsSavedLoadsAgain() throws IOException {
    Resource model = load("m.yaml", "{parts: [".repeat(248) + "{}" + "]}".repeat(248));
    Path file = folder.resolve("deep.yaml");

    Models.save(model, file);

    assertThat(
            EcoreUtil.equals(Models.load(file, Shop.METAMODEL).getContents(), model.getContents()))
        .isTrue();
  }

  @Test
  void bytesOfACodePageMayStandInComments() throws IOException {
    Charset windows = Charset.forName("windows-1252");
    Path file = Files.writeString(folder.resolve("m.yaml"), "title: a # café\n", windows);
    assertThat(get(Models.load(file, Shop.METAMODEL).getContents().get(0), "title")).isEqualTo("a");

    Files.writeString(file, "title: |\n  # café\n", windows);
    assertThatThrownBy(() -> Models.load(file, Shop.METAMODEL))
        .hasMessageContainingAll("m.yaml:2:8", "0xE9");
  }

  @Test
  void xmiMayStillHaveAnyExtension() throws IOException {
    assertThat(load("m.json", "<shop:Shop xmlns:shop='urn:shop'/>").getContents()).hasSize(1);
  }

  private Resource load(String name, String text) throws IOException {
    return Models.load(Files.writeString(folder.resolve(name), text), Shop.METAMODEL);
  }

  private static Object get(EObject object, String feature) {
    Object value = object.eGet(object.eClass().getEStructuralFeature(feature));
    return value instanceof List<?> list ? new ArrayList<>(list) : value;
  }
}
