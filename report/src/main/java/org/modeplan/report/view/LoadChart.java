package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.modeplan.model.Resource;

/** A renewable's load against its capacity, with the work that makes it up. */
final class LoadChart {
  private LoadChart() {}

  /** There must be a level. */
  static Chart of(Plan plan, Load load, List<Load.Level> levels, Axis axis) {
    Resource resource = load.resource;
    Clock clock = plan.clock;
    Load.Level peak = Collections.max(levels, Comparator.comparingLong(Load.Level::load));
    long full =
        levels.stream()
            .filter(it -> it.load() >= it.capacity())
            .mapToLong(it -> it.to() - it.from())
            .sum();
    String note = "Peak " + outOf(resource, peak.load(), peak.capacity());
    if (full > 0) {
      note +=
          (resource.changes().isEmpty() ? ", for " : "; full for ") + clock.length((double) full);
    }
    Chart chart = new Chart("load", resource.id(), note, null);
    for (Load.Level level : levels) {
      chart
          .steps()
          .add(
              new Chart.Step(
                  level.load() >= level.capacity() ? "full" : "part",
                  clock.begin(level.from()),
                  clock.end(level.to()),
                  (double) level.load() / resource.scale(),
                  resource.id()
                      + ": "
                      + outOf(resource, level.load(), level.capacity())
                      + "\n"
                      + clock.between(level.from(), level.to())));
    }
    chart.holds().addAll(holds(plan, load));
    chart.limits().addAll(capacities(resource, clock, axis));
    return chart;
  }

  static List<Chart.Hold> holds(Plan plan, Load load) {
    return load.holds.stream()
        .filter(hold -> plan.shows(hold.from(), hold.to()))
        .map(
            hold ->
                new Chart.Hold(
                    plan.row(hold.job().id()),
                    plan.clock.begin(hold.from()),
                    plan.clock.end(hold.to()),
                    Load.units(load.resource, hold.units())))
        .toList();
  }

  static String outOf(Resource resource, long load, int capacity) {
    return Load.units(resource, load)
        + (capacity == Resource.UNLIMITED
            ? ", with no limit"
            : " of " + Load.units(resource, capacity));
  }

  static List<Chart.Step> capacities(Resource resource, Clock clock, Axis axis) {
    List<Chart.Step> limits = new ArrayList<>();
    List<Resource.Change> steps = new ArrayList<>(resource.changes());
    steps.add(0, new Resource.Change(0, resource.capacity()));
    for (int i = 0; i < steps.size(); i++) {
      int capacity = steps.get(i).capacity();
      double from = i == 0 ? axis.from() : clock.begin(steps.get(i).from());
      double to = i + 1 == steps.size() ? axis.to() : clock.begin(steps.get(i + 1).from());
      if (capacity < Resource.UNLIMITED && from < Math.min(to, axis.to())) {
        String label = "capacity " + Load.units(resource, capacity);
        limits.add(new Chart.Step("limit", from, to, (double) capacity / resource.scale(), label));
      }
    }
    return limits;
  }
}
