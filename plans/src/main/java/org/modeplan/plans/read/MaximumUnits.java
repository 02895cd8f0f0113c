package org.modeplan.plans.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Shift;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.Hours;
import org.mpxj.Availability;
import org.mpxj.CostRateTableEntry;
import org.mpxj.ShiftPeriod;
import org.mpxj.common.LocalDateTimeHelper;

/** A resource's maximum units over time. MPXJ's own maximum is that of the day it runs. */
final class MaximumUnits {
  /** Shifts repeat for ever, and changes of capacity do not. So many are written out. */
  private static final int MOST_CHANGES = 4_000;

  private final ToolPlan plan;
  private final String id;
  private final org.mpxj.Resource resource;
  private final Minutes minutes;
  private final Map<Job, Double> holders;
  private final NavigableMap<Integer, Double> steps = new TreeMap<>();

  MaximumUnits(ToolPlan plan, Staffing staffing, Minutes minutes) {
    this.plan = plan;
    this.minutes = minutes;
    id = staffing.id;
    resource = staffing.resource;
    holders = staffing.holders();
  }

  /** The units from each time on; those of now stand for the past. */
  NavigableMap<Integer, Double> from(int now) {
    List<Availability> table = new ArrayList<>(resource.getAvailability());
    table.sort(
        Comparator.comparing(
            row -> row.getRange().getStart(), Comparator.nullsFirst(Comparator.naturalOrder())));
    steps.put(0, table.isEmpty() ? 1.0 : 0.0);
    for (int first = 0; first < table.size(); ) {
      LocalDateTime from = table.get(first).getRange().getStart();
      List<Availability> rows =
          table.stream().filter(row -> Objects.equals(row.getRange().getStart(), from)).toList();
      // Primavera dates a resource's first rate, not its arrival.
      int begins = from == null || (plan.isPrimavera() && first == 0) ? 0 : minutes.at(from);
      steps.tailMap(begins).clear();
      NavigableMap<Integer, Double> shifts = shifts(rows);
      if (shifts.isEmpty()) {
        add(begins, rows.get(rows.size() - 1));
      } else {
        addShifts(Math.max(begins, now), shifts);
      }
      first += rows.size();
    }
    double current = Objects.requireNonNull(steps.floorEntry(now)).getValue();
    steps.headMap(now, true).clear();
    steps.put(0, current);
    return steps;
  }

  private void add(int begins, Availability row) {
    steps.put(begins, units(row));
    LocalDateTime to = row.getRange().getEnd();
    if (to != null && to.toLocalDate().isBefore(LocalDateTimeHelper.END_DATE_NA.toLocalDate())) {
      // A row ends with its last minute, such as 23:59, or on the hour.
      steps.put(
          Math.max(begins, minutes.at(to.getMinute() % 5 == 0 ? to : to.plusMinutes(1))), 0.0);
    }
  }

  private static double units(Availability row) {
    return row.getUnits() == null ? 1 : Math.max(0, row.getUnits().doubleValue()) / 100;
  }

  /**
   * By the minute of the day at which it begins, the units of each shift. Primavera has a row for
   * each, and MPXJ keeps the shift only with the rate of that row.
   */
  private NavigableMap<Integer, Double> shifts(List<Availability> rows) {
    LocalDateTime from = rows.get(0).getRange().getStart();
    List<ShiftPeriod> periods = new ArrayList<>();
    for (CostRateTableEntry rate : resource.getCostRateTable(0)) {
      if (rate.getShiftPeriod() != null && rate.getStartDate().equals(from)) {
        periods.add(rate.getShiftPeriod());
      }
    }
    NavigableMap<Integer, Double> shifts = new TreeMap<>();
    for (int row = 0; row < rows.size() && periods.size() == rows.size(); row++) {
      shifts.put(periods.get(row).getStart().toSecondOfDay() / 60, units(rows.get(row)));
    }
    return shifts;
  }

  private void addShifts(int begins, NavigableMap<Integer, Double> given) {
    NavigableMap<Integer, Double> shifts = worked(given);
    double least = Collections.min(shifts.values());
    steps.put(begins, least);
    if (least == Collections.max(shifts.values())) {
      return;
    }
    LocalDate day = minutes.timeline.beginningOf(begins).toLocalDate().minusDays(1);
    for (int left = MOST_CHANGES; left > 0; left -= shifts.size(), day = day.plusDays(1)) {
      for (Map.Entry<Integer, Double> shift : shifts.entrySet()) {
        int at = minutes.at(day.atTime(LocalTime.MIDNIGHT.plusMinutes(shift.getKey())));
        steps.put(Math.max(begins, at), shift.getValue());
      }
    }
    steps.put(minutes.at(day.atStartOfDay()), least);
    plan.notes()
        .add(
            "Capacities follow their shifts up to a date, and then stay at the lowest",
            Source.quote(id) + " " + day);
  }

  /** The shifts that tasks work in. Each has room for any one task that cannot keep out of it. */
  private NavigableMap<Integer, Double> worked(NavigableMap<Integer, Double> shifts) {
    NavigableMap<Integer, Double> worked = new TreeMap<>();
    holders.forEach(
        (job, need) -> {
          for (int shift : shiftsOf(job.hours, shifts)) {
            double units = shifts.getOrDefault(shift, 0.0);
            if (need > units && job.duration >= job.hours.dailyMinutes()) {
              units = need;
              plan.notes().add(Staffing.RAISED, Source.quote(id) + " in a shift");
            }
            worked.merge(shift, units, Math::max);
          }
        });
    return worked.isEmpty() ? shifts : worked;
  }

  private static Set<Integer> shiftsOf(Hours hours, NavigableMap<Integer, Double> shifts) {
    Set<Integer> met = new HashSet<>();
    for (Shift work : Hours.anyDay(List.of(hours))) {
      met.add(Objects.requireNonNullElse(shifts.floorKey(work.from()), shifts.lastKey()));
      met.addAll(shifts.subMap(work.from(), work.to()).keySet());
    }
    return met;
  }
}
