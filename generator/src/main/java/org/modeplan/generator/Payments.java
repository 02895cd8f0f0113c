package org.modeplan.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.BonusStep;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;

/** Draws the cash flows of one project, and a bonus in proportion to them. */
final class Payments {
  /** Longer modes get one amount for all periods, which keeps the project small. */
  private static final int LONGEST_LISTED = 100;

  private static final double[] FALLING_BONUS = {1, 0.8, 0.6, 0.4};
  private static final double[] BONUS_TO_PENALTY = {1, 0.5, 0, -0.5};

  private final Draws draws;
  private final double lossShare;
  private int priced;

  Payments(Draws draws, double lossShare) {
    this.draws = draws;
    this.lossShare = lossShare;
  }

  static boolean takesTime(Activity activity) {
    return activity.modes().stream().anyMatch(mode -> mode.duration() > 0);
  }

  static Activity withCash(Activity activity, Function<Mode, Cash> cash) {
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      modes.add(mode.toBuilder().cash(cash.apply(mode)).build());
    }
    return activity.toBuilder().modes(modes).build();
  }

  Discount.Compounding compounding() {
    return lossShare == 0 ? Discount.Compounding.CONTINUOUS : Discount.Compounding.DISCRETE;
  }

  List<Activity> price(List<Activity> activities) {
    priced = (int) activities.stream().filter(Payments::takesTime).count();
    int left = priced;
    long losers = Math.round(lossShare * priced);
    List<Activity> paid = new ArrayList<>();
    for (Activity activity : activities) {
      if (!takesTime(activity)) {
        paid.add(withCash(activity, mode -> Cash.NONE));
      } else if (lossShare == 0) {
        paid.add(withCash(activity, this::income));
      } else {
        boolean loses = draws.below(left--) < losers;
        losers -= loses ? 1 : 0;
        paid.add(contract(activity, loses));
      }
    }
    return paid;
  }

  /** Four steps that end at the deadline; it follows {@link #price}. */
  List<BonusStep> bonus(int deadline) {
    double[] shares = lossShare == 0 ? FALLING_BONUS : BONUS_TO_PENALTY;
    double perActivity = lossShare == 0 ? draws.within(2, 5) : draws.within(5, 15);
    double top = Math.max(5, perActivity * priced);
    List<BonusStep> steps = new ArrayList<>();
    for (int step = 0; step < shares.length; step++) {
      steps.add(new BonusStep(deadline - shares.length + 1 + step, Math.rint(top * shares[step])));
    }
    return steps;
  }

  private Cash income(Mode mode) {
    Cash cash;
    do {
      cash =
          spread(draws.between(-10, 10), mode, () -> draws.between(1, 10), draws.between(-10, 10));
    } while (total(cash, mode) <= 0);
    return cash;
  }

  /** Faster modes cost more. The price is below every mode's cost, or above every mode's. */
  private Activity contract(Activity activity, boolean loses) {
    int longest = activity.modes().stream().mapToInt(Mode::duration).max().orElseThrow();
    int size = draws.between(100, 450);
    Activity costed = withCash(activity, mode -> costs(mode, size, longest));
    DoubleSummaryStatistics costs =
        costed.modes().stream().mapToDouble(mode -> -total(mode.cash(), mode)).summaryStatistics();
    double price =
        loses
            ? Math.floor(costs.getMin() * draws.within(0.6, 0.98))
            : Math.ceil(costs.getMax() * draws.within(1.02, 1.4));
    return withCash(costed, mode -> endingWith(mode, price));
  }

  private Cash costs(Mode mode, int size, int longest) {
    double cost = size * (1.5 - 0.5 * mode.duration() / longest);
    double perPeriod = 0.7 * cost / Math.max(1, mode.duration());
    return spread(
        -Math.rint(0.3 * cost), mode, () -> -Math.ceil(perPeriod * draws.within(0.5, 1.5)), 0);
  }

  private static Cash endingWith(Mode mode, double end) {
    Cash cash = mode.cash();
    PrimitiveIterator.OfInt periods = IntStream.rangeClosed(1, mode.duration()).iterator();
    return spread(cash.start(), mode, () -> cash.inPeriod(periods.nextInt()), end);
  }

  private static Cash spread(double start, Mode mode, DoubleSupplier perPeriod, double end) {
    if (mode.duration() > LONGEST_LISTED) {
      return Cash.of(start, perPeriod.getAsDouble(), end);
    }
    double[] periods = new double[mode.duration()];
    Arrays.setAll(periods, period -> perPeriod.getAsDouble());
    return Cash.of(start, periods, end);
  }

  /** Undiscounted. */
  static double total(Cash cash, Mode mode) {
    double periods =
        cash.isUniform()
            ? cash.inPeriod(1) * mode.duration()
            : IntStream.rangeClosed(1, mode.duration()).mapToDouble(cash::inPeriod).sum();
    return cash.start() + periods + cash.end();
  }
}
