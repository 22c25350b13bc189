package dev.cairn.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.report.Reports.Report;
import dev.cairn.dse.Plan;
import dev.cairn.dse.plan.Step;
import dev.cairn.explore.Algorithm;
import dev.cairn.explore.Simulator;
import dev.cairn.matcher.internal.io.AtomicFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What every browser must show. */
@Tag("browser")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ReportChecks {
  private Browser browser;
  @TempDir Path folder;

  abstract Browser start();

  @BeforeAll
  void startBrowser() {
    browser = start();
  }

  @AfterAll
  void quit() {
    browser.close();
  }

  @AfterEach
  void leavesTheConsoleEmptyAndLoadsNothing() {
    assertThat(browser.console()).isEmpty();
    assertThat(browser.run("return performance.getEntriesByType('resource').length"))
        .isEqualTo("0");
  }

  @Test
  void highlightsEachStepInPlaceAndEndsInThePlansModel() {
    Report report = open(Reports.maintenance("small.xmi", folder));
    Plan plan = report.result().best().orElseThrow();
    assertThat(browser.text("h1")).isEqualTo("A plan of 17 steps");
    List<String> places = browser.read(".object", "getAttribute('transform')");
    assertThat(places).hasSize(15).doesNotHaveDuplicates();
    for (Step step : plan.steps()) {
      browser.press("Next step");
      assertThat(browser.read(".object", "getAttribute('transform')")).isEqualTo(places);
      List<Object> arguments = List.copyOf(step.arguments().values());
      if (step.rule().equals("migrate")) {
        assertThat(browser.texts(".link.added title"))
            .containsExactly(arguments.get(0) + " host " + arguments.get(1));
        assertThat(browser.texts(".link.removed title"))
            .containsExactly(arguments.get(0) + " host " + step.changes().get(0).oldValue());
      } else {
        assertThat(browser.texts(".object.changed .label"))
            .containsExactly(arguments.get(0).toString());
        assertThat(browser.texts(".attribute.changed .value"))
            .containsExactlyInAnyOrderElementsOf(
                step.changes().stream()
                    .map(change -> change.oldValue() + " → " + change.newValue())
                    .toList());
      }
    }
    assertThat(
            browser.texts(".link:not(.removed) title").stream()
                .filter(link -> link.contains(" host ")))
        .containsExactlyInAnyOrderElementsOf(placements(plan.applyToCopy(report.model())));
  }

  @Test
  void stepsByKeysClicksAndPlay() {
    open(Reports.maintenance("small.xmi", folder));
    browser.type(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    assertThat(browser.text(".counter")).isEqualTo("1 / 17");
    browser.type(Keys.END, Keys.ARROW_RIGHT);
    assertThat(browser.text(".counter")).isEqualTo("17 / 17");
    browser.find(".steps li:nth-child(15) button").click();
    browser.type(Keys.ARROW_DOWN);
    assertThat(browser.text("[aria-current]:focus .number")).isEqualTo("15");
    browser.press("Play");
    browser.await(".steps li:last-child [aria-current]");
    assertThat(browser.texts("[aria-label=Pause]")).isEmpty();
  }

  @Test
  void showsEveryKindOfChangeAndKeepsNamesAsText() {
    open(Reports.shelves("replace.cairn", folder));
    assertThat(browser.texts(".object .label")).doesNotContain("$1").contains("Größe");
    browser.press("Next step");
    assertThat(browser.texts(".object.added .label")).containsExactly("$1");
    assertThat(browser.texts(".object.removed .label")).containsExactly("shelves.0/items.1");
    assertThat(browser.texts(".link.added title")).containsExactly("Größe items $1");
    assertThat(browser.texts(".link.removed title"))
        .containsExactlyInAnyOrder(
            Reports.HOSTILE_NAME + " items shelves.0/items.1",
            "shelves.0/items.1 home Größe",
            "shelves.0/items.2 fits shelves.0/items.1");
    assertThat(browser.texts(".changes li")).contains("Größe.notes += " + Reports.HOSTILE_NAME);
    assertThat(browser.text("head title")).startsWith(Reports.HOSTILE_NAME);
    assertThat(browser.texts("img")).isEmpty();
  }

  @Test
  void opensThePlanOfAParetoPoint() {
    List<Plan> plans = open(Reports.shelves("front.cairn", folder)).result().solutions();
    List<WebElement> points = browser.await(".dot[role=button]");
    assertThat(points).hasSize(8);
    points.get(5).click();
    assertThat(browser.text("[aria-label=Plan] option:checked"))
        .startsWith("Plan 6: strayWeight 5");
    assertThat(browser.text(".counter")).isEqualTo("0 / " + plans.get(5).length());
    browser.type(Keys.TAB, Keys.ENTER);
    assertThat(browser.text("[aria-pressed=true]")).startsWith("Plan 7:");
    browser.find("[aria-label=Up] option:last-child").click();
    assertThat(browser.texts(".plot text")).contains("strays (higher is better)");
    assertThat(browser.texts("h2")).contains("Best strayWeight over time");
  }

  @Test
  void explainsWhyThereIsNoPlan() {
    Report report = open(Reports.maintenance("impossible.xmi", folder));
    assertThat(browser.text(".badge")).isEqualTo("infeasible");
    String unmet = report.result().explanation().orElseThrow().unmetGoals().toString();
    assertThat(browser.texts(".object.marked .label")).isNotEmpty().allMatch(unmet::contains);
    assertThat(browser.texts(".object.involved .label")).contains("svc1");
    assertThat(browser.text(".reasons")).contains("capacity blocked migrate");
    int steps = report.result().explanation().orElseThrow().nearestSteps().size();
    assertThat(browser.texts("h2")).contains("The nearest state, after " + steps + " steps");
    assertThat(browser.texts(".attribute.edited .value"))
        .as("patched hosts")
        .isNotEmpty()
        .containsOnly("false");
  }

  @Test
  void findsTheStepsOfAHostAndReadsEveryLoadHalfwayThrough() {
    Report report = open(Reports.maintenance("large.xmi", folder));
    List<Step> steps = report.result().best().orElseThrow().steps();
    browser.type("/", "h12-8");
    assertThat(browser.texts(".step .number")).hasSize(11).isEqualTo(touching("h12-8", steps));
    assertThat(browser.texts(".step .origin")).hasSize(10).containsOnly("from h12-8");
    browser.find("[aria-label=Rule] option:last-child").click();
    assertThat(browser.text(".step")).endsWith("patchHost host=h12-8 ");
    browser.type(Keys.ESCAPE);
    browser.find(".bin[title^='h1-1:']").click();
    assertThat(browser.texts(".step .number"))
        .as("not those of h1-10")
        .isEqualTo(touching("h1-1", steps));

    int half = steps.size() / 2;
    browser.open(report.file(), "step=" + (half + 1));
    browser.type(Keys.ARROW_LEFT);
    List<String> loads = loadsAfter(steps.subList(0, half), report.model());
    assertThat(browser.read(".bin", "title"))
        .hasSize(200)
        .containsExactlyInAnyOrderElementsOf(loads);
    browser.find(".tabs [name=tables]").click();
    browser.find("th:nth-child(2) button").click();
    browser.type(Keys.ENTER);
    List<Integer> counts = browser.texts("td:nth-child(2)").stream().map(Integer::valueOf).toList();
    assertThat(counts).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(loads)
        .anyMatch(
            load ->
                load.startsWith(
                    browser.texts("td").get(0) + ": Replica count " + counts.get(0) + ","));
    long patched =
        steps.stream().limit(half).filter(step -> step.rule().equals("patchHost")).count();
    assertThat(browser.texts(".reading")).contains("hostsPatched " + (98 - patched));
  }

  @Test
  void showsWavesOnATimeline() {
    Report report =
        open(
            Reports.of(
                Reports.MAINTENANCE, "medium.xmi", explorer -> explorer.waves(true), folder));
    List<List<Step>> waves = report.result().best().orElseThrow().waves();
    assertThat(browser.text("h1")).isEqualTo("A plan of 73 steps in 4 waves");
    assertThat(browser.texts(".wave-head"))
        .hasSize(4)
        .contains("Wave 1 · " + waves.get(0).size() + " steps");
    browser.find(".wave:nth-child(2)").click();
    int done = waves.get(0).size() + waves.get(1).size();
    assertThat(browser.text(".counter")).isEqualTo(done + " / 73");
    assertThat(browser.read(".bin", "title"))
        .containsExactlyInAnyOrderElementsOf(
            loadsAfter(waves.stream().limit(2).flatMap(List::stream).toList(), report.model()));
  }

  @Test
  void keepsItsPlaceInTheUrlAndItsKeysAfterAnyClick() {
    Report report = open(Reports.shelves("front.cairn", folder));
    browser.find("[aria-label=Plan] option:nth-child(6)").click();
    List<String> controls =
        List.of(
            "[aria-label=Rule] option",
            "[aria-label=Search]",
            "[type=range]",
            ".tabs [name=tables]",
            "th button");
    for (String control : controls) {
      browser.find(control).click();
      browser.type(Keys.HOME, Keys.ARROW_RIGHT);
      assertThat(browser.text(".counter")).as(control).startsWith("1 / ");
    }
    String fragment = browser.runUntilDone("setTimeout(() => done(location.hash.slice(1)), 500)");
    assertThat(fragment).isEqualTo("plan=6&step=1&view=tables");
    browser.open(report.file(), fragment);
    assertThat(browser.text("[aria-label=Plan] option:checked")).startsWith("Plan 6:");
    assertThat(browser.text(".counter")).startsWith("1 / ");
    browser.open(report.file(), "plan=99&step=x&view=%3Cb%3E&rule=none");
    assertThat(browser.text(".counter")).startsWith("0 / ");
  }

  @Test
  void showsTheWholeEndStateOfAnOptimisation() {
    Report report =
        open(
            Reports.of(
                Reports.MAINTENANCE.resolveSibling("consolidate.cairn"),
                "scattered.xmi",
                explorer -> explorer.maxStates(3000),
                folder));
    List<String> shown = new ArrayList<>();
    for (String group :
        browser.read(
            ".members",
            "querySelectorAll('.link-to').values().map(link => link.textContent).toArray().join()")) {
      List<String> names = List.of(group.split(","));
      names.stream().skip(1).forEach(member -> shown.add(member + " host " + names.get(0)));
    }
    assertThat(shown)
        .containsExactlyInAnyOrderElementsOf(
            placements(report.result().best().orElseThrow().applyToCopy(report.model())));
  }

  @Test
  void keepsLongNamesApartAndTheDigitsThatMatter() {
    Report report =
        open(
            Reports.of(Reports.SAMPLES.resolve("named.cairn"), "named.xmi", Algorithm.BFS, folder));
    assertThat(browser.text(".settings")).contains("most = 123456789001", "--max-depth 9999");
    assertThat(browser.text(".figures")).contains("Bound2");
    assertThat(browser.text(".steps"))
        .contains("rack=production-europe-west-hall-1-cold")
        .doesNotContain("racks");
    assertThat(browser.texts(".object .label"))
        .hasSize(2)
        .doesNotHaveDuplicates()
        .allMatch(label -> label.contains("…"));
    assertThat(browser.texts(".reading"))
        .containsExactly("raised 2", "power 246,913,578,000", "uptime 0.999988");
    browser.await(".gauges .card:last-child .series");
    assertThat(browser.texts(".plot text")).contains("246,913,578,001");
    assertThat(
            browser.read(
                ".plot text",
                "getBoundingClientRect().left - each.closest('svg').getBoundingClientRect().left > -3"))
        .containsOnly("true");

    AtomicFiles.writeText(
        report.file(),
        SimulationReport.html(
            "racks", Simulator.of(report.problem()).runs(20).until(1).simulate(report.model())));
    open(report);
    assertThat(browser.await(".card:last-child .band")).isNotEmpty();
    assertThat(browser.texts("h2"))
        .anyMatch(
            title ->
                title.matches(
                    "uptime: 0.99998\\d+ 95% interval (0.99998\\d+) to (?!\\1,)0.99998\\d+, shaded"));
  }

  @Test
  void fitsAPhone() {
    Report report = Reports.maintenance("medium.xmi", folder);
    Plan plan = report.result().best().orElseThrow();
    browser.openOnPhone(report.file());
    browser.press("Last step");
    for (String view : List.of("tables", "map", "drawing")) {
      browser.find(".tabs [name=" + view + "]").click();
      assertThat(browser.run("return document.documentElement.scrollWidth <= 360"))
          .as(view)
          .isEqualTo("true");
    }
    assertThat(browser.texts(".object .label"))
        .hasSizeLessThan(20)
        .contains(plan.steps().get(plan.length() - 1).changes().get(0).object());
    assertThat(browser.text(".scope")).startsWith("Part of the model");

    browser.openOnPhone(Reports.shelves("replace.cairn", folder).file());
    browser.press("Next step");
    assertThat(
            browser.read(
                ".changes li",
                "getBoundingClientRect().bottom <= each.closest('.detail').getBoundingClientRect().bottom"))
        .hasSizeGreaterThan(4)
        .containsOnly("true");

    browser.openOnPhone(Reports.shelves("front.cairn", folder).file());
    browser.await(".dot[role=button]").get(5).click();
    assertThat(browser.texts(".readout").get(0)).startsWith("Plan 6: strayWeight 5");
  }

  private static List<String> touching(String object, List<Step> steps) {
    return IntStream.range(0, steps.size())
        .filter(
            i ->
                steps.get(i).arguments().containsValue(object)
                    || steps.get(i).changes().stream()
                        .anyMatch(change -> object.equals(change.oldValue())))
        .mapToObj(i -> String.valueOf(i + 1))
        .toList();
  }

  /** Adds up the loads from the input and the arguments of the steps. */
  private static List<String> loadsAfter(List<Step> steps, Resource model) {
    Map<Object, Object> moved = new HashMap<>();
    steps.stream()
        .filter(step -> step.rule().equals("migrate"))
        .forEach(
            step -> moved.put(step.arguments().get("replica"), step.arguments().get("target")));
    Map<Object, List<EObject>> guests = new HashMap<>();
    for (String placement : placements(model)) {
      List<String> names = List.of(placement.split(" host "));
      guests
          .computeIfAbsent(
              moved.getOrDefault(names.get(0), names.get(1)), unused -> new ArrayList<>())
          .add(model.getEObject(names.get(0)));
    }
    List<String> loads = new ArrayList<>();
    for (EObject host : model.getContents().get(0).eContents()) {
      if (host.eClass().getName().equals("Host")) {
        List<EObject> own = guests.getOrDefault(EcoreUtil.getID(host), List.of());
        loads.add(
            EcoreUtil.getID(host)
                + ": Replica count "
                + own.size()
                + Stream.of("cpu", "memory")
                    .map(
                        size ->
                            ", "
                                + size
                                + " "
                                + own.stream().mapToInt(guest -> amount(guest, size)).sum()
                                + " of "
                                + amount(host, size))
                    .collect(Collectors.joining()));
      }
    }
    return loads;
  }

  private static int amount(EObject object, String attribute) {
    return (Integer) object.eGet(object.eClass().getEStructuralFeature(attribute));
  }

  private static List<String> placements(Resource model) {
    List<String> placements = new ArrayList<>();
    model
        .getAllContents()
        .forEachRemaining(
            object -> {
              if (object.eClass().getEStructuralFeature("host") instanceof EReference host) {
                placements.add(
                    EcoreUtil.getID(object)
                        + " host "
                        + EcoreUtil.getID((EObject) object.eGet(host)));
              }
            });
    return placements;
  }

  private Report open(Report report) {
    browser.open(report.file(), "");
    return report;
  }
}
