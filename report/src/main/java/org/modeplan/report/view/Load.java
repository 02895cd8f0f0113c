package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.report.text.Numbers;

/** Who holds a renewable, and how much of it, over time. */
final class Load {
  record Hold(Job job, int from, int to, int units) {}

  /** A time in which there is a load, and neither its holders nor the capacity change. */
  record Level(int from, int to, long load, int capacity) {}

  final Resource resource;
  final List<Hold> holds = new ArrayList<>();

  private final TreeMap<Integer, Long> loadFrom = new TreeMap<>(Map.of(-1, 0L));
  private final TreeMap<Integer, List<Job>> releases = new TreeMap<>();

  Load(Resource resource, List<Job> jobs) {
    this.resource = resource;
    for (Job job : jobs) {
      if (job.mode().use(resource.id()) > 0) {
        job.mode().stretches().forEach(stretch -> hold(job, stretch));
      }
    }
    TreeMap<Integer, Long> changes = new TreeMap<>();
    for (Hold hold : holds) {
      changes.merge(hold.from, (long) hold.units, Long::sum);
      changes.merge(hold.to, (long) -hold.units, Long::sum);
      releases.computeIfAbsent(hold.to, time -> new ArrayList<>()).add(hold.job);
    }

    resource.changes().forEach(step -> changes.putIfAbsent(step.from(), 0L));
    changes.forEach((time, change) -> loadFrom.put(time, at(time) + change));
  }

  private void hold(Job job, Stretch stretch) {
    int units = stretch.use().getOrDefault(resource.id(), 0);
    if (units > 0) {
      job.runs(stretch).forEach(run -> holds.add(new Hold(job, run.from(), run.to(), units)));
    }
  }

  static String units(Resource resource, long units) {
    return resource.scale() == 1 ? Numbers.whole(units) : resource.describe(units);
  }

  long at(int period) {
    return requireNonNull(loadFrom.floorEntry(period)).getValue();
  }

  List<Level> levels() {
    List<Level> levels = new ArrayList<>();
    loadFrom.forEach(
        (from, load) -> {
          if (load > 0) {
            int to = requireNonNull(loadFrom.higherKey(from));
            levels.add(new Level(from, to, load, resource.capacityAt(from)));
          }
        });
    return levels;
  }

  /** Those who let go of some after a period has begun, and by a later time. */
  List<Job> releasedBy(int period, int time) {
    return releases.subMap(period, false, time, true).values().stream()
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
