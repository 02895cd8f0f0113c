package org.modeplan.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modeplan.analysis.Tradeoff;
import org.modeplan.formats.output.CsvTable;
import org.modeplan.search.Result;

/** Shows what finishing sooner costs. */
final class TradeoffCommand implements Command {
  private static final String INCOMPLETE =
      "A limit ended the search: points may be missing, and a feasible one may not be the best for its completion.";

  @Override
  public String name() {
    return "tradeoff";
  }

  @Override
  public String summary() {
    return "Finds the best value for each completion time that improves on an earlier one.";
  }

  @Override
  public List<Operand> operands() {
    return List.of(Operand.PROJECT);
  }

  @Override
  public List<Option> options() {
    return Option.forSolving(Option.FORMAT, Option.REPORT, Option.START_FROM);
  }

  @Override
  public int run(Invocation call) {
    Format format = call.choice(Option.FORMAT, List.of(Format.values()));
    Terminal terminal = call.terminal();
    Outputs outputs = new Outputs(call);
    Optional<Path> page = outputs.claim(Option.REPORT, Outputs.PAGE);
    Job job = Job.of(call, call.operand(0), SolverSetup.solver(call, call.loadProviders()));

    Tradeoff tradeoff;
    Answer best;
    try (LiveLine live = new LiveLine(terminal)) {
      tradeoff = Tradeoff.of(job.project(), job.solver(live));
      best = job.answer(tradeoff.best(), live);
    }

    List<Result> points = tradeoff.points();
    if (page.isPresent()) {
      String html = best.report().withTradeoff(points, tradeoff.isComplete()).html();
      outputs.write(page.get(), () -> Disk.writeText(page.get(), html));
    }
    if (format == Format.JSON) {
      terminal.print(json(job, tradeoff, best));
    } else if (format == Format.TABLE) {
      terminal.print(points.isEmpty() ? ResultText.of(terminal, best) : table(tradeoff, best));
    } else {
      terminal.print(Disk.toText(out -> writeCsv(points, out)));
      if (points.isEmpty()) {
        terminal.tell(ResultText.verdict(best));
      } else if (!tradeoff.isComplete()) {
        terminal.warn(INCOMPLETE);
      }
    }
    return outputs.exitCode(points.isEmpty() ? ExitCode.of(best.result().status()) : ExitCode.OK);
  }

  private static String json(Job job, Tradeoff tradeoff, Answer best) {
    Json json = new Json();
    if (tradeoff.points().isEmpty()) {
      ResultJson.addFields(json, best);
    } else {
      json.put("file", best.file()).put("objective", best.result().objective());
    }
    json.put("complete", tradeoff.isComplete()).beginList("points");
    for (Result point : tradeoff.points()) {
      ResultJson.addFields(json.beginItem(), job.quickAnswer(point));
      json.endObject();
    }
    return json.endList().toLine();
  }

  private static String table(Tradeoff tradeoff, Answer best) {
    StringBuilder text = new StringBuilder();
    ResultText.field(text, "Project", Text.oneLine(best.project().name().orElse(best.file())));
    ResultText.field(text, "Objective", ResultText.objective(best.objective()));
    List<Result> points = tradeoff.points();
    double top = points.get(points.size() - 1).value().orElseThrow();
    boolean whole =
        points.stream()
            .mapToDouble(point -> point.value().orElseThrow())
            .allMatch(value -> value == Math.rint(value));
    int decimals = whole ? 0 : 2;
    TextTable table =
        new TextTable(">>><>").row("Completion", "Value", "Given up", "Status", "Gap");
    for (Result point : points) {
      double value = point.value().orElseThrow();
      table.row(
          Integer.toString(completionOf(point)),
          Numbers.fixed(value, decimals),
          Numbers.fixed(Math.abs(top - value), decimals),
          Text.word(point.status()),
          Numbers.percent(point.gap()));
    }
    text.append('\n').append(table);
    return text + (tradeoff.isComplete() ? "" : "\n" + INCOMPLETE + "\n");
  }

  private static void writeCsv(List<Result> points, Writer out) throws IOException {
    CsvTable table = new CsvTable(out);
    table.row("completion", "value", "bound", "status");
    for (Result point : points) {
      Double bound = point.bound().isPresent() ? point.bound().getAsDouble() : null;
      table.row(completionOf(point), point.value().orElseThrow(), bound, Text.word(point.status()));
    }
  }

  private static int completionOf(Result point) {
    return point.schedule().orElseThrow().completion();
  }
}
