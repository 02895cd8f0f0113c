package org.modeplan.cli.command;

import java.nio.file.Path;
import org.modeplan.app.Job;
import org.modeplan.app.option.Option;
import org.modeplan.cli.terminal.ExitCode;

/** Rewrites a project in another format. */
final class ConvertCommand extends Command {
  ConvertCommand() {
    super(
        "convert",
        "Rewrites a project as .json, .csv, .xlsx, or a planning tool's .xml or .xer.",
        Option.forReading(Option.PROJECT_OUTPUT, Option.QUIET),
        Operand.PROJECT);
  }

  @Override
  int run(Invocation call) {
    Outputs outputs = new Outputs(call);
    Path target = outputs.claim(Option.PROJECT_OUTPUT, Outputs.PLAN).orElseThrow();
    Job job = call.open(call.request(), call.operands().get(0), Format.JSON);
    outputs.write(target, () -> job.save(target));
    return outputs.exitCode(ExitCode.OK);
  }
}
