package org.modeplan.report.view;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import org.modeplan.model.Resource;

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
    stock.moments.forEach(
        (time, moment) -> {
          Integer next = stock.moments.higherKey(time);
          double from = clock.begin(time);
          double to = next == null ? Math.max(from, axis.to()) : clock.begin(next);
          double level = (double) moment.level / resource.scale();
          String tip = tip(plan, stock, time, moment);
          chart.steps().add(new Chart.Step("level", from, to, level, tip));
          if (moment.delivered > 0) {
            chart
                .dots()
                .add(
                    new Chart.Dot(
                        "delivery",
                        from,
                        level,
                        "+" + Load.units(resource, moment.delivered),
                        tip));
          }
        });
    return chart;
  }

  private static String tip(Plan plan, Stock stock, int time, Stock.Moment moment) {
    Resource resource = stock.resource;
    return resource.id()
        + ": "
        + Load.units(resource, moment.level)
        + " in stock\nFrom "
        + plan.clock.start(time)
        + (moment.delivered == 0 ? "" : "\nDelivered: " + Load.units(resource, moment.delivered))
        + (moment.givers.isEmpty()
            ? ""
            : "\nGiven by " + shares(plan, resource, moment.givers, stock::given))
        + (moment.takers.isEmpty()
            ? ""
            : "\nTaken by " + shares(plan, resource, moment.takers, stock::taken));
  }

  static Usage.Budget budget(Plan plan, Stock stock) {
    Resource resource = stock.resource;
    List<Job> takers = stock.moments.values().stream().flatMap(it -> it.takers.stream()).toList();
    long used = takers.stream().mapToLong(stock::taken).sum();
    long left = resource.capacity() - used;
    String note =
        resource.capacity() == Resource.UNLIMITED
            ? Load.units(resource, used) + " used, with no limit"
            : LoadChart.outOf(resource, used, resource.capacity())
                + " used, "
                + Load.units(resource, Math.abs(left))
                + (left < 0 ? " over" : " left");
    double share = used == 0 ? 0 : Math.min(1, (double) used / resource.capacity());
    return new Usage.Budget(
        resource.id(), share, note, shares(plan, resource, takers, stock::taken));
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
