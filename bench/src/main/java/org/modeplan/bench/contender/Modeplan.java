package org.modeplan.bench.contender;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.modeplan.bench.cases.Case;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.Solver;

/**
 * modeplan, timed from the project in memory to the checked result.
 *
 * @param earlier the folder of an earlier build to run instead, through the released API
 */
public record Modeplan(String strategy, int threads, Ideas ideas, @Nullable String earlier)
    implements Contender {
  public static final String EARLIER = "earlier build";

  /** Checks the name here, rather than once a case. */
  public static Modeplan of(@Nullable String strategy, int threads) {
    SearchStrategy chosen =
        strategy == null ? Case.CATALOG.defaultStrategy() : Case.CATALOG.strategy(strategy);
    return new Modeplan(chosen.name(), threads, Ideas.DEFAULT, null);
  }

  @Override
  public String label() {
    String own = ideas == Ideas.DEFAULT ? strategy : strategy + " " + ideas.label;
    return earlier == null ? own : EARLIER;
  }

  @Override
  public String classPath() {
    String bench = Worker.class.getProtectionDomain().getCodeSource().getLocation().toString();
    return earlier == null
        ? Contender.super.classPath()
        : Path.of(earlier, "lib") + "/*" + File.pathSeparator + Path.of(URI.create(bench));
  }

  public Solver solver(Objective objective, double limit) {
    Duration time = Duration.ofNanos((long) (limit * 1e9));
    return Solver.using(Case.CATALOG)
        .withObjective(objective)
        .withStrategy(strategy)
        .withOptions(ideas.options())
        .withLimits(Limits.defaults().withThreads(threads).withTime(time));
  }

  @Override
  public Outcome solve(Path file, Objective objective, double limit) {
    Project project = ProjectFiles.read(file);
    Arrivals arrivals = new Arrivals();
    Result result =
        solver(objective, limit)
            .withListener(
                now -> now.value().ifPresent(found -> arrivals.note(found, now.seconds())))
            .solve(project);
    String status = result.status().name().toLowerCase(Locale.ROOT);
    double value = result.value().orElse(Double.NaN);
    return Outcome.of(status, value, result.bound().orElse(Double.NaN), result.seconds())
        .with(arrivals, result.statistics().counts().getOrDefault("states made", 0L));
  }
}
