package org.modeplan.plans.write;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.write.DayByDay.Portion;
import org.mpxj.Availability;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Rate;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.WorkContour;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.common.NumberHelper;

/** Gives a task the duration and the resources of its chosen mode. */
final class Assignments {
  static final double HALF_A_CENT = 0.005;

  private final ToolPlan plan;
  private final Clock clock;
  private final DayByDay dayByDay;
  private final Map<String, org.mpxj.Resource> resources;

  Assignments(ToolPlan plan, Clock clock, DayByDay dayByDay) {
    this.plan = plan;
    this.dayByDay = dayByDay;
    this.clock = clock;
    resources = plan.resourcesById();
  }

  /** Replaces what the task holds. Assignments that only cost, such as materials, stay. */
  void assign(Placed placed) {
    Task task = placed.task();
    Map<org.mpxj.Resource, ResourceAssignment> old = new HashMap<>();
    for (ResourceAssignment assignment : List.copyOf(task.getResourceAssignments())) {
      org.mpxj.Resource resource = assignment.getResource();
      if (resource == null) {
        assignment.remove();
      } else if (plan.isHeld(resource)) {
        old.merge(resource, assignment, this::joined);
      }
    }
    double work = 0;
    for (Resource resource : clock.project.resources()) {
      if (placed.mode().use(resource.id()) > 0) {
        org.mpxj.Resource held =
            Objects.requireNonNullElseGet(resources.get(resource.id()), () -> add(resource));
        work += assign(placed, resource, held, old.remove(held));
      }
    }
    old.values().forEach(ResourceAssignment::remove);
    if (work == 0 && placed.keepsSplits(plan, clock.project)) {
      // MS Project keeps a split in an assignment, if need be to nobody.
      ResourceAssignment blank = task.addResourceAssignment((org.mpxj.Resource) null);
      spread(blank, placed, portions(placed, stretch -> 1));
    }
    task.setWork(Duration.getInstance(work, TimeUnit.HOURS));
    task.setRemainingWork(task.getWork());
    task.setRegularWork(task.getRegularWork() == null ? null : task.getWork());
    // Primavera keeps these sums with the activity.
    task.setPlannedWorkLabor(work(task, ResourceType.WORK));
    task.setRemainingWorkLabor(task.getPlannedWorkLabor());
    task.setPlannedWorkNonlabor(work(task, ResourceType.COST));
    task.setRemainingWorkNonlabor(task.getPlannedWorkNonlabor());
    double costs =
        task.getResourceAssignments().stream()
            .mapToDouble(each -> NumberHelper.getDouble(each.getCost()))
            .sum();
    task.setCost(costs + NumberHelper.getDouble(task.getFixedCost()));
    task.setRemainingCost(task.getCost());
  }

  /** The first of two assignments, with the work and the cost of both. */
  private ResourceAssignment joined(ResourceAssignment first, ResourceAssignment next) {
    first.setCost(NumberHelper.sumAsDouble(first.getCost(), next.getCost()));
    first.setWork(Duration.add(first.getWork(), next.getWork(), plan.properties()));
    next.remove();
    return first;
  }

  private Duration work(Task task, ResourceType type) {
    double minutes =
        task.getResourceAssignments().stream()
            .filter(each -> each.getResource() != null && each.getResource().getType() == type)
            .mapToDouble(each -> plan.minutes(each.getWork()))
            .sum();
    return Duration.getInstance(minutes / 60, TimeUnit.HOURS);
  }

  /** Assigns one resource, and gives its hours of work. */
  private double assign(
      Placed placed, Resource resource, org.mpxj.Resource held, @Nullable ResourceAssignment kept) {
    Task task = placed.task();
    Mode mode = placed.mode();
    double units = (double) mode.use(resource.id()) / resource.scale();
    if (!resource.isRenewable() || mode.duration() == 0) {
      ResourceAssignment assignment = kept != null ? kept : task.addResourceAssignment(held);
      double amount = resource.isRenewable() ? 0 : units;
      set(assignment, units, amount, resource.cost() * resource.scale() * amount);
      return 0;
    }
    ToIntFunction<Stretch> use = stretch -> stretch.use().getOrDefault(resource.id(), 0);
    List<Portion> portions =
        portions(placed, stretch -> (double) use.applyAsInt(stretch) / resource.scale());
    double hours = hours(portions);
    double before = kept == null ? 0 : plan.minutes(kept.getWork()) / 60;
    double cost =
        kept == null || resource.cost() != 0 || before == 0
            ? resource.cost()
                * mode.stretches().stream()
                    .mapToDouble(stretch -> (double) use.applyAsInt(stretch) * stretch.length())
                    .sum()
            : NumberHelper.getDouble(kept.getCost()) * hours / before;
    // Primavera has even assignments, several if need be; MS Project one that is contoured.
    ResourceAssignment next = kept;
    for (List<Portion> part :
        plan.isPrimavera() ? Lists.partition(portions, 1) : List.of(portions)) {
      ResourceAssignment assignment = next != null ? next : task.addResourceAssignment(held);
      next = null;
      Portion first = part.get(0);
      int minutes = placed.hours().worked(first.start(), first.finish());
      double own = portions.size() > 1 && part.size() == 1 ? first.work() / minutes : units;
      set(assignment, own, hours(part), hours == 0 ? cost : cost * hours(part) / hours);
      spread(assignment, placed, part);
    }
    return hours;
  }

  private static double hours(List<Portion> portions) {
    return portions.stream().mapToDouble(Portion::work).sum() / 60;
  }

  /** The longest times in which the units stay the same, and are not 0. */
  private List<Portion> portions(Placed placed, ToDoubleFunction<Stretch> units) {
    List<Portion> portions = new ArrayList<>();
    Stretch last = null;
    for (Stretch stretch : placed.mode().stretches()) {
      double amount = units.applyAsDouble(stretch);
      LocalDateTime start = placed.startOf(stretch, clock);
      if (amount > 0) {
        if (last != null
            && last.offset() + last.length() == stretch.offset()
            && units.applyAsDouble(last) == amount) {
          start = portions.remove(portions.size() - 1).start();
        }
        LocalDateTime finish = placed.finishOf(stretch, clock);
        portions.add(new Portion(start, finish, amount * placed.hours().worked(start, finish)));
      }
      last = stretch;
    }
    return portions;
  }

  /** Gives an assignment its place in the task. */
  private void spread(ResourceAssignment assignment, Placed placed, List<Portion> portions) {
    LocalDateTime start = portions.get(0).start();
    boolean isUneven = !plan.isPrimavera() && placed.mode().isInPieces();
    assignment.setStart(start);
    assignment.setFinish(portions.get(portions.size() - 1).finish());
    assignment.setDelay(Restatement.span(placed.hours().worked(placed.start(), start), plan));
    assignment.setLevelingDelay(null);
    assignment.setWorkContour(portions.size() > 1 ? WorkContour.CONTOURED : WorkContour.FLAT);
    assignment.setTimephasedWork(List.of());
    assignment.setTimephasedPlannedWork(List.of());
    dayByDay.set(assignment, placed.hours(), isUneven ? ahead(portions, placed) : List.of());
    if (assignment.getResource() == null) {
      set(assignment, 1, hours(portions), 0);
    }
  }

  /** The work that is still to do. */
  private List<Portion> ahead(List<Portion> portions, Placed placed) {
    LocalDateTime now = clock.start(clock.project.now());
    List<Portion> ahead = new ArrayList<>();
    for (Portion portion : portions) {
      LocalDateTime from = Comparators.max(now, portion.start());
      double left = placed.worked(from, portion.finish());
      if (left > 0) {
        double share = left / placed.worked(portion.start(), portion.finish());
        ahead.add(new Portion(from, portion.finish(), portion.work() * share));
      }
    }
    return ahead;
  }

  private static void set(ResourceAssignment assignment, double units, double hours, double cost) {
    Duration work = Duration.getInstance(hours, TimeUnit.HOURS);
    assignment.setUnits(100 * units);
    assignment.setRemainingUnits(100 * units);
    assignment.setWork(work);
    assignment.setRegularWork(assignment.getRegularWork() == null ? null : work);
    assignment.setPlannedWork(work);
    assignment.setRemainingWork(work);
    assignment.setCost(cost);
    assignment.setPlannedCost(cost);
    assignment.setRemainingCost(cost);
  }

  /** A mode's {@link #netCost} and what its resources cost. */
  static double totalCost(Mode mode) {
    return netCost(mode)
        + mode.resourceCostAtStart()
        + mode.resourceCostPerPeriod() * mode.duration();
  }

  /** What a mode pays, less what it earns. */
  static double netCost(Mode mode) {
    Cash cash = mode.cash();
    return 0
        - cash.start()
        - cash.end()
        - IntStream.rangeClosed(1, mode.duration()).mapToDouble(cash::inPeriod).sum();
  }

  private org.mpxj.Resource add(Resource resource) {
    int last =
        resources.values().stream()
            .mapToInt(other -> NumberHelper.getInt(other.getID()))
            .max()
            .orElse(0);
    org.mpxj.Resource added = plan.file().addResource();
    added.setID(last + 1);
    added.setName(resource.id());
    resources.put(resource.id(), added);
    added.setType(resource.isRenewable() ? ResourceType.WORK : ResourceType.MATERIAL);
    CostRateTable rates = new CostRateTable();
    rates.add(
        new CostRateTableEntry(
            LocalDateTimeHelper.START_DATE_NA, LocalDateTimeHelper.END_DATE_NA, 0, rate(resource)));
    added.setCostRateTable(0, rates);
    if (resource.isRenewable()) {
      ProjectCalendar base =
          resource
              .calendar()
              .map(plan.file()::getCalendarByName)
              .orElse(plan.file().getDefaultCalendar());
      added.setCalendar(base);
      LocalDateTime from = LocalDateTimeHelper.START_DATE_NA;
      int capacity = resource.capacity();
      for (Resource.Change change : resource.changes()) {
        LocalDateTime next = clock.start(change.from());
        added
            .getAvailability()
            .add(new Availability(from, next.minusMinutes(1), percent(resource, capacity)));
        from = next;
        capacity = change.capacity();
      }
      added
          .getAvailability()
          .add(
              new Availability(from, LocalDateTimeHelper.END_DATE_NA, percent(resource, capacity)));
    }
    if (plan.isPrimavera()) {
      Translation.dateRates(added);
    }
    return added;
  }

  /** In the period's own unit if there is one, since a rate is shown and read to the cent. */
  private Rate rate(Resource resource) {
    double cost = resource.cost() * resource.scale();
    if (!resource.isRenewable()) {
      return new Rate(cost, TimeUnit.HOURS);
    }
    PeriodLength period = clock.project.period();
    TimeUnit unit =
        period.minutes().isPresent()
            ? TimeUnit.HOURS
            : period.equals(PeriodLength.DAY) ? TimeUnit.DAYS : TimeUnit.WEEKS;
    return new Rate(
        cost * plan.minutes(Duration.getInstance(1, unit)) / clock.periodMinutes(), unit);
  }

  /** No limit is written as what all tasks together could need. */
  private double percent(Resource resource, int capacity) {
    double units =
        capacity < Resource.UNLIMITED
            ? capacity
            : clock.project.activities().stream()
                .mapToDouble(
                    activity ->
                        activity.modes().stream()
                            .mapToInt(mode -> mode.use(resource.id()))
                            .max()
                            .orElse(0))
                .sum();
    return 100 * units / resource.scale();
  }
}
