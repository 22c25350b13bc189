package dev.cairn.matcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.testing.Zoo;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

class QueryEngineTest {
  private static final Patterns PATTERNS =
      Patterns.parse(
          """
          pattern named(a: Animal, name: java String) { Animal.name(a, name); }
          pattern feels(a: Animal, mood: Mood) { Animal.mood(a, mood); }
          pattern loud(text: java String) { Animal.name(_, name); text == eval(name + "!"); }
          """,
          Zoo.PACKAGE);

  private final EObject area = Zoo.create(Zoo.AREA);
  private final QueryEngine engine = QueryEngine.on(area, PATTERNS);
  private final Query named = engine.query("named");
  private final List<String> log = new ArrayList<>();
  private final MatchListener logger =
      MatchListener.of(
          match -> log.add("+" + match.get("name")), match -> log.add("-" + match.get("name")));

  @Test
  void reportsNetChangesWhenFlushedWithThoseThatWentFirst() {
    EObject ant = add("ant");
    named.listen(logger);
    add("bee");
    EcoreUtil.remove(add("fly"));
    rename(ant, "cat");
    assertThat(log).isEmpty();
    engine.flush();
    assertThat(log).containsExactly("-ant", "+cat", "+bee");
  }

  @Test
  void aListenerOfABoundQueryHearsOnlyOfItsMatches() {
    named.with("name", "bee").listen(logger);
    add("ant");
    add("bee");
    assertThat(named.count()).isEqualTo(2);
    assertThat(log).containsExactly("+bee");
  }

  @Test
  void aListenerMayEditAndRead() {
    named.listen(
        MatchListener.of(
            match -> {
              EcoreUtil.remove(match.get("a", EObject.class));
              log.add("left " + named.count());
            },
            match -> log.add("-" + match.get("a", EObject.class).eGet(Zoo.feature("name")))));
    add("ant");
    add("bee");
    assertThat(named.count()).isZero();
    assertThat(log).containsExactly("left 1", "left 0", "-ant", "-bee");
  }

  @Test
  void aListenerThatThrowsLosesNothing() {
    named.listen(
        MatchListener.of(
            match -> {
              throw new ArithmeticException((String) match.get("name"));
            },
            match -> {}));
    named.listen(logger);
    add("ant");
    add("bee");
    assertThatThrownBy(engine::flush).hasMessage("ant");
    assertThatThrownBy(named::count).hasMessage("bee");
    assertThat(named.count()).isEqualTo(2);
    assertThat(log).containsExactly("+ant", "+bee");
  }

  @Test
  void removedListenersHearNothingAndLeaveTheOthersRight() {
    List<Registration> many = Stream.generate(() -> named.listen(logger)).limit(40).toList();
    EObject ant = add("ant");
    engine.flush();
    assertThat(log).hasSize(40);
    log.clear();
    EcoreUtil.remove(ant);
    many.subList(1, 40).forEach(Registration::close);
    many.get(5).close();
    named.listen(logger);
    add("bee");
    engine.flush();
    assertThat(log).containsExactly("-ant", "+bee", "+bee");
  }

  @Test
  void theHookRunsOnceForEachFlushAndMayNotRead() {
    Registration hook = engine.onPending(() -> log.add("pending"));
    add("ant");
    add("bee");
    engine.flush();
    add("cat");
    assertThat(log).hasSize(2);
    hook.close();
    engine.flush();
    engine.onPending(named::count);
    add("dog");
    assertThatThrownBy(named::count).hasMessageContaining("within an EMF notification");
    assertThat(named.count()).isEqualTo(4);
    assertThat(log).hasSize(2);
  }

  @Test
  void refusesAReadFromAnAdapterThatWasThereFirst() {
    EObject ant = Zoo.create(Zoo.ANIMAL);
    ant.eAdapters()
        .add(
            new AdapterImpl() {
              @Override
              public void notifyChanged(Notification event) {
                if (event.getFeature() == Zoo.feature("name")) {
                  log.add(catchThrowable(named::count).getMessage());
                }
              }
            });
    Zoo.list(area, "animals").add(ant);
    assertThat(named.count()).isZero();
    rename(ant, "ant");
    assertThat(log).singleElement().asString().contains("within an EMF notification");
    assertThat(named.count()).isOne();
  }

  @Test
  void bindsEnumsAndComputedValuesAndRefusesWhatCannotMatch() {
    add("ant");
    assertThat(engine.query("feels").with("mood", Zoo.MOOD.getEEnumLiteral("CALM")).count())
        .isOne();
    assertThat(engine.query("loud").with("text", "ant!").exists()).isTrue();
    assertThat(named.with("a", Zoo.create(Zoo.BIRD)).matches()).isEmpty();
    assertThatThrownBy(() -> named.with("a", 1))
        .hasMessage(
            "The parameter 'a' of named takes a value of type Animal, not one of type Integer");
    assertThatThrownBy(() -> named.with("a", area)).hasMessageContaining("of type Area");
    assertThatThrownBy(() -> named.with("b", 1)).hasMessageContaining("[a, name]");
    assertThatThrownBy(() -> named.with("name", "x").with("name", "y"))
        .hasMessageContaining("bound already");
  }

  @Test
  void explainsThePlanForTheModelAsItIsNow() {
    add("ant");
    add("bee");
    assertThat(engine.query("loud").explain()).startsWith("loud: ").contains("[2]");
  }

  @Test
  void takesPatternsWhileRunning() {
    add("ant");
    assertThat(named.count()).isOne();
    engine.add(Patterns.parse("pattern thing(t: Thing) { Thing(t); }", Zoo.PACKAGE));
    add("bee");
    assertThat(engine.count("thing")).isEqualTo(3);
    Patterns clash = Patterns.parse("pattern named(t: Thing) { Thing(t); }", Zoo.PACKAGE);
    assertThatThrownBy(() -> engine.add(clash))
        .hasMessageContaining("already has a pattern 'named'");
  }

  @Test
  void refusesAnotherMetamodelAndACopyOfItsOwn() {
    assertThatThrownBy(() -> QueryEngine.on(EcoreFactory.eINSTANCE.createEClass(), PATTERNS))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("urn:cairn:zoo");
    EObject stranger =
        EcoreUtil.create((EClass) EcoreUtil.copy(Zoo.PACKAGE).getEClassifier("Area"));
    assertThatThrownBy(() -> QueryEngine.on(stranger, PATTERNS))
        .hasMessageContaining("its own copy");
  }

  @Test
  void closingLeavesNoAdapter() {
    EObject ant = add("ant");
    EObject bee = add("bee");
    named.listen(logger);
    EcoreUtil.remove(bee);
    engine.close();
    engine.close();
    assertThat(List.of(area, ant, bee)).allMatch(object -> object.eAdapters().isEmpty());
    assertThatThrownBy(named::count)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("closed");
    assertThat(log).isEmpty();
  }

  @Test
  void letsGoOfOldObjectsAndValuesWithoutMissingACall() {
    named.listen(logger);
    WeakReference<Object> object = new WeakReference<>(add("ant" + area.eContents().size()));
    WeakReference<Object> name = new WeakReference<>(named.any().orElseThrow().get("name"));
    int rounds = 60_000;
    for (int i = 1; i <= rounds; i++) {
      log.clear();
      Zoo.list(area, "animals").clear();
      add("ant" + i);
      engine.flush();
      assertEquals(List.of("-ant" + (i - 1), "+ant" + i), log);
    }
    System.gc();
    assertThat(object.get()).isNull();
    assertThat(name.get()).isNull();
    assertThat(named.with("name", "ant" + rounds).count()).isOne();
  }

  private EObject add(String name) {
    EObject animal = Zoo.create(Zoo.ANIMAL);
    rename(animal, name);
    Zoo.list(area, "animals").add(animal);
    return animal;
  }

  private static void rename(EObject animal, String name) {
    animal.eSet(Zoo.feature("name"), name);
  }
}
