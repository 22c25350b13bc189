package dev.cairn.matcher.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.MatchListener;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.testing.RandomEdits;
import dev.cairn.matcher.testing.Zoo;
import dev.cairn.matcher.testing.ZooModels;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Readers and writers on real threads. The timeout catches deadlocks. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SharedModelTest {
  private static final Patterns PATTERNS =
      Patterns.parse(
          """
          pattern likes(a: Thing, b: Thing) { Thing.likes(a, b); }
          pattern liked(b: Thing, n: java Integer) { Thing(b); n == count find likes(_, b); }
          """,
          Zoo.PACKAGE);

  /** Counts the writes that EMF makes to an object's fields. */
  private static final class Counting extends DynamicEObjectImpl {
    int writes;

    Counting(EClass type) {
      super(type);
    }

    @Override
    public void dynamicSet(int feature, Object value) {
      writes++;
      super.dynamicSet(feature, value);
    }
  }

  private final ResourceSet model = Zoo.randomModel(new Random(1), 12);

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void readersSeeWholeWrites(int matcherThreads) throws Exception {
    RandomEdits edits = new RandomEdits(model, new Random(matcherThreads));
    SharedModel shared =
        matcherThreads == 0
            ? SharedModel.on(model, PATTERNS)
            : SharedModel.onThreads(model, PATTERNS, matcherThreads);
    try (shared) {
      SharedQuery likes = shared.query("likes", "a");
      SharedQuery liked = shared.query("liked", "b");
      List<Callable<Integer>> workers = new ArrayList<>();
      for (int seed = 0; seed < 4; seed++) {
        Random random = new Random(seed);
        workers.add(
            () -> {
              int links = 0;
              for (int step = 0; step < 60; step++) {
                if (random.nextInt(3) == 0) {
                  shared.write(engine -> IntStream.range(0, 3).forEach(i -> edits.edit()));
                }
                links += shared.read(() -> compareWithModel(likes, liked));
              }
              return links;
            });
      }
      assertThat(runAll(workers)).as("links compared").isGreaterThan(200);
    }
    assertThat(ZooModels.objects(model)).allMatch(object -> object.eAdapters().isEmpty());
    assertThat(model.getResources()).allMatch(resource -> resource.eAdapters().isEmpty());
  }

  @Test
  void readersRunAtTheSameTime() throws Exception {
    Phaser allInside = new Phaser(3);
    try (SharedModel shared = SharedModel.on(model, PATTERNS)) {
      SharedQuery all = shared.query("liked");
      int count = all.count();
      Callable<Integer> reader =
          () ->
              shared.read(
                  () -> {
                    allInside.arriveAndAwaitAdvance();
                    return all.count();
                  });
      assertThat(runAll(List.of(reader, reader, reader))).isEqualTo(3 * count).isPositive();
    }
  }

  @Test
  void readingCreatesNoListInAnObjectThatAWriterOrListenerAdded() {
    Counting byWriter = new Counting(Zoo.AREA);
    Counting byListener = new Counting(Zoo.ANIMAL);
    try (SharedModel shared = SharedModel.on(model, PATTERNS)) {
      shared.write(
          engine -> {
            engine
                .query("liked")
                .with("b", byWriter)
                .listen(
                    MatchListener.of(
                        match -> Zoo.list(byWriter, "animals").add(byListener), match -> {}));
            model.getResources().get(0).getContents().add(byWriter);
          });
      int writes =
          shared.read(
              () -> {
                int before = byWriter.writes + byListener.writes;
                for (EObject object : List.of(byWriter, byListener)) {
                  object.eClass().getEAllReferences().forEach(object::eGet);
                }
                return byWriter.writes + byListener.writes - before;
              });
      assertThat(byListener.eContainer()).isSameAs(byWriter);
      assertThat(writes).isZero();
    }
  }

  @Test
  void proxiesAreResolvedBeforeReadersComeEvenIfMendedLater() {
    Resource resource = model.getResources().get(0);
    EObject fan = Zoo.create(Zoo.ANIMAL);
    InternalEObject proxy = (InternalEObject) Zoo.create(Zoo.KEEPER);
    proxy.eSetProxyURI(resource.getURI().appendFragment("late"));
    EObject keeper = Zoo.create(Zoo.KEEPER);
    keeper.eSet(Zoo.feature("badge"), "late");
    try (SharedModel shared = SharedModel.on(model, PATTERNS)) {
      Supplier<Object> stored = () -> fan.eGet(Zoo.feature("favourite"), false);
      shared.write(engine -> resource.getContents().add(fan));
      assertThat(shared.read(() -> fan.eIsSet(Zoo.feature("favourite")))).isFalse();
      shared.write(engine -> fan.eSet(Zoo.feature("favourite"), proxy));
      assertThat(shared.read(stored)).isSameAs(proxy);
      shared.write(engine -> resource.getContents().add(keeper));
      assertThat(shared.read(stored)).isSameAs(keeper);
    }
  }

  @Test
  void whatWouldDeadlockOrMisleadIsRefused() {
    SharedModel shared = SharedModel.on(model, PATTERNS);
    SharedQuery likes = shared.query("likes", "a");
    assertThatThrownBy(() -> shared.read(() -> shared.query("liked")))
        .hasMessageContaining("would wait for itself");
    assertThatThrownBy(() -> shared.write(engine -> shared.read(() -> 1)))
        .hasMessageContaining("cannot start a read");
    assertThatThrownBy(() -> shared.query("likes", "c")).hasMessageContaining("it has [a, b]");
    assertThatThrownBy(likes::count).hasMessageContaining("a value for each of [a]");
    assertThatThrownBy(() -> likes.count("text")).hasMessageContaining("type Thing");
    assertThat(likes.count(Zoo.create(Zoo.BIRD))).isZero();
    shared.close();
    shared.close();
    assertThatThrownBy(() -> shared.read(() -> 1)).hasMessageContaining("closed");
    assertThat(ZooModels.objects(model)).allMatch(object -> object.eAdapters().isEmpty());
  }

  private int compareWithModel(SharedQuery likes, SharedQuery liked) {
    List<EObject> things = ZooModels.objects(model).stream().filter(Zoo.THING::isInstance).toList();
    int links = 0;
    for (EObject thing : things) {
      Thread.yield();
      Set<Object> targets = new HashSet<>(Zoo.list(thing, "likes"));
      targets.retainAll(things);
      assertThat(likes.matches(thing))
          .map(match -> match.get("b"))
          .containsExactlyInAnyOrderElementsOf(targets);
      long fans = things.stream().filter(fan -> Zoo.list(fan, "likes").contains(thing)).count();
      assertThat(liked.matches(thing)).map(match -> match.get("n")).containsExactly((int) fans);
      links += targets.size();
    }
    return links;
  }

  private static int runAll(List<Callable<Integer>> workers) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(workers.size());
    try {
      int sum = 0;
      for (Future<Integer> result : threads.invokeAll(workers)) {
        sum += result.get();
      }
      return sum;
    } finally {
      threads.shutdown();
    }
  }
}
