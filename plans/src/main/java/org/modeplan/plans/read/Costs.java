package org.modeplan.plans.read;

import java.time.LocalDateTime;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Cash;
import org.modeplan.model.Resource;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.AccrueType;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.ExpenseItem;
import org.mpxj.Rate;
import org.mpxj.ResourceAssignment;
import org.mpxj.ResourceType;
import org.mpxj.common.NumberHelper;

/**
 * The file's costs. A rate stays with its resource, so that it prices added modes too, if it
 * explains what each of its assignments costs. All else is the cash of a task.
 */
final class Costs {
  /** Tools round each cost to the cent. */
  private static final double CENT = 0.0101;

  private final ToolPlan plan;
  private final Map<org.mpxj.Resource, Staffing> rated = new HashMap<>();

  Costs(ToolPlan plan) {
    this.plan = plan;
  }

  /** The resource with its cost for a unit and a minute, if one rate tells the whole story. */
  Resource priced(Staffing staffing, Resource resource) {
    double rate = rate(staffing.resource.getCostRateTable(0), null);
    AccrueType accrual = staffing.resource.getAccrueAt();
    if (rate == 0 || accrual == AccrueType.START || accrual == AccrueType.END) {
      return resource;
    }
    for (Job job : staffing.holders().keySet()) {
      double cost =
          Job.assignments(job.task).stream()
              .filter(assignment -> assignment.getResource().equals(staffing.resource))
              .mapToDouble(assignment -> cost(assignment, job))
              .sum();
      if (Math.abs(cost - rate * staffing.work(job) / job.stretch) > CENT) {
        return resource;
      }
    }
    rated.put(staffing.resource, staffing);
    return resource.toBuilder().cost(rate / resource.scale()).build();
  }

  /** What a job pays beside its resources' rates. */
  Cash cash(Job job) {
    Map<AccrueType, Double> paid = new EnumMap<>(AccrueType.class);
    BiConsumer<@Nullable AccrueType, Double> pay =
        (when, amount) ->
            paid.merge(when == null ? AccrueType.PRORATED : when, -amount, Double::sum);
    for (ResourceAssignment assignment : Job.assignments(job.task)) {
      Staffing staffing = rated.get(assignment.getResource());
      if (staffing == null || !job.use.containsKey(staffing.id)) {
        pay.accept(assignment.getResource().getAccrueAt(), cost(assignment, job));
      }
    }
    for (ExpenseItem expense : job.task.getExpenseItems()) {
      pay.accept(expense.getAccrueType(), NumberHelper.getDouble(expense.getAtCompletionCost()));
    }
    // MPXJ gives the sum of the expenses as a fixed cost too.
    if (job.task.getExpenseItems().isEmpty()) {
      pay.accept(job.task.getFixedCostAccrual(), NumberHelper.getDouble(job.task.getFixedCost()));
    }
    return cash(
        paid.getOrDefault(AccrueType.START, 0.0),
        paid.getOrDefault(AccrueType.PRORATED, 0.0) * job.stretch,
        paid.getOrDefault(AccrueType.END, 0.0),
        job.duration);
  }

  /** Cash of which {@code spread} is paid evenly over the duration. */
  static Cash cash(double start, double spread, double end, int duration) {
    return duration == 0 ? Cash.of(start, 0, end + spread) : Cash.of(start, spread / duration, end);
  }

  private double cost(ResourceAssignment assignment, Job job) {
    if (assignment.getCost() != null) {
      return assignment.getCost().doubleValue();
    }
    org.mpxj.Resource resource = assignment.getResource();
    CostRateTable table = assignment.getCostRateTable();
    double units = Job.units(assignment, plan);
    double rate = rate(table, job.start);
    CostRateTableEntry entry = entry(table, job.start);
    double perUse = entry == null ? 0 : NumberHelper.getDouble(entry.getCostPerUse());
    if (resource.getType() == ResourceType.MATERIAL) {
      // MPXJ keeps a quantity as hours of work, and its price as an hourly rate.
      return perUse
          + rate * (assignment.getWork() == null ? 60 * units : plan.minutes(assignment.getWork()));
    }
    double work =
        assignment.getWork() == null
            ? units * plan.minutes(job.given)
            : plan.minutes(assignment.getWork());
    return perUse * units + rate * work;
  }

  private static @Nullable CostRateTableEntry entry(
      @Nullable CostRateTable table, @Nullable LocalDateTime when) {
    if (table == null || table.isEmpty()) {
      return null;
    }
    CostRateTableEntry entry = when == null ? null : table.getEntryByDate(when);
    return entry != null ? entry : table.get(table.size() - 1);
  }

  /** The standard rate for a minute; the latest one if there is no date. */
  private double rate(@Nullable CostRateTable table, @Nullable LocalDateTime when) {
    CostRateTableEntry entry = entry(table, when);
    Rate rate = entry == null ? null : entry.getStandardRate();
    double minutes = rate == null ? 0 : plan.minutes(Duration.getInstance(1, rate.getUnits()));
    return rate == null || minutes == 0 ? 0 : rate.getAmount() / minutes;
  }
}
