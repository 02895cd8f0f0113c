package org.modeplan.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.modeplan.app.Failure;
import org.modeplan.app.Job;
import org.modeplan.app.Request;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.Options;
import org.modeplan.app.option.SolverSetup;
import org.modeplan.app.plugin.Faults;
import org.modeplan.cli.remote.Clusters;
import org.modeplan.cli.remote.RemoteBatch;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.LiveLine;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.formats.FileException;
import org.modeplan.results.BatchCsv;
import org.modeplan.results.ResultJson;
import org.modeplan.results.ResultLog;
import org.modeplan.results.RunRecord;
import org.modeplan.search.Cluster;
import org.modeplan.search.Solver;

/** Solves many files in one run, and carries on past a bad one. */
final class BatchCommand extends Command {
  BatchCommand() {
    super(
        "batch",
        "Solves many files, and prints a line of JSON or a row of CSV for each.",
        Option.forSolving(
            Option.BATCH_FORMAT, Option.PLANS, Option.STATS, Option.RESUME, Option.CLUSTER),
        new Operand("FILE", "The projects.", true, true));
  }

  @Override
  int run(Invocation call) {
    // A bad option is one error, not one for each file.
    boolean asCsv =
        call.choice(Option.BATCH_FORMAT, List.of(Format.JSON, Format.CSV)) == Format.CSV;
    if (asCsv && call.has(Option.RESUME)) {
      throw call.invalid(
          Option.RESUME, "It goes on from lines of JSON. Leave it out, or leave out --format csv.");
    }
    Request request = call.requestToSolve();
    Terminal terminal = call.terminal();
    List<String> files = call.has(Option.RESUME) ? filesLeft(call, request) : call.operands();
    Consumer<String> output = terminal::print;
    if (asCsv) {
      terminal.print(BatchCsv.header());
      output = line -> terminal.printData(out -> out.write(BatchCsv.row(line)));
    }
    if (call.has(Option.CLUSTER) && !files.isEmpty()) {
      try (Cluster cluster = Clusters.connect(call);
          LiveLine live = new LiveLine(terminal)) {
        return new RemoteBatch(call, cluster, output).run(options, files, live);
      }
    }
    int exitCode = ExitCode.OK;
    try (LiveLine live = new LiveLine(terminal)) {
      for (int done = 0; done < files.size(); done++) {
        String file = files.get(done);
        live.beginFile(done, files.size());
        String line;
        try {
          Job job = call.open(request, file, Format.JSON);
          job.watchedBy(live, call.interruption().forSearch());
          line = job.solveWithoutCures().json(call.has(Option.STATS));
        } catch (RuntimeException | Error fault) {
          Failure failure = Faults.explain(fault, file, call.providers);
          terminal.tell(failure);
          line = ResultJson.error(file, String.valueOf(failure.getMessage()));
          exitCode = ExitCode.BAD_INPUT;
        }
        output.accept(line);
        if (call.interruption().hasCome() && done + 1 < files.size()) {
          terminal.tell("Stopped after " + (done + 1) + " of " + files.size() + " files.");
          return ExitCode.INTERRUPTED;
        }
      }
    }
    return exitCode;
  }

  /** A log that does not exist yet is empty, so that one command line serves every run. */
  private static List<String> filesLeft(Invocation call, Request request) {
    Path path = Options.path(call.given(Option.RESUME));
    if (Files.notExists(path)) {
      call.terminal().note(path + " does not exist, so no file is skipped.");
      return call.operands();
    }
    ResultLog log = ResultLog.read(path);
    Solver solver = SolverSetup.solver(call, call.providers.catalog(), call.terminal()::warn);
    RunRecord run = new RunRecord(solver.seed(), call.recorded());
    String strategy = solver.strategy().name();
    List<String> left =
        call.operands().stream()
            .filter(file -> !log.has(file, run, strategy, () -> objective(call, request, file)))
            .toList();
    int all = call.operands().size();
    String count = (all - left.size()) + " of " + all;
    call.terminal().note("Skipping " + count + " files, which are done in " + path + ".");
    if (wouldRunOn(path)) {
      call.terminal().print("\n");
    }
    return left;
  }

  /** Nothing, if the file must say and cannot be read: solving it will then tell why. */
  private static String objective(Invocation call, Request request, String file) {
    if (call.has(Option.OBJECTIVE)) {
      return call.providers.catalog().objective(call.given(Option.OBJECTIVE)).name();
    }
    try {
      return request.open(Options.path(file)).objective().name();
    } catch (Failure | FileException | IllegalArgumentException unreadable) {
      return "";
    }
  }

  /** Whether the results are being appended to a log whose last line is torn. */
  private static boolean wouldRunOn(Path log) {
    try {
      return Files.isSameFile(Path.of("/dev/stdout"), log) && ResultLog.endsWithinALine(log);
    } catch (IOException noSuchDevice) {
      return false;
    }
  }
}
