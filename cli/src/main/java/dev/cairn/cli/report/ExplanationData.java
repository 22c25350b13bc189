package dev.cairn.cli.report;

import dev.cairn.cli.report.drawing.Storyboard;
import dev.cairn.explore.result.Explanation;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An explanation as a report's data, with a drawing of the elements that it blames. */
final class ExplanationData {
  /** An argument in a text such as {@code overloaded(host=h1)}. */
  private static final Pattern ARGUMENT = Pattern.compile("(?:[=(]|, )([^,()=]++)(?=[,)])");

  private ExplanationData() {}

  static Map<String, Object> of(Explanation explanation, Storyboard storyboard) {
    return Map.of(
        "brokenInInput", findings(explanation.brokenInInput()),
        "nearestSteps", explanation.nearestSteps(),
        "unmetGoals", findings(explanation.unmetGoals()),
        "blocksInNearest", blocks(explanation.blocksInNearest()),
        "blocks", blocks(explanation.blocks()),
        "neverMatched", explanation.neverMatched(),
        "frame", storyboard.point(blamed(explanation)));
  }

  private static List<String> blamed(Explanation explanation) {
    return Stream.concat(explanation.brokenInInput().stream(), explanation.unmetGoals().stream())
        .flatMap(finding -> finding.elements().stream())
        .flatMap(text -> ARGUMENT.matcher(text).results())
        .map(argument -> argument.group(1))
        .toList();
  }

  private static List<?> findings(List<Explanation.Finding> findings) {
    return findings.stream()
        .map(finding -> Map.of("name", finding.name(), "elements", finding.elements()))
        .toList();
  }

  private static List<?> blocks(List<Explanation.Block> blocks) {
    return blocks.stream()
        .map(
            block ->
                Map.of(
                    "constraint",
                    block.constraint(),
                    "rule",
                    block.rule(),
                    "count",
                    block.count(),
                    "examples",
                    block.examples()))
        .toList();
  }
}
