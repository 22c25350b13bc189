package dev.cairn.cli;

import dev.cairn.cli.command.Commands;
import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.cli.console.Signals;
import dev.cairn.cli.console.StandardOutput;
import dev.cairn.matcher.internal.limit.DeepStack;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.TimeZone;

/** Runs one command in this process. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its code. */
  public static void main(String[] arguments) {
    // A date that an expression turns into text must read the same on every machine.
    TimeZone.setDefault(TimeZone.getTimeZone(ZoneOffset.UTC));
    DeepStack.run(() -> System.exit(run(arguments)));
  }

  private static int run(String[] arguments) {
    StandardOutput out = new StandardOutput();
    Console console =
        new Console(
            out, new FileOutputStream(FileDescriptor.err), Boolean.getBoolean("cairn.progress"));
    Signals.forwardTo(console);
    int code = Commands.run(console, arguments);
    Optional<String> loss = out.loss();
    loss.ifPresent(reason -> console.error("cannot write to standard output: " + reason));
    return loss.isPresent() ? ExitCode.BAD_INPUT.number() : code;
  }
}
