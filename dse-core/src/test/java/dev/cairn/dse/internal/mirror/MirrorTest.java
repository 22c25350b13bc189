package dev.cairn.dse.internal.mirror;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.dse.internal.model.ModelCopy;
import dev.cairn.dse.internal.model.ObjectNames;
import dev.cairn.dse.internal.undo.Edit;
import dev.cairn.dse.internal.undo.Journal;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;

/** A copy that has followed random edits must be what a new copy would be. */
class MirrorTest {
  private static final int SEEDS = Integer.getInteger("seeds", 90);
  private static final int ROUNDS = 40;

  @Test
  void copiesAndNamesFollowAnyEdits() {
    assertThat(IntStream.range(0, SEEDS).map(MirrorTest::follow).sum())
        .as("rounds that needed no new copy")
        .isGreaterThan(SEEDS * ROUNDS / 2);
  }

  @Test
  void editsOfACopyAreCarriedToTheModelAndTakenBack() {
    int carried = 0;
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      Random random = new Random(seed);
      ResourceSet set = Zoo.randomModel(random, 12);
      String before = dump(set);
      Mirror mirror = new Mirror(set);
      MirrorCopy copy = mirror.addCopy();
      Journal onCopy = Journal.attach(copy.root());
      RandomEdits edits = new RandomEdits((ResourceSet) copy.root(), random).keepResources();
      IntStream.rangeClosed(0, random.nextInt(5)).forEach(i -> edits.edit());
      List<Edit> made = new ArrayList<>();
      onCopy.forEachSince(0, made::add);
      List<Edit> history = mirror.journal().attempt(() -> copy.carrierToModel().test(made));
      if (history != null) {
        carried++;
        String after = dump(set);
        // An object that was taken out and put back keeps its xmi:id in the model.
        assertThat(after.replaceAll(" id .*", ""))
            .as("seed " + seed)
            .isEqualTo(dump(copy.root()).replaceAll(" id .*", ""));
        assertThat(after.lines())
            .containsAll(dump(copy.root()).lines().filter(line -> line.contains(" id x")).toList());
        List<Edit> reversal = mirror.journal().takeBack(history);
        assertThat(dump(set)).as("seed " + seed).isEqualTo(before);
        mirror.journal().takeBack(reversal);
        assertThat(dump(set)).as("seed " + seed).isEqualTo(after);
      } else {
        assertThat(dump(set)).isEqualTo(before);
      }
    }
    assertThat(carried).isGreaterThan(5 * SEEDS);
  }

  @Test
  void aMirrorThatIsNeverAskedLetsGoOfTheModel() {
    EObject root = ZooModels.chain(3);
    Mirror mirror = new Mirror(root);
    IntStream.range(1, 20_000).forEach(size -> root.eSet(Zoo.feature("size"), size));
    assertThat(ZooModels.objects(root)).allMatch(object -> object.eAdapters().isEmpty());
    assertThat(mirror.catchUp()).isFalse();
  }

  private static int follow(int seed) {
    Random random = new Random(seed);
    ResourceSet set = Zoo.randomModel(random, 14);
    Notifier model = ZooModels.scope(set, seed);
    RandomEdits edits = new RandomEdits(set, random).keepResources();
    Mirror mirror = new Mirror(model);
    int followed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      mirror.names();
      IntStream.rangeClosed(0, random.nextInt(4)).forEach(i -> edits.edit());
      // An edit further up can take xmi:ids away unheard, which changes only what plans call
      // objects.
      if (!mirror.catchUp() || (model instanceof EObject root && root.eContainer() != null)) {
        mirror.close();
        mirror = new Mirror(model);
        continue;
      }
      followed++;
      Notifier fresh = ModelCopy.of(model).root();
      String place = "seed " + seed + ", round " + round;
      assertThat(dump(mirror.base().root())).as(place).isEqualTo(dump(fresh));
      assertThat(ZooModels.objects(mirror.base().root()).stream().map(mirror.names()::nameOf))
          .as(place)
          .isEqualTo(ZooModels.objects(fresh).stream().map(ObjectNames.of(fresh)::nameOf).toList());
    }
    mirror.close();
    assertThat(edits.objects()).allMatch(object -> object.eAdapters().isEmpty());
    return followed;
  }

  /** A new copy has no container that is outside the model. */
  private static String dump(Notifier model) {
    return ZooModels.dump(ZooModels.objects(model))
        .replace(" in #-1 ", " in null ")
        .replaceAll("\\.(parent|area|owner) set #-1", ".$1 unset null");
  }
}
