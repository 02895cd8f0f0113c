package org.modeplan.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.app.option.SolverSetup;
import org.modeplan.app.plugin.Faults;
import org.modeplan.app.plugin.ServiceIndex;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.generator.Generator;
import org.modeplan.model.Project;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;

/** Turns benchmark networks into projects with cash flows or due dates. */
final class GenerateCommand extends Command {
  GenerateCommand() {
    super(
        "generate",
        "Adds cash flows, a deadline and a bonus, or due dates, to benchmark networks.",
        List.of(
            Option.SEED,
            Option.LOSS_SHARE,
            Option.RATE,
            Option.SLACK,
            Option.FROM_SHORTEST,
            Option.TIME_LIMIT,
            Option.THREADS,
            Option.DUE_DATES,
            Option.GENERATED_OUTPUT,
            Option.QUIET),
        new Operand("FILE", "The networks: PSPLIB, MMLIB, Patterson or any project.", true, true));
  }

  @Override
  int run(Invocation call) {
    Outputs outputs = new Outputs(call);
    Generator generator = generator(call);
    Solver solver = solver(call);
    if (call.operands().size() > 1
        || call.text(Option.GENERATED_OUTPUT).filter(GenerateCommand::isFolder).isPresent()) {
      return outputs.exitCode(generateAll(call, outputs, generator, solver));
    }
    Optional<Path> target = outputs.claim(Option.GENERATED_OUTPUT, Outputs.DATA);
    Project project = generate(call, call.operands().get(0), generator, solver);
    if (target.isPresent()) {
      outputs.write(target.get(), () -> ProjectFiles.write(project, target.get()));
    } else {
      call.terminal().printData(out -> ProjectFiles.writeJson(project, out));
    }
    return outputs.exitCode(ExitCode.OK);
  }

  private static boolean isFolder(String name) {
    return name.endsWith("/") || Files.isDirectory(Options.path(name));
  }

  /** It carries on past a bad network, as a batch does. */
  private static int generateAll(
      Invocation call, Outputs outputs, Generator generator, @Nullable Solver solver) {
    int exitCode = ExitCode.OK;
    for (Map.Entry<String, Path> each : targets(call).entrySet()) {
      if (call.interruption().hasCome()) {
        call.terminal().tell("Stopped before " + each.getKey() + ".");
        return ExitCode.INTERRUPTED;
      }
      try {
        Project project = generate(call, each.getKey(), generator, solver);
        outputs.write(each.getValue(), () -> ProjectFiles.write(project, each.getValue()));
      } catch (RuntimeException fault) {
        call.terminal().tell(Faults.explain(fault, each.getKey(), call.providers));
        exitCode = ExitCode.BAD_INPUT;
      }
    }
    return exitCode;
  }

  /** By network, its file in the folder. None may be an input, or another network's. */
  private static Map<String, Path> targets(Invocation call) {
    String given = call.text(Option.GENERATED_OUTPUT).orElse("");
    if (given.isEmpty()
        || (!isFolder(given)
            && Outputs.DATA.stream().anyMatch(given.toLowerCase(Locale.ROOT)::endsWith))) {
      throw Failure.badInput(
          "Each of several networks gets a file of its own. Name a folder for them with ",
          Option.GENERATED_OUTPUT.remedy(),
          ".");
    }
    Path folder = Options.path(given);
    Map<String, Path> targets = new LinkedHashMap<>();
    Map<Path, String> sources = new HashMap<>();
    for (String file : call.operands()) {
      String name = String.valueOf(Options.path(file).getFileName());
      Path target = folder.resolve(name.replaceFirst("(?<=.)\\.[^.]*$", "") + ".json");
      String other = sources.putIfAbsent(target, file);
      if (other != null && !other.equals(file)) {
        throw Failure.badInput(
            other,
            " and ",
            file,
            " would both be written to ",
            target,
            ". Rename one, or generate them apart.");
      }
      targets.put(file, target);
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException refused) {
      throw call.invalid(
          Option.GENERATED_OUTPUT,
          "This folder cannot be made. Check its name and the permissions.");
    }
    Path[] inputs = call.operands().stream().map(Options::path).toArray(Path[]::new);
    targets.values().forEach(target -> OutputFile.of(target, inputs));
    return targets;
  }

  private static Project generate(
      Invocation call, String file, Generator generator, @Nullable Solver solver) {
    Project network = ProjectFiles.read(Options.path(file), call.terminal()::warn);
    try {
      Generator own =
          solver == null ? generator : generator.withReference(shortest(file, network, solver));
      return call.has(Option.DUE_DATES) ? own.addDueDates(network) : own.addCashFlows(network);
    } catch (IllegalArgumentException unsuitable) {
      throw Failure.badInput(file + ": " + unsuitable.getMessage());
    }
  }

  /** Only a proved length is the same on every machine. The network's own deadline is replaced. */
  private static int shortest(String file, Project network, Solver solver) {
    Result result = solver.solve(network.toBuilder().noDeadline().build());
    if (result.status() == Status.INFEASIBLE) {
      throw Failure.badInput(file, ": it has no schedule. ", result.message().orElse(""));
    }
    if (result.status() != Status.OPTIMAL) {
      throw Failure.badInput(
          file,
          ": its shortest plan was not proved. Give a longer ",
          Option.TIME_LIMIT.remedy(),
          ", or leave out ",
          Option.FROM_SHORTEST.remedy(),
          ".");
    }
    return result.schedule().orElseThrow().completion();
  }

  /** Null if no plan is to be searched for. */
  private static @Nullable Solver solver(Invocation call) {
    if (call.has(Option.FROM_SHORTEST)) {
      return Solver.using(ServiceIndex.installed())
          .withObjective("makespan")
          .withLimits(SolverSetup.limits(call))
          .withCancellation(call.interruption().forSearch());
    }
    if (call.has(Option.TIME_LIMIT) || call.has(Option.THREADS)) {
      throw Failure.badInput(
          "--time-limit and --threads apply only with --from-shortest. Add that, or leave them out.");
    }
    return null;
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
