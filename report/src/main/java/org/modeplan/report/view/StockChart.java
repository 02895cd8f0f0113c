package org.modeplan.report.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.modeplan.model.Resource;
import org.modeplan.model.stock.StockCurve;

/** A stock's level over time, or how much of a budget is spent. */
final class StockChart {
  private StockChart() {}

  static Chart of(Plan plan, Stock stock, Axis axis) {
    Resource resource = stock.resource;
    Clock clock = plan.clock;
    long left = stock.levelAt(plan.schedule.completion());
    String note =
        Load.units(resource, resource.capacity())
            + " at first, "
            + Load.units(resource, left)
            + " at the completion";
    Chart chart = new Chart("stock", resource.id(), note, null);
    for (StockCurve.Row row : stock.rows.values()) {
      Integer next = stock.rows.higherKey(row.time());
      double from = clock.begin(row.time());
      double to = next == null ? Math.max(from, axis.to()) : clock.begin(next);
      double level = (double) row.level() / resource.scale();
      String tip = tip(plan, stock, row);
      chart.steps().add(new Chart.Step("level", from, to, level, tip));
      if (row.delivered() > 0) {
        chart
            .dots()
            .add(
                new Chart.Dot(
                    "delivery", from, level, "+" + Load.units(resource, row.delivered()), tip));
      }
    }
    return chart;
  }

  private static String tip(Plan plan, Stock stock, StockCurve.Row row) {
    Resource resource = stock.resource;
    List<Job> givers = stock.giversIn(row.time() - 1, row.time());
    List<Job> takers = stock.takersAt(row.time());
    return resource.id()
        + ": "
        + Load.units(resource, row.level())
        + " in stock\nFrom "
        + plan.clock.start(row.time())
        + (row.delivered() == 0 ? "" : "\nDelivered: " + Load.units(resource, row.delivered()))
        + (givers.isEmpty() ? "" : "\nGiven by " + shares(plan, resource, givers, stock::given))
        + (takers.isEmpty() ? "" : "\nTaken by " + shares(plan, resource, takers, stock::taken));
  }

  static Usage.Budget budget(Plan plan, Resource resource) {
    ToIntFunction<Job> taken = job -> job.mode().use(resource.id());
    List<Job> takers = plan.jobs.stream().filter(job -> taken.applyAsInt(job) > 0).toList();
    long used = takers.stream().mapToLong(taken::applyAsInt).sum();
    long left = resource.capacity() - used;
    String note =
        resource.capacity() == Resource.UNLIMITED
            ? Load.units(resource, used) + " used, with no limit"
            : LoadChart.outOf(resource, used, resource.capacity())
                + " used, "
                + Load.units(resource, Math.abs(left))
                + (left < 0 ? " over" : " left");
    double share = used == 0 ? 0 : Math.min(1, (double) used / resource.capacity());
    return new Usage.Budget(resource.id(), share, note, shares(plan, resource, takers, taken));
  }

  /** The largest first. */
  private static String shares(
      Plan plan, Resource resource, List<Job> jobs, ToIntFunction<Job> units) {
    return Names.listed(
        jobs.stream()
            .sorted(Comparator.comparingInt(units).reversed())
            .map(
                job ->
                    plan.names.of(job.activity())
                        + " ("
                        + Load.units(resource, units.applyAsInt(job))
                        + ")")
            .toList());
  }
}
