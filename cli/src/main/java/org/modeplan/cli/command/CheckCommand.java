package org.modeplan.cli.command;

import java.nio.file.Path;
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
            Option.OBJECTIVE,
            Option.CONSTRAINT,
            Option.LIMIT,
            Option.FORMAT_WITHOUT_CSV,
            Option.CHECKED_OUTPUT,
            Option.PERSON,
            Option.PLUGINS,
            Option.QUIET),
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
    Outputs outputs = new Outputs(call);
    Optional<Path> copy = outputs.claimSchedule(Option.CHECKED_OUTPUT);
    Job job = call.open(call.requestToSolve(), call.operands().get(0), format);
    Optional<String> schedule = call.operands().stream().skip(1).findFirst();
    Judgement judgement = job.check(schedule.map(Options::path).map(InputFile::of));
    call.text(Option.PERSON).ifPresent(job::forPerson);
    if (copy.isPresent() && judgement.isValid()) {
      outputs.write(copy.get(), () -> judgement.save(copy.get()));
    } else if (copy.isPresent()) {
      terminal.warn("The schedule is not valid, so " + copy.get() + " is not written.");
    }
    terminal.print(format == Format.JSON ? judgement.json() : ResultText.of(terminal, judgement));
    return outputs.exitCode(judgement.isValid() ? ExitCode.OK : ExitCode.INFEASIBLE);
  }
}
