package dev.cairn.dse.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cairn.dse.live.Fleet;
import dev.cairn.matcher.Patterns;
import dev.cairn.matcher.diagnostic.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.impl.EValidatorRegistryImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EObjectValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidatorTest {
  private static final String HEAVY =
      """
      @Constraint(location = van, severity = "error", message = "$van$ has $van.load$$$ and tows $van.tows.name$")
      private pattern heavy(van: Van) { check(van.load > 5); }
      """;

  private final Fleet fleet = new Fleet();
  private final EObject van = fleet.add("a", 0);
  private final List<String> log = new ArrayList<>();

  @Test
  void violationsAppearChangeAndVanish() {
    LiveValidation validation = of(HEAVY).watch(fleet.depot);
    validation.listen(logger(() -> {}));
    CommandStack stack = new BasicCommandStack();
    validation.follow(stack, failure -> log.add(failure.toString()));
    stack.execute(fleet.loading(van, 6));
    stack.execute(fleet.loading(van, 7));
    stack.undo();
    stack.undo();
    assertThat(log)
        .containsExactly(
            "+a has 6$ and tows ",
            "~a has 7$ and tows ",
            "~a has 6$ and tows ",
            "-a has 6$ and tows ");
    validation.close();
    assertThat(fleet.adapters()).isZero();
  }

  @Test
  void aListenerMayRepairTheModel() {
    LiveValidation validation = of(HEAVY).watch(fleet.depot);
    validation.listen(logger(() -> van.eSet(fleet.load, 0)));
    van.eSet(fleet.load, 6);
    assertThat(validation.violations()).isEmpty();
    assertThat(log).containsExactly("+a has 6$ and tows ", "-a has 6$ and tows ");
  }

  @Test
  void agreesWithALoopAfterRandomEdits() {
    Random random = new Random(1);
    List<EObject> all = IntStream.range(0, 6).mapToObj(i -> fleet.add("v" + i, i * 2)).toList();
    LiveValidation validation = of(HEAVY).watch(fleet.depot);
    for (int edit = 0; edit < 2000; edit++) {
      EObject some = all.get(random.nextInt(all.size()));
      switch (random.nextInt(5)) {
        case 0 -> some.eSet(fleet.load, random.nextInt(12));
        case 1 -> some.eSet(fleet.name, "n" + random.nextInt(9));
        case 2 -> some.eSet(fleet.tows, all.get(random.nextInt(all.size())));
        case 3 -> fleet.vans().remove(some);
        default -> fleet.vans().add(some);
      }
      if (random.nextBoolean()) {
        assertThat(validation.violations())
            .containsExactlyInAnyOrderElementsOf(
                fleet.vans().stream()
                    .filter(each -> (int) each.eGet(fleet.load) > 5)
                    .map(this::heavy)
                    .toList());
      }
    }
  }

  @Test
  void matchesWithOneKeyAreOneViolation() {
    van.eSet(fleet.load, 1);
    LiveValidation validation =
        of("""
        @Constraint(key = {van}, severity = "warning", message = "$load$")
        pattern loaded(load: java Integer, van: Van) { Van.load(van, load); } or { Van(van); load == 5; }
        """)
            .watch(fleet.depot);
    assertThat(validation.violations())
        .containsExactly(new Violation("loaded", Severity.WARNING, "1", van));
    validation.listen(logger(() -> {}));
    van.eSet(fleet.load, 9);
    validation.refresh();
    assertThat(log).containsExactly("~5");
  }

  @Test
  void symmetricParametersReportAPairOnce() {
    fleet.add("a", 1);
    String twins =
        "@Constraint(key = {\"a\", \"b\"}, %s message = \"twins\") pattern twins(a: Van, b: Van) { Van.name(a, n); Van.name(b, n); a != b; }";
    assertThat(of(twins.formatted("")).validate(fleet.depot)).hasSize(2);
    assertThat(of(twins.formatted("symmetric = {a, b},")).validate(fleet.depot)).hasSize(1);
  }

  @Test
  void worksWithTheDiagnostician() {
    EValidator.Registry registry = new EValidatorRegistryImpl();
    registry.put(fleet.metamodel, of(HEAVY).asEValidator(EObjectValidator.INSTANCE));
    Diagnostician diagnostician = new Diagnostician(registry);
    assertThat(diagnostician.validate(fleet.depot).getSeverity()).isEqualTo(Diagnostic.OK);
    van.eSet(fleet.load, 6);
    assertThat(diagnostician.validate(fleet.depot).getChildren())
        .singleElement()
        .satisfies(
            found -> {
              assertThat(found.getSeverity()).isEqualTo(Diagnostic.ERROR);
              assertThat(found.getMessage()).isEqualTo("a has 6$ and tows ");
              assertThat(found.getData().get(0)).isSameAs(van);
            });
    fleet.tows.setLowerBound(1);
    assertThat(diagnostician.validate(fleet.depot).getChildren())
        .as("with EMF's own check")
        .hasSize(2);
    assertThat(fleet.adapters()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "location = van, message = \"x $van.lod$\" | lod$ | did you mean 'load'",
        "location = van, message = \"x $vann$\" | vann | did you mean 'van'",
        "location = van, message = \"x $n.size$\" | size | only model objects",
        "location = van, message = \"costs 5$\" | $ | never closed",
        "location = van, message = 5 | 5 | in quotes",
        "location = n, message = \"x\" | n, m | must be a model object",
        "location = van, message = \"x\", severity = \"eror\" | \"eror | did you mean 'error'",
        "location = van, mesage = \"x\" | mesage | did you mean 'message'",
        "key = {van}, message = \"x\", key = {n} | key = {n} | twice",
        "key = {\"lorry\"}, message = \"x\" | \"lorry | no parameter 'lorry'",
        "location = van | Constraint | needs a message",
        "message = \"x\" | Constraint | add location"
      })
  void pointsAtAFaultInTheAnnotation(String settings, String place, String reason) {
    String line = "@Constraint(" + settings + ")";
    Patterns patterns =
        fleet.patterns(line + "\npattern p(van: Van, n: java Integer) { Van.load(van, n); }");
    assertThatThrownBy(() -> Validator.of(patterns))
        .hasMessageContaining(reason)
        .isInstanceOfSatisfying(
            InputException.class,
            fault -> assertThat(line.substring(fault.position().column() - 1)).startsWith(place));
  }

  private Violation heavy(EObject at) {
    Object towed = at.eGet(fleet.tows) instanceof EObject other ? other.eGet(fleet.name) : "";
    return new Violation(
        "heavy",
        Severity.ERROR,
        at.eGet(fleet.name) + " has " + at.eGet(fleet.load) + "$ and tows " + towed,
        at);
  }

  private Validator of(String text) {
    return Validator.of(fleet.patterns(text));
  }

  private ViolationListener logger(Runnable onAppearance) {
    return new ViolationListener() {
      @Override
      public void appeared(Violation violation) {
        log.add("+" + violation.message());
        onAppearance.run();
      }

      @Override
      public void changed(Violation before, Violation after) {
        log.add("~" + after.message());
      }

      @Override
      public void disappeared(Violation violation) {
        log.add("-" + violation.message());
      }
    };
  }
}
