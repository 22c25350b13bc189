package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What all commands share. A command throws on bad input, and prints JSON only once nothing more
 * can fail. To add one, name it in {@link Commands}.
 */
@Command(
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n")
abstract class Job {
  @Mixin final InputOptions input = new InputOptions();

  @Option(names = "--json", description = "Print one JSON object and nothing else.")
  boolean json;

  abstract ExitCode run(Console console);
}
