package org.modeplan.preprocess.pieces;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.model.Time;
import org.modeplan.model.Timed;
import org.modeplan.model.WorkingTime;

/** What the layers of started work hold from now on. */
final class PastLoad {
  private final int now;

  /** By resource, how its load changes at each time. */
  private final Map<String, TreeMap<Integer, Long>> changes = new HashMap<>();

  PastLoad(int now) {
    this.now = now;
  }

  void add(Stretch layer, Mode mode, int start) {
    WorkingTime time = mode.workingTime();
    int finish = layer.finish(mode, start);
    for (int from = time.nextWorked(Math.max(now, layer.start(mode, start))); from < finish; ) {
      int to = time.nextPause(from, finish);
      for (Map.Entry<String, Integer> use : layer.use().entrySet()) {
        TreeMap<Integer, Long> own = changes.computeIfAbsent(use.getKey(), id -> new TreeMap<>());
        own.merge(from, (long) use.getValue(), Long::sum);
        own.merge(to, (long) -use.getValue(), Long::sum);
      }
      from = time.nextWorked(to);
    }
  }

  /** The resource with what is left for other work. */
  Resource takenFrom(Resource resource) {
    TreeMap<Integer, Long> own = changes.get(resource.id());
    if (own == null) {
      return resource;
    }
    resource.changes().forEach(change -> own.putIfAbsent(change.from(), 0L));
    List<Timed<Integer>> steps = new ArrayList<>();
    long load = 0;
    for (Map.Entry<Integer, Long> change : own.entrySet()) {
      load += change.getValue();
      int capacity = resource.capacityAt(change.getKey());
      int left = capacity == Resource.UNLIMITED ? capacity : (int) Math.max(0, capacity - load);
      steps.add(new Timed<>(Time.of(change.getKey()), left));
    }
    return resource.toBuilder().changes(steps).build();
  }
}
