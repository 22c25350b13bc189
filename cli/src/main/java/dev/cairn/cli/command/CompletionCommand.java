package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Prints a completion script, made from the commands' own declarations. */
@Command(
    name = "completion",
    description = "Prints a script that completes commands and options in bash and zsh.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    footerHeading = "%nExample:%n",
    footer = "  source <(cairn completion)")
final class CompletionCommand {
  /** Zsh's imitation of bash ends the word after a folder, so zsh's own code completes paths. */
  private static final String ZSH_PATHS =
      """

      if [ -n "$ZSH_VERSION" ]; then
        _cairn() {
          (( CURRENT > 2 )) && [[ $PREFIX == [^-]* ]] && _files || _bash_complete -F _complete_cairn
        }
        compdef _cairn cairn
      fi
      """;

  ExitCode run(CommandLine commands, Console console) {
    console.out().print(AutoComplete.bash(commands.getCommandName(), commands) + ZSH_PATHS);
    return ExitCode.DONE;
  }
}
