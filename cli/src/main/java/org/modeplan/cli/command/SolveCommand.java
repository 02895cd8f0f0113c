package org.modeplan.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modeplan.app.Answer;
import org.modeplan.app.Job;
import org.modeplan.app.option.Option;
import org.modeplan.cli.remote.Clusters;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.LiveLine;
import org.modeplan.cli.terminal.ResultText;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.results.TraceFile;
import org.modeplan.search.Cluster;
import org.modeplan.search.Result;
import org.modeplan.search.Status;

/** Finds the best schedule of one project. */
final class SolveCommand extends Command {
  SolveCommand() {
    super(
        "solve",
        "Finds the best schedule. Ctrl-C keeps the best so far.",
        Option.forSolving(
            Option.FORMAT,
            Option.SCHEDULE_OUTPUT,
            Option.PERSON,
            Option.REPORT,
            Option.WINDOW,
            Option.SAVE_PROJECT,
            Option.PROGRESS_SHEET,
            Option.START_FROM,
            Option.CHECKPOINT,
            Option.CLUSTER,
            Option.PLANS,
            Option.STATS,
            Option.TRACE),
        Operand.PROJECT);
  }

  @Override
  int run(Invocation call) {
    Format format = call.choice(Option.FORMAT, List.of(Format.values()));
    Outputs outputs = new Outputs(call);
    Optional<Path> plan = outputs.claimSchedule(Option.SCHEDULE_OUTPUT);
    Optional<Path> project = outputs.claim(Option.SAVE_PROJECT, Outputs.PLAN);
    Optional<Path> sheet = outputs.claim(Option.PROGRESS_SHEET, Outputs.SHEET);
    Optional<Path> page = outputs.claim(Option.REPORT, Outputs.PAGE);
    Optional<Path> trace = outputs.claim(Option.TRACE, Outputs.TRACE);
    if (call.has(Option.CHECKPOINT)) {
      outputs.reserve(Option.CHECKPOINT);
    }
    Job job = call.open(call.requestToSolve(), call.operands().get(0), format);
    call.text(Option.PERSON).ifPresent(job::forPerson);
    if (plan.isPresent()) {
      job.requireSavable(plan.get());
    }
    project.ifPresent(job::requireSavable);
    Answer answer;
    try (Cluster cluster = call.has(Option.CLUSTER) ? Clusters.connect(call) : null;
        LiveLine live = new LiveLine(call.terminal())) {
      job.watchedBy(live, call.interruption().forSearch());
      answer = (cluster == null ? job : job.spreadOver(cluster)).solve();
    }

    // Files come first: a closed pipe must not cost the plan.
    if (plan.isPresent()) {
      outputs.writeIfSolved(plan.get(), answer, () -> answer.save(plan.get()));
    }
    if (project.isPresent()) {
      outputs.writeIfSolved(project.get(), answer, () -> answer.saveProject(project.get()));
    }
    if (sheet.isPresent()) {
      outputs.writeIfSolved(sheet.get(), answer, () -> answer.saveProgressSheet(sheet.get()));
    }
    if (page.isPresent()) {
      outputs.writePage(page.get(), answer.report());
    }
    if (trace.isPresent()) {
      outputs.write(
          trace.get(), () -> TraceFile.write(trace.get(), answer.result(), call.terminal()::warn));
    }
    print(call, format, answer);
    return outputs.exitCode(ExitCode.of(answer.result().status()));
  }

  private static void print(Invocation call, Format format, Answer answer) {
    Terminal terminal = call.terminal();
    Result result = answer.result();
    boolean stats = call.has(Option.STATS);
    if (format == Format.JSON) {
      terminal.print(answer.json(stats));
    } else if (format == Format.TABLE) {
      terminal.print(
          ResultText.of(terminal, answer)
              + (stats ? "\n" + ResultText.statistics(result.statistics()) : ""));
    } else {
      if (result.schedule().isPresent()) {
        terminal.printData(answer::writeCsv);
      }
      if (result.plans().size() > 1) {
        terminal.warn("These rows are the first plan's. For all plans, give --format json.");
      }
      // The rows have no place for the verdict.
      if (result.status() != Status.OPTIMAL) {
        terminal.tell(ResultText.verdict(answer));
      }
      if (stats) {
        terminal.tell(ResultText.statistics(result.statistics()).stripTrailing());
      }
    }
  }
}
