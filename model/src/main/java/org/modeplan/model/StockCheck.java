package org.modeplan.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.modeplan.model.ScheduleChecker.Placed;
import org.modeplan.model.stock.StockCurve;

/** The checker's rule for stocks: when work that has not started takes some, none is missing. */
final class StockCheck {
  /** So many of those that take at one time are named. */
  private static final int MOST_NAMED = 3;

  private StockCheck() {}

  /** One for each stock that runs short, at the first time that it does. */
  static List<Violation> violations(Project project, Collection<Placed> placed) {
    Schedule.Builder known = Schedule.builder();
    for (Placed place : placed) {
      int finish = (int) Math.min(Integer.MAX_VALUE, place.finish());
      known.add(place.activity().id(), place.mode().id(), place.start(), finish);
    }
    List<Violation> found = new ArrayList<>();
    for (StockCurve curve : StockCurve.all(project, known.build())) {
      for (StockCurve.Row row : curve.rows()) {
        List<String> takers =
            row.level() < 0 ? takers(project, placed, curve.resource(), row.time()) : List.of();
        if (!takers.isEmpty()) {
          found.add(shortage(project, curve, row, takers));
          break;
        }
      }
    }
    return found;
  }

  private static List<String> takers(
      Project project, Collection<Placed> placed, Resource stock, int time) {
    List<String> takers = new ArrayList<>();
    for (Placed place : placed) {
      if (place.start() == time
          && place.activity().started().isEmpty()
          && place.mode().use(stock.id()) > 0) {
        takers.add(ScheduleChecker.label(project, place.activity()));
      }
    }
    return takers;
  }

  private static Violation shortage(
      Project project, StockCurve curve, StockCurve.Row row, List<String> takers) {
    Resource stock = curve.resource();
    int until = row.time();
    for (StockCurve.Row later : curve.rows()) {
      if (later.time() > row.time() && until == row.time() && later.level() >= 0) {
        until = later.time();
      }
    }
    String who =
        String.join(", ", takers.subList(0, Math.min(MOST_NAMED, takers.size())))
            + (takers.size() > MOST_NAMED ? " and others" : "");
    String sentence =
        "\"%s\" is short by %s at %s, when %s %s some%s."
            .formatted(
                stock.id(),
                stock.describe(-row.level()),
                project.timeline().asStart(row.time()),
                who,
                takers.size() == 1 ? "takes" : "take",
                until > row.time()
                    ? "; enough is there at " + project.timeline().asStart(until)
                    : "");
    return new Violation(Violation.Rule.CAPACITY, stock.id(), row.time(), until, sentence);
  }
}
