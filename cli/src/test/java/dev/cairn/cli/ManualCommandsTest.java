package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows each page from top to bottom. A block after "Save this as" or "Add to" goes into that
 * file. A text block after a command is its output, in which "..." stands for any lines.
 */
class ManualCommandsTest {
  private static final Pattern INSTRUCTION =
      Pattern.compile(
          "(?:Save this as|Add to)\\s`(?<file>[\\w.]+)`:\n\n```\\w*\n(?<content>(?s:.*?))```"
              + "|\\./cairn (?<line>[a-z-][^`#|>\n]*)(?:\n```\n\n```text\n(?<output>(?s:.*?))```)?");
  private static final Pattern PLACEHOLDER = Pattern.compile(" (FILE|DIR)\\b");

  @TempDir Path folder;

  static List<ManualPage> pagesWithCommands() throws IOException {
    List<ManualPage> pages = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      if (INSTRUCTION.matcher(page.text()).find()) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsWork(ManualPage page) throws IOException {
    follow(page.text());
  }

  @Test
  void theTutorialShowsWhatItsCommandsPrint() throws IOException {
    String tutorial = new ManualPage(ManualPage.ROOT.resolve("docs/tutorial.md")).text();
    assertThatThrownBy(() -> follow(tutorial.replace("threat: 2 matches", "threat: 3 matches")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("threat: 2 matches");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "./cairn states examples/graphs/grafs.cairn",
        "./cairn states examples/graphs/graphs.cairn -m examples/graphs/nodes-7.xmi",
        "./cairn states examples/graphs/graphs.cairn -m theirs.xmi --treads 2"
      })
  void aWrongCommandIsNoticed(String line) {
    assertThatThrownBy(() -> follow(line)).isInstanceOf(AssertionError.class);
  }

  private void follow(String text) throws IOException {
    ManualShell shell = new ManualShell(folder);
    Matcher instruction = INSTRUCTION.matcher(text.replace("\\\n", " "));
    while (instruction.find()) {
      String line = instruction.group("line");
      if (line == null) {
        shell.append(instruction.group("file"), instruction.group("content"));
      } else if (instruction.group("output") != null) {
        assertThat(shell.transcriptOf(line)).as(line).matches(shown(instruction.group("output")));
      } else if (!PLACEHOLDER.matcher(line).find()) {
        shell.check(line);
      }
    }
  }

  private static String shown(String output) {
    return output
        .lines()
        .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line) + "\\R")
        .collect(Collectors.joining());
  }
}
