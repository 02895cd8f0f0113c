package com.example.tariff;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;

/** The most power that all machines draw at once. It is no sum over activities. */
public final class Demand implements NonAdditive {
  @Override
  public String name() {
    return "demand";
  }

  @Override
  public String description() {
    return "The most kilowatts that are drawn in any hour";
  }

  @Override
  public Direction direction() {
    return Direction.MINIMIZE;
  }

  @Override
  public double value(Project project, Schedule schedule) {
    return mostPower(project, schedule.entries());
  }

  /** Whatever else is placed only adds to the power. */
  @Override
  public OptionalDouble bound(Project project, List<Schedule.Entry> placed) {
    return OptionalDouble.of(mostPower(project, placed));
  }

  private static double mostPower(Project project, List<Schedule.Entry> entries) {
    Map<Integer, Double> power = new HashMap<>();
    for (Schedule.Entry entry : entries) {
      Mode mode = project.activity(entry.activity()).orElseThrow().asRun(entry);
      double kilowatts = Tariff.kilowatts(project, mode);
      for (int worked = 1; worked <= mode.duration(); worked++) {
        power.merge(mode.workedPeriod(entry.start(), worked), kilowatts, Double::sum);
      }
    }
    return power.values().stream().reduce(0.0, Math::max);
  }
}
