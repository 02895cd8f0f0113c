package org.modeplan.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Cash;
import org.modeplan.model.Discount;
import org.modeplan.model.Project;

/**
 * Adds a deadline, and cash flows or due dates, to a network. Immutable. The same seed, settings
 * and network give the same project.
 *
 * <pre>{@code
 * Project project = Generator.seeded(7).withLossShare(0.5).withSlack(0.25).addCashFlows(network);
 * }</pre>
 *
 * <p>The deadline lies past a reference completion: that of a schedule which the generator finds
 * itself, so that the deadline can always be met, or one that is given. A network with dates, lags
 * or windows keeps its own deadline unless one is given.
 */
public final class Generator {
  /** The bonus has a step for the deadline and each of this many periods before it. */
  private static final int LEAST_SLACK = 3;

  private static final int HEAVIEST_WEIGHT = 5;

  /** Keeps 7% of 100 from being rounded up to 8. */
  private static final double NOISE = 1e-7;

  private final long seed;
  private final double lossShare;
  private final double rate;
  private final double slack;
  private final OptionalInt reference;

  private Generator(long seed, double lossShare, double rate, double slack, OptionalInt reference) {
    this.seed = seed;
    this.lossShare = lossShare;
    this.rate = rate;
    this.slack = slack;
    this.reference = reference;
  }

  /** No losses, a rate of 1% a period, and a deadline 3 periods past the reference. */
  public static Generator seeded(long seed) {
    return new Generator(seed, 0, 0.01, 0, OptionalInt.empty());
  }

  /**
   * The share of activities that lose money, from 0 to 1. At 0 the cash flows are those of Dayal
   * and Verma's paper: income in every period, compounded continuously. Above 0 they are a
   * contractor's: costs while working and a price at the end, compounded each period, and the last
   * step of the bonus is a penalty.
   */
  public Generator withLossShare(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException(
          "The share of loss-making activities is " + share + ". Give a number from 0 to 1.");
    }
    return new Generator(seed, share, rate, slack, reference);
  }

  /** The discount rate per period, such as 0.01. */
  public Generator withRate(double perPeriod) {
    double checked = Discount.of(perPeriod, Discount.Compounding.DISCRETE).rate();
    return new Generator(seed, lossShare, checked, slack, reference);
  }

  /** How far the deadline lies past the reference: 0.25 is 25%. It is never under 3 periods. */
  public Generator withSlack(double share) {
    if (!(share >= 0 && Double.isFinite(share))) {
      throw new IllegalArgumentException(
          "The slack is " + share + ". Give 0 or more, such as 0.25 for 25%.");
    }
    return new Generator(seed, lossShare, rate, share, reference);
  }

  /** Measures the slack from a completion known to be reachable, such as the best makespan. */
  public Generator withReference(int completion) {
    if (completion < 0) {
      throw new IllegalArgumentException(
          "The reference completion is " + completion + ". Give 0 or more periods.");
    }
    return new Generator(seed, lossShare, rate, slack, OptionalInt.of(completion));
  }

  /**
   * Replaces the network's cash flows, discount, bonus and deadline.
   *
   * @throws IllegalArgumentException if no reference is given and no schedule is found
   */
  public Project addCashFlows(Project network) {
    int deadline = deadline(network);
    Payments payments = new Payments(new Draws(seed), lossShare);
    Project.Builder project =
        network.toBuilder()
            .deadline(deadline)
            .discount(Discount.of(rate, payments.compounding()))
            .activities(payments.price(network.activities()));
    return project.bonus(payments.bonus(deadline)).build();
  }

  /**
   * Replaces the network's deadline, and gives each activity that takes time a due date up to it
   * and weights from 0 to 5. Cash flows are removed, so that earliness-tardiness is the default.
   *
   * @throws IllegalArgumentException if no reference is given and no schedule is found
   */
  public Project addDueDates(Project network) {
    int deadline = deadline(network);
    Draws draws = new Draws(seed);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : network.activities()) {
      Activity.Builder dated = Payments.withCash(activity, mode -> Cash.NONE).toBuilder();
      if (Payments.takesTime(activity)) {
        dated
            .due(draws.between(1, deadline))
            .earlinessWeight(draws.between(0, HEAVIEST_WEIGHT))
            .tardinessWeight(draws.between(0, HEAVIEST_WEIGHT));
      }
      activities.add(dated.build());
    }
    return network.toBuilder().deadline(deadline).bonus(List.of()).activities(activities).build();
  }

  /**
   * Puts a network on three calendars, gives two in five of its links an overlap or a maximum lag,
   * and replaces its deadline by one that can be met. Add cash flows or due dates afterwards.
   *
   * @throws IllegalArgumentException if the network has dates, lags or windows already
   */
  public Project addLagsAndCalendars(Project network) {
    if (!ReferenceSchedule.suits(network)
        || network.activities().stream()
            .anyMatch(each -> each.release() > 0 || each.deadline().isPresent())) {
      throw new IllegalArgumentException(
          "The network has dates, lags or windows already. Give one with plain links only.");
    }
    int deadline = pastReference(LagsAndCalendars.stretch(ReferenceSchedule.completion(network)));
    return new LagsAndCalendars(network, new Draws(seed)).project().deadline(deadline).build();
  }

  private int deadline(Project network) {
    if (reference.isPresent()) {
      return pastReference(reference.getAsInt());
    }
    if (ReferenceSchedule.suits(network)) {
      return pastReference(ReferenceSchedule.completion(network));
    }
    if (network.deadline().isEmpty()) {
      throw new IllegalArgumentException(
          "The network has dates, lags, windows or stocks, so no deadline can be chosen for it. Give"
              + " it a deadline, or give a completion that it can reach.");
    }
    return network.deadline().getAsInt();
  }

  private int pastReference(long completion) {
    double deadline = completion + Math.max(LEAST_SLACK, Math.ceil(completion * slack - NOISE));
    if (deadline > Project.MAX_TIME) {
      throw new IllegalArgumentException(
          "The deadline would lie past "
              + Project.MAX_TIME
              + " periods. Give less slack, or plan in longer periods.");
    }
    return (int) deadline;
  }
}
