package org.modeplan.report;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.WorkCalendar;
import org.modeplan.search.Result;
import org.modeplan.search.Solver;
import org.modeplan.search.testkit.EnumeratingStrategy;

/** Projects and pages that the tests share. */
final class Samples {
  static final Solver SOLVER = Solver.create().withStrategy(new EnumeratingStrategy());

  /** Breaks out of text, a title and both kinds of attribute, if anything is left unescaped. */
  static final String AWKWARD = "<b>&\"'></title></script><b class=x>&amp;";

  /**
   * The balance is -100, -120, -140, -160, then -680 until 820 at time 9 and 1,120 with the bonus.
   */
  static final Project WAREHOUSE = warehouse("");

  private Samples() {}

  /** A project in which every name and id ends with the suffix. */
  static Project warehouse(String suffix) {
    String crew = "crew" + suffix;
    return Project.builder()
        .name("Warehouse" + suffix)
        .deadline(12)
        .bonus(9, 300)
        .discount(Discount.of(0.01, Discount.Compounding.DISCRETE))
        .resource(Resource.renewable(crew, 6))
        .resource(Resource.nonrenewable("steel" + suffix, 40))
        .note("Assumed" + suffix)
        .activity(
            Activity.builder("dig" + suffix)
                .name("Dig" + suffix)
                .mode(
                    Mode.builder(4)
                        .id("normal" + suffix)
                        .use(crew, 3)
                        .cash(Cash.of(-100, -20, 400))
                        .build())
                .build())
        .activity(
            Activity.builder("frame" + suffix)
                .after("dig" + suffix)
                .group(suffix.isEmpty() ? List.of() : List.of(suffix))
                .due(8)
                .mode(
                    Mode.builder(5)
                        .use(crew, 6)
                        .use("steel" + suffix, 30)
                        .cash(Cash.of(-900, 0, 1500))
                        .build())
                .build())
        .build();
  }

  static Report report(Project project, Solver solver) {
    return Report.of(project, solver.objectiveFor(project), solver.solve(project));
  }

  /** A page with awkward text in every place that takes text. */
  static String awkwardPage() {
    Project project = warehouse(AWKWARD);
    List<Result> points = List.of(SOLVER.solve(project));
    return report(project, SOLVER)
        .withExplanation(List.of(AWKWARD))
        .withTradeoff(points, true)
        .html();
  }

  /** Work under way, two groups and two calendars. Only the fence has float. */
  static String datedPage() {
    Project project =
        Project.builder()
            .start(march(1))
            .now(march(3))
            .calendar(WorkCalendar.builder("site").build())
            .calendar(
                WorkCalendar.builder("saturdays")
                    .week(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY))
                    .build())
            .deadline(march(19))
            .overhead(5)
            .note("Half days were rounded up.")
            .resource(
                Resource.builder("crew", Resource.Kind.RENEWABLE, 3)
                    .cost(10)
                    .change(march(11), 1)
                    .build())
            .activity(task("dig", "Ground", 4, 1).started(march(1)).build())
            .activity(task("pipe", "Ground", 4, 2).link(Link.of("dig", Link.Type.SS, 3)).build())
            .activity(task("fence", "Finish", 1, 0).build())
            .activity(task("pave", "Finish", 4, 1).link(Link.of("pipe", Link.Type.FS, 1)).build())
            .build();
    Schedule old = Schedule.builder().add("pave", "1", 13, 17).build();
    return report(project, SOLVER.withObjective("makespan")).withBaseline(old).html();
  }

  static Time march(int day) {
    return Time.of(LocalDate.of(2027, 3, day));
  }

  private static Activity.Builder task(String id, String group, int days, int crew) {
    return Activity.builder(id)
        .group(List.of(group))
        .mode(Mode.builder(days).use("crew", crew).build());
  }

  /** The report on activities that follow one another, each the given number of periods long. */
  static Report chain(int length, int duration) {
    Project.Builder project = Project.builder().resource(Resource.renewable("crew", 9));
    Schedule.Builder schedule = Schedule.builder();
    for (int i = 0; i < length; i++) {
      project.activity(
          Activity.builder("a" + i)
              .predecessors(i == 0 ? List.of() : List.of("a" + (i - 1)))
              .mode(Mode.builder(duration).use("crew", i % 10).cash(Cash.of(0, -1, 0)).build())
              .build());
      schedule.add("a" + i, "1", i * duration, (i + 1) * duration);
    }
    return report(project.build(), SOLVER.withObjective("makespan").startingFrom(schedule.build()));
  }
}
