package org.modeplan.bench.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.stock.StockCurve;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;

/** Adds stocks to a project, with just a little more supply than one valid schedule needs. */
final class GeneratedStocks {
  /** An activity draws on this many of the stocks, on average. */
  private static final int STOCKS_PER_ACTIVITY = 3;

  /** Wide enough that the first schedule, which is the same on every run, ends the search. */
  private static final double ANY_GAP = 1;

  private static final int MOST_STOCKS = 10;
  private static final int MOST_UNITS = 10;
  private static final int DELIVERIES = 8;

  private GeneratedStocks() {}

  /** Work gives to the even stocks as much as it takes. The odd ones are delivered in lots. */
  static Project addTo(Project given, int seed) {
    Limits firstOnly = Limits.defaults().withThreads(1).withGap(ANY_GAP);
    Schedule valid =
        Solver.of("makespan").withLimits(firstOnly).solve(given).schedule().orElseThrow();
    int count = Math.min(MOST_STOCKS, STOCKS_PER_ACTIVITY + given.activities().size() / 100);
    SplittableRandom random = new SplittableRandom(seed);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : given.activities()) {
      List<Mode.Builder> modes = activity.modes().stream().map(Mode::toBuilder).toList();
      for (int stock = 0; stock < count; stock++) {
        if (random.nextInt(count) < STOCKS_PER_ACTIVITY) {
          int use = random.nextInt(1, MOST_UNITS + 1);
          int gives = stock % 2 == 0 ? random.nextInt(1, MOST_UNITS + 1) : 0;
          for (Mode.Builder mode : modes) {
            mode.use(id(stock), use).gives(id(stock), gives);
          }
        }
      }
      activities.add(
          activity.toBuilder().modes(modes.stream().map(Mode.Builder::build).toList()).build());
    }
    Project.Builder empty = given.toBuilder().activities(activities);
    for (int stock = 0; stock < count; stock++) {
      empty.resource(
          Resource.builder(id(stock), Resource.Kind.NONRENEWABLE, 0)
              .delivery(Time.ZERO, 0)
              .build());
    }
    Project.Builder supplied = given.toBuilder().activities(activities);
    for (StockCurve curve : StockCurve.all(empty.build(), valid)) {
      boolean isMade = curve.rows().stream().anyMatch(row -> row.given() > 0);
      supplied.resource(supply(curve, isMade ? 1 : DELIVERIES, valid.completion()));
    }
    return supplied.build();
  }

  private static String id(int stock) {
    return "S" + (stock + 1);
  }

  /** Each lot covers what the schedule lacks until the next. The first has one use to spare. */
  private static Resource supply(StockCurve curve, int lots, int completion) {
    int interval = completion / lots + 1;
    int[] needed = new int[lots];
    for (StockCurve.Row row : curve.rows()) {
      int lot = row.time() / interval;
      needed[lot] = (int) Math.max(needed[lot], -row.level());
    }
    Resource.Builder stock =
        Resource.builder(curve.resource().id(), Resource.Kind.NONRENEWABLE, needed[0] + MOST_UNITS);
    for (int lot = 1, sent = needed[0]; lot < lots; sent = Math.max(sent, needed[lot++])) {
      if (needed[lot] > sent) {
        stock.delivery(Time.of(lot * interval), needed[lot] - sent);
      }
    }
    return stock.build();
  }
}
