package org.modeplan.analysis.risk;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/** The second opinion: it steps through the periods, and starts whatever may start in each. */
final class NaiveRun {
  private final Project project;
  private final Schedule plan;
  private final Map<String, Integer> starts = new HashMap<>();
  private final Map<String, Integer> finishes = new HashMap<>();
  private final Map<String, Integer> loads = new HashMap<>();

  private NaiveRun(Project project, Schedule plan) {
    this.project = project;
    this.plan = plan;
  }

  /** For links to starts, with lags of 0 or more. The durations are in the project's order. */
  static int completion(Project project, Schedule plan, int[] durations) {
    NaiveRun run = new NaiveRun(project, plan);
    List<String> ids = project.activities().stream().map(activity -> activity.id()).toList();
    List<Schedule.Entry> order =
        plan.entries().stream()
            .sorted(
                Comparator.comparingInt(Schedule.Entry::start)
                    .thenComparing(entry -> ids.indexOf(entry.activity())))
            .toList();
    for (int time = 0; run.starts.size() < ids.size(); time++) {
      for (int before = -1; before < run.starts.size(); ) {
        before = run.starts.size();
        for (Schedule.Entry entry : order) {
          if (!run.starts.containsKey(entry.activity()) && run.mayStart(entry, time)) {
            run.start(entry, time, durations[ids.indexOf(entry.activity())]);
          }
        }
      }
    }
    return run.finishes.values().stream().max(Integer::compare).orElse(0);
  }

  private boolean mayStart(Schedule.Entry entry, int time) {
    Mode mode = project.asRun(plan, entry);
    if (!mode.workingTime().works(time)
        || time < project.activity(entry.activity()).orElseThrow().release()) {
      return false;
    }
    for (Link link : project.activity(entry.activity()).orElseThrow().links()) {
      Integer end = (link.type().fromFinish() ? finishes : starts).get(link.predecessor());
      if (end == null || time < end + link.lag()) {
        return false;
      }
    }
    for (Resource resource : project.resources()) {
      if (mode.use(resource.id()) > 0
          && (overtakes(entry, resource)
              || (!resource.isRenewable() && level(resource, time) < mode.use(resource.id())))) {
        return false;
      }
    }
    for (int worked = 1; worked <= mode.duration(); worked++) {
      if (!hasRoom(mode, mode.workedPeriod(time, worked))) {
        return false;
      }
    }
    return true;
  }

  private boolean overtakes(Schedule.Entry entry, Resource resource) {
    return plan.entries().stream()
        .anyMatch(
            other ->
                other.start() < entry.start()
                    && !starts.containsKey(other.activity())
                    && project.asRun(plan, other).use(resource.id()) > 0);
  }

  private int level(Resource stock, int time) {
    int level = stock.capacity();
    for (Resource.Delivery delivery : stock.deliveries()) {
      level += delivery.at() <= time ? delivery.amount() : 0;
    }
    for (Schedule.Entry entry : plan.entries()) {
      Mode mode = project.asRun(plan, entry);
      level -= starts.containsKey(entry.activity()) ? mode.use(stock.id()) : 0;
      level +=
          finishes.getOrDefault(entry.activity(), time + 1) <= time ? mode.gives(stock.id()) : 0;
    }
    return level;
  }

  private boolean hasRoom(Mode mode, int period) {
    return project.resources().stream()
        .filter(Resource::isRenewable)
        .allMatch(
            one ->
                loads.getOrDefault(one.id() + "@" + period, 0) + mode.use(one.id())
                    <= one.capacityAt(period));
  }

  private void start(Schedule.Entry entry, int time, int duration) {
    Mode mode = project.asRun(plan, entry);
    int period = time;
    for (int left = duration; left > 0; period++) {
      if (mode.workingTime().works(period) && hasRoom(mode, period)) {
        String suffix = "@" + period;
        mode.use().forEach((id, units) -> loads.merge(id + suffix, units, Integer::sum));
        left--;
      }
    }
    starts.put(entry.activity(), time);
    finishes.put(entry.activity(), period);
  }
}
