package dev.cairn.cli.command;

import dev.cairn.matcher.backend.MatcherBackend;
import picocli.CommandLine.Option;

/** The option that chooses a back end. */
final class MatcherOption {
  @Option(
      names = "--matcher",
      paramLabel = "NAME",
      description = "Match patterns with one of ${COMPLETION-CANDIDATES} (default: rete).")
  private MatcherBackend backend = MatcherBackend.RETE;

  MatcherBackend backend() {
    return backend;
  }
}
