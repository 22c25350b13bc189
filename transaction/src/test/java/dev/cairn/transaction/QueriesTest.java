package dev.cairn.transaction;

import static dev.cairn.transaction.Site.get;
import static dev.cairn.transaction.Site.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.validation.LiveValidation;
import dev.cairn.dse.validation.Validator;
import dev.cairn.dse.validation.Violation;
import dev.cairn.dse.validation.ViolationListener;
import dev.cairn.matcher.MatchListener;
import dev.cairn.matcher.QueryEngine;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.transaction.RollbackException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries and validation. */
class QueriesTest {
  private final Site site = new Site();
  private final List<String> heard = new ArrayList<>();
  private final List<RuntimeException> failures = new ArrayList<>();

  @Test
  void aPlainEngineFollowsARollback() {
    try (QueryEngine engine = QueryEngine.on(site.model, Site.PATTERNS)) {
      site.veto();
      site.write(
          () -> {
            site.kill("h1-1");
            EcoreUtil.delete(site.find("svc2"), true);
            heard.add(engine.count("dead") + " dead, " + engine.count("on") + " on");
          });
      assertThat(heard).containsExactly("1 dead, 3 on");
      assertThat(engine.count("dead")).isZero();
      assertThat(engine.count("on")).isEqualTo(5);
      assertThat(site.isAsMarked()).isTrue();
    }
  }

  @Test
  void aPlainEngineSeesAWriteThatTheDomainRefusesTooLate() {
    try (QueryEngine engine = QueryEngine.on(site.model, Site.PATTERNS)) {
      assertThat(engine.count("dead")).isZero();
      assertThatThrownBy(() -> site.kill("h1-1")).isInstanceOf(IllegalStateException.class);
      assertThat(get(site.find("h1-1"), "cpu")).isEqualTo(0);
      assertThat(engine.count("dead")).isOne();
    }
  }

  @Test
  void listenersOfAnEngineHearOfCommittedStatesOnly() {
    try (QueryEngine engine = engine()) {
      engine
          .query("dead")
          .listen(
              MatchListener.of(
                  match -> heard.add("+" + get(match.get("h"), "name")),
                  match -> heard.add("-" + get(match.get("h"), "name"))));
      AtomicBoolean veto = site.veto();
      site.write(
          () -> {
            site.kill("h1-1");
            EcoreUtil.delete(site.find("svc2"), true);
            assertThat(engine.count("dead")).isOne();
          });
      veto.set(false);
      site.write(() -> site.kill("h1-2"));
      assertThat(heard).containsExactly("+h1-2");
      site.stack.undo();
      assertThat(heard).containsExactly("+h1-2", "-h1-2");
    }
    site.write(() -> site.kill("h1-1"));
    assertThat(failures).isEmpty();
  }

  @Test
  void anotherThreadNeverReadsHalfATransaction() {
    EObject host = site.find("h1-1");
    Validator validator = Validator.of(Site.PATTERNS);
    Runnable blink =
        () -> {
          set(host, "cpu", 0);
          LockSupport.parkNanos(300_000);
          set(host, "cpu", 8);
        };
    try (Writer writer = new Writer(() -> site.write(blink));
        QueryEngine engine = engine();
        LiveValidation validation = validator.watch(site.model)) {
      while (writer.rounds() < 100) {
        assertThat(engine.count("dead")).isZero();
        assertThat(validation.violations()).isEmpty();
        assertThat(validator.validate(site.model)).isEmpty();
      }
    }
    assertThat(site.logged).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void listenersOfAValidationHearOfCommittedStatesOnly(boolean plain) {
    try (LiveValidation validation = Validator.of(Site.PATTERNS).watch(site.model)) {
      validation.listen(new Recorder());
      if (plain) {
        validation.follow(site.stack, failures::add);
      } else {
        site.transactions.follow(validation, failures::add);
      }
      AtomicBoolean veto = site.vetoWhen(false, () -> !validation.violations().isEmpty());
      site.write(() -> site.kill("h1-1"));
      assertThat(site.isAsMarked()).isTrue();
      veto.set(false);
      site.write(() -> site.kill("h1-2"));
      site.stack.undo();
      assertThat(heard).containsExactly("+h1-2 has no cpu", "-h1-2 has no cpu");
    }
    assertThat(failures).isEmpty();
  }

  @Test
  void aValidationCanVeto() {
    try (LiveValidation validation = Validator.of(Site.PATTERNS).watch(site.model)) {
      site.vetoWhen(false, () -> !validation.violations().isEmpty());
      assertThatThrownBy(() -> site.transactions.write("Kill", () -> site.kill("h1-1")))
          .isInstanceOf(RollbackException.class);
      assertThat(site.isAsMarked()).isTrue();
      assertThat(validation.violations()).isEmpty();
    }
  }

  private QueryEngine engine() {
    return site.transactions.queries(
        () -> QueryEngine.on(site.model, Site.PATTERNS), failures::add);
  }

  private final class Recorder implements ViolationListener {
    @Override
    public void appeared(Violation violation) {
      heard.add("+" + violation.message());
    }

    @Override
    public void disappeared(Violation violation) {
      heard.add("-" + violation.message());
    }

    @Override
    public void changed(Violation before, Violation after) {
      heard.add("~" + after.message());
    }
  }
}
