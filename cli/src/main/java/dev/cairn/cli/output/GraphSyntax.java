package dev.cairn.cli.output;

import dev.cairn.dse.internal.format.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The pieces of a graph file. */
interface GraphSyntax {
  String start();

  String state(int id, int depth, boolean goal);

  String transition(int source, int target, String rule, String label);

  String end();

  /** Graphviz's language. */
  final class Dot implements GraphSyntax {
    /** Graphviz cannot lay out a label of many thousand characters. */
    private static final int LONGEST_LABEL = 500;

    /**
     * It reads no string of more than 16,384 bytes, and an escape takes up to seven for a
     * character.
     */
    private static final int LONGEST_PIECE = 2000;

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
          + (label.length() <= LONGEST_LABEL
              ? quoted(label)
              : quoted(pieces(label, LONGEST_LABEL).get(0) + "...") + ", tooltip=" + quoted(label))
          + "];\n";
    }

    @Override
    public String end() {
      return "}\n";
    }

    private static String quoted(String text) {
      return pieces(text, LONGEST_PIECE).stream()
          .map(Dot::quotedPiece)
          .collect(Collectors.joining(" + "));
    }

    private static List<String> pieces(String text, int length) {
      List<String> pieces = new ArrayList<>();
      int start = 0;
      while (text.length() - start > length) {
        int end = start + length - (Character.isLowSurrogate(text.charAt(start + length)) ? 1 : 0);
        pieces.add(text.substring(start, end));
        start = end;
      }
      pieces.add(text.substring(start));
      return pieces;
    }

    /** Graphviz reads backslash escapes and HTML entities even within quotes. */
    private static String quotedPiece(String text) {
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
