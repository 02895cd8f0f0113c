package org.modeplan.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.contender.Ideas;
import org.modeplan.bench.contender.Modeplan;
import org.modeplan.bench.run.Family;
import org.modeplan.bench.run.Run;
import org.modeplan.bench.run.RunOptions;
import org.modeplan.bench.run.Runner;
import org.modeplan.bench.run.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What each idea buys, from the paper's configuration to the default. */
@Command(
    name = "ablation",
    description = "States and time of breadth-first and best-first, adding one idea at a time.")
final class AblationCommand extends TableCommand {
  private static final List<String> STRATEGIES = List.of("breadth-first", "best-first");

  @Mixin RunOptions options = new RunOptions(2, 1);

  AblationCommand() {
    // Each cell has a JVM of its own.
    options.warmUp = 2;
  }

  @Override
  public Integer call() throws IOException {
    List<Family> families = options.families("paper:10,cases=10", "paper:20,cases=10");
    STRATEGIES.forEach(Case.CATALOG::strategy);
    List<String> headers = new ArrayList<>(List.of("Family", "Ideas"));
    STRATEGIES.forEach(name -> headers.addAll(List.of(name + ": proved", "States", "Time")));
    try (Runner runner = runner(options)) {
      Table table =
          table(
              "Geometric means; an unproved case counts at the limit, with the states made by then."
                  + " Threads: "
                  + options.threads
                  + ".",
              headers);
      for (Family family : families) {
        List<Case> cases = runner.load(family);
        String name = family.name() + ", " + Table.time(family.limit());
        for (Ideas ideas : Ideas.values()) {
          List<String> cells = new ArrayList<>(List.of(name, ideas.label));
          for (String strategy : STRATEGIES) {
            Run run =
                runner.run(new Modeplan(strategy, options.threads, ideas, null), family, cases);
            DoubleStream states =
                run.outcomes().stream().mapToDouble(each -> Math.max(1, each.states()));
            cells.add(run.proved() + " of " + cases.size());
            cells.add(Table.whole(Run.geometricMean(states)));
            cells.add(Table.time(run.meanSeconds()));
          }
          table.row(cells);
        }
      }
      return runner.exitCode();
    }
  }
}
