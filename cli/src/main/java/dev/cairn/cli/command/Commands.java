package dev.cairn.cli.command;

import dev.cairn.cli.console.Console;
import dev.cairn.cli.console.ExitCode;
import dev.cairn.matcher.internal.advice.Setting;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** Parses the arguments and runs the command that they name. */
@Command(
    name = "cairn",
    description =
        "Explores the design space of an EMF model: finds the steps that reach your goals and never break a constraint.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit codes:%n",
    footerHeading = "%nExamples:%n",
    footer = {"  cairn explore cloud-example/problems/cloud/cloud.cairn", "  cairn explore --help"})
public final class Commands {
  private static final List<String> NAMES =
      List.of("explore", "states", "replay", "query", "validate", "transform", "simulate");

  private Commands() {}

  /** Returns the exit code. Every failure ends as a message on the console. */
  public static int run(Console console, String... arguments) {
    Setting.nameFlags();
    try {
      return execute(console, arguments).number();
    } catch (RuntimeException | Error failure) {
      return Failures.report(failure, console).number();
    } finally {
      console.out().flush();
    }
  }

  private static Job create(String name) {
    return switch (name) {
      case "explore" -> new ExploreCommand();
      case "states" -> new StatesCommand();
      case "replay" -> new ReplayCommand();
      case "query" -> new QueryCommand();
      case "validate" -> new ValidateCommand();
      case "transform" -> new TransformCommand();
      case "simulate" -> new SimulateCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static ExitCode execute(Console console, String... arguments) {
    // Picocli would load these classes only to offer converters for them.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    List<String> words = helpAsOption(List.of(arguments));
    CommandLine parser;
    // Reading a command's annotations takes time, so only the named one is built.
    if (!words.isEmpty() && NAMES.contains(words.get(0))) {
      parser = new CommandLine(create(words.get(0))).setCommandName("cairn " + words.get(0));
      words = words.subList(1, words.size());
    } else if (words.indexOf("convert") == 0) {
      parser = new CommandLine(new ConvertCommand()).setCommandName("cairn convert");
      words = words.subList(1, words.size());
    } else {
      parser = overview();
    }
    parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true).setOut(console.out());
    // The console would spell out the codes for colours.
    parser.setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
    CommandLine.ParseResult parsed = parser.parseArgs(words.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return ExitCode.DONE;
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    Object command = chain.get(chain.size() - 1).getCommand();
    if (command instanceof Job job) {
      return job.run(console);
    }
    if (command instanceof ConvertCommand convert) {
      return convert.run(console);
    }
    if (command instanceof CompletionCommand completion) {
      return completion.run(parser, console);
    }
    parser.usage(console.err());
    return ExitCode.BAD_INPUT;
  }

  /** Reads {@code help explore} as {@code explore --help}. */
  private static List<String> helpAsOption(List<String> words) {
    return words.indexOf("help") == 0
        ? Stream.concat(words.stream().skip(1), Stream.of("--help")).toList()
        : words;
  }

  private static CommandLine overview() {
    CommandLine parser = new CommandLine(new Commands());
    NAMES.forEach(name -> parser.addSubcommand(name, create(name)));
    parser.addSubcommand(new ConvertCommand());
    parser.addSubcommand(new CompletionCommand());
    Map<String, String> codes = new LinkedHashMap<>();
    for (ExitCode code : ExitCode.values()) {
      codes.put(Integer.toString(code.number()), code.meaning());
    }
    parser.getCommandSpec().usageMessage().exitCodeList(codes);
    return parser;
  }
}
