package org.modeplan.objectives;

import com.google.auto.service.AutoService;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.modeplan.model.Activity;
import org.modeplan.model.Discount;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.aim.BuiltIn;
import org.modeplan.model.aim.Picks;
import org.modeplan.model.cash.CashBook;
import org.modeplan.model.cash.DiscountedCash;
import org.modeplan.model.cash.PresentValue;
import org.modeplan.model.cash.Terms;

/** Every cash flow and the bonus, discounted to time 0. */
@AutoService(Objective.class)
public final class NetPresentValue extends BuiltIn implements DiscountedCash {
  /** Negative rates make money grow; past this factor, sums could overflow. */
  private static final double LARGEST_FACTOR = 1e100;

  public NetPresentValue() {
    super(
        "npv",
        Direction.MAXIMIZE,
        Quantity.PRESENT_VALUE,
        "Every cash flow and the bonus, discounted to time 0");
  }

  @Override
  public double activityValue(Project project, Activity activity, Mode mode, int start) {
    PresentValue value = new PresentValue(project.discount());
    value.book(project, activity, mode, start);
    return value.total() + advanceOn(activity.price(), project);
  }

  @Override
  public double completionValue(Project project, int completion) {
    PresentValue value = new PresentValue(project.discount());
    value.bookCompletion(project, completion);
    return value.total() - advanceOn(project.totalPrice(), project);
  }

  /** It counts in the share of the activity that earns it, and not in the completion's. */
  private static double advanceOn(double price, Project project) {
    return price * project.billing().advance();
  }

  @Override
  public OptionalDouble bestValue(
      Project project, Activity activity, Mode mode, int first, int last) {
    Discount discount = project.discount();
    boolean shrinks = discount.rate() >= 0;
    boolean grows = discount.rate() <= 0;
    for (Discount.Change change : discount.changes()) {
      shrinks &= change.rate() >= 0;
      grows &= change.rate() <= 0;
    }
    if (!shrinks && !grows) {
      return OptionalDouble.empty();
    }
    if (discount.changes().isEmpty()
        && discount.per() == Discount.Per.PERIOD
        && mode.workingTime().isContinuous()
        && activity.price() == 0
        && !project.hasPaymentDelays()) {
      // Each period of delay multiplies the value by the same factor.
      return OptionalDouble.of(
          Math.max(
              activityValue(project, activity, mode, first),
              activityValue(project, activity, mode, last)));
    }
    // No flow comes sooner for a later start, so each is largest at one end and least at the other.
    return OptionalDouble.of(
        advanceOn(activity.price(), project)
            + new OneWay(discount, 1).of(project, activity, mode, shrinks ? first : last)
            - new OneWay(discount, -1).of(project, activity, mode, shrinks ? last : first));
  }

  /** A loss is smaller the later it falls. */
  @Override
  public OptionalInt noGainAfter(Project project) {
    return OptionalInt.empty();
  }

  @Override
  public Optional<Note> need(Project project) {
    if (!project.hasMoney()) {
      return needToMeasure(false, "no mode has cash and there is no bonus", "cash flows");
    }
    if (project.deadline().isEmpty()) {
      String need =
          "npv needs a project deadline, or losses could be put off for ever. Add \"deadline\" to the project, or give ";
      return Optional.of(Note.of(need, Remedy.of("deadline"), "."));
    }
    int deadline = project.deadline().getAsInt();
    int last = Terms.lastPayment(project, deadline);
    double largest = project.discount().factor(last);
    for (Discount.Change change : project.discount().changes()) {
      largest = Math.max(largest, project.discount().factor(Math.min(last, change.from())));
    }
    return largest < LARGEST_FACTOR
        ? Optional.empty()
        : Optional.of(
            Note.of(
                "The negative rate makes values overflow before the deadline of ",
                deadline,
                ". Give a rate nearer to 0, or an earlier deadline."));
  }

  /** The present value of the receipts alone, or with a sign of -1 of the payments. */
  private static final class OneWay extends CashBook {
    private final Discount discount;
    private final int sign;
    private double total;

    OneWay(Discount discount, int sign) {
      this.discount = discount;
      this.sign = sign;
    }

    double of(Project project, Activity activity, Mode mode, int start) {
      book(project, activity, mode, start);
      return total;
    }

    @Override
    protected void once(int time, double cash, double cost) {
      total += Math.max(0, sign * (cash - cost)) * discount.factor(time);
    }

    @Override
    protected void eachPeriod(WorkingTime time, int start, int periods, double cash, double cost) {
      if (sign * (cash - cost) > 0) {
        total += sign * (cash - cost) * discount.annuity(time, start, periods);
      }
    }

    @Override
    protected void onTerms(WorkingTime time, int start, int periods, double amount, Terms terms) {
      if (sign * amount > 0) {
        total += sign * amount * discount.annuity(time, start, periods, terms);
      }
    }
  }

  @Override
  public Picks picks() {
    return Picks.PAY;
  }
}
