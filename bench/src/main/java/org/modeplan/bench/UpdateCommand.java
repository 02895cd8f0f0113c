package org.modeplan.bench;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.math.Quantiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.modeplan.bench.cases.Case;
import org.modeplan.bench.cases.Generated;
import org.modeplan.bench.contender.Modeplan;
import org.modeplan.bench.run.Table;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Baseline;
import org.modeplan.model.DisplayUnit;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Valuation;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Updates a plan after one of its tasks has become a week longer. */
@Command(name = "update", description = "Times an update after a one-week slip of a task.")
final class UpdateCommand extends TableCommand {
  private static final int DAYS_A_WEEK = 5;

  @Parameters(
      paramLabel = "PROJECT",
      arity = "1..*",
      description = "A file, or a generated family such as makespan:2000.")
  List<String> projects = new ArrayList<>();

  @Option(names = "--objective", paramLabel = "AIM", description = "Default: ${DEFAULT-VALUE}.")
  String objective = "makespan then moved";

  @Option(
      names = "--slips",
      paramLabel = "N",
      description = "Tasks tried. Default: ${DEFAULT-VALUE}.")
  int slips = 8;

  @Option(names = "--limit", paramLabel = "SECONDS", description = "Default: ${DEFAULT-VALUE}.")
  double limit = 10;

  @Option(names = "--threads", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  int threads = 2;

  @Override
  public Integer call() {
    checkArgument(slips > 0, "--slips is %s. Give 1 or more.", slips);
    Table table =
        table(
            "\"%s\" after a one-week slip, %s s each, threads: %d. Counts are medians."
                .formatted(objective, limit, threads),
            List.of("Project", "Baseline", "Valid", "Proved", "Median", "Slowest", "Moved", "Of"));
    for (String name : projects) {
      Project project =
          Generated.isName(name) ? Generated.project(name, 1) : ProjectFiles.read(Path.of(name));
      String label = Path.of(name).toFile().getName();
      if (project.activities().stream().anyMatch(activity -> activity.baseline().isPresent())) {
        table.row(measure(label, "the file's", project));
      }
      Schedule best = solver("makespan").solve(project).schedule().orElseThrow();
      table.row(measure(label, "the shortest found", withBaseline(project, best)));
    }
    return 0;
  }

  private Solver solver(String aim) {
    return Modeplan.of(null, threads).solver(Case.CATALOG.objective(aim), limit);
  }

  private List<String> measure(String name, String baseline, Project project) {
    List<Activity> open =
        project.activities().stream()
            .filter(
                activity -> activity.started().isEmpty() && activity.modes().get(0).duration() > 0)
            .toList();
    List<Double> seconds = new ArrayList<>();
    List<Double> moved = new ArrayList<>();
    int proved = 0;
    for (int slip = 0; slip < slips; slip++) {
      Project late = withSlip(project, open.get(slip * open.size() / slips));
      Result result = solver(objective).solve(late);
      seconds.add(result.seconds());
      proved += result.status() == Status.OPTIMAL ? 1 : 0;
      Valuation count = Valuation.of(late, Case.CATALOG.objective("moved"));
      result.schedule().ifPresent(schedule -> moved.add(count.value(schedule)));
    }
    return List.of(
        name,
        baseline,
        moved.size() + " of " + slips,
        proved + " of " + slips,
        Table.time(Quantiles.median().compute(seconds)),
        Table.time(seconds.stream().reduce(0.0, Math::max)),
        Table.whole(moved.isEmpty() ? Double.NaN : Quantiles.median().compute(moved)),
        Table.whole(open.size()));
  }

  private static Project withSlip(Project project, Activity task) {
    int week = (int) Math.ceil(DAYS_A_WEEK * project.unit().map(DisplayUnit::periods).orElse(1.0));
    return project.withActivity(
        task.id(),
        longer ->
            longer.modes(
                task.modes().stream().map(mode -> mode.lasting(mode.duration() + week)).toList()));
  }

  private static Project withBaseline(Project project, Schedule plan) {
    List<Activity> activities = new ArrayList<>();
    for (Schedule.Entry entry : plan.entries()) {
      Activity.Builder activity = project.activity(entry.activity()).orElseThrow().toBuilder();
      activities.add(activity.baseline(Baseline.of(Time.of(entry.start()), entry.mode())).build());
    }
    return project.toBuilder().activities(activities).build();
  }
}
