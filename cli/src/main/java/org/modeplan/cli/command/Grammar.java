package org.modeplan.cli.command;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.cli.terminal.Terminal;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Builds picocli's model in code. Scanning annotations would take longer than a small solve. */
final class Grammar {
  static {
    // Picocli otherwise loads java.sql and java.time by reflection, for converters never used here.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.setProperty("picocli.disable.closures", "true");
  }

  private static final String HELP_ALL = "--help-all";
  private static final String RESEARCH = "Studying the search";

  private Grammar() {}

  /** One command's own arguments; none if they asked for help or the version, and got it. */
  static Optional<Arguments> parse(Command command, List<String> words, Terminal terminal) {
    CommandLine parser =
        configured(specOf(command, command.options).name("modeplan " + command.name));
    ParseResult parsed = parse(parser, words);
    if (parsed.isUsageHelpRequested() && command.options.contains(Option.STRATEGY)) {
      parser = configured(grouped(command, words.contains(HELP_ALL)));
    }
    return answersHelp(parser, parsed, terminal)
        ? Optional.empty()
        : Optional.of(Arguments.of(parsed));
  }

  static String usage(List<Command> commands) {
    return of(commands).getUsageMessage(Ansi.OFF).stripTrailing().replace("\r", "");
  }

  /** Whether the flag asked for help or the version, and got it. */
  static boolean answersHelp(List<Command> commands, String flag, Terminal terminal) {
    CommandLine parser = of(commands);
    return answersHelp(parser, parse(parser, List.of(flag)), terminal);
  }

  private static ParseResult parse(CommandLine parser, List<String> arguments) {
    try {
      return parser.parseArgs(arguments.toArray(new String[0]));
    } catch (ParameterException wrong) {
      String hint = "";
      if (wrong instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
        List<String> similar = unmatched.getSuggestions();
        hint = similar.isEmpty() ? "" : " Did you mean " + String.join(" or ", similar) + "?";
      }
      throw Failure.badInput(
          wrong.getMessage() + "." + hint + " See '" + parser.getCommandName() + " --help'.");
    }
  }

  private static boolean answersHelp(CommandLine parser, ParseResult parsed, Terminal terminal) {
    if (parsed.isUsageHelpRequested()) {
      terminal.print(parser.getUsageMessage(terminal.hasColour() ? Ansi.ON : Ansi.OFF));
    } else if (parsed.isVersionHelpRequested()) {
      String version = Modeplan.class.getPackage().getImplementationVersion();
      terminal.print("modeplan " + (version == null ? "(not packaged)" : version) + "\n");
    }
    return parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
  }

  /** A parser that knows all the commands. */
  static CommandLine of(List<Command> commands) {
    CommandSpec root = withHelp(CommandSpec.create().name("modeplan"), false);
    root.usageMessage()
        .description("Schedules multi-mode projects to a proven optimum.")
        .synopsisSubcommandLabel("COMMAND")
        .footer(
            "",
            "Try:  modeplan solve examples/warehouse.json",
            "      modeplan solve --help",
            "",
            "Exit codes: 0 done, 1 a bug in modeplan or a plugin, 2 bad input or usage,",
            "3 no schedule exists or the schedule is invalid, 4 no schedule found in time.");
    for (Command command : commands) {
      root.addSubcommand(command.name, specOf(command, command.options));
    }
    return configured(root);
  }

  private static CommandLine configured(CommandSpec spec) {
    // A file's name may start with "@".
    return new CommandLine(spec).setExpandAtFiles(false);
  }

  /** For the help alone, since groups change how picocli parses. */
  private static CommandSpec grouped(Command command, boolean all) {
    CommandSpec spec = specOf(command, List.of()).name("modeplan " + command.name);
    Map<String, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
    for (Option option : command.options) {
      if (all || !heading(option).equals(RESEARCH)) {
        groups
            .computeIfAbsent(
                heading(option), text -> ArgGroupSpec.builder().heading("%n" + text + ":%n"))
            .addArg(specOf(option));
      }
    }
    groups
        .values()
        .forEach(
            group ->
                spec.addArgGroup(group.validate(false).order(spec.argGroups().size()).build()));
    return spec;
  }

  private static String heading(Option option) {
    return switch (option) {
      case OBJECTIVE,
          CONSTRAINT,
          PLANS,
          OVER,
          STRATEGY,
          TIME_LIMIT,
          GAP,
          THREADS,
          SEARCH_SEED,
          PLUGINS ->
          "The search";
      case START_FROM, CHECKPOINT, RESUME, CLUSTER -> "Going on, and spreading out";
      case FORMAT, BATCH_FORMAT, SCHEDULE_OUTPUT, REPORT, QUIET -> "Output";
      case START, NOW, DEADLINE, OVERHEAD, DISCOUNT, CAPACITY, IGNORE_CAPACITIES, WITH ->
          "Changing the project";
      case BRANCHING, BOUND, WITHOUT, STATS, TRACE -> RESEARCH;
      default -> "Reading the file";
    };
  }

  private static OptionSpec specOf(Option option) {
    OptionSpec.Builder spec =
        OptionSpec.builder(Arguments.flag(option))
            .description(option.description().replace("%", "%%"));
    if (!option.takesValue()) {
      return spec.type(boolean.class).arity("0").build();
    }
    // The type makes shell completion offer file names.
    Class<?> type = option.label().matches("FILE|DIR") ? File.class : String.class;
    if (option.repeats()) {
      spec.type(List.class).auxiliaryTypes(type);
    } else {
      spec.type(type);
    }
    if (!option.completions().isEmpty()) {
      spec.completionCandidates(option.completions());
    }
    return spec.paramLabel(option.label()).required(option.isRequired()).build();
  }

  private static CommandSpec specOf(Command command, List<Option> options) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .width(100)
        .longOptionsMaxWidth(24)
        .description(command.summary)
        .sortOptions(false)
        .abbreviateSynopsis(true);
    int position = 0;
    for (Command.Operand operand : command.operands) {
      PositionalParamSpec.Builder positional =
          PositionalParamSpec.builder()
              .paramLabel(operand.label())
              .description(operand.description())
              .required(operand.required());
      if (operand.repeats()) {
        positional
            .index(position + "..*")
            .arity("1..*")
            .type(List.class)
            .auxiliaryTypes(File.class);
      } else {
        positional
            .index(Integer.toString(position))
            .arity(operand.required() ? "1" : "0..1")
            .type(File.class);
      }
      spec.addPositional(positional.build());
      position++;
    }
    options.forEach(option -> spec.addOption(specOf(option)));
    return withHelp(spec, command.options.contains(Option.STRATEGY));
  }

  private static CommandSpec withHelp(CommandSpec spec, boolean hidesSome) {
    OptionSpec.Builder help =
        hidesSome
            ? OptionSpec.builder("-h", "--help", HELP_ALL)
                .description(
                    "Shows this help; " + HELP_ALL + " adds the options for studying the search.")
            : OptionSpec.builder("-h", "--help").description("Shows this help.");
    return spec.addOption(help.usageHelp(true).build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
  }
}
