package org.modeplan.model.cash;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Billing;
import org.modeplan.model.Delay;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Timeline;

/** Turns the time at which money is earned into the time at which it is paid. Never earlier. */
public final class Terms implements IntUnaryOperator {
  private static final int MONTHLY = 0;

  /** Each amount is billed as it falls due, even at time 0. */
  private static final int AT_ONCE = -1;

  private final Timeline timeline;
  private final int every;
  private final Delay delay;

  private Terms(Timeline timeline, int every, Delay delay) {
    this.timeline = timeline;
    this.every = every;
    this.delay = delay;
  }

  /** How the client pays. */
  public static Terms ofBills(Project project) {
    Billing billing = project.billing();
    return new Terms(
        project.timeline(), billing.isMonthly() ? MONTHLY : billing.every(), billing.paidAfter());
  }

  /** How a resource is paid for. */
  public static Terms of(Project project, Resource resource) {
    return new Terms(project.timeline(), AT_ONCE, resource.paidAfter());
  }

  /** Whether a project has any of a contract's terms. */
  public static boolean isContract(Project project) {
    return project.hasPrices()
        || project.hasPaymentDelays()
        || project.penalty().isPresent()
        || project.overdraft().isPresent()
        || !project.billing().equals(Billing.NONE);
  }

  /** A time after which no money moves in a plan with this completion, or an earlier one. */
  public static int lastPayment(Project project, int completion) {
    int last = completion;
    if (project.hasPrices()) {
      last = project.timeline().after(completion, project.billing().retentionAfter());
      last = Math.max(last, ofBills(project).applyAsInt(completion));
    }
    for (Resource resource : project.resources()) {
      last = Math.max(last, project.timeline().after(completion, resource.paidAfter()));
    }
    return last;
  }

  /** The first billing time at or after a time. */
  public int billed(int earned) {
    return switch (every) {
      case AT_ONCE -> earned;
      case MONTHLY -> timeline.monthEnd(earned);
      default -> Math.max(1, (earned + every - 1) / every) * every;
    };
  }

  /** When what is earned at a time is paid. */
  @Override
  public int applyAsInt(int earned) {
    return timeline.after(billed(earned), delay);
  }

  /** Whether what is earned at the end of any period waits for just as many periods. */
  boolean isFixedLag() {
    return (every == AT_ONCE || every == 1) && !delay.isInDays();
  }

  int lag() {
    return delay.length();
  }

  // Written out, since a discount keeps a table under each, and a record's are slow to link.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terms that
        && timeline.equals(that.timeline)
        && every == that.every
        && delay.length() == that.delay.length()
        && delay.isInDays() == that.delay.isInDays();
  }

  @Override
  public int hashCode() {
    return 31 * every + delay.length();
  }
}
