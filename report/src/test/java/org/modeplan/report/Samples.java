package org.modeplan.report;

import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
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

  /** A page for activities that follow one another, each the given number of periods long. */
  static String chainPage(int length, int duration) {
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
    return report(project.build(), SOLVER.withObjective("makespan").startingFrom(schedule.build()))
        .html();
  }
}
