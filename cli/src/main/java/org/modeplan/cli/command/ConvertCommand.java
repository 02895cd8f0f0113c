package org.modeplan.cli.command;

import com.google.common.collect.ImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.modeplan.app.Job;
import org.modeplan.app.Request;
import org.modeplan.app.option.Option;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.model.InputFile;

/** Rewrites a project in another format. */
final class ConvertCommand extends Command {
  private static final ImmutableList<String> ENDINGS =
      ImmutableList.<String>builder().addAll(Outputs.PLAN).add(".mm", ".sm", ".mps").build();

  ConvertCommand() {
    super(
        "convert",
        "Rewrites a project as .json, .csv, .xlsx, a planning tool's .xml or .xer, PSPLIB's .mm or .sm, or an integer program in .mps.",
        Option.forReading(
            Option.PROJECT_OUTPUT,
            Option.OBJECTIVE,
            Option.CONSTRAINT,
            Option.LIMIT,
            Option.PLUGINS,
            Option.QUIET),
        Operand.PROJECT);
  }

  @Override
  int run(Invocation call) {
    Outputs outputs = new Outputs(call);
    Path target = outputs.claim(Option.PROJECT_OUTPUT, ENDINGS).orElseThrow();
    boolean isProgram = InputFile.of(target).extension().equals("mps");
    for (Option option : List.of(Option.OBJECTIVE, Option.CONSTRAINT, Option.LIMIT)) {
      if (call.has(option) && !isProgram) {
        throw call.invalid(
            option, "Only an integer program holds it. Write .mps, or leave it out.");
      }
    }
    Request request = isProgram ? call.requestToSolve() : call.request();
    Job job = call.open(request, call.operands().get(0), Format.JSON);
    outputs.write(target, () -> job.save(target));
    return outputs.exitCode(ExitCode.OK);
  }
}
