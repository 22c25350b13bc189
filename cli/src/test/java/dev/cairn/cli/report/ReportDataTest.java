package dev.cairn.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cairn.cli.report.Reports.Report;
import dev.cairn.cli.report.drawing.Storyboard;
import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.plan.Change;
import dev.cairn.dse.plan.Step;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportDataTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  @TempDir Path folder;

  @Test
  void drawsASmallModelOnceWithoutClutter() throws IOException {
    JsonNode model = dataOf(Reports.shelves("replace.cairn", folder)).get("model");
    assertThat(model.get("layouts")).hasSize(1);
    assertThat(model.at("/layouts/0/boxes"))
        .as("two shelves and four items, but no store")
        .hasSize(6);
    assertThat(model.at("/layouts/0/links").findValuesAsText("name"))
        .containsExactlyInAnyOrder(
            "items", "items", "items", "items", "home", "home", "home", "fits", "fits");
  }

  @Test
  void keepsNamesOutOfTheMarkup() throws IOException {
    Report report = Reports.shelves("replace.cairn", folder);
    assertThat(Files.readString(report.file())).doesNotContain("<img", "<!--");
    assertThat(dataOf(report).findValuesAsText("label")).contains(Reports.HOSTILE_NAME, "Größe");
  }

  @Test
  void drawsWhatEachStepTouchesInALargerModel() throws IOException {
    Report report = Reports.maintenance("medium.xmi", folder);
    List<Step> steps = report.result().best().orElseThrow().steps();
    JsonNode data = dataOf(report);
    JsonNode model = data.get("model");
    for (int i = 0; i < steps.size(); i++) {
      JsonNode scene =
          model.get("scenes").get(data.at("/plans/0/frames/" + (i + 1) + "/scene").asInt());
      List<Object> labels = new ArrayList<>();
      List<Rectangle> boxes = new ArrayList<>();
      for (JsonNode number : scene.get("objects")) {
        JsonNode object = model.at("/objects/" + number);
        JsonNode type = model.at("/types/" + object.get("type"));
        JsonNode corner = model.at("/layouts/" + scene.get("layout") + "/boxes/" + boxes.size());
        Rectangle box =
            new Rectangle(
                corner.get(0).asInt(),
                corner.get(1).asInt(),
                type.get("width").asInt(),
                type.get("height").asInt());
        assertThat(boxes).noneMatch(box::intersects);
        boxes.add(box);
        labels.add(object.get("label").asText());
      }
      assertThat(labels).hasSizeLessThan(20).containsAll(steps.get(i).arguments().values());
    }
    assertThat(model.get("layouts").size()).as("steps share layouts").isLessThan(steps.size() / 2);
  }

  @Test
  void boundsTheSizeOfManyLongPlans() throws IOException {
    Report report = Reports.maintenance("small.xmi", folder);
    List<Step> plan = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      Change change = new Change(Change.Kind.SET, "h1-1", "Host", "cpu", i, i + 1);
      plan.add(new Step("grow", Map.of("host", "h1-1"), List.of(), List.of(change)));
    }
    Storyboard storyboard = new Storyboard(report.model(), List.of());
    List<List<Json>> frames = storyboard.tell(Collections.nCopies(100, plan));
    assertThat(frames).hasSize(100).allMatch(each -> each.size() > 100);
    assertThat(frames.get(0)).hasSizeGreaterThan(10_000);
    assertThat(
            Page.render(
                    List.of(),
                    new Json().with("plans", frames).with("model", storyboard.finish(() -> false)))
                .length())
        .isLessThan(5_000_000);
  }

  @Test
  void drawsLessOnceTooManyStepsNeedLayoutsOfTheirOwn() throws IOException {
    Report report = Reports.maintenance("medium.xmi", folder);
    List<String> services = new ArrayList<>();
    for (EObject object : report.model().getContents().get(0).eContents()) {
      if (object.eClass().getName().equals("Service")) {
        services.add(EcoreUtil.getID(object));
      }
    }
    Random random = new Random(1);
    Supplier<String> service = () -> services.get(random.nextInt(services.size()));
    Supplier<Change> link =
        () -> new Change(Change.Kind.ADD, service.get(), "Service", "needs", null, service.get());
    List<Step> plan =
        Stream.generate(
                () ->
                    new Step(
                        "tangle", Map.of(), List.of(), Stream.generate(link).limit(4).toList()))
            .limit(600)
            .toList();
    Storyboard storyboard = new Storyboard(report.model(), List.of());
    JsonNode data =
        JSON.readTree(
            new Json()
                .with("plans", storyboard.tell(List.of(plan)))
                .with("model", storyboard.finish(() -> false))
                .toString());
    assertThat(data.at("/model/layouts").size()).isBetween(50, 500);
    assertThat(data.at("/plans/0/600/scene").asInt()).isNegative();
    assertThat(data.at("/plans/0/600/changes")).hasSize(4);
  }

  private static JsonNode dataOf(Report report) throws IOException {
    String html = Files.readString(report.file());
    int start = html.indexOf('>', html.indexOf("id=\"data\"")) + 1;
    return JSON.readTree(html.substring(start, html.indexOf("</script>", start)));
  }
}
