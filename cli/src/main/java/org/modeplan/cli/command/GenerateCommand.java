package org.modeplan.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.generator.Generator;
import org.modeplan.model.Project;

/** Turns a benchmark network into a project with cash flows or due dates. */
final class GenerateCommand extends Command {
  GenerateCommand() {
    super(
        "generate",
        "Adds cash flows, a deadline and a bonus, or due dates, to a benchmark network.",
        List.of(
            Option.SEED,
            Option.LOSS_SHARE,
            Option.RATE,
            Option.SLACK,
            Option.DUE_DATES,
            Option.GENERATED_OUTPUT,
            Option.QUIET),
        Operand.one("FILE", "The network: PSPLIB, MMLIB, Patterson or any project."));
  }

  @Override
  int run(Invocation call) {
    Outputs outputs = new Outputs(call);
    Optional<Path> target = outputs.claim(Option.GENERATED_OUTPUT, Outputs.DATA);
    Generator generator = generator(call);
    Project network =
        ProjectFiles.read(Options.path(call.operands().get(0)), call.terminal()::warn);
    Project project;
    try {
      project =
          call.has(Option.DUE_DATES)
              ? generator.addDueDates(network)
              : generator.addCashFlows(network);
    } catch (IllegalArgumentException unsuitable) {
      throw Failure.badInput(call.operands().get(0) + ": " + unsuitable.getMessage());
    }
    if (target.isPresent()) {
      outputs.write(target.get(), () -> ProjectFiles.write(project, target.get()));
    } else {
      call.terminal().printData(out -> ProjectFiles.writeJson(project, out));
    }
    return outputs.exitCode(ExitCode.OK);
  }

  private static Generator generator(Invocation call) {
    if (call.has(Option.DUE_DATES) && (call.has(Option.LOSS_SHARE) || call.has(Option.RATE))) {
      throw Failure.badInput(
          "--due-dates adds no cash flows, so --loss-share and --rate do not apply. Leave them out.");
    }
    Generator generator =
        Generator.seeded(call.whole(Option.SEED, Long.MIN_VALUE, Long.MAX_VALUE).orElseThrow());
    OptionalDouble losses = call.decimal(Option.LOSS_SHARE, "Give a share from 0 to 1.");
    OptionalDouble rate =
        call.decimal(Option.RATE, "Give 0 or more, such as 0.01 for 1% a period.");
    OptionalDouble slack = call.decimal(Option.SLACK, "Give 0 or more, such as 0.25 for 25%.");
    try {
      generator = losses.isPresent() ? generator.withLossShare(losses.getAsDouble()) : generator;
      generator = rate.isPresent() ? generator.withRate(rate.getAsDouble()) : generator;
      return slack.isPresent() ? generator.withSlack(slack.getAsDouble()) : generator;
    } catch (IllegalArgumentException outOfRange) {
      throw Failure.badInput(String.valueOf(outOfRange.getMessage()));
    }
  }
}
