package dev.cairn.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cairn.cli.report.Reports.Report;
import dev.cairn.dse.Plan;
import dev.cairn.dse.plan.Step;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

@Tag("browser")
class ReportBrowserTest {
  private static ChromeDriver browser;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    browser = Chromium.start();
  }

  @AfterAll
  static void quit() {
    browser.quit();
  }

  @AfterEach
  void leavesTheConsoleEmptyAndLoadsNothing() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
        .isEqualTo(0L);
  }

  @Test
  void highlightsEachStepInPlaceAndEndsInThePlansModel() {
    Report report = open(Reports.maintenance("small.xmi", folder));
    Plan plan = report.result().best().orElseThrow();
    assertThat(text("h1")).isEqualTo("A plan of 17 steps");
    List<String> places = read(".object", "getAttribute('transform')");
    assertThat(places).hasSize(15).doesNotHaveDuplicates();
    for (Step step : plan.steps()) {
      press("Next step");
      assertThat(read(".object", "getAttribute('transform')")).isEqualTo(places);
      List<Object> arguments = List.copyOf(step.arguments().values());
      if (step.rule().equals("migrate")) {
        assertThat(texts(".link.added title"))
            .containsExactly(arguments.get(0) + " host " + arguments.get(1));
        assertThat(texts(".link.removed title"))
            .containsExactly(arguments.get(0) + " host " + step.changes().get(0).oldValue());
      } else {
        assertThat(texts(".object.changed .label")).containsExactly(arguments.get(0).toString());
        assertThat(texts(".attribute.changed .value"))
            .containsExactlyInAnyOrderElementsOf(
                step.changes().stream()
                    .map(change -> change.oldValue() + " → " + change.newValue())
                    .toList());
      }
    }
    assertThat(texts(".link:not(.removed) title").stream().filter(link -> link.contains(" host ")))
        .containsExactlyInAnyOrderElementsOf(placements(plan.applyToCopy(report.model())));
  }

  @Test
  void stepsByKeysClicksAndPlay() {
    open(Reports.maintenance("small.xmi", folder));
    type(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    assertThat(text(".counter")).isEqualTo("1 / 17");
    type(Keys.END, Keys.ARROW_RIGHT);
    assertThat(text(".counter")).isEqualTo("17 / 17");
    find(".steps li:nth-child(15) button").click();
    type(Keys.ARROW_DOWN);
    assertThat(text("[aria-current]:focus .number")).isEqualTo("15");
    press("Play");
    browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    find(".steps li:last-child [aria-current]");
    browser.manage().timeouts().implicitlyWait(Duration.ZERO);
    assertThat(texts("[aria-label=Pause]")).isEmpty();
  }

  @Test
  void showsEveryKindOfChangeAndKeepsNamesAsText() {
    open(Reports.shelves("replace.cairn", folder));
    assertThat(texts(".object .label")).doesNotContain("$1").contains("Größe");
    press("Next step");
    assertThat(texts(".object.added .label")).containsExactly("$1");
    assertThat(texts(".object.removed .label")).containsExactly("shelves.0/items.1");
    assertThat(texts(".link.added title")).containsExactly("Größe items $1");
    assertThat(texts(".link.removed title"))
        .containsExactlyInAnyOrder(
            Reports.HOSTILE_NAME + " items shelves.0/items.1",
            "shelves.0/items.1 home Größe",
            "shelves.0/items.2 fits shelves.0/items.1");
    assertThat(texts(".changes li")).contains("Größe.notes += " + Reports.HOSTILE_NAME);
    assertThat(browser.getTitle()).startsWith(Reports.HOSTILE_NAME);
    assertThat(texts("img")).isEmpty();
  }

  @Test
  void opensThePlanOfAParetoPoint() {
    List<Plan> plans = open(Reports.shelves("front.cairn", folder)).result().solutions();
    browser.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    List<WebElement> points = browser.findElements(By.cssSelector(".dot[role=button]"));
    browser.manage().timeouts().implicitlyWait(Duration.ZERO);
    assertThat(points).hasSize(8);
    points.get(5).click();
    assertThat(text("[aria-label=Plan] option:checked")).startsWith("Plan 6: strayWeight 5");
    assertThat(text(".counter")).isEqualTo("0 / " + plans.get(5).length());
    type(Keys.TAB, Keys.ENTER);
    assertThat(text("[aria-pressed=true]")).startsWith("Plan 7:");
    find("[aria-label=Up] option:last-child").click();
    assertThat(texts(".plot text")).contains("strays (higher is better)");
    assertThat(texts("h2")).contains("Best strayWeight over time");
  }

  @Test
  void explainsWhyThereIsNoPlan() {
    Report report = open(Reports.maintenance("impossible.xmi", folder));
    assertThat(text(".badge")).isEqualTo("infeasible");
    String unmet = report.result().explanation().orElseThrow().unmetGoals().toString();
    assertThat(texts(".object.marked .label")).isNotEmpty().allMatch(unmet::contains);
    assertThat(texts(".object.involved .label")).contains("svc1");
    assertThat(text(".reasons")).contains("capacity blocked migrate");
  }

  @Test
  void drawsPartOfALargerModelOnAPhone() {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 360, "height", 740, "deviceScaleFactor", 1, "mobile", false));
    try {
      Plan plan = open(Reports.maintenance("medium.xmi", folder)).result().best().orElseThrow();
      type(Keys.END);
      assertThat(texts(".object .label"))
          .hasSizeLessThan(20)
          .contains(plan.steps().get(plan.length() - 1).changes().get(0).object());
      assertThat(text(".scope")).startsWith("Part of the model");
      assertThat((Long) browser.executeScript("return document.documentElement.scrollWidth"))
          .isLessThanOrEqualTo(360);
    } finally {
      browser.executeCdpCommand("Emulation.clearDeviceMetricsOverride", Map.of());
    }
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

  private static Report open(Report report) {
    browser.get(report.file().toUri().toString());
    return report;
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static void press(String button) {
    find("[aria-label='" + button + "']").click();
  }

  private static void type(Keys... keys) {
    new Actions(browser).sendKeys(keys).perform();
  }

  private static String text(String selector) {
    return String.join("|", texts(selector));
  }

  private static List<String> texts(String selector) {
    return read(selector, "textContent");
  }

  private static List<String> read(String selector, String property) {
    Object values =
        browser.executeScript(
            "return [...document.querySelectorAll(arguments[0])].map(each => each."
                + property
                + ")",
            selector);
    return ((List<?>) values).stream().map(String::valueOf).toList();
  }
}
