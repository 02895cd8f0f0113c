package org.modeplan.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.modeplan.app.Answer;
import org.modeplan.app.Job;
import org.modeplan.app.TradeoffAnswer;
import org.modeplan.app.option.Option;
import org.modeplan.cli.terminal.ExitCode;
import org.modeplan.cli.terminal.LiveLine;
import org.modeplan.cli.terminal.ResultText;
import org.modeplan.cli.terminal.Terminal;
import org.modeplan.cli.terminal.TradeoffText;
import org.modeplan.search.Result;

/** Finds the best value for each completion time, or for each capacity of a resource. */
final class TradeoffCommand extends Command {
  TradeoffCommand() {
    super(
        "tradeoff",
        "Shows what finishing sooner costs, or what more of a resource or more credit is worth.",
        Option.forSolving(Option.OVER, Option.FORMAT, Option.REPORT, Option.START_FROM),
        Operand.PROJECT);
  }

  @Override
  int run(Invocation call) {
    Format format = call.choice(Option.FORMAT, List.of(Format.values()));
    Terminal terminal = call.terminal();
    Outputs outputs = new Outputs(call);
    Optional<Path> page = outputs.claim(Option.REPORT, Outputs.PAGE);
    Job job = call.open(call.requestToSolve(), call.operands().get(0), format);
    TradeoffAnswer answer;
    try (LiveLine live = new LiveLine(terminal)) {
      answer =
          job.watchedBy(live, call.interruption().forSearch()).tradeoff(call.text(Option.OVER));
    }
    Answer best = answer.best();
    List<Result> points = answer.points();
    if (page.isPresent()) {
      outputs.writePage(page.get(), answer.report());
    }
    if (format == Format.JSON) {
      terminal.print(answer.json());
    } else if (format == Format.TABLE) {
      terminal.print(points.isEmpty() ? ResultText.of(terminal, best) : TradeoffText.of(answer));
    } else {
      terminal.printData(answer::writeCsv);
      if (points.isEmpty()) {
        terminal.tell(ResultText.verdict(best));
      } else if (!answer.tradeoff().isComplete()) {
        terminal.warn(TradeoffText.INCOMPLETE);
      }
    }
    return outputs.exitCode(points.isEmpty() ? ExitCode.of(best.result().status()) : ExitCode.OK);
  }
}
