package org.modeplan.cli.command;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.plugin.Faults;
import org.modeplan.app.plugin.Providers;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.Session;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.results.ResultJson;

/** Picks the command, parses its arguments, runs it, and reports whatever goes wrong. */
public final class Modeplan {
  private final Session session;
  private final Terminal terminal;
  private final Providers providers = new Providers();
  private boolean errorsAsJson;
  private @Nullable String file;

  private Modeplan(Session session) {
    this.session = session;
    terminal = session.terminal();
  }

  static List<Command> commands() {
    return List.of(
        new SolveCommand(),
        new BatchCommand(),
        new CheckCommand(),
        new ReadCommand(),
        new ListCommand(),
        new ConvertCommand(),
        new TradeoffCommand(),
        new RiskCommand(),
        new ServeCommand(),
        new GenerateCommand(),
        new CompletionCommand());
  }

  /** Returns the exit code. */
  public static int run(Session session, String... arguments) {
    Modeplan modeplan = new Modeplan(session);
    try {
      return modeplan.runReportingFailures(List.of(arguments));
    } catch (Terminal.OutputLost lost) {
      session.terminal().tell(String.valueOf(lost.getMessage()));
      return ExitCode.BAD_INPUT;
    }
  }

  private int runReportingFailures(List<String> arguments) {
    // Read from the raw arguments, since the error may be that they do not parse.
    errorsAsJson = asksFor("json", arguments);
    try {
      return dispatch(arguments);
    } catch (Terminal.OutputLost lost) {
      throw lost;
    } catch (RuntimeException | Error fault) {
      Failure failure = Faults.explain(fault, file, providers);
      terminal.tell(failure);
      if (errorsAsJson) {
        List<ReadingEntry> reading =
            fault instanceof FileException refusal ? refusal.reading() : List.of();
        terminal.print(ResultJson.error(file, String.valueOf(failure.getMessage()), reading));
      }
      return failure.isBug() ? ExitCode.BUG : ExitCode.BAD_INPUT;
    }
  }

  private static boolean asksFor(String format, List<String> arguments) {
    return arguments.contains("--format=" + format)
        || Collections.indexOfSubList(arguments, List.of("--format", format)) >= 0;
  }

  private int dispatch(List<String> arguments) {
    for (Command command : commands()) {
      if (!arguments.isEmpty() && command.name.equals(arguments.get(0))) {
        return execute(command, arguments.subList(1, arguments.size()));
      }
    }
    if (arguments.isEmpty()) {
      terminal.tell(Grammar.usage(commands()));
      return ExitCode.BAD_INPUT;
    }
    String first = arguments.get(0);
    if (first.equals("help")) {
      return dispatch(
          arguments.size() > 1 ? List.of(arguments.get(1), "--help") : List.of("--help"));
    }
    if (first.startsWith("-") && Grammar.answersHelp(commands(), first, terminal)) {
      return ExitCode.OK;
    }
    String known = String.join(", ", commands().stream().map(command -> command.name).toList());
    throw Failure.badInput("There is no command \"" + first + "\". Choose one of: " + known + ".");
  }

  private int execute(Command command, List<String> arguments) {
    errorsAsJson |= command.options.contains(Option.BATCH_FORMAT) && !asksFor("csv", arguments);
    Optional<Arguments> given = Arguments.ofPlain(arguments, command.options);
    if (given.isEmpty() || !command.takes(given.get().operands().size())) {
      given = Grammar.parse(command, arguments, terminal);
      if (given.isEmpty()) {
        return ExitCode.OK;
      }
    }
    Invocation call = new Invocation(session, given.get(), providers);
    if (!call.operands().isEmpty() && !command.operands.get(0).repeats()) {
      file = call.operands().get(0);
    }
    errorsAsJson |= call.text(Option.FORMAT).orElse("").equalsIgnoreCase("json");
    if (call.has(Option.QUIET)) {
      terminal.beQuiet();
    }
    return command.run(call);
  }
}
