package dev.cairn.explore.result;

import java.util.ArrayList;
import java.util.List;

/**
 * Why a search found no plan. Elements appear as text, such as {@code overloaded(host=h1)}.
 * Immutable and thread-safe.
 *
 * <p>It may gain components, so do not call its constructor or match it with a record pattern.
 *
 * @param brokenInInput the constraints that the input model breaks; if any, the rest is empty
 * @param blocks which constraints blocked which rules, the most frequent first
 * @param nearestSteps the steps to the state that came nearest to the goals
 * @param unmetGoals the goals that do not hold in that state
 * @param blocksInNearest like {@code blocks}, for the steps from that state that would have come
 *     nearer
 * @param neverMatched the rules that matched in no state that was expanded
 * @param reasons what the rules and the input alone show to be impossible, as sentences; if any, no
 *     search was needed, and only {@code unmetGoals} has more to say
 */
public record Explanation(
    List<Finding> brokenInInput,
    List<Block> blocks,
    List<String> nearestSteps,
    List<Finding> unmetGoals,
    List<Block> blocksInNearest,
    List<String> neverMatched,
    List<String> reasons) {
  /**
   * A goal or a constraint that does not hold. Immutable and thread-safe.
   *
   * <p>It may gain components, so do not call its constructor or match it with a record pattern.
   *
   * @param elements for each query in it, what it matched
   */
  public record Finding(String name, List<String> elements) {
    @Override
    public String toString() {
      return name + (elements.isEmpty() ? "" : ": " + String.join("; ", elements));
    }
  }

  /**
   * A constraint that steps of a rule would have broken. A step counts for the first one that it
   * breaks. Immutable and thread-safe.
   *
   * <p>It may gain components, so do not call its constructor or match it with a record pattern.
   *
   * @param examples some of those steps, each with the elements at fault
   */
  public record Block(String constraint, String rule, long count, List<String> examples) {}

  /** Returns the explanation as lines of text. */
  @Override
  public String toString() {
    List<String> lines = new ArrayList<>();
    section(lines, "No plan can exist:", reasons);
    section(
        lines,
        "The input model already breaks these constraints; mend it, or relax them:",
        brokenInInput);
    section(
        lines,
        !reasons.isEmpty()
            ? "The input model leaves these goals unmet:"
            : nearestSteps.isEmpty()
                ? "No state comes nearer than the input model, which leaves these goals unmet:"
                : "The nearest state, after "
                    + nearestSteps.size()
                    + (nearestSteps.size() == 1 ? " step" : " steps")
                    + ", leaves these goals unmet:",
        unmetGoals);
    section(
        lines, "From there, the steps towards the goals are blocked:", describe(blocksInNearest));
    section(lines, "In the whole search, constraints blocked these steps:", describe(blocks));
    section(lines, "These rules never matched:", neverMatched);
    return String.join("\n", lines);
  }

  private static List<String> describe(List<Block> blocks) {
    List<String> lines = new ArrayList<>();
    for (Block block : blocks) {
      lines.add(
          block.constraint()
              + " blocked "
              + block.rule()
              + (block.count() == 1 ? " once" : " " + block.count() + " times"));
      block.examples().forEach(example -> lines.add("  " + example));
    }
    return lines;
  }

  private static void section(List<String> lines, String title, List<?> entries) {
    if (!entries.isEmpty()) {
      lines.add(title);
      entries.forEach(entry -> lines.add("  " + entry));
    }
  }
}
