package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;

/** What a project knows of its money as a whole, worked out once. */
final class ProjectMoney {
  final ImmutableList<BonusStep> bonus;
  final double totalPrice;
  final boolean hasPrices;
  final boolean hasCashFlows;
  final boolean hasPaymentDelays;
  final boolean hasAny;
  private final Optional<Penalty> penalty;
  private final int penaltyAfter;

  ProjectMoney(
      ProjectFields given,
      List<Timed<Double>> givenBonus,
      Timeline timeline,
      List<Resource> resources,
      List<Activity> activities) {
    boolean flows = false;
    ImmutableList.Builder<BonusStep> steps = ImmutableList.builder();
    for (Timed<Double> step : Steps.by(givenBonus, timeline, "bonus", "The bonus")) {
      steps.add(new BonusStep(step.time().unbound(), step.value()));
      flows |= step.value() != 0;
    }
    bonus = steps.build();
    penalty = given.penalty;
    penaltyAfter = penalty.isEmpty() ? 0 : timeline.ends(penalty.get().after());
    double prices = 0;
    boolean priced = false;
    for (Activity activity : activities) {
      prices += activity.price();
      priced |= activity.price() != 0;
      for (Mode mode : activity.modes()) {
        flows |= !mode.cash().isZero();
      }
    }
    totalPrice = prices;
    hasPrices = priced;
    hasCashFlows = flows || priced;
    boolean costs = false;
    boolean delays = false;
    for (Resource resource : resources) {
      costs |= resource.cost() != 0;
      delays |= resource.cost() != 0 && !resource.paidAfter().isNone();
    }
    hasPaymentDelays = delays;
    hasAny = hasCashFlows || costs || given.overhead != 0 || penalty.isPresent();
  }

  double bonusAt(int completion) {
    for (int i = 0; i < bonus.size(); i++) {
      if (completion <= bonus.get(i).by()) {
        return bonus.get(i).amount();
      }
    }
    return 0;
  }

  double penaltyAt(int completion) {
    return penalty.isEmpty() ? 0 : penalty.get().owedFor(completion - penaltyAfter);
  }
}
