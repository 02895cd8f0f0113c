package org.modeplan.model.stock;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/**
 * A stock's level under a schedule. It begins at the resource's capacity.
 *
 * @param rows one for each time at which anything arrives or is taken, ascending
 */
public record StockCurve(Resource resource, List<Row> rows) {
  /** All that falls at one time, in the resource's units, and the level after it. */
  public record Row(int time, long delivered, long given, long taken, long level) {
    private Row plus(Row other) {
      return new Row(
          time, delivered + other.delivered, given + other.given, taken + other.taken, 0);
    }
  }

  /**
   * The nonrenewables that deliveries or work add to, and that have a limit. The others are
   * budgets: only their totals count.
   */
  public static Set<String> ids(Project project) {
    Set<String> ids = new HashSet<>();
    boolean hasNonrenewables = false;
    for (Resource resource : project.resources()) {
      hasNonrenewables |= !resource.isRenewable();
      if (!resource.givenDeliveries().isEmpty()) {
        ids.add(resource.id());
      }
    }
    for (Activity activity : hasNonrenewables ? project.activities() : List.<Activity>of()) {
      for (Mode mode : activity.modes()) {
        if (!mode.gives().isEmpty()) {
          ids.addAll(mode.gives().keySet());
        }
      }
    }
    for (Resource resource : project.resources()) {
      if (resource.isAlwaysUnlimited()) {
        ids.remove(resource.id());
      }
    }
    return ids;
  }

  /** The curves of all {@link #ids}, in the project's order. Entries must name known modes. */
  public static List<StockCurve> all(Project project, Schedule schedule) {
    Map<String, SortedMap<Integer, Row>> moves = new HashMap<>();
    for (String id : ids(project)) {
      moves.put(id, new TreeMap<>());
    }
    if (moves.isEmpty()) {
      return List.of();
    }
    for (Schedule.Entry entry : schedule.entries()) {
      Mode mode = project.activity(entry.activity()).orElseThrow().mode(entry.mode()).orElseThrow();
      mode.use().forEach((id, units) -> add(moves, id, new Row(entry.start(), 0, 0, units, 0)));
      mode.gives().forEach((id, units) -> add(moves, id, new Row(entry.finish(), 0, units, 0, 0)));
    }
    List<StockCurve> curves = new ArrayList<>();
    for (Resource resource : project.resources()) {
      for (Resource.Delivery delivery : resource.deliveries()) {
        add(moves, resource.id(), new Row(delivery.at(), delivery.amount(), 0, 0, 0));
      }
      SortedMap<Integer, Row> own = moves.get(resource.id());
      if (own != null) {
        curves.add(new StockCurve(resource, withLevels(resource.capacity(), own)));
      }
    }
    return List.copyOf(curves);
  }

  private static void add(Map<String, SortedMap<Integer, Row>> moves, String id, Row move) {
    SortedMap<Integer, Row> own = moves.get(id);
    if (own != null && move.delivered + move.given + move.taken > 0) {
      own.merge(move.time, move, Row::plus);
    }
  }

  private static List<Row> withLevels(long first, SortedMap<Integer, Row> moves) {
    List<Row> rows = new ArrayList<>();
    long level = first;
    for (Row move : moves.values()) {
      level += move.delivered + move.given - move.taken;
      rows.add(new Row(move.time, move.delivered, move.given, move.taken, level));
    }
    return List.copyOf(rows);
  }
}
