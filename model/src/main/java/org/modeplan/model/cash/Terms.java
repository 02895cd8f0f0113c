package org.modeplan.model.cash;

import java.util.Arrays;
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

  /** By time earned: when it is billed and when paid, or 0 if not yet known. Null keeps nothing. */
  private int @Nullable [] known;

  private Terms(Timeline timeline, int every, Delay delay) {
    this.timeline = timeline;
    this.every = every;
    this.delay = delay;
  }

  /** A copy for one thread that works out each date only once. */
  Terms remembering() {
    Terms copy = new Terms(timeline, every, delay);
    copy.known = every == MONTHLY || delay.isInDays() ? new int[0] : null;
    return copy;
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
    return known == null ? workOutBilled(earned) : recall(known, earned, 0);
  }

  private int recall(int[] table, int earned, int which) {
    int[] times = table;
    if (2 * earned >= times.length) {
      times = Arrays.copyOf(times, 2 * (earned + earned / 2 + 1));
      known = times;
    }
    if (times[2 * earned + 1] == 0) {
      times[2 * earned] = workOutBilled(earned);
      times[2 * earned + 1] = timeline.after(times[2 * earned], delay);
    }
    return times[2 * earned + which];
  }

  private int workOutBilled(int earned) {
    return switch (every) {
      case AT_ONCE -> earned;
      case MONTHLY -> timeline.monthEnd(earned);
      default -> Math.max(1, (earned + every - 1) / every) * every;
    };
  }

  /** When what is earned at a time is paid. */
  @Override
  public int applyAsInt(int earned) {
    return known == null ? timeline.after(billed(earned), delay) : recall(known, earned, 1);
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
