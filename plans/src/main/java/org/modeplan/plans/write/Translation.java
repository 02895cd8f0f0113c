package org.modeplan.plans.write;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Shift;
import org.modeplan.plans.file.OwnIds;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.time.ToolCalendars;
import org.mpxj.AccrueType;
import org.mpxj.Availability;
import org.mpxj.AvailabilityTable;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ExpenseItem;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.common.MicrosoftProjectConstants;
import org.mpxj.common.NumberHelper;

/** What MS Project and Primavera each need of a plan that was not made in them. */
final class Translation {
  /** MPXJ leaves out a duration of 0, which its scheduler then asks for. This prints as 0. */
  private static final Duration NOTHING = Duration.getInstance(1e-9, TimeUnit.HOURS);

  private Translation() {}

  static void toPrimavera(ToolPlan plan, Clock clock, Map<String, Placed> placed) {
    ProjectFile file = plan.file();
    plan.properties().setStatusDate(clock.start(clock.project.now()));
    plan.properties().setExportFlag(true);
    clock.project.name().ifPresent(plan.properties()::setName);
    Set<Task> work = new HashSet<>();
    for (Placed next : placed.values()) {
      Task task = next.task();
      work.add(task);
      task.setActivityID(next.activity().id());
      if (task.getActivityType() == null) {
        task.setActivityType(Restatement.typeOf(next));
      }
      if (task.getCalendar() == null) {
        task.setCalendar(file.getDefaultCalendar());
      }
      if (task.getDeadline() != null) {
        plan.note("Primavera has no due dates, so they were left out", task);
      }
      completeCosts(next, plan);
      addCosts(task);
    }
    ToolCalendars calendars = new ToolCalendars(clock.firstDay());
    file.getCalendars().forEach(calendar -> stateHours(calendar, calendars));
    plan.resourcesById()
        .forEach((id, resource) -> resource.setName(Objects.toString(resource.getName(), id)));
    for (Task task : List.copyOf(file.getTasks())) {
      if (!work.contains(task) && !task.hasChildTasks() && !task.getSummary()) {
        if (!task.getNull()) {
          plan.note("Primavera has no inactive or outside tasks, so they were left out", task);
        }
        task.remove();
      }
    }
    file.getResources().forEach(Translation::dateRates);
    addRoot(file, clock.project.name().orElse("Plan"));
  }

  /** Primavera's files state each cost, where others may leave it to the rates. */
  private static void completeCosts(Placed next, ToolPlan plan) {
    Task task = next.task();
    double rest = Assignments.totalCost(next.mode());
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      if (assignment.getCost() == null && assignment.getResource() != null) {
        double units = NumberHelper.getDouble(assignment.getUnits()) / 100;
        double minutes =
            assignment.getWork() == null
                ? units * next.minutes()
                : plan.minutes(assignment.getWork());
        double rate = Encoder.hourlyRate(assignment.getResource(), next.start(), plan);
        assignment.setCost(rate * minutes / 60);
      }
      double cost = NumberHelper.getDouble(assignment.getCost());
      assignment.setRemainingUnits(assignment.getUnits());
      assignment.setPlannedCost(cost);
      assignment.setRemainingCost(cost - NumberHelper.getDouble(assignment.getActualCost()));
      rest -= assignment.getResource() == null ? 0 : cost;
    }
    // What the rates do not explain, such as a cost for each use, joins the fixed cost.
    if (Math.abs(rest - NumberHelper.getDouble(task.getFixedCost())) >= Assignments.HALF_A_CENT) {
      task.setFixedCost(rest);
    }
  }

  /** A calendar may leave a weekday to the default, which Primavera has no word for. */
  private static void stateHours(ProjectCalendar calendar, ToolCalendars calendars) {
    for (DayOfWeek day : DayOfWeek.values()) {
      if (calendar.getHours(day) == null) {
        List<Shift> shifts = calendars.of(calendar).on(day);
        ProjectCalendarHours hours = calendar.addCalendarHours(day);
        calendar.setWorkingDay(day, !shifts.isEmpty());
        for (Shift shift : shifts) {
          hours.add(
              new LocalTimeRange(
                  LocalTime.MIDNIGHT.plusMinutes(shift.from()),
                  LocalTime.MIDNIGHT.plusMinutes(shift.to())));
        }
      }
    }
  }

  /** Primavera holds a fixed cost as an expense. */
  static void addCosts(Task task) {
    double cost = NumberHelper.getDouble(task.getFixedCost());
    if (cost != 0) {
      boolean isPaid = task.getActualFinish() != null;
      task.getExpenseItems()
          .add(
              new ExpenseItem.Builder(task)
                  .name("Fixed cost")
                  .accrueType(
                      Objects.requireNonNullElse(task.getFixedCostAccrual(), AccrueType.PRORATED))
                  .plannedCost(cost)
                  .actualCost(isPaid ? cost : 0)
                  .remainingCost(isPaid ? 0 : cost)
                  .build());
    }
  }

  /** In Primavera all work lies under one node, which names the project. */
  private static void addRoot(ProjectFile file, String name) {
    List<Task> top = List.copyOf(file.getChildTasks());
    if (top.size() > 1 || !top.get(0).hasChildTasks()) {
      Task root = file.addTask();
      root.setName(name);
      root.setOutlineLevel(0);
      top.forEach(root::addChildTask);
      file.getChildTasks().removeAll(top);
    }
  }

  /** Primavera keeps the maximum units with the rates, so each change of them needs a rate. */
  static void dateRates(org.mpxj.Resource resource) {
    if (resource.getAvailability().isEmpty()) {
      resource
          .getAvailability()
          .add(
              new Availability(
                  LocalDateTimeHelper.START_DATE_NA, LocalDateTimeHelper.END_DATE_NA, 100));
    }
    CostRateTable old = resource.getCostRateTable(0);
    // MPXJ's XML leaves out a rate of 0 that holds from its first date, and the units with it.
    LocalDateTime first = LocalDateTimeHelper.START_DATE_NA.plusDays(1);
    TreeSet<LocalDateTime> changes = new TreeSet<>(Set.of(first));
    old.forEach(entry -> changes.add(entry.getStartDate()));
    for (Availability row : resource.getAvailability()) {
      changes.add(row.getRange().getStart());
      changes.add(row.getRange().getEnd().plusMinutes(1));
    }
    CostRateTable rates = new CostRateTable();
    for (LocalDateTime from :
        changes.subSet(first, LocalDateTimeHelper.END_DATE_NA.toLocalDate().atStartOfDay())) {
      CostRateTableEntry entry =
          Objects.requireNonNullElse(old.getEntryByDate(from), CostRateTableEntry.DEFAULT_ENTRY);
      LocalDateTime to =
          Objects.requireNonNullElse(changes.higher(from), LocalDateTimeHelper.END_DATE_NA);
      rates.add(
          new CostRateTableEntry(
              from,
              to.minusMinutes(1),
              entry.getCostPerUse(),
              entry.getStandardRate(),
              entry.getOvertimeRate()));
    }
    resource.setCostRateTable(0, rates);
  }

  static void toMicrosoft(ToolPlan plan, Map<String, Placed> placed) {
    for (Placed next : placed.values()) {
      Task task = next.task();
      // MPXJ numbers a task anew if its number is too large for MS Project.
      if (!next.activity().id().equals(String.valueOf(task.getUniqueID()))
          || task.getUniqueID() > MicrosoftProjectConstants.MAX_UNIQUE_ID) {
        OwnIds.set(task, next.activity().id());
        plan.notes()
            .add("MS Project numbers its tasks, so the activities' ids are in the field Text1.");
      }
      if (task.getSecondaryConstraintDate() != null) {
        plan.note("MS Project has no second constraint, so it was left out", task);
      }
      joinAssignments(task, plan);
    }
    for (Task task : plan.file().getTasks()) {
      if (ToolPlan.isLevelOfEffort(task) || (task.getSummary() && !task.hasChildTasks())) {
        task.setActive(false);
        plan.note("Level-of-effort tasks and empty summaries became inactive tasks", task);
      }
    }
    for (org.mpxj.Resource resource : plan.file().getResources()) {
      AvailabilityTable table = resource.getAvailability();
      if (!table.isEmpty()) {
        Availability first = table.get(0);
        table.set(
            0,
            new Availability(
                LocalDateTimeHelper.START_DATE_NA, first.getRange().getEnd(), first.getUnits()));
      }
    }
  }

  /** Adds what MPXJ would leave out of a whole file: amounts of 0, splits and contours. */
  static void completeXml(ToolPlan plan, DayByDay dayByDay, ToolCalendars calendars) {
    for (Task task : plan.file().getTasks().stream().filter(plan::isWork).toList()) {
      for (ResourceAssignment assignment : task.getResourceAssignments()) {
        List<DayByDay.Portion> contour =
            dayByDay.isSet(assignment) ? List.of() : Moves.contour(assignment, plan);
        if (!contour.isEmpty()) {
          dayByDay.set(assignment, calendars.of(assignment.getEffectiveCalendar()), contour);
        }
      }
      spellOutAmounts(task, plan);
    }
  }

  private static void spellOutAmounts(Task task, ToolPlan plan) {
    double minutes = plan.minutes(task.getDuration());
    double done =
        task.getActualFinish() != null
            ? 1
            : NumberHelper.getDouble(task.getPercentageComplete()) / 100;
    task.setActualDuration(stated(task.getActualDuration(), minutes * done));
    task.setRemainingDuration(stated(task.getRemainingDuration(), minutes * (1 - done)));
    for (ResourceAssignment assignment : task.getResourceAssignments()) {
      if (assignment.getResource() != null && ToolPlan.isLabour(assignment.getResource())) {
        assignment.setWork(
            stated(
                assignment.getWork(),
                minutes * NumberHelper.getDouble(assignment.getUnits()) / 100));
        double work = plan.minutes(assignment.getWork());
        assignment.setActualWork(stated(assignment.getActualWork(), work * done));
        assignment.setRemainingWork(stated(assignment.getRemainingWork(), work * (1 - done)));
      }
    }
  }

  private static Duration stated(@Nullable Duration given, double otherwise) {
    Duration amount = given != null ? given : Duration.getInstance(otherwise, TimeUnit.MINUTES);
    return amount.getDuration() == 0 ? NOTHING : amount;
  }

  /**
   * MPXJ gives Primavera's machines the type of cost resources, which in MS Project no task holds.
   */
  static void keepMachines(ToolPlan plan) {
    plan.file().getResources().stream()
        .filter(resource -> resource.getType() == ResourceType.COST)
        .forEach(resource -> resource.setType(ResourceType.WORK));
  }

  /** MS Project assigns a resource to a task once. */
  private static void joinAssignments(Task task, ToolPlan plan) {
    Map<Integer, ResourceAssignment> firsts = new HashMap<>();
    for (ResourceAssignment next : List.copyOf(task.getResourceAssignments())) {
      if (NumberHelper.getDouble(next.getRemainingUnits()) > 0) {
        next.setUnits(next.getRemainingUnits());
      }
      ResourceAssignment first = firsts.putIfAbsent(next.getResourceUniqueID(), next);
      if (first != null) {
        first.setUnits(NumberHelper.sumAsDouble(first.getUnits(), next.getUnits()));
        first.setCost(NumberHelper.sumAsDouble(first.getCost(), next.getCost()));
        first.setWork(Duration.add(first.getWork(), next.getWork(), plan.properties()));
        first.setActualWork(
            Duration.add(first.getActualWork(), next.getActualWork(), plan.properties()));
        first.setRemainingWork(
            Duration.add(first.getRemainingWork(), next.getRemainingWork(), plan.properties()));
        next.remove();
      }
    }
  }
}
