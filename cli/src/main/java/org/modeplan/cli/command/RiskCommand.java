package org.modeplan.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.app.Job;
import org.modeplan.app.RiskAnswer;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.app.option.RiskSetup;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.LiveLine;
import org.modeplan.cli.terminal.RiskText;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.model.InputFile;

/** Plays a plan many times with drawn durations. */
final class RiskCommand extends Command {
  RiskCommand() {
    super(
        "risk",
        "Says how likely the planned date is, which date is safe, and what drives it.",
        Option.forSolving(
            Option.RUNS,
            Option.SPREAD,
            Option.CORRELATION,
            Option.ROBUST,
            Option.FORMAT_WITHOUT_CSV,
            Option.SCHEDULE_OUTPUT,
            Option.REPORT),
        Operand.PROJECT,
        new Operand(
            "SCHEDULE", "The plan to play. Default: the best that a solve finds.", false, false));
  }

  @Override
  int run(Invocation call) {
    Format format = call.choice(Option.FORMAT_WITHOUT_CSV, List.of(Format.TABLE, Format.JSON));
    Uncertainty uncertainty = RiskSetup.uncertainty(call);
    Outputs outputs = new Outputs(call);
    Optional<Path> plan = outputs.claimSchedule(Option.SCHEDULE_OUTPUT);
    Optional<Path> page = outputs.claim(Option.REPORT, Outputs.PAGE);
    Optional<Path> schedule = call.operands().stream().skip(1).findFirst().map(Options::path);
    schedule.ifPresent(input -> plan.ifPresent(file -> OutputFile.of(file, input)));
    Job job = call.open(call.requestToSolve(), call.operands().get(0), format);
    plan.ifPresent(job::requireSavable);
    RiskAnswer answer;
    try (LiveLine live = new LiveLine(call.terminal())) {
      answer =
          job.watchedBy(live, call.interruption().forSearch())
              .risk(schedule.map(InputFile::of), uncertainty, call.has(Option.ROBUST));
    }
    plan.ifPresent(
        file -> outputs.writeIfSolved(file, answer.plan(), () -> answer.plan().save(file)));
    page.ifPresent(file -> outputs.writePage(file, answer.report()));
    call.terminal()
        .print(format == Format.JSON ? answer.json() : RiskText.of(call.terminal(), answer));
    return outputs.exitCode(ExitCode.of(answer.plan().result().status()));
  }
}
