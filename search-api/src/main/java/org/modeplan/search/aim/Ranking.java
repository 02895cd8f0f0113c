package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Valuation;
import org.modeplan.model.aim.BuiltIn;

/** The best schedules so far that differ in a mode or a start, best first. */
public final class Ranking {
  /** A schedule with each step's value. */
  public record Ranked(Schedule schedule, List<Double> values) {}

  /** Under retained logic the start is history, and the finish shows when the rest is done. */
  private record Cell(String mode, int time) {}

  private final Project project;
  private final List<Objective> steps;
  private final int wanted;
  private final List<Ranked> kept = new ArrayList<>();
  private final Set<Map<String, Cell>> seen = new HashSet<>();

  public Ranking(Project project, Objective objective, int wanted) {
    this.project = project;
    steps = Lexicographic.stepsOf(objective);
    this.wanted = wanted;
  }

  public List<Ranked> all() {
    return Collections.unmodifiableList(kept);
  }

  public boolean isFull() {
    return kept.size() == wanted;
  }

  public Ranked last() {
    return kept.get(kept.size() - 1);
  }

  /** What the first step must cost less than, for a schedule to get in. */
  public double entryCost() {
    if (!isFull()) {
      return Double.POSITIVE_INFINITY;
    }
    double cost = sign(0) * last().values().get(0);
    return cost - Limit.tolerance(cost) / 2;
  }

  /** Whether the first is no better than the last. */
  public boolean allTie() {
    return !beats(kept.get(0), last());
  }

  /**
   * Says whether a schedule got in. It must have the best completion and people for its modes and
   * starts. Of equals, the earlier comes first.
   */
  public boolean add(Schedule schedule) {
    Map<String, Cell> cells = cellsOf(schedule);
    if (seen.contains(cells) || !ScheduleChecker.check(project, schedule).isEmpty()) {
      return false;
    }
    Ranked added =
        new Ranked(
            schedule,
            steps.stream().map(step -> Valuation.of(project, step).value(schedule)).toList());
    int place = kept.size();
    while (place > 0 && beats(added, kept.get(place - 1))) {
      place--;
    }
    if (place == wanted) {
      return false;
    }
    seen.add(cells);
    kept.add(place, added);
    if (kept.size() > wanted) {
      seen.remove(cellsOf(kept.remove(wanted).schedule()));
    }
    return true;
  }

  private boolean beats(Ranked one, Ranked other) {
    for (int step = 0; step < steps.size(); step++) {
      double gain = sign(step) * (other.values().get(step) - one.values().get(step));
      if (Math.abs(gain) > Limit.tolerance(other.values().get(step)) / 2) {
        return gain > 0;
      }
    }
    return false;
  }

  private double sign(int step) {
    return steps.get(step).direction() == Objective.Direction.MAXIMIZE ? -1 : 1;
  }

  private Map<String, Cell> cellsOf(Schedule schedule) {
    Map<String, Cell> cells = new HashMap<>();
    for (Schedule.Entry entry : schedule.entries()) {
      boolean resumes = project.activity(entry.activity()).orElseThrow().retainsLogic();
      cells.put(entry.activity(), new Cell(entry.mode(), resumes ? entry.finish() : entry.start()));
    }
    return cells;
  }

  /**
   * The project without the schedules that are surely in: all, or once it is full, those that beat
   * the last. Its best schedule then gets in, or else none does.
   */
  public Project rest() {
    Project.Builder rest = project.toBuilder();
    for (Ranked ranked : kept) {
      if (!isFull() || beats(ranked, last())) {
        Map<String, Cell> cells = cellsOf(ranked.schedule());
        rest.limit(
            Limit.atMost(new Likeness(cells), cells.size() - 1).named("the plans that are listed"));
      }
    }
    return rest.build();
  }

  /** Whether a project is a {@link #rest}. Its limits surely bind, as they cut off the optimum. */
  public static boolean isRest(Project project) {
    return project.limits().stream().anyMatch(limit -> limit.objective() instanceof Likeness);
  }

  /** How many activities have the mode and start that one schedule gives them. */
  private static final class Likeness extends BuiltIn {
    private final Map<String, Cell> cells;

    Likeness(Map<String, Cell> cells) {
      super("likeness", Direction.MINIMIZE, Quantity.NUMBER, "");
      this.cells = cells;
    }

    @Override
    public double activityValue(Project project, Activity activity, Mode mode, int start) {
      Cell own = cells.get(activity.id());
      int time = activity.retainsLogic() ? mode.finish(start) : start;
      return own != null && own.time == time && own.mode.equals(mode.id()) ? 1 : 0;
    }

    @Override
    public OptionalInt noGainAfter(Project project) {
      return OptionalInt.of(1 + cells.values().stream().mapToInt(Cell::time).max().orElse(0));
    }
  }
}
