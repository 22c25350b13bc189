package dev.cairn.dse.internal.space;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.agenda.Activation;
import dev.cairn.dse.internal.language.ProblemCompiler;
import dev.cairn.dse.rule.ActionException;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.matcher.internal.language.names.LanguageOptions;
import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random rules under the self-check, which holds editing facts against editing EMF objects. */
class RandomActionsTest {
  private static final int SEEDS = Integer.getInteger("seeds", 60);

  private static final List<String> PRECONDITIONS =
      List.of(
          "Area(x);",
          "a != b;",
          "neg Animal.keeper(a, k);",
          "Area.animals(x, a);",
          "Thing.likes(a, _); check(a.size <= x.size);",
          "Animal.keeper(a, other); other != k;",
          "a != b; } or { Animal.hunts(a, b);");

  private static final List<String> STATEMENTS =
      List.of(
          "a.keeper = k;",
          "k.wards += b;",
          "k.wards -= a;",
          "unset k.wards;",
          "a.keeper = null;",
          "a.hunts += b;",
          "b.huntedBy -= a;",
          "k.deputy = k;",
          "a.likes += x;",
          "x.likes += b;",
          "k.favourite = a;",
          "unset a.likes;",
          "x.star = b;",
          "unset x.star;",
          "x.animals += a;",
          "b.area = x;",
          "x.animals -= b;",
          "a.young += b;",
          "x.mascot = a;",
          "unset x.mascot;",
          "x.keepers += k;",
          "unset a.young;",
          "a.area = null;",
          "delete a;",
          "delete k;",
          "delete b;",
          "a.size += 1;",
          "unset a.note;",
          "a.note = b.name;",
          "a.tags += \"t\";",
          "a.tags -= \"t\";",
          "a.scores += b.size;",
          "a.weight = 0.5;",
          "b.name = fresh(\"n\");",
          "a.size = count Animal.hunts(_, _);",
          "x.size = count Thing(_);",
          "k.favourite = a.keeper;",
          "let n# = new Bird; n#.likes += a; x.likes += n#; k.pet = n#;",
          "let n# = new Animal; n#.keeper = k; n#.size = count Animal(_); n#.name = fresh(\"n\"); x.animals += n#;",
          "let n# = new Animal; a.hunts += n#; delete n#;",
          "let n# = new Area; x.areas += n#; n#.animals += a;",
          "for find liked(t#, a) { t#.size += 1; }",
          "for find liked(b, t#) { if (t# instanceof Animal) { delete t#; } }",
          "if (a.keeper == k) { a.size = 2; } else { b.likes += k; }");

  @Test
  void bothWorkspacesAgreeAndUndoIsExact() {
    assertThat(IntStream.range(0, SEEDS).map(RandomActionsTest::walk).sum())
        .as("steps taken")
        .isGreaterThan(5 * SEEDS);
  }

  private static int walk(int seed) {
    Random random = new Random(seed);
    String text = problem(random);
    Space space =
        Spaces.selfChecking(
            ProblemCompiler.compile(text, null, LanguageOptions.of(Zoo.PACKAGE)).definition(),
            Zoo.randomModel(random, 10));
    int taken = 0;
    for (int round = 0; round < 30; round++) {
      List<Activation> activations = new ArrayList<>();
      space.choices().collect(new int[] {random.nextInt(4)}, activations);
      try {
        if (random.nextInt(3) == 0 && !space.history().isEmpty()) {
          space.undo();
        } else if (!activations.isEmpty()) {
          space.fire(activations.get(random.nextInt(activations.size())));
          taken++;
        }
      } catch (ActionException failure) {
        assertThat(failure)
            .as(text)
            .hasMessageMatching("(?s).*(contain itself|outside the model).*");
      } catch (SelfCheckException failure) {
        throw new AssertionError("seed " + seed + "\n" + text, failure);
      }
    }
    return taken;
  }

  static String problem(Random random) {
    StringBuilder text =
        new StringBuilder("pattern liked(a: Thing, b: Thing) { Thing.likes(a, b); }\n");
    for (int rule = 0; rule < 4; rule++) {
      text.append(
          "rule r%d(x: Area, a: Animal, b: Animal, k: Keeper) { %s } then {\n"
              .formatted(rule, PRECONDITIONS.get(random.nextInt(PRECONDITIONS.size()))));
      for (int i = random.nextInt(5); i >= 0; i--) {
        text.append(STATEMENTS.get(random.nextInt(STATEMENTS.size())).replace("#", "" + i))
            .append('\n');
      }
      text.append("}\n");
    }
    return text.toString();
  }
}
