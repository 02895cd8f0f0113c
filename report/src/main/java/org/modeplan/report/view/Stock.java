package org.modeplan.report.view;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.Resource;
import org.modeplan.model.stock.StockCurve;

/** A stock's level over time, with the jobs that give and take it. */
final class Stock {
  final Resource resource;

  /** By time. There is always one for time 0. */
  final TreeMap<Integer, StockCurve.Row> rows = new TreeMap<>();

  private final TreeMap<Integer, List<Job>> givers = new TreeMap<>();
  private final Map<Integer, List<Job>> takers = new HashMap<>();

  Stock(StockCurve curve, List<Job> jobs) {
    resource = curve.resource();
    rows.put(0, new StockCurve.Row(0, 0, 0, 0, resource.capacity()));
    curve.rows().forEach(row -> rows.put(row.time(), row));
    for (Job job : jobs) {
      if (taken(job) > 0) {
        takers.computeIfAbsent(job.start(), time -> new ArrayList<>()).add(job);
      }
      if (given(job) > 0) {
        givers.computeIfAbsent(job.finish(), time -> new ArrayList<>()).add(job);
      }
    }
  }

  int taken(Job job) {
    return job.mode().use(resource.id());
  }

  int given(Job job) {
    return job.mode().gives(resource.id());
  }

  long levelAt(int time) {
    return requireNonNull(rows.floorEntry(time)).getValue().level();
  }

  List<Job> takersAt(int time) {
    return takers.getOrDefault(time, List.of());
  }

  /** Those who add to it after one time, and by another. */
  List<Job> giversIn(int after, int time) {
    return givers.subMap(after, false, time, true).values().stream().flatMap(List::stream).toList();
  }
}
