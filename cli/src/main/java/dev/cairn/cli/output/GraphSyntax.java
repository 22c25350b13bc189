package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Texts;

/** The pieces of a graph file. */
interface GraphSyntax {
  String start();

  String state(int id, int depth, boolean goal);

  String transition(int source, int target, String rule, String label);

  String end();

  /** Graphviz's language. */
  final class Dot implements GraphSyntax {
    @Override
    public String start() {
      return "digraph states {\n  node [shape=circle];\n";
    }

    @Override
    public String state(int id, int depth, boolean goal) {
      return "  s"
          + id
          + " [depth="
          + depth
          + ", goal="
          + goal
          + (goal ? ", shape=doublecircle" : "")
          + "];\n";
    }

    @Override
    public String transition(int source, int target, String rule, String label) {
      return "  s"
          + source
          + " -> s"
          + target
          + " [rule="
          + quoted(rule)
          + ", label="
          + quoted(label)
          + "];\n";
    }

    @Override
    public String end() {
      return "}\n";
    }

    /** Graphviz reads backslash escapes and HTML entities even within quotes. */
    private static String quoted(String text) {
      return '"'
          + Texts.oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;")
          + '"';
    }
  }

  /** GraphML, which lets nodes and edges alternate. */
  final class GraphMl implements GraphSyntax {
    @Override
    public String start() {
      return """
          <?xml version="1.0" encoding="UTF-8"?>
          <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
            <key id="depth" for="node" attr.name="depth" attr.type="int"/>
            <key id="goal" for="node" attr.name="goal" attr.type="boolean"/>
            <key id="rule" for="edge" attr.name="rule" attr.type="string"/>
            <key id="label" for="edge" attr.name="label" attr.type="string"/>
            <graph id="states" edgedefault="directed">
          """;
    }

    @Override
    public String state(int id, int depth, boolean goal) {
      return "    <node id=\"s"
          + id
          + "\">"
          + data("depth", depth)
          + data("goal", goal)
          + "</node>\n";
    }

    @Override
    public String transition(int source, int target, String rule, String label) {
      return "    <edge source=\"s"
          + source
          + "\" target=\"s"
          + target
          + "\">"
          + data("rule", rule)
          + data("label", label)
          + "</edge>\n";
    }

    @Override
    public String end() {
      return "  </graph>\n</graphml>\n";
    }

    private static String data(String key, Object value) {
      String text =
          Texts.oneLine(value.toString())
              .replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;");
      return "<data key=\"" + key + "\">" + text + "</data>";
    }
  }
}
