package org.modeplan.bench.cpsat;

import com.google.common.collect.Sets;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/**
 * Fills needs: so many of each pool work on each activity in each skill. Beside that it has a
 * redundant cumulative for sets of skills, whose needs must fit those who have any of them (Young,
 * Feydy and Schutt, 2017).
 */
final class TeamModel {
  /** Up to so many skills, every set gets a cumulative. Past that, the busiest sets do. */
  private static final int FEW_SKILLS = 4;

  private static final int BUSIEST_SETS = 15;

  /** How many of a pool fill a skill of a task. */
  private record Share(Task task, List<Resource> pool, String skill, IntVar people) {}

  private final CpModel model;
  private final List<List<Resource>> pools;
  private final Map<Task, IntervalVar> intervals = new LinkedHashMap<>();
  private final Set<String> skills = new LinkedHashSet<>();
  private final List<Share> shares = new ArrayList<>();

  /**
   * With {@code poolsAlike}, those with the same skills are one cumulative, and otherwise none are.
   */
  TeamModel(SchedulingModel base, boolean poolsAlike) {
    model = base.model;
    Map<Object, List<Resource>> alike = new LinkedHashMap<>();
    for (Resource person : people(base.project)) {
      Object likeness = poolsAlike ? Set.copyOf(person.skills()) : person.id();
      alike.computeIfAbsent(likeness, key -> new ArrayList<>()).add(person);
    }
    pools = List.copyOf(alike.values());
    for (Task task : base.tasks.values()) {
      if (task.modes().stream().anyMatch(mode -> mode.duration() > 0 && !mode.needs().isEmpty())) {
        intervals.put(task, model.newIntervalVar(task.start(), task.duration(), task.finish(), ""));
        task.modes().forEach(mode -> skills.addAll(mode.needs().keySet()));
      }
    }
    addShares();
    skillSets().forEach(this::addCumulative);
  }

  private static List<Resource> people(Project project) {
    return project.resources().stream().filter(each -> !each.skills().isEmpty()).toList();
  }

  /** Whether people differ only in their skills, and no work pauses, has started or names one. */
  static boolean covers(Project project) {
    return project.calendars().size() <= 1
        && project.activities().stream().allMatch(each -> each.started().isEmpty())
        && people(project).stream()
            .allMatch(
                each ->
                    each.capacity() == 1
                        && each.scale() == 1
                        && each.cost() == 0
                        && each.changes().isEmpty()
                        && !isNamed(each, project));
  }

  private static boolean isNamed(Resource person, Project project) {
    return project.activities().stream()
        .flatMap(activity -> activity.modes().stream())
        .anyMatch(mode -> mode.use(person.id()) > 0);
  }

  private static int need(Mode mode, Set<String> anyOf) {
    return mode.duration() == 0
        ? 0
        : anyOf.stream().mapToInt(skill -> mode.needs().getOrDefault(skill, 0)).sum();
  }

  private static int mostNeed(Task task, Set<String> anyOf) {
    return task.modes().stream().mapToInt(mode -> need(mode, anyOf)).max().orElseThrow();
  }

  private void addShares() {
    Map<List<Object>, LinearExprBuilder> filled = new HashMap<>();
    for (List<Resource> pool : pools) {
      Set<String> own = new LinkedHashSet<>(pool.get(0).skills());
      CumulativeConstraint load = pool.size() > 1 ? model.addCumulative(pool.size()) : null;
      List<IntervalVar> turns = new ArrayList<>();
      for (Task task : intervals.keySet()) {
        int most = Math.min(pool.size(), mostNeed(task, own));
        if (most == 0) {
          continue;
        }
        LinearExprBuilder taken = LinearExpr.newBuilder();
        for (String skill : own) {
          int need = mostNeed(task, Set.of(skill));
          if (need > 0) {
            IntVar people = model.newIntVar(0, Math.min(most, need), "");
            shares.add(new Share(task, pool, skill, people));
            taken.add(people);
            filled
                .computeIfAbsent(List.of(task, skill), key -> LinearExpr.newBuilder())
                .add(people);
          }
        }
        if (load == null) {
          BoolVar works = model.newBoolVar("");
          model.addEquality(works, taken);
          turns.add(
              model.newOptionalIntervalVar(
                  task.start(), task.duration(), task.finish(), works, ""));
        } else {
          IntVar people = model.newIntVar(0, most, "");
          model.addEquality(people, taken);
          load.addDemand(intervals.get(task), people);
        }
      }
      model.addNoOverlap(turns);
    }
    for (Task task : intervals.keySet()) {
      for (String skill : skills) {
        if (mostNeed(task, Set.of(skill)) > 0) {
          model.addEquality(
              filled.getOrDefault(List.of(task, skill), LinearExpr.newBuilder()),
              task.weighted(mode -> need(mode, Set.of(skill))));
        }
      }
    }
  }

  private long holders(Set<String> anyOf) {
    return pools.stream()
        .filter(pool -> !Collections.disjoint(pool.get(0).skills(), anyOf))
        .mapToLong(List::size)
        .sum();
  }

  /** The skills, and every other whose holders have one of them. */
  private Set<String> closed(Set<String> some) {
    Set<String> closed = new LinkedHashSet<>(skills);
    pools.stream()
        .map(pool -> pool.get(0).skills())
        .filter(own -> Collections.disjoint(own, some))
        .forEach(closed::removeAll);
    return closed;
  }

  private double load(Set<String> set) {
    double work = 0;
    for (Task task : intervals.keySet()) {
      work +=
          task.modes().stream()
              .mapToInt(mode -> need(mode, set) * mode.duration())
              .min()
              .orElseThrow();
    }
    return work / Math.max(1, holders(set));
  }

  private Set<Set<String>> skillSets() {
    Set<Set<String>> chosen = new LinkedHashSet<>();
    skills.forEach(skill -> chosen.add(closed(Set.of(skill))));
    Map<Set<String>, Double> loads = new LinkedHashMap<>();
    Comparator<Set<String>> busiestFirst =
        Comparator.comparingDouble(set -> -loads.getOrDefault(set, 0.0));
    long width = skills.size() <= FEW_SKILLS ? Long.MAX_VALUE : BUSIEST_SETS;
    for (List<Set<String>> sets = List.copyOf(chosen); !sets.isEmpty(); ) {
      List<Set<String>> wider = new ArrayList<>();
      for (Set<String> set : sets) {
        for (String skill : skills) {
          Set<String> union = closed(Sets.union(set, Set.of(skill)));
          if (!chosen.contains(union) && !loads.containsKey(union)) {
            loads.put(union, load(union));
            wider.add(union);
          }
        }
      }
      sets = wider.stream().sorted(busiestFirst).limit(width).toList();
    }
    loads.keySet().stream().sorted(busiestFirst).limit(width).forEach(chosen::add);
    chosen.add(skills);
    return chosen;
  }

  private void addCumulative(Set<String> set) {
    CumulativeConstraint load = model.addCumulative(holders(set));
    intervals.forEach(
        (task, interval) -> {
          if (mostNeed(task, set) > 0) {
            load.addDemand(
                interval, Task.byMode(model, task.modes(), task.chosen(), mode -> need(mode, set)));
          }
        });
  }

  /** Hands each pool's members out in order of the starts, which always succeeds. */
  void assign(CpSolver solver, Schedule.Builder schedule) {
    Map<Resource, Long> freeFrom = new HashMap<>();
    Map<Task, Map<String, Map<String, Integer>>> teams = new HashMap<>();
    List<Share> byStart = new ArrayList<>(shares);
    byStart.sort(Comparator.comparingLong(share -> solver.value(share.task.start())));
    for (Share share : byStart) {
      long left = solver.value(share.people);
      for (Resource person : share.pool) {
        if (left > 0 && freeFrom.getOrDefault(person, 0L) <= solver.value(share.task.start())) {
          left--;
          freeFrom.put(person, solver.value(share.task.finish()));
          teams
              .computeIfAbsent(share.task, key -> new HashMap<>())
              .computeIfAbsent(share.skill, key -> new HashMap<>())
              .put(person.id(), 1);
        }
      }
    }
    teams.forEach((task, team) -> schedule.assign(task.activity().id(), team));
  }
}
