package org.modeplan.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.ScheduleChecker.Placed;
import org.modeplan.model.stock.StockCurve;

/** The checker's rules for resources. Work that has started may exceed a capacity on its own. */
final class LoadCheck {
  /** An event is its time, below that the number of its holder, and below that two flags. */
  private static final int TIME_SHIFT = 30;

  private static final int HOLDER_SHIFT = 2;
  private static final int ENDS = 1;
  private static final int IS_NEW = 2;

  /** A stretch of an activity's work in which it holds the resource. */
  private record Held(Placed place, long from, long to) {}

  private final Project project;
  private final Resource resource;
  private final List<Held> users = new ArrayList<>();
  private final List<Violation> violations;

  /** By holder, from 1, its units. Holder 0 stands for a change of capacity. */
  private int[] units = new int[32];

  private long[] events = new long[0];
  private int eventCount;
  private long total;
  private boolean hasNewWork;

  private LoadCheck(Project project, Resource resource, List<Violation> found) {
    this.project = project;
    this.resource = resource;
    violations = found;
  }

  static List<Violation> violations(Project project, Collection<Placed> placed) {
    List<Violation> found = new ArrayList<>();
    Map<String, LoadCheck> checks = new LinkedHashMap<>();
    for (Resource resource : project.resources()) {
      checks.put(resource.id(), new LoadCheck(project, resource, found));
    }
    Set<String> stocks = StockCurve.ids(project);
    if (!stocks.isEmpty()) {
      checks.keySet().removeAll(stocks);
      found.addAll(StockCheck.violations(project, placed));
    }
    for (Placed place : placed) {
      for (Map.Entry<String, Integer> use : place.mode().use().entrySet()) {
        LoadCheck check = checks.get(use.getKey());
        if (check != null && use.getValue() > 0) {
          check.hold(place, use.getValue());
        }
      }
    }
    for (LoadCheck check : checks.values()) {
      if (check.hasNewWork && check.resource.isRenewable()) {
        check.load();
      } else if (check.hasNewWork && check.total > check.resource.limitAt(0)) {
        check.blame(check.total, check.resource.capacity(), 0, 0);
      }
    }
    return found;
  }

  private void hold(Placed place, int held) {
    total += held;
    hasNewWork |= place.activity().started().isEmpty();
    if (!resource.isRenewable()) {
      return;
    }
    Mode mode = place.mode();
    if (!mode.isInPieces()) {
      hold(place, place.start(), place.finish(), held);
      return;
    }
    for (Stretch stretch : mode.stretches()) {
      int used = stretch.use().getOrDefault(resource.id(), 0);
      if (used > 0) {
        hold(place, stretch.start(mode, place.start()), stretch.finish(mode, place.start()), used);
      }
    }
  }

  /** What remains under retained logic is new work, and what came before it is not. */
  private void hold(Placed place, int start, long finish, int held) {
    int planned = place.plannedFrom();
    if (start < planned && planned < finish) {
      hold(place, start, planned, held);
      hold(place, planned, finish, held);
      return;
    }
    boolean isNew = start >= planned;
    hasNewWork |= isNew;
    users.add(new Held(place, start, finish));
    if (users.size() == units.length) {
      units = Arrays.copyOf(units, 2 * units.length);
    }
    units[users.size()] = held;
    int holder = users.size() << HOLDER_SHIFT | (isNew ? IS_NEW : 0);
    WorkingTime time = place.mode().workingTime();
    if (time.isContinuous()) {
      note(start, holder);
      note(finish, holder | ENDS);
      return;
    }
    for (int from = time.nextWorked(start); from < finish; ) {
      int to = time.nextPause(from, (int) finish);
      note(from, holder);
      note(to, holder | ENDS);
      from = time.nextWorked(to);
    }
  }

  private void note(long time, int holder) {
    if (eventCount == events.length) {
      events = Arrays.copyOf(events, Math.max(2 * units.length, 2 * eventCount));
    }
    events[eventCount++] = time << TIME_SHIFT | holder;
  }

  private void load() {
    for (Resource.Change change : resource.changes()) {
      note(change.from(), 0);
    }
    Arrays.sort(events, 0, eventCount);
    long load = 0;
    int unstarted = 0;
    long since = 0;
    int capacity = resource.capacity();
    for (int event = 0; event < eventCount; ) {
      long time = events[event] >> TIME_SHIFT;
      boolean counted = unstarted > 0;
      long change = 0;
      for (; event < eventCount && events[event] >> TIME_SHIFT == time; event++) {
        int holder = (int) (events[event] - (time << TIME_SHIFT));
        int sign = 1 - 2 * (holder & ENDS);
        change += (long) sign * units[holder >> HOLDER_SHIFT];
        unstarted += sign * (holder & IS_NEW) / IS_NEW;
      }
      int next = resource.capacityAt((int) Math.min(Integer.MAX_VALUE, time));
      if (change == 0 && next == capacity && counted == (unstarted > 0)) {
        continue;
      }
      if (counted && load > capacity && capacity != Resource.UNLIMITED) {
        blame(load, capacity, since, time);
      }
      load += change;
      since = time;
      capacity = next;
    }
  }

  private String stretch(long from, long to) {
    Timeline timeline = project.timeline();
    return timeline.isDated() && to < Integer.MAX_VALUE
        ? "from " + timeline.asStart((int) from) + " to " + timeline.asFinish((int) to)
        : "from " + from + " to " + to;
  }

  /** Planners look for the tasks by name. Undated projects keep the short sentence. */
  private String holders(long period) {
    if (!project.timeline().isDated()) {
      return "";
    }
    List<String> names = new ArrayList<>();
    for (Held held : users) {
      Placed place = held.place();
      if (held.from() <= period
          && period < held.to()
          && place.mode().workingTime().works((int) period)) {
        if (names.size() == 4) {
          return ": " + String.join(", ", names) + " and others hold it";
        }
        names.add(ScheduleChecker.label(project, place.activity()));
      }
    }
    return ": " + String.join(", ", names) + (names.size() == 1 ? " holds it" : " hold it");
  }

  private void blame(long units, int capacity, long from, long to) {
    String need = resource.describe(units) + (resource.scale() == 1 ? " units " : " ");
    need += resource.isRenewable() ? stretch(from, to) : "in all";
    String limit = resource.describe(capacity) + (resource.isRenewable() ? holders(from) : "");
    String sentence =
        "\"" + resource.id() + "\" is needed at " + need + ", but its capacity is " + limit + ".";
    violations.add(new Violation(Violation.Rule.CAPACITY, resource.id(), from, to, sentence));
  }
}
