package org.modeplan.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.modeplan.analysis.risk.Simulation;
import org.modeplan.model.NonAdditive;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.search.Solver;

/**
 * How a plan ends when it is played many times with drawn durations. Modes and people stay. Each
 * activity starts as soon as it can without overtaking one that held a resource before it in the
 * plan. Immutable.
 */
public final class Forecast {
  /** A rule that runs do not keep, but count. */
  public enum Breach {
    DEADLINE,
    /** An activity's deadline or latest start. */
    TASK_DATES,
    /** A maximum lag, or a cycle of links. */
    LAGS,
    OVERDRAFT,
    /** Work ran on after a resource that it needs was gone for good. */
    CAPACITY
  }

  /**
   * How much one activity matters.
   *
   * @param criticality the share of runs in which it is on the critical chain
   * @param sensitivity the rank correlation of its duration with the completion
   */
  public record Driver(String activity, double criticality, double sensitivity) {}

  /** So many standard errors either way make an interval of 95%. */
  private static final double CONFIDENCE = 1.96;

  private final Project project;
  private final Schedule schedule;
  private final Optional<Objective> money;
  private final int[] completions;
  private final double[] values;
  private final Map<Breach, Double> breaches;
  private final List<Driver> drivers;

  private Forecast(Project project, Schedule schedule, Optional<Objective> money, Simulation runs) {
    this.project = project;
    this.schedule = schedule;
    this.money = money;
    completions = runs.completions();
    values = runs.values();
    breaches = Collections.unmodifiableMap(runs.breaches());
    drivers = List.copyOf(runs.drivers());
  }

  /**
   * Plays a plan with the solver's seed and threads. Its cancellation leaves fewer runs.
   *
   * @throws IllegalArgumentException if the schedule is not valid
   */
  public static Forecast of(
      Project project, Schedule schedule, Uncertainty uncertainty, Solver solver) {
    List<String> violations = ScheduleChecker.violations(project, schedule);
    if (!violations.isEmpty()) {
      throw new IllegalArgumentException(
          "Only a valid schedule can be played: " + violations.get(0));
    }
    Optional<Objective> money = moneyOf(project, solver);
    Simulation runs =
        new Simulation(project, schedule, uncertainty, solver.seed(), solver.limits().threads());
    return new Forecast(
        project, schedule, money, runs.play(money, solver.cancellation()::isCancelled));
  }

  /** The aim if that is money; else the net present value where anything is earned, or the cost. */
  private static Optional<Objective> moneyOf(Project project, Solver solver) {
    boolean isPaid =
        project.overhead() != 0
            || project.penalty().isPresent()
            || project.resources().stream().anyMatch(resource -> resource.cost() != 0);
    if (!project.hasCashFlows() && !project.hasPrices() && !isPaid) {
      return Optional.empty();
    }
    Objective aim = solver.objectiveFor(project);
    if (!(aim instanceof NonAdditive)
        && (aim.quantity() == Objective.Quantity.MONEY
            || aim.quantity() == Objective.Quantity.PRESENT_VALUE)) {
      return Optional.of(aim);
    }
    boolean earns =
        project.hasPrices()
            || project.activities().stream()
                .flatMap(activity -> activity.modes().stream())
                .anyMatch(mode -> mode.netCost() < 0);
    return Optional.of(solver.withObjective(earns ? "npv" : "cost").objectiveFor(project));
  }

  /** The plan that was played. */
  public Schedule schedule() {
    return schedule;
  }

  public int runs() {
    return completions.length;
  }

  /** The first completion that this share of the runs meets. */
  public int completionAt(double share) {
    return completions[placeOf(share, runs())];
  }

  static int placeOf(double share, int runs) {
    return Math.max(0, Math.min(runs - 1, (int) Math.ceil(share * runs - 1e-9) - 1));
  }

  /** In periods. */
  public double meanCompletion() {
    return Arrays.stream(completions).average().orElseThrow();
  }

  /** In the author's unit, as {@link Project#span}. */
  public double meanSpan() {
    return Arrays.stream(completions).mapToDouble(project::span).average().orElseThrow();
  }

  /** The share of runs that are complete by a time. */
  public double shareBy(int time) {
    return (double) Arrays.stream(completions).filter(completion -> completion <= time).count()
        / runs();
  }

  /** The share of runs that meet the deadline, or without one the plan's completion. */
  public double onTime() {
    return shareBy(project.deadline().orElse(schedule.completion()));
  }

  /** How far a share of the runs may be off by chance, at 95% confidence (Wilson's interval). */
  public double errorOf(double share) {
    double weight = CONFIDENCE * CONFIDENCE / runs();
    double half = Math.sqrt(weight * (share * (1 - share) + weight / 4));
    return (half + weight * Math.abs(0.5 - share)) / (1 + weight);
  }

  /** For each completion that occurred, the share of runs that were complete by then. */
  public SortedMap<Integer, Double> finishedBy() {
    SortedMap<Integer, Double> shares = new TreeMap<>();
    for (int run = 0; run < runs(); run++) {
      if (run + 1 == runs() || completions[run + 1] != completions[run]) {
        shares.put(completions[run], (run + 1.0) / runs());
      }
    }
    return shares;
  }

  /** What the values are of; empty for a project without money. */
  public Optional<Objective> money() {
    return money;
  }

  /** The value that this share of the runs is at or below. It needs {@link #money}. */
  public double valueAt(double share) {
    return values[placeOf(share, runs())];
  }

  /** It needs {@link #money}. */
  public double meanValue() {
    return Arrays.stream(values).average().orElseThrow();
  }

  /** The share of runs that break each rule that the project states, or that some run broke. */
  public Map<Breach, Double> breaches() {
    return breaches;
  }

  /** In the project's order. */
  public List<Driver> drivers() {
    return drivers;
  }
}
