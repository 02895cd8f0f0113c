package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** What a schedule takes of each resource. */
record Usage(List<Chart> loads, List<Budget> budgets) {
  /** A tip names this many of a budget's largest users. */
  private static final int MOST_USERS = 5;

  record Budget(String name, String width, String note, String tip) {}

  static Usage of(Project project, List<Job> jobs, Axis time) {
    Usage usage = new Usage(new ArrayList<>(), new ArrayList<>());
    for (Resource resource : project.resources()) {
      List<Job> users = jobs.stream().filter(job -> job.mode().use(resource.id()) > 0).toList();
      if (resource.isRenewable()) {
        usage.loads.add(load(resource, users, time));
      } else {
        usage.budgets.add(budget(resource, users));
      }
    }
    return usage;
  }

  private static Chart load(Resource resource, List<Job> users, Axis time) {
    TreeMap<Integer, Long> loads = loadsFrom(resource, users);
    int capacity = resource.capacity();
    long peak = loads.values().stream().mapToLong(load -> load).max().orElse(0);
    long full = 0;
    for (Map.Entry<Integer, Long> stretch : loads.entrySet()) {
      if (stretch.getValue() == capacity && capacity > 0) {
        full += requireNonNull(loads.higherKey(stretch.getKey())) - stretch.getKey();
      }
    }
    String note =
        "Peak "
            + Numbers.whole(peak)
            + " of "
            + Numbers.whole(capacity)
            + (full > 0 ? ", for " + Numbers.count(full, "period", "periods") : "");
    Chart chart = new Chart(resource.id(), note, time, Axis.ofValues(0, capacity, 1));
    loads.forEach(
        (from, load) -> {
          if (load > 0) {
            int to = requireNonNull(loads.higherKey(from));
            String tip =
                resource.id()
                    + ": "
                    + Numbers.whole(load)
                    + " of "
                    + Numbers.whole(capacity)
                    + "\nFrom "
                    + Numbers.whole(from)
                    + " to "
                    + Numbers.whole(to);
            String kind = load == capacity ? "load full" : "load";
            chart.addColumn(from, to, tip, chart.box(kind, load.doubleValue()));
          }
        });
    chart.addLevel("capacity", capacity, "capacity " + Numbers.whole(capacity));
    return chart;
  }

  /** The load from each time at which it changes; the last is 0. */
  private static TreeMap<Integer, Long> loadsFrom(Resource resource, List<Job> users) {
    TreeMap<Integer, Long> loads = new TreeMap<>();
    for (Job job : users) {
      long units = job.mode().use(resource.id());
      loads.merge(job.start(), units, Long::sum);
      loads.merge(job.finish(), -units, Long::sum);
    }
    loads.values().removeIf(change -> change == 0);
    long load = 0;
    for (Map.Entry<Integer, Long> change : loads.entrySet()) {
      load += change.getValue();
      change.setValue(load);
    }
    return loads;
  }

  private static Budget budget(Resource resource, List<Job> users) {
    ToIntFunction<Job> units = job -> job.mode().use(resource.id());
    long used = users.stream().mapToLong(units::applyAsInt).sum();
    String note =
        Numbers.whole(used)
            + " of "
            + Numbers.whole(resource.capacity())
            + " used, "
            + Numbers.whole(resource.capacity() - used)
            + " left";
    String largest =
        users.stream()
            .sorted(Comparator.comparingInt(units).reversed())
            .limit(MOST_USERS)
            .map(job -> "\n" + job.name() + ": " + Numbers.whole(units.applyAsInt(job)))
            .collect(Collectors.joining());
    double share = used == 0 ? 0 : (double) used / resource.capacity();
    return new Budget(
        resource.id(), Numbers.length(share), note, resource.id() + ": " + note + largest);
  }
}
