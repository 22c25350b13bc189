package dev.cairn.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.matcher.testing.Zoo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What {@link QueryEngine#onThreads} promises beyond equal matches. The timeout catches deadlocks.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadedEngineTest {
  private final ResourceSet model = Zoo.resourceSet();
  private final Resource resource = model.createResource(URI.createURI("memory:/zoo.xmi"));
  private final Set<Thread> matcherThreads = ConcurrentHashMap.newKeySet();

  @Test
  void theCallerEditsOnAndAReadWaitsThoughAllQueuesAreEmpty() throws Exception {
    Semaphore entered = new Semaphore(0);
    Semaphore gate = new Semaphore(0);
    Patterns patterns =
        chainOfChecks(
            name -> {
              entered.release();
              gate.acquireUninterruptibly();
              gate.release();
            });
    try (QueryEngine engine = QueryEngine.onThreads(model, patterns, 2)) {
      assertThat(engine.count("outer")).isZero();
      EObject animal = add("slow");
      engine.propagate();
      entered.acquire();
      // The container has taken its message and is stuck in the check. No pattern needs this edit.
      Zoo.list(animal, "likes").add(animal);
      engine.propagate();

      FutureTask<Integer> count = new FutureTask<>(() -> engine.count("outer"));
      Thread reader = new Thread(count);
      reader.start();
      while (reader.isAlive() && reader.getState() != Thread.State.WAITING) {
        Thread.yield();
      }
      gate.release();
      assertThat(count.get()).isEqualTo(1);
    }
  }

  @Test
  void patternsRunOnSeparateThreadsWhichCloseEnds() {
    add("a");
    try (QueryEngine engine = QueryEngine.onThreads(model, chainOfChecks(name -> {}), 2)) {
      assertThat(engine.count("outer")).isEqualTo(1);
      assertThat(matcherThreads)
          .hasSize(2)
          .doesNotContain(Thread.currentThread())
          .allMatch(Thread::isAlive);
    }
    assertThat(matcherThreads).noneMatch(Thread::isAlive);
  }

  @Test
  void aFailureReachesEveryLaterRead() {
    Error failure = new OutOfMemoryError("simulated");
    Patterns patterns =
        chainOfChecks(
            name -> {
              throw failure;
            });
    try (QueryEngine engine = QueryEngine.onThreads(model, patterns, 2)) {
      assertThat(engine.count("outer")).isZero();
      add("a");
      assertThatThrownBy(() -> engine.count("outer")).isSameAs(failure);
      assertThatThrownBy(() -> engine.matches("inner")).isSameAs(failure);
      assertThatThrownBy(engine::flush).isSameAs(failure);
    }
    assertThat(matcherThreads).isNotEmpty().noneMatch(Thread::isAlive);
  }

  @Test
  void aFailingExpressionIsAWarning() {
    add("a");
    Patterns patterns = chainOfChecks(Integer::parseInt);
    try (QueryEngine engine = QueryEngine.onThreads(model, patterns, 2);
        QueryEngine plain = QueryEngine.on(model, patterns)) {
      assertThat(engine.count("outer")).isEqualTo(plain.count("outer")).isZero();
      assertThat(engine.warnings()).hasSize(1).isEqualTo(plain.warnings());
    }
  }

  @Test
  void aListenerRunsOnTheCallerAndMayEditReadAndClose() {
    Thread caller = Thread.currentThread();
    List<Integer> counts = new ArrayList<>();
    QueryEngine engine = QueryEngine.onThreads(model, chainOfChecks(name -> {}), 2);
    Consumer<Match> grow =
        match -> {
          assertThat(Thread.currentThread()).isSameAs(caller);
          add("n" + counts.size());
          counts.add(engine.count("outer"));
          if (counts.size() == 3) {
            engine.close();
          }
        };
    engine.query("outer").listen(MatchListener.of(grow, match -> counts.add(-1)));
    add("first");
    engine.propagate();
    assertThat(counts).isEmpty();
    engine.flush();
    assertThat(counts).containsExactly(2, 3, 4);
    assertThat(matcherThreads).noneMatch(Thread::isAlive);
  }

  @Test
  void anInterruptNeitherEndsAReadNorIsLost() {
    add("a");
    Thread.currentThread().interrupt();
    try (QueryEngine engine = QueryEngine.onThreads(model, chainOfChecks(name -> {}), 1)) {
      assertThat(engine.count("outer")).isEqualTo(1);
    }
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void computedValuesAreDroppedWithTheirThreads() {
    Patterns patterns =
        Patterns.parse(
            """
            pattern shout(a: Thing, n: java String) {
              Thing.name(a, m); Thing.name(_, k); n == eval(m + k);
            }
            """,
            Zoo.PACKAGE);
    List<EObject> animals = IntStream.range(0, 100).mapToObj(i -> add("n" + i)).toList();
    Set<Match> heard = new HashSet<>();
    try (QueryEngine engine = QueryEngine.onThreads(model, patterns, 1)) {
      engine.add(chainOfChecks(name -> {}));
      engine.query("shout").replayAndListen(MatchListener.of(heard::add, heard::remove));
      for (int round = 0; round < 8; round++) {
        for (int i = 0; i < animals.size(); i++) {
          animals.get(i).eSet(Zoo.feature("name"), round + "/" + i + ";");
        }
        assertThat(engine.count("outer")).isEqualTo(100);
      }
      assertThat(matcherThreads).hasSize(2).filteredOn(Thread::isAlive).hasSize(1);
      try (QueryEngine plain = QueryEngine.on(model, patterns)) {
        assertThat(heard.equals(Set.copyOf(plain.matches("shout")))).isTrue();
      }
    }
  }

  @Test
  void javaCodeSeesModelObjectsOnlyOnTheCaller() {
    Patterns patterns =
        withJava(
            """
                pattern named(a: Thing) { Thing.name(a, "a"); }
                @SafeElementInExpression
                pattern kind(k: java String) { find named(a); k == eval(com.acme.Tariffs.kind(a)); }
                pattern loud(n: java String) { find kind(k); n == eval(k + "!"); }
                """);
    try (QueryEngine engine = QueryEngine.onThreads(model, patterns, 2)) {
      assertThat(engine.count("loud")).isZero();
      add("a");
      assertThat(engine.matches("loud")).map(match -> match.get("n")).containsExactly("Animal!");
    }
  }

  @Test
  void anObjectThatJavaCodeReturnsIsNotTakenForAnother() {
    add("a");
    Patterns patterns =
        withJava("pattern made(a: Thing, v) { Thing(a); v == eval(com.acme.Tariffs.template()); }");
    try (QueryEngine engine = QueryEngine.onThreads(model, patterns, 1)) {
      assertThatThrownBy(() -> engine.matches("made"))
          .hasMessageContaining("returned a model object");
    }
  }

  @Test
  void refusesZeroThreads() {
    assertThatThrownBy(() -> QueryEngine.onThreads(model, chainOfChecks(name -> {}), 0))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("from 1 to");
  }

  /** Returns a pattern "outer" that calls "inner", whose check shows each name to the action. */
  private Patterns chainOfChecks(Consumer<String> action) {
    return Patterns.builder()
        .pattern("inner", "thing", "name")
        .where(Condition.feature(Zoo.feature("name"), "thing", "name"))
        .check("name", String.class, name -> passesAfter(() -> action.accept(name)))
        .pattern("outer", "thing")
        .where(Condition.find("inner", "thing", "name"))
        .check("name", String.class, name -> passesAfter(() -> {}))
        .build();
  }

  private Patterns withJava(String text) {
    return Patterns.loader()
        .metamodels(Zoo.PACKAGE)
        .classLoader(getClass().getClassLoader())
        .parse(text);
  }

  private boolean passesAfter(Runnable action) {
    matcherThreads.add(Thread.currentThread());
    action.run();
    return true;
  }

  private EObject add(String name) {
    EObject animal = Zoo.create(Zoo.ANIMAL);
    animal.eSet(Zoo.feature("name"), name);
    resource.getContents().add(animal);
    return animal;
  }
}
