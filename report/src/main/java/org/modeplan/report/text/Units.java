package org.modeplan.report.text;

import java.math.BigDecimal;
import java.util.Optional;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.model.Time;

/** A project's times as its author counts them: dates, and the file's own unit. */
public final class Units {
  private final Project project;

  public Units(Project project) {
    this.project = project;
  }

  /** Whether times are shown as anything but periods. */
  public boolean differFromPeriods() {
    return project.start().isPresent() || project.unit().isPresent();
  }

  public String start(Schedule.Entry entry) {
    return text(ShownDates.start(project, entry), entry.start());
  }

  public String finish(Schedule.Entry entry) {
    return text(ShownDates.finish(project, entry), entry.finish());
  }

  public String finish(Schedule schedule) {
    return text(ShownDates.completion(project, schedule), schedule.completion());
  }

  private String text(Time shown, int time) {
    return shown.isDate() ? shown.toString().replace('T', ' ') : number(0, time);
  }

  /** The working time between two times, as a bare number. */
  public String number(int from, int to) {
    String fixed = Numbers.amount(Math.abs(project.span(to) - project.span(from)));
    return new BigDecimal(fixed).stripTrailingZeros().toPlainString();
  }

  /** The same with its unit: {@code 8.75 days}. */
  public String length(int from, int to) {
    String number = number(from, to);
    return number + " " + unit() + (number.equals("1") ? "" : "s");
  }

  /** The name of the unit that lengths are given in, in the singular. */
  public String unit() {
    if (project.unit().isPresent()) {
      return Text.oneLine(project.unit().get().name());
    }
    boolean named = project.start().isPresent() && project.period().minutes().orElse(60) == 60;
    return named ? project.period().toString() : "period";
  }

  /** A completion with its length, if it is a date: {@code 2027-03-12, after 10 days}. */
  public String completion(Schedule schedule) {
    return (project.start().isPresent() ? finish(schedule) + ", after " : "after ")
        + length(0, schedule.completion());
  }

  /** An objective's value as a bare number. A completion is counted in the author's unit. */
  public double inOwnUnit(Objective objective, double value) {
    return objective.quantity() == Objective.Quantity.COMPLETION
        ? project.span((int) value)
        : value;
  }

  /** An objective's value: a makespan in the author's unit, and a peak in whole resources. */
  public String value(Objective objective, double value) {
    if (objective.quantity() == Objective.Quantity.COMPLETION && differFromPeriods()) {
      return length(0, roundedUp(value));
    }
    Optional<Resource> held = project.resource(objective.resource().orElse(""));
    if (objective.quantity() == Objective.Quantity.LOAD && held.isPresent()) {
      return held.get().describe(roundedUp(value * held.get().scale()));
    }
    boolean time = objective.quantity() == Objective.Quantity.PERIODS;
    if (time && project.unit().isPresent() && project.unit().get().periods() != 1) {
      return Numbers.amount(value)
          + " (counting "
          + Numbers.amount(project.unit().get().periods())
          + " periods a "
          + unit()
          + ")";
    }
    return Numbers.amount(value);
  }

  /** A bound may lie between whole numbers, of which only the next can be reached. */
  private static int roundedUp(double value) {
    return (int) Math.ceil(value - 1e-6);
  }
}
