package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.format.Json;
import dev.cairn.dse.plan.Step;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Chooses what each drawing shows. Layouts cost time, so there is a budget for distinct shapes; as
 * it runs out, new shapes lose their neighbours, and in the end are not drawn. It counts work
 * rather than time, so that the same result always gives the same report.
 */
final class Scenes {
  private record Scene(int layout, List<Integer> objects, List<Integer> hiddenLinks) {}

  static final int NOT_DRAWN = -1;

  private static final int MOST_OBJECTS_IN_WHOLE = 40;
  private static final int MOST_LINKS_IN_WHOLE = 80;
  private static final int NEIGHBOURS_PER_GROUP = 3;
  private static final int WORK_FOR_NEIGHBOURS = 4500;
  private static final int WORK_FOR_WHOLES = 8000;
  private static final int WORK_IN_ALL = 10_000;

  private final Elements elements;
  private final LinkGraph graph;
  private final Cast cast;
  private final Numbering<Shape> shapes = new Numbering<>();
  private final Numbering<Scene> scenes = new Numbering<>();
  private int work;

  Scenes(Elements elements, LinkGraph graph, Cast cast) {
    this.elements = elements;
    this.graph = graph;
    this.cast = cast;
  }

  /**
   * Returns one scene with every object and link that exists at any time in a plan, or {@link
   * #NOT_DRAWN} if that is too much. The graph must be at the input, and is so again afterwards.
   */
  int whole(List<Step> steps) {
    if (elements.inputCount() > MOST_OBJECTS_IN_WHOLE) {
      return NOT_DRAWN;
    }
    Set<Integer> objects = new LinkedHashSet<>();
    Set<Link> links = new LinkedHashSet<>();
    for (int object = 0; object < elements.inputCount(); object++) {
      objects.add(object);
      links.addAll(graph.linksOf(object));
    }
    for (Step step : steps) {
      step.changes().forEach(change -> links.addAll(graph.apply(change)));
      step.creates().forEach(name -> objects.add(elements.find(name)));
    }
    graph.reset();
    if (objects.size() > MOST_OBJECTS_IN_WHOLE || links.size() > MOST_LINKS_IN_WHOLE) {
      return NOT_DRAWN;
    }
    Subgraph all = new Subgraph(withoutBareRoot(objects, links), List.copyOf(links));
    return add(all, List.of(), WORK_FOR_WHOLES);
  }

  /** Returns a scene of the touched objects in the graph's present state, or {@link #NOT_DRAWN}. */
  int around(Collection<Integer> touched, List<Link> changed) {
    List<Integer> core = withoutBareRoot(touched, changed);
    Subgraph wide = Subgraph.around(core, changed, graph, NEIGHBOURS_PER_GROUP);
    int scene = add(wide, wide.hiddenLinks(graph), WORK_FOR_NEIGHBOURS);
    if (scene != NOT_DRAWN) {
      return scene;
    }
    Subgraph narrow = Subgraph.around(core, changed, graph, 0);
    return add(narrow, narrow.hiddenLinks(graph), WORK_IN_ALL);
  }

  List<Shape> shapes() {
    return shapes.values();
  }

  List<Json> data() {
    return scenes.values().stream()
        .map(
            scene ->
                new Json()
                    .with("layout", scene.layout())
                    .with("objects", scene.objects())
                    .with("hidden", scene.hiddenLinks()))
        .toList();
  }

  /** A root that only holds the other objects says nothing. */
  private List<Integer> withoutBareRoot(Collection<Integer> objects, Collection<Link> links) {
    return objects.stream()
        .filter(
            object ->
                !elements.isLoneRoot(object)
                    || objects.size() == 1
                    || !elements.type(object).getEAllAttributes().isEmpty()
                    || links.stream()
                        .anyMatch(link -> link.from() == object || link.to() == object))
        .toList();
  }

  private int add(Subgraph part, List<Integer> hiddenLinks, int budget) {
    Shape shape = part.shape(elements);
    if (!shapes.contains(shape)) {
      if (work + shape.work() > budget) {
        return NOT_DRAWN;
      }
      work += shape.work();
    }
    return scenes.numberOf(
        new Scene(
            shapes.numberOf(shape),
            part.objects().stream().map(cast::numberOf).toList(),
            hiddenLinks));
  }
}
