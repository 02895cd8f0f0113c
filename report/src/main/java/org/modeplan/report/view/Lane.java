package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.roster.Workload;
import org.modeplan.report.text.Numbers;

/**
 * A person or a machine that does one thing at a time, with their tasks and their own days off.
 *
 * @param load the share of their time until the completion that tasks take
 */
record Lane(String name, String note, double load, List<Chart.Hold> holds, List<Shape> off) {
  /** Whether its tasks can stand in one line. */
  static boolean suits(Load load) {
    Resource resource = load.resource;
    int most =
        resource.changes().stream()
            .mapToInt(Resource.Change::capacity)
            .reduce(resource.capacity(), Math::max);
    return most <= resource.scale()
        && load.holds.stream().allMatch(hold -> load.at(hold.from()) == hold.units());
  }

  /** The workload is null for a machine. */
  static Lane of(Plan plan, Load load, @Nullable Workload person, Axis axis) {
    Resource resource = load.resource;
    WorkingTime time = plan.project.timeline().workingTime(resource.calendar().stream().toList());
    List<String> notes = new ArrayList<>();
    notes.add(
        Numbers.count(
            load.holds.stream().map(hold -> hold.job().id()).distinct().count(), "task", "tasks"));
    List<Shape> off = new ArrayList<>();
    if (resource.calendar().isPresent()) {
      off.addAll(Backdrop.daysOff(plan, axis, time));
      off.removeAll(new HashSet<>(Backdrop.daysOff(plan, axis)));
    }
    for (Chart.Step step : LoadChart.capacities(resource, plan.clock, axis)) {
      if (step.value() == 0) {
        off.add(new Shape("off", step.from(), step.to()));
      }
    }
    if (person == null) {
      long worked =
          load.holds.stream()
              .mapToLong(hold -> (long) (hold.to() - hold.from()) * hold.units())
              .sum();
      double available =
          (double) resource.scale() * Math.max(1, time.workedBefore(plan.schedule.completion()));
      return new Lane(
          resource.id(), notes.get(0), worked / available, LoadChart.holds(plan, load), off);
    }
    notes.add(String.join(", ", person.skills()));
    notes.add(person.fte() == 1 ? "" : Numbers.grouped(person.fte()) + " FTE");
    notes.add(person.absences().isEmpty() ? "" : "away " + String.join(", ", person.absences()));
    notes.removeIf(String::isEmpty);
    return new Lane(
        resource.id(),
        String.join(" \u00b7 ", notes),
        person.load(),
        LoadChart.holds(plan, load),
        off);
  }
}
