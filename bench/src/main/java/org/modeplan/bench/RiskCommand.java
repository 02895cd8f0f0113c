package org.modeplan.bench;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.modeplan.analysis.Forecast;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.run.Family;
import org.modeplan.bench.run.RunOptions;
import org.modeplan.bench.run.Runner;
import org.modeplan.bench.run.Table;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.search.Limits;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.ModeChooser;
import org.modeplan.search.local.construct.SerialGeneration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** What playing a plan costs, beside building one as the solver does. */
@Command(
    name = "risk",
    description =
        "Times 10,000 runs of each case's plan, and as many of the solver's serial generations.")
final class RiskCommand extends TableCommand {
  private static final Uncertainty UNCERTAINTY =
      new Uncertainty(10_000, Optional.of(new Uncertainty.Spread(0.1, 0.3)), 0);

  /** Generations are timed on so many lists, so that no branch is learnt by heart. */
  private static final int LISTS = 100;

  private static final int WARM_UP_CASES = 10;

  @Mixin RunOptions options = new RunOptions(1, 1);

  @Override
  public Integer call() throws IOException {
    List<Family> families = options.families("makespan:120");
    try (Runner runner = runner(options)) {
      Table table =
          table(
              "10,000 runs at -10%%,+30%% on %d threads, and serial generations on one; the mean of a case."
                  .formatted(options.threads),
              List.of("Family", "Cases", "Runs", "Generations", "Times faster"));
      for (Family family : families) {
        List<Project> projects = runner.load(family).stream().map(Case::read).toList();
        double runs = warmMean(projects, this::play);
        double generations = warmMean(projects, RiskCommand::generate);
        table.row(
            List.of(
                family.name(),
                "" + projects.size(),
                Table.time(runs),
                Table.time(generations),
                Table.times(generations / runs)));
      }
      return runner.exitCode();
    }
  }

  /** The first few cases are timed twice, and the cold times are dropped. */
  private static double warmMean(List<Project> projects, ToDoubleFunction<Project> seconds) {
    int cold = Math.min(WARM_UP_CASES, projects.size());
    double[] times =
        Stream.concat(projects.stream().limit(cold), projects.stream())
            .mapToDouble(seconds)
            .toArray();
    return Arrays.stream(times).skip(cold).average().orElse(Double.NaN);
  }

  /** All of it counts: tables, draws, critical chains and rank correlations. */
  private double play(Project project) {
    Solver solver =
        Solver.of("makespan")
            .withLimits(
                Limits.defaults()
                    .withThreads(options.threads)
                    .withTime(Duration.ofSeconds(1))
                    .withGap(1));
    Schedule plan =
        solver
            .solve(project)
            .schedule()
            .orElseThrow(() -> new IllegalArgumentException("A case has no plan."));
    long began = System.nanoTime();
    Forecast.of(project, plan, UNCERTAINTY, solver);
    return (System.nanoTime() - began) / 1e9;
  }

  /** Only the packing counts, and not the making of its lists. */
  private static double generate(Project project) {
    long[] nanos = {0};
    SearchStrategy packing =
        new SearchStrategy() {
          @Override
          public String name() {
            return "packing";
          }

          @Override
          public void search(Search search) {
            Context context = new Context(search, 0);
            SerialGeneration generation = new SerialGeneration(context);
            new ModeChooser(context, generation.budgets).chooseQuick(generation.modes, 1, 0);
            int[][] lists = new int[LISTS][];
            for (int list = 0; list < LISTS; list++) {
              generation.orderByUrgency(false, 1);
              lists[list] = generation.order.clone();
            }
            long began = System.nanoTime();
            for (int run = 0; run < UNCERTAINTY.runs(); run++) {
              System.arraycopy(lists[run % LISTS], 0, generation.order, 0, generation.order.length);
              generation.pack(0);
            }
            nanos[0] = System.nanoTime() - began;
          }
        };
    Solver.of("makespan")
        .withStrategy(packing)
        .withLimits(Limits.defaults().withoutTimeLimit())
        .solve(project);
    return nanos[0] / 1e9;
  }
}
