package org.modeplan.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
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
import org.modeplan.search.kernel.BuiltInStrategy;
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
              List.of("Family", "Cases", "Runs", "Generations", "Times faster", "Bytes a run"));
      for (Family family : families) {
        List<Project> projects = runner.load(family).stream().map(Case::read).toList();
        projects.stream().limit(WARM_UP_CASES).forEach(this::time);
        List<Times> times = projects.stream().map(this::time).toList();
        double runs = times.stream().mapToDouble(Times::runs).average().orElseThrow();
        double generations = times.stream().mapToDouble(Times::generations).average().orElseThrow();
        table.row(
            List.of(
                family.name(),
                "" + projects.size(),
                Table.time(runs),
                Table.time(generations),
                Table.times(generations / runs),
                "%.0f".formatted(bytesPerRun(projects.get(0)))));
      }
      return runner.exitCode();
    }
  }

  /** In seconds. */
  private record Times(double runs, double generations) {}

  /** One right after the other, so that the machine's moods touch both. */
  private Times time(Project project) {
    return new Times(play(project), generate(project));
  }

  /** All of it counts: tables, draws, critical chains and rank correlations. */
  private double play(Project project) {
    Solver solver = solver(options.threads);
    Schedule plan = planOf(project);
    long began = System.nanoTime();
    Forecast.of(project, plan, UNCERTAINTY, solver);
    return (System.nanoTime() - began) / 1e9;
  }

  /** What a second 10,000 runs allocate, so without the set-up. Their results take 20 to 50. */
  private static double bytesPerRun(Project project) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    Schedule plan = planOf(project);
    long[] bytes = new long[2];
    for (int more = 0; more < bytes.length; more++) {
      Uncertainty runs = new Uncertainty((1 + more) * UNCERTAINTY.runs(), UNCERTAINTY.spread(), 0);
      long before = threads.getCurrentThreadAllocatedBytes();
      Forecast.of(project, plan, runs, solver(1));
      bytes[more] = threads.getCurrentThreadAllocatedBytes() - before;
    }
    return (double) (bytes[1] - bytes[0]) / UNCERTAINTY.runs();
  }

  private static Solver solver(int threads) {
    return Solver.of("makespan")
        .withLimits(
            Limits.defaults().withThreads(threads).withTime(Duration.ofSeconds(5)).withGap(1));
  }

  private static Schedule planOf(Project project) {
    return solver(1)
        .solve(project)
        .schedule()
        .orElseThrow(() -> new IllegalArgumentException("A case has no plan."));
  }

  /** Only the packing counts, and not the making of its lists. */
  private static double generate(Project project) {
    long[] nanos = {0};
    SearchStrategy packing =
        new BuiltInStrategy("packing", "") {
          @Override
          public boolean honours(String rule) {
            return true;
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
