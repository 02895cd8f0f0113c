package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Stretch;

/** Every cash flow and the bonus, discounted to time 0. */
@AutoService(Objective.class)
public final class NetPresentValue extends BuiltIn {
  /** Negative rates make money grow; past this factor, sums could overflow. */
  private static final double LARGEST_FACTOR = 1e100;

  public NetPresentValue() {
    super("npv", Direction.MAXIMIZE, "Every cash flow and the bonus, discounted to time 0");
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    Discount discount = project.discount();
    Cash cash = mode.cash();
    double value =
        (cash.start() - mode.resourceCostAtStart()) * discount.factor(start)
            + cash.end() * discount.factor(mode.finish(start));
    double perPeriod = (cash.isUniform() ? cash.inPeriod(1) : 0) - mode.resourceCostPerPeriod();
    if (mode.isInPieces()) {
      value += inPieces(project, mode, start);
    } else if (perPeriod != 0) {
      value += perPeriod * discount.annuity(mode.workingTime(), start, mode.duration());
    }
    if (!cash.isUniform()) {
      for (int k = 1; k <= mode.duration(); k++) {
        value += cash.inPeriod(k) * discount.factor(mode.workedPeriod(start, k) + 1);
      }
    }
    return value;
  }

  /** The even cash and the renewables' costs, stretch by stretch. */
  private static double inPieces(Project project, Mode mode, int start) {
    double value = 0;
    for (Stretch stretch : mode.stretches()) {
      double perPeriod = mode.cash().isUniform() ? mode.cash().inPeriod(1) : 0;
      for (Map.Entry<String, Integer> use : stretch.use().entrySet()) {
        Resource resource = project.resource(use.getKey()).orElseThrow();
        perPeriod -= resource.isRenewable() ? resource.cost() * use.getValue() : 0;
      }
      int from = stretch.start(mode, start);
      value += perPeriod * project.discount().annuity(mode.workingTime(), from, stretch.length());
    }
    return value;
  }

  @Override
  public double completionValue(Project project, int completion) {
    Discount discount = project.discount();
    double bonus = project.bonusAt(completion) * discount.factor(completion);
    return project.overhead() == 0
        ? bonus
        : bonus - project.overhead() * discount.annuity(0, completion);
  }

  @Override
  public Optional<String> unmetNeed(Project project) {
    if (!project.hasMoney()) {
      return Optional.of(
          "npv has nothing to measure: no mode has cash and there is no bonus. Add cash flows, or choose another objective, such as makespan.");
    }
    if (project.deadline().isEmpty()) {
      return Optional.of(
          "npv needs a project deadline, or losses could be put off for ever. Add \"deadline\" to the project, or give --deadline.");
    }
    int deadline = project.deadline().getAsInt();
    double largest = project.discount().factor(deadline);
    for (Discount.Change change : project.discount().changes()) {
      largest = Math.max(largest, project.discount().factor(Math.min(deadline, change.from())));
    }
    return largest < LARGEST_FACTOR
        ? Optional.empty()
        : Optional.of(
            "The negative rate makes values overflow before the deadline of "
                + deadline
                + ". Give a rate nearer to 0, or an earlier deadline.");
  }
}
