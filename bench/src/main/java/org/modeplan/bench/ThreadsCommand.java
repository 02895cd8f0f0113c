package org.modeplan.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.contender.Modeplan;
import org.modeplan.bench.run.Family;
import org.modeplan.bench.run.Run;
import org.modeplan.bench.run.RunOptions;
import org.modeplan.bench.run.Runner;
import org.modeplan.bench.run.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What more threads gain. */
@Command(
    name = "threads",
    description = "Compares one thread with several, on the cases that take one over a second.")
final class ThreadsCommand extends TableCommand {
  @Mixin RunOptions options = new RunOptions(20, 2);

  @Option(names = "--strategy", paramLabel = "NAME", description = "modeplan's strategy.")
  @Nullable String strategy;

  @Option(
      names = "--over",
      paramLabel = "SECONDS",
      description = "What one thread must take for a case to count (default: ${DEFAULT-VALUE}).")
  double threshold = 1;

  @Override
  public Integer call() throws IOException {
    List<Family> families = options.families("mixed:30");
    Modeplan one = Modeplan.of(strategy, 1);
    try (Runner runner = runner(options)) {
      Table table =
          table(
              "modeplan (%s) on 1 / %d threads, where one takes over %s."
                  .formatted(one.label(), options.threads, Table.time(threshold)),
              List.of(
                  "Family", "Such cases", "Proved by either", "Proved", "Time", "Times faster"));
      for (Family family : families) {
        List<Case> cases = runner.load(family);
        Run single = runner.run(one, family, cases);
        int[] slow = where(single, index -> single.outcomes().get(index).seconds() > threshold);
        List<Case> slowCases = Arrays.stream(slow).mapToObj(cases::get).toList();
        Run several = runner.run(Modeplan.of(strategy, options.threads), family, slowCases);
        table.row(row(family, only(single, slow), several));
      }
      return runner.exitCode();
    }
  }

  /** A case that neither proves says nothing about speed. */
  private static List<String> row(Family family, Run single, Run several) {
    int[] decided = where(single, at -> single.proves(at) || several.proves(at));
    double before = only(single, decided).meanSeconds();
    double after = only(several, decided).meanSeconds();
    return List.of(
        family.name(),
        "" + single.outcomes().size(),
        "" + decided.length,
        single.proved() + " / " + several.proved(),
        Table.time(before) + " / " + Table.time(after),
        Table.times(before / after));
  }

  private static int[] where(Run run, IntPredicate wanted) {
    return IntStream.range(0, run.outcomes().size()).filter(wanted).toArray();
  }

  private static Run only(Run run, int[] indices) {
    return new Run(
        run.label(), run.limit(), Arrays.stream(indices).mapToObj(run.outcomes()::get).toList());
  }
}
