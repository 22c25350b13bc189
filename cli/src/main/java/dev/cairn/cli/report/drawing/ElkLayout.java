package dev.cairn.cli.report.drawing;

import dev.cairn.dse.internal.format.Json;
import java.util.List;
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
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.eclipse.emf.ecore.EClass;

/**
 * Places boxes and routes links with ELK's layered algorithm. No other class touches ELK. The page
 * places the labels of links, since ELK would give them layers of their own.
 */
final class ElkLayout {
  /** The room that a drawing has on a desktop screen. */
  private static final double VIEW_WIDTH = 960;

  private static final double VIEW_HEIGHT = 640;
  private static final double LEGIBLE_SCALE = 0.7;

  static {
    // Enough for calling one algorithm directly; the full service would describe every option of
    // all.
    LayoutMetaDataService.initElkReflect();
  }

  private ElkLayout() {}

  static Json of(Shape shape, Function<EClass, Box> boxes) {
    ElkNode graph = layOut(shape, boxes, Direction.DOWN);
    if (graph.getWidth() * LEGIBLE_SCALE > VIEW_WIDTH) {
      ElkNode turned = layOut(shape, boxes, Direction.RIGHT);
      graph = scale(turned) > scale(graph) ? turned : graph;
    }
    List<ElkEdge> edges = graph.getContainedEdges();
    return new Json()
        .with("width", Math.round(graph.getWidth()))
        .with("height", Math.round(graph.getHeight()))
        .with(
            "boxes",
            graph.getChildren().stream().map(node -> point(node.getX(), node.getY())).toList())
        .with(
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
    graph.setProperty(LayeredOptions.PADDING, new ElkPadding(28, 10));
    graph.setProperty(LayeredOptions.ASPECT_RATIO, VIEW_WIDTH / VIEW_HEIGHT);
    graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
    graph.setProperty(
        LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, direction == Direction.DOWN ? 32.0 : 90.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 6.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
    graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 24.0);
    graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 8.0);
    return graph;
  }

  private static Json describe(Link link, ElkEdge edge) {

    return new Json()
        .with("from", link.from())
        .with("to", link.to())
        .with("name", link.reference().getName())
        .with("contains", link.reference().isContainment())
        .with(
            "route",
            ElkUtil.createVectorChain(edge.getSections().get(0)).stream()
                .map(bend -> point(bend.x, bend.y))
                .toList());
  }

  private static List<Long> point(double x, double y) {
    return List.of(Math.round(x), Math.round(y));
  }
}
