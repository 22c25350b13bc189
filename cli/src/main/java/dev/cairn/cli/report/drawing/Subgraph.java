package dev.cairn.cli.report.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The objects and links of one drawing. Equal surroundings are listed in equal order, and so share
 * a layout.
 */
record Subgraph(List<Integer> objects, List<Link> links) {
  private static final int MOST_TOUCHED = 14;
  private static final int MOST_OBJECTS = 18;
  private static final int MOST_LINKS = 40;

  /** Larger groups are not searched for links between touched objects. */
  private static final int MOST_SEARCHED = 50;

  /**
   * Returns the touched objects with a bounded number of their neighbours.
   *
   * @param changed links to draw even if the graph no longer has them
   * @param perGroup the most neighbours for each object, reference and direction
   */
  static Subgraph around(
      Collection<Integer> touched, List<Link> changed, LinkGraph graph, int perGroup) {
    List<Integer> core = touched.stream().limit(MOST_TOUCHED).toList();
    Set<Integer> objects = new LinkedHashSet<>(core);
    Set<Link> links = new LinkedHashSet<>();
    Predicate<Link> inCore = link -> core.contains(link.from()) && core.contains(link.to());
    changed.stream().filter(inCore).forEach(links::add);
    List<Link> outward = new ArrayList<>();
    for (int object : core) {
      for (Set<Link> group : graph.groupsOf(object)) {
        group.stream().limit(MOST_SEARCHED).filter(inCore).forEach(links::add);
        group.stream().filter(inCore.negate()).limit(perGroup).forEach(outward::add);
      }
    }
    for (Link link : outward) {
      int neighbour = core.contains(link.from()) ? link.to() : link.from();
      if (links.size() < MOST_LINKS
          && (objects.size() < MOST_OBJECTS || objects.contains(neighbour))) {
        objects.add(neighbour);
        links.add(link);
      }
    }
    return new Subgraph(List.copyOf(objects), links.stream().limit(MOST_LINKS).toList());
  }

  Shape shape(Elements elements) {
    return new Shape(
        objects.stream().map(elements::type).toList(),
        links.stream()
            .map(
                link ->
                    new Link(
                        objects.indexOf(link.from()), link.reference(), objects.indexOf(link.to())))
            .toList());
  }

  /** Returns, for each object, how many of its present links are not drawn. */
  List<Integer> hiddenLinks(LinkGraph graph) {
    int[] hidden =
        objects.stream()
            .mapToInt(object -> graph.groupsOf(object).stream().mapToInt(Set::size).sum())
            .toArray();
    for (Link link : links) {
      if (graph.copies(link) > 0) {
        hidden[objects.indexOf(link.from())]--;
        hidden[objects.indexOf(link.to())]--;
      }
    }
    return IntStream.of(hidden).boxed().toList();
  }
}
