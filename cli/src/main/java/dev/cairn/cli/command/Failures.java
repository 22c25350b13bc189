package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.output.Advice;
import dev.cairn.dse.rule.SelfCheckException;
import dev.cairn.matcher.diagnostic.InputException;
import dev.cairn.matcher.internal.io.NearestName;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever a command throws into a message and an exit code. */
final class Failures {
  private Failures() {}

  static ExitCode report(Throwable failure, Console console) {
    if (Boolean.getBoolean("cairn.trace")) {
      failure.printStackTrace(console.err());
    }
    if (failure instanceof InputException) {
      console.tell(String.valueOf(failure.getMessage()));
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof ParameterException usage) {
      reportUsage(usage, console);
      return ExitCode.BAD_INPUT;
    }
    if (failure instanceof OutOfMemoryError) {
      console.error("out of memory (" + failure.getMessage() + "); " + Advice.MORE_MEMORY);
      return ExitCode.NO_ANSWER;
    }
    if (failure instanceof SelfCheckException) {
      console.error("the self-check failed: " + failure.getMessage());
      console.tell(
          "If a Java action or function is involved, check that it depends on its arguments alone. Otherwise this is a bug in Cairn; please report it.");
    } else {
      console.error("internal error: " + failure);
      console.tell(
          "This is a bug in Cairn. Please report it, with the output of a run with CAIRN_OPTS=-Dcairn.trace=true.");
    }
    return ExitCode.FAULT;
  }

  private static void reportUsage(ParameterException usage, Console console) {
    console.error(String.valueOf(usage.getMessage()));
    if (usage instanceof UnmatchedArgumentException unknown && !unknown.getUnmatched().isEmpty()) {
      Set<String> known = new TreeSet<>(usage.getCommandLine().getSubcommands().keySet());
      known.addAll(usage.getCommandLine().getCommandSpec().optionsMap().keySet());
      String word = unknown.getUnmatched().get(0);
      NearestName.among(word.replaceFirst("=.*", ""), known)
          .or(() -> placeOfFile(word, usage.getCommandLine()))
          .ifPresent(name -> console.tell("Did you mean '" + name + "'?"));
    }
    console.tell("See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
  }

  /** Puts a stray file name where it belongs. */
  private static Optional<String> placeOfFile(String word, CommandLine parser) {
    if (word.startsWith("-")) {
      return Optional.empty();
    }
    if (word.endsWith(".cairn") && !parser.getSubcommands().isEmpty()) {
      return Optional.of("cairn explore " + word);
    }
    boolean takesModel = parser.getCommandSpec().findOption("-m") != null;
    return word.matches(".*\\.(xmi|uml|xml|pnml|ya?ml)") && takesModel
        ? Optional.of("-m " + word)
        : Optional.empty();
  }
}
