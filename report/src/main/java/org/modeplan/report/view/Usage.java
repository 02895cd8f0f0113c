package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.report.text.Numbers;

/** What a schedule takes of each resource. The renewables that it leaves idle are only named. */
record Usage(List<Chart> loads, List<String> idle, List<Budget> budgets) {
  /** A tip names this many of a budget's largest users. */
  private static final int MOST_USERS = 5;

  /** Past this many columns, neighbours are drawn as one, at their peak. */
  private static final int MOST_COLUMNS = 200;

  record Budget(String name, String width, String note, String tip) {}

  /** A time in which neither the load nor the capacity changes. */
  private record Level(int from, int to, long load, int capacity) {}

  static Usage of(Project project, List<Job> jobs, Axis time) {
    Usage usage = new Usage(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Resource resource : project.resources()) {
      List<Job> users = jobs.stream().filter(job -> job.mode().use(resource.id()) > 0).toList();
      if (!resource.isRenewable()) {
        usage.budgets.add(budget(resource, users));
      } else if (users.isEmpty()) {
        usage.idle.add(resource.id());
      } else {
        usage.loads.add(load(resource, levels(resource, users), users.get(0).clock(), time));
      }
    }
    return usage;
  }

  static String units(Resource resource, long units) {
    return resource.scale() == 1 ? Numbers.whole(units) : resource.describe(units);
  }

  private static String outOf(Resource resource, long load, int capacity) {
    return units(resource, load)
        + (capacity == Resource.UNLIMITED ? ", with no limit" : " of " + units(resource, capacity));
  }

  private static Chart load(Resource resource, List<Level> levels, Clock clock, Axis time) {
    Level peak =
        levels.stream()
            .max(Comparator.comparingLong(Level::load))
            .orElse(new Level(0, 0, 0, resource.capacity()));
    long full =
        levels.stream().filter(it -> it.load >= it.capacity).mapToLong(it -> it.to - it.from).sum();
    String note = "Peak " + outOf(resource, peak.load, peak.capacity);
    if (full > 0) {
      note +=
          (resource.changes().isEmpty() ? ", for " : "; full for ") + clock.length((double) full);
    }
    List<Resource.Change> steps = new ArrayList<>(resource.changes());
    steps.add(0, new Resource.Change(0, resource.capacity()));
    steps.removeIf(step -> clock.begin(step.from()) > time.to());
    double scale = resource.scale();
    long top =
        steps.stream()
            .mapToLong(Resource.Change::capacity)
            .filter(capacity -> capacity < Resource.UNLIMITED)
            .reduce(peak.load, Math::max);
    Chart chart = new Chart(resource.id(), note, time, Axis.ofValues(0, top / scale, 1));
    List<Level> drawn = thinned(levels);
    for (Level level : drawn) {
      String tip =
          resource.id()
              + (drawn.size() < levels.size() ? ": up to " : ": ")
              + outOf(resource, level.load, level.capacity)
              + "\nFrom "
              + clock.start(level.from)
              + " to "
              + clock.finish(level.to);
      String kind = level.load >= level.capacity ? "load full" : "load";
      chart.addColumn(
          clock.begin(level.from), clock.end(level.to), tip, chart.box(kind, level.load / scale));
    }
    addCapacity(chart, resource, steps, clock);
    return chart;
  }

  private static void addCapacity(
      Chart chart, Resource resource, List<Resource.Change> steps, Clock clock) {
    double scale = resource.scale();
    if (steps.size() == 1 && resource.capacity() < Resource.UNLIMITED) {
      String label = "capacity " + units(resource, resource.capacity());
      chart.addLevel("capacity", resource.capacity() / scale, label);
    }
    for (int i = 0; steps.size() > 1 && i < steps.size(); i++) {
      Resource.Change step = steps.get(i);
      Resource.Change next = steps.get(Math.min(i + 1, steps.size() - 1));
      chart.addStep(
          "capacity",
          i == 0 ? chart.time().from() : clock.begin(step.from()),
          i == steps.size() - 1 ? chart.time().to() : clock.begin(next.from()),
          step.capacity() / scale,
          next.capacity() / scale);
    }
  }

  /** The times in which there is a load. */
  private static List<Level> levels(Resource resource, List<Job> users) {
    TreeMap<Integer, Long> changes = new TreeMap<>();
    for (Job job : users) {
      for (Stretch stretch : job.mode().stretches()) {
        long units = stretch.use().getOrDefault(resource.id(), 0);
        for (Job.Run run : job.runs(stretch)) {
          changes.merge(run.from(), units, Long::sum);
          changes.merge(run.to(), -units, Long::sum);
        }
      }
    }
    changes.values().removeIf(change -> change == 0);
    resource.changes().forEach(step -> changes.putIfAbsent(step.from(), 0L));
    List<Level> levels = new ArrayList<>();
    long load = 0;
    int since = 0;
    for (Map.Entry<Integer, Long> change : changes.entrySet()) {
      if (load > 0) {
        levels.add(new Level(since, change.getKey(), load, resource.capacityAt(since)));
      }
      load += change.getValue();
      since = change.getKey();
    }
    return levels;
  }

  private static List<Level> thinned(List<Level> levels) {
    if (levels.size() <= MOST_COLUMNS) {
      return levels;
    }
    int width = (levels.get(levels.size() - 1).to - levels.get(0).from) / MOST_COLUMNS + 1;
    List<Level> columns = new ArrayList<>();
    for (Level level : levels) {
      Level open = columns.isEmpty() ? null : columns.get(columns.size() - 1);
      if (open == null || level.to - open.from > 2 * width || level.from - open.from >= width) {
        columns.add(level);
      } else {
        Level higher = level.load > open.load ? level : open;
        columns.set(
            columns.size() - 1, new Level(open.from, level.to, higher.load, higher.capacity));
      }
    }
    return columns;
  }

  private static Budget budget(Resource resource, List<Job> users) {
    ToIntFunction<Job> units = job -> job.mode().use(resource.id());
    long used = users.stream().mapToLong(units::applyAsInt).sum();
    long left = resource.capacity() - used;
    String note =
        resource.capacity() == Resource.UNLIMITED
            ? units(resource, used) + " used, with no limit"
            : outOf(resource, used, resource.capacity())
                + " used, "
                + units(resource, Math.abs(left))
                + (left < 0 ? " over" : " left");
    String largest =
        users.stream()
            .sorted(Comparator.comparingInt(units).reversed())
            .limit(MOST_USERS)
            .map(job -> "\n" + job.name() + ": " + units(resource, units.applyAsInt(job)))
            .collect(Collectors.joining());
    double share = used == 0 ? 0 : Math.min(1, (double) used / resource.capacity());
    return new Budget(
        resource.id(), Axis.length(share), note, resource.id() + ": " + note + largest);
  }
}
