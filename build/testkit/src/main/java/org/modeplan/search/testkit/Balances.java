package org.modeplan.search.testkit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Billing;
import org.modeplan.model.Delay;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;

/**
 * The cash of a small project, period by period and from the definitions alone. It shares nothing
 * with the model's own cash flows, which the objectives, the checker and the searches all use.
 */
final class Balances {
  private final Project project;
  private final Billing billing;

  Balances(Project project) {
    this.project = project;
    billing = project.billing();
  }

  /** What a schedule receives less what it pays, by time. */
  double[] of(Schedule schedule) {
    double[] all = ofCompletion(schedule.completion());
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      double[] own = of(activity, project.asRun(schedule, entry), entry.start());
      for (int time = 0; time < own.length; time++) {
        all = plus(all, time, own[time]);
      }
    }
    return all;
  }

  double[] of(Activity activity, Mode mode, int start) {
    double[] cash = plus(new double[0], start, mode.cash().start());
    cash = plus(cash, mode.finish(start), mode.cash().end());
    double billed = activity.price() * (1 - billing.advance() - billing.retention());
    if (mode.duration() == 0) {
      cash = plus(cash, billPaid(start), billed);
    }
    for (int k = 1; k <= mode.duration(); k++) {
      int end = mode.workedPeriod(start, k) + 1;
      cash = plus(cash, end, mode.cash().inPeriod(k));
      cash = plus(cash, billPaid(end), billed / mode.duration());
      for (Resource resource : project.resources()) {
        double owed = resource.isRenewable() ? resource.cost() * held(mode, resource, k) : 0;
        cash = plus(cash, after(end, resource.paidAfter()), -owed);
      }
    }
    for (Resource resource : project.resources()) {
      double owed = resource.isRenewable() ? 0 : resource.cost() * mode.use(resource.id());
      cash = plus(cash, after(start, resource.paidAfter()), -owed);
    }
    return cash;
  }

  double[] ofCompletion(int completion) {
    double prices = project.activities().stream().mapToDouble(Activity::price).sum();
    double[] cash = plus(new double[0], 0, prices * billing.advance());
    cash = plus(cash, after(completion, billing.retentionAfter()), prices * billing.retention());
    cash = plus(cash, completion, project.bonusAt(completion));
    for (int period = 0; period < completion; period++) {
      cash = plus(cash, period + 1, project.overheadTime().works(period) ? -project.overhead() : 0);
    }
    if (project.penalty().isPresent()) {
      int late = Math.max(0, completion - project.timeline().ends(project.penalty().get().after()));
      double owed = late * project.penalty().get().perPeriod();
      cash = plus(cash, completion, -Math.min(owed, project.penalty().get().most().orElse(owed)));
    }
    return cash;
  }

  /** How far these flows together take the balance below 0, from now on. */
  double overdraftFor(List<double[]> flows) {
    int last = project.now();
    for (double[] cash : flows) {
      last = Math.max(last, cash.length - 1);
    }
    double balance = 0;
    double needed = 0;
    for (int time = 0; time <= last; time++) {
      for (double[] cash : flows) {
        balance += time < cash.length ? cash[time] : 0;
      }
      needed = time < project.now() ? 0 : Math.max(needed, -balance);
    }
    return needed;
  }

  private static int held(Mode mode, Resource resource, int k) {
    List<PartUse> parts = new ArrayList<>(mode.partUses());
    parts.removeIf(part -> !part.resource().equals(resource.id()));
    return parts.isEmpty()
        ? mode.use(resource.id())
        : parts.stream().filter(it -> it.from() < k && k <= it.to()).mapToInt(PartUse::units).sum();
  }

  private int billPaid(int earned) {
    int time = Math.max(1, earned);
    while (billing.isMonthly()
        ? YearMonth.from(day(time)).equals(YearMonth.from(day(time - 1)))
        : time % billing.every() != 0) {
      time++;
    }
    return after(time, billing.paidAfter());
  }

  private int after(int time, Delay delay) {
    if (!delay.isInDays()) {
      return time + delay.length();
    }
    int later = time;
    while (day(later).isBefore(day(time).plusDays(delay.length()))) {
      later++;
    }
    return later;
  }

  private LocalDate day(int period) {
    return project.timeline().beginningOf(period).toLocalDate();
  }

  private static double[] plus(double[] cash, int time, double amount) {
    if (amount == 0) {
      return cash;
    }
    double[] grown = time < cash.length ? cash : Arrays.copyOf(cash, time + 1);
    grown[time] += amount;
    return grown;
  }
}
