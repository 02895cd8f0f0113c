package org.modeplan.search.aim;

import java.util.List;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.BuiltIn;

/** The worst of something, to be made least. A cap on it is an ordinary rule of a project. */
public abstract sealed class Bottleneck extends BuiltIn implements NonAdditive
    permits Overdraft, Peak, WorstLateness {
  Bottleneck(String name, Quantity quantity, String description) {
    super(name, Direction.MINIMIZE, quantity, description);
  }

  /** The value of a schedule, in the units of a cap. */
  public abstract double level(Project project, Schedule schedule);

  /** No schedule has a lower level. */
  public abstract double leastLevel(Project project);

  /** The project whose schedules are those of at most this level, which is at least the least. */
  public abstract Project capped(Project project, double level);

  /** The highest cap that gains on a level. */
  public double below(double level) {
    return level - 1;
  }

  /** Whether its levels are whole numbers, and so few that bisection soon ends. */
  public boolean isWhole() {
    return true;
  }

  /** A level as people read it. */
  public double valueOf(Project project, double level) {
    return level;
  }

  @Override
  public final double value(Project project, Schedule schedule) {
    return valueOf(project, level(project, schedule));
  }

  /** What to search for under a cap: always 0, so that the first schedule ends the search. */
  public final Objective anySchedule() {
    return new WeightedSum(name(), List.of());
  }
}
