package org.modeplan.bench;

import java.io.IOException;
import java.util.List;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.contender.Modeplan;
import org.modeplan.bench.run.Family;
import org.modeplan.bench.run.RunOptions;
import org.modeplan.bench.run.Runner;
import org.modeplan.bench.run.Table;
import org.modeplan.model.Limit;
import org.modeplan.model.Project;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a limit that never binds costs, and a list of the best plans. */
@Command(
    name = "extras",
    description = "Times a plain solve, one under a limit that never binds, and one with --plans.")
final class ExtrasCommand extends TableCommand {
  /** Every schedule keeps it. */
  private static final Limit LOOSE =
      Limit.atMost(Case.CATALOG.objective("total-completion-time"), 1e12);

  @Mixin RunOptions options = new RunOptions(10, 2);

  @Option(names = "--plans", paramLabel = "K", description = "Default: ${DEFAULT-VALUE}.")
  int plans = 10;

  private boolean disagrees;

  /** Seconds and proofs, summed over a family's cases. */
  private static final class Sum {
    double seconds;
    int proved;

    Result add(Result result) {
      seconds += result.seconds();
      proved += result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE ? 1 : 0;
      return result;
    }
  }

  @Override
  public Integer call() throws IOException {
    List<Family> families = options.families("mixed:20");
    try (Runner runner = runner(options)) {
      Table table =
          table(
              "Total times on %d threads, in one warm JVM.".formatted(options.threads),
              List.of(
                  "Family",
                  "Cases",
                  "Proved",
                  "Plain",
                  "With the limit",
                  "With " + plans + " plans"));
      for (Family family : families) {
        List<Case> cases = runner.load(family);
        long warm = System.nanoTime() + (long) (options.warmUp * 1e9);
        while (System.nanoTime() < warm) {
          row(family, cases);
        }
        table.row(row(family, cases));
      }
      return disagrees ? 1 : 0;
    }
  }

  private List<String> row(Family family, List<Case> cases) {
    Sum plain = new Sum();
    Sum limited = new Sum();
    Sum listed = new Sum();
    for (Case each : cases) {
      Solver solver = Modeplan.of(null, options.threads).solver(each.objective(), family.limit());
      Project project = each.read();
      // The first solve of a project pays for what the others then find ready.
      Result first = solver.solve(project);
      for (Result other :
          List.of(
              limited.add(solver.solve(project.toBuilder().limit(LOOSE).build())),
              plain.add(solver.solve(project)),
              listed.add(solver.withPlans(plans).solve(project)))) {
        disagrees |= beatsTheBound(each, first, other) || beatsTheBound(each, other, first);
      }
    }
    return List.of(
        family.name(),
        "" + cases.size(),
        plain.proved + " / " + limited.proved + " / " + listed.proved,
        Table.time(plain.seconds),
        Table.times(limited.seconds / plain.seconds),
        Table.times(listed.seconds / plain.seconds));
  }

  private static boolean beatsTheBound(Case each, Result one, Result other) {
    return each.isBetter(one.value().orElse(Double.NaN), other.bound().orElse(Double.NaN));
  }
}
