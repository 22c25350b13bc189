package dev.cairn.cli.report.drawing;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.emf.ecore.EClass;

/** Places boxes and routes links with ELK's layered algorithm. No other class touches ELK. */
final class ElkLayout {
  /** The room that a drawing has on a desktop screen. */
  private static final double VIEW_WIDTH = 960;

  private static final double VIEW_HEIGHT = 640;
  private static final double LEGIBLE_SCALE = 0.7;
  private static final double LABEL_COLUMN_WIDTH = 6.1;
  private static final double LABEL_HEIGHT = 10;

  static {
    // Enough for calling one algorithm directly; the full service would describe every option of
    // all.
    LayoutMetaDataService.initElkReflect();
  }

  private ElkLayout() {}

  static Map<String, Object> of(Shape shape, Function<EClass, Box> boxes) {
    ElkNode graph = layOut(shape, boxes, Direction.DOWN);
    if (graph.getWidth() * LEGIBLE_SCALE > VIEW_WIDTH) {
      ElkNode turned = layOut(shape, boxes, Direction.RIGHT);
      graph = scale(turned) > scale(graph) ? turned : graph;
    }
    List<ElkEdge> edges = graph.getContainedEdges();
    return Map.of(
        "width", Math.round(graph.getWidth()),
        "height", Math.round(graph.getHeight()),
        "boxes", graph.getChildren().stream().map(node -> point(node.getX(), node.getY())).toList(),
        "links",
            IntStream.range(0, edges.size())
                .mapToObj(i -> describe(shape.links().get(i), edges.get(i)))
                .toList());
  }

  private static double scale(ElkNode graph) {
    return Math.min(VIEW_WIDTH / graph.getWidth(), VIEW_HEIGHT / graph.getHeight());
  }

  private static ElkNode layOut(Shape shape, Function<EClass, Box> boxes, Direction direction) {
    ElkNode graph = emptyGraph(direction);
    for (EClass type : shape.types()) {
      Box box = boxes.apply(type);
      ElkGraphUtil.createNode(graph).setDimensions(box.width(), box.height());
    }
    for (Link link : shape.links()) {
      ElkEdge edge = ElkGraphUtil.createEdge(graph);
      edge.getSources().add(graph.getChildren().get(link.from()));
      edge.getTargets().add(graph.getChildren().get(link.to()));
      ElkLabel label = ElkGraphUtil.createLabel(link.reference().getName(), edge);
      label.setDimensions(label.getText().length() * LABEL_COLUMN_WIDTH, LABEL_HEIGHT);
      label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, true);
    }
    new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return graph;
  }

  private static ElkNode emptyGraph(Direction direction) {
    ElkNode graph = ElkGraphUtil.createGraph();
    graph.setProperty(LayeredOptions.DIRECTION, direction);
    graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
    graph.setProperty(
        LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(16));
    graph.setProperty(LayeredOptions.ASPECT_RATIO, VIEW_WIDTH / VIEW_HEIGHT);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 18.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 8.0);
    return graph;
  }

  private static Map<String, Object> describe(Link link, ElkEdge edge) {
    ElkLabel label = edge.getLabels().get(0);
    return Map.of(
        "from", link.from(),
        "to", link.to(),
        "name", link.reference().getName(),
        "contains", link.reference().isContainment(),
        "route",
            ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                .map(bend -> point(bend.x, bend.y))
                .toList(),
        "label", point(label.getX() + label.getWidth() / 2, label.getY() + label.getHeight() / 2));
  }

  private static List<Long> point(double x, double y) {
    return List.of(Math.round(x), Math.round(y));
  }
}
