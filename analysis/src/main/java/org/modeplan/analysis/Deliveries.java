package org.modeplan.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modeplan.analysis.Cure.Kind;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;
import org.modeplan.search.Solver;

/** The ways to ease a stock: one more delivery, or one of its deliveries sooner. */
final class Deliveries {
  /** The search for the last date of a further delivery takes this part of the time left. */
  private static final int SHARES = 8;

  private Deliveries() {}

  /** A further delivery comes at once, so that its least amount can be found. */
  static List<Lever> levers(Project project, Resource stock) {
    int now = project.now();
    int most = (int) Math.min(stock.mostUseIn(project), Resource.UNLIMITED) - stock.capacity();
    List<Lever> levers = new ArrayList<>();
    levers.add(new Lever(project, Kind.DELIVERY, stock.id(), null, 0, most, now));
    for (int place = 0; place < stock.givenDeliveries().size(); place++) {
      int at = project.timeline().begins(stock.givenDeliveries().get(place).time());
      levers.add(new Lever(project, Kind.DELIVERY_DATE, stock.id(), null, at, at - now, place));
    }
    return levers;
  }

  /** The project with a lever at a setting: an amount, or a time. */
  static Project moved(Lever lever, int setting) {
    List<Timed<Integer>> all = new ArrayList<>(stock(lever).givenDeliveries());
    if (lever.kind() == Kind.DELIVERY) {
      all.add(new Timed<>(Time.of(lever.detail()), setting));
    } else {
      all.set(lever.detail(), new Timed<>(Time.of(setting), given(lever).value()));
    }
    return lever.project().withResource(lever.subject(), stock -> stock.deliveries(all));
  }

  /** The delivery whose date a lever moves. */
  static Timed<Integer> given(Lever lever) {
    return stock(lever).givenDeliveries().get(lever.detail());
  }

  private static Resource stock(Lever lever) {
    return lever.project().resource(lever.subject()).orElseThrow();
  }

  /**
   * The lever with its further delivery as late as is found to do. Without a deadline that is when
   * the known schedule needs it, since a longer one might always wait.
   */
  static Lever latest(Lever lever, int amount, Schedule known, Solver solver, Allowance allowance) {
    int early = lastFor(lever, amount, known);
    int late = lever.project().deadline().orElse(early);
    while (early < late && !allowance.isSpent()) {
      int middle = early + (late - early + 1) / 2;
      Optional<Schedule> found =
          allowance
              .solve(
                  solver.withObjective(Measure.none()),
                  at(lever, middle).moved(amount),
                  allowance.share(SHARES))
              .schedule();
      early = found.isPresent() ? lastFor(lever, amount, found.get()) : early;
      late = found.isPresent() ? late : middle - 1;
    }
    return at(lever, early);
  }

  /** The last time at which the delivery serves a schedule that it serves if it comes at once. */
  private static int lastFor(Lever lever, int amount, Schedule schedule) {
    int end = Math.max(lever.detail(), schedule.lastFinish());
    return end
        - Dimension.leastValid(
            schedule, sooner -> at(lever, end - sooner).moved(amount), end - lever.detail());
  }

  private static Lever at(Lever lever, int time) {
    return new Lever(lever.project(), lever.kind(), lever.subject(), null, 0, lever.reach(), time);
  }
}
