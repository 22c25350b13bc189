package dev.cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs the manual's command lines in this process, as if in a folder with the examples. */
final class ManualShell {
  private static final Pattern WORD = Pattern.compile("'[^']*'|\"[^\"]*\"|\\S+");
  private static final Set<String> OUTPUTS = Set.of("--out", "--export");
  private static final Set<String> MODELS = Set.of("-m", "--model");
  private static final Map<String, List<String>> BUDGETS =
      Map.of(
          "explore", List.of("--max-states", "3000"),
          "states", List.of("--max-states", "3000"),
          "transform", List.of("--max-steps", "300"),
          "simulate", List.of("--runs", "2"));

  private final Path folder;

  ManualShell(Path folder) throws IOException {
    this.folder = folder;
    for (Path example : ManualPage.exampleFolders()) {
      Path copy = Files.createDirectories(folder.resolve(ManualPage.ROOT.relativize(example)));
      try (Stream<Path> files = Files.list(example)) {
        for (Path file : files.toList()) {
          Files.copy(file, copy.resolve(file.getFileName()));
        }
      }
    }
  }

  void append(String file, String text) throws IOException {
    Files.writeString(
        folder.resolve(file), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
  }

  /** Returns what the line prints on both streams, with paths as they were typed. */
  String transcriptOf(String line) {
    Outcome outcome = run(words(line));
    return (outcome.out() + outcome.err())
        .replace(folder + File.separator, "")
        .replace(File.separatorChar, '/');
  }

  /** Asserts that the line works under a small budget or, if it cannot run here, that it parses. */
  void check(String line) {
    List<String> words = words(line);
    if (needsMoreThanTheCheckout(words)) {
      // The problem is opened after the options are parsed, and before any other work.
      words.set(1, "absent.cairn");
      run(words).refuses("absent.cairn: no such file");
      return;
    }
    List<String> budget = BUDGETS.getOrDefault(words.get(0), List.of());
    if (!budget.isEmpty()) {
      int given = words.indexOf(budget.get(0));
      if (given >= 0) {
        words.subList(given, given + 2).clear();
      }
      words.addAll(budget);
    }
    Outcome outcome = run(words);
    assertThat(outcome.code())
        .as("exit code of '%s' after:%n%s%s", line, outcome.out(), outcome.err())
        .isIn(budget.isEmpty() ? List.of(0) : List.of(0, 3));
  }

  private boolean needsMoreThanTheCheckout(List<String> words) {
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      boolean isForeignModel =
          MODELS.contains(words.get(i - 1))
              && !Files.exists(folder.resolve(word))
              && ManualPage.EXAMPLES.stream().noneMatch(word::startsWith);
      if (isForeignModel || word.startsWith("--spark")) {
        return true;
      }
    }
    return false;
  }

  private Outcome run(List<String> words) {
    List<Object> arguments = new ArrayList<>(words);
    for (int i = 1; i < words.size(); i++) {
      String word = words.get(i);
      boolean isInput = word.matches("[\\w./-]+") && Files.exists(folder.resolve(word));
      if (isInput || OUTPUTS.contains(words.get(i - 1))) {
        arguments.set(i, folder.resolve(word));
      }
    }
    return Outcome.of(arguments.toArray());
  }

  private static List<String> words(String line) {
    return new ArrayList<>(
        WORD.matcher(line).results().map(word -> word.group().replaceAll("['\"]", "")).toList());
  }
}
