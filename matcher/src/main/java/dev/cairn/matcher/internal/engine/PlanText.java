package dev.cairn.matcher.internal.engine;

import dev.cairn.matcher.internal.pattern.Pattern;
import dev.cairn.matcher.internal.pattern.Source;
import dev.cairn.matcher.internal.table.Node;
import java.util.HashMap;
import java.util.Map;

/** Prints a node above those that it reads, each with its size. */
final class PlanText {
  private final Map<Node, String> names = new HashMap<>();
  private final Map<Node, Integer> sharedNumbers = new HashMap<>();
  private final StringBuilder text = new StringBuilder();

  private PlanText() {}

  /** Takes a node that is up to date, and the nodes of the sources that it may read. */
  static String of(Node root, Map<Source, Node> sources) {
    PlanText plan = new PlanText();
    sources.forEach(
        (source, node) -> {
          if (source instanceof Pattern pattern) {
            plan.names.merge(node, pattern.name(), (first, second) -> first + " = " + second);
          }
        });
    plan.print(root, "");
    return plan.text.toString();
  }

  private void print(Node node, String indent) {
    text.append(indent);
    if (names.containsKey(node)) {
      text.append(names.get(node)).append(": ");
    }
    text.append(node.describe()).append(" [").append(node.describeSize()).append(']');
    Integer earlier = sharedNumbers.get(node);
    if (earlier != null) {
      text.append(" (shared #").append(earlier).append(", see above)\n");
      return;
    } else if (node.readerCount() > 1) {
      sharedNumbers.put(node, sharedNumbers.size() + 1);
      text.append(" (shared #").append(sharedNumbers.size()).append(')');
    }
    text.append('\n');
    node.details().forEach(line -> text.append(indent).append("  | ").append(line).append('\n'));
    node.parents().forEach(parent -> print(parent, indent + "  "));
  }
}
