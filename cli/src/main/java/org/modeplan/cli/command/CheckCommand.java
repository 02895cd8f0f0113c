package org.modeplan.cli.command;

import java.util.List;
import java.util.Optional;
import org.modeplan.app.Job;
import org.modeplan.app.Judgement;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.ResultText;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.model.InputFile;

/** Validates and values a schedule. */
final class CheckCommand extends Command {
  CheckCommand() {
    super(
        "check",
        "Validates and values a schedule, or lists every rule that it breaks.",
        Option.forReading(
            Option.OBJECTIVE, Option.FORMAT_WITHOUT_CSV, Option.PLUGINS, Option.QUIET),
        Operand.PROJECT,
        new Operand(
            "SCHEDULE",
            "The schedule: .json, .csv or .xlsx. Default: the dates in a planning tool's FILE.",
            false,
            false));
  }

  @Override
  int run(Invocation call) {
    Format format = call.choice(Option.FORMAT_WITHOUT_CSV, List.of(Format.TABLE, Format.JSON));
    Terminal terminal = call.terminal();
    Job job = call.open(call.requestToSolve(), call.operands().get(0), format);
    Optional<String> schedule = call.operands().stream().skip(1).findFirst();
    Judgement judgement = job.check(schedule.map(Options::path).map(InputFile::of));
    terminal.print(format == Format.JSON ? judgement.json() : ResultText.of(terminal, judgement));
    return judgement.isValid() ? ExitCode.OK : ExitCode.INFEASIBLE;
  }
}
