package org.modeplan.model.cash;

import com.google.common.collect.ImmutableMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Billing;
import org.modeplan.model.Cash;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;

/**
 * Says when the cash of a schedule falls; a subclass adds it up. Each entry keeps {@code cash},
 * which is positive if received, apart from the {@code cost} of resources and time.
 */
public abstract class CashBook {
  /** Only in a book that is used again and again. */
  private @Nullable Terms bills;

  private Map<String, Terms> payees = Map.of();

  /**
   * Readies it for many bookings of one project, on one thread, which then allocate nothing. That
   * is also why its loops count, and take no iterator.
   */
  public final void keepTermsOf(Project project) {
    bills = Terms.ofBills(project).remembering();
    payees = new HashMap<>();
    for (Resource resource : project.resources()) {
      payees.put(resource.id(), Terms.of(project, resource).remembering());
    }
  }

  protected abstract void once(int time, double cash, double cost);

  /** At the end of each of so many periods worked from a start. */
  protected abstract void eachPeriod(
      WorkingTime time, int start, int periods, double cash, double cost);

  /** An amount that is earned, or if negative owed, in each such period, and paid on terms. */
  protected void onTerms(WorkingTime time, int start, int periods, double amount, Terms terms) {
    int end = time.workedBefore(start) + periods;
    for (int worked = end - periods; worked < end; ) {
      int earned = time.period(worked) + 1;
      int covered = Math.max(worked + 1, Math.min(end, time.workedBefore(terms.billed(earned))));
      once(terms.applyAsInt(earned), amount * (covered - worked), 0);
      worked = covered;
    }
  }

  public final void book(Project project, Schedule schedule) {
    for (Schedule.Entry entry : schedule.entries()) {
      Activity activity = project.activity(entry.activity()).orElseThrow();
      book(project, activity, project.asRun(schedule, entry), entry.start());
    }
    bookCompletion(project, schedule.completion());
  }

  /** All that an activity pays and is paid, but for its part of the advance and the retention. */
  public final void book(Project project, Activity activity, Mode mode, int start) {
    if (project.hasPaymentDelays()) {
      bookMode(mode, start, false);
      bookResources(project, mode, start);
    } else {
      book(mode, start);
    }
    Billing billing = project.billing();
    double billed = activity.price() * Math.max(0, 1 - billing.advance() - billing.retention());
    if (billed != 0) {
      bookPrice(billed, mode, start, bills == null ? Terms.ofBills(project) : bills);
    }
  }

  /** A mode's own cash, and its resources as if they were paid at once. */
  public final void book(Mode mode, int start) {
    bookMode(mode, start, true);
  }

  private void bookMode(Mode mode, int start, boolean withResources) {
    Cash cash = mode.cash();
    once(start, cash.start(), withResources ? mode.resourceCostAtStart() : 0);
    once(mode.finish(start), cash.end(), 0);
    WorkingTime time = mode.workingTime();
    double steady = cash.isUniform() ? cash.inPeriod(1) : 0;
    if (mode.isInPieces()) {
      for (int piece = 0; piece < mode.stretches().size(); piece++) {
        Stretch stretch = mode.stretches().get(piece);
        double cost = withResources ? mode.resourceCostPerPeriod(stretch) : 0;
        eachPeriod(time, stretch.start(mode, start), stretch.length(), steady, cost);
      }
    } else {
      double cost = withResources ? mode.resourceCostPerPeriod() : 0;
      eachPeriod(time, start, mode.duration(), steady, cost);
    }
    if (!cash.isUniform()) {
      for (int k = 1; k <= mode.duration(); k++) {
        once(mode.workedPeriod(start, k) + 1, cash.inPeriod(k), 0);
      }
    }
  }

  private void bookResources(Project project, Mode mode, int start) {
    List<Map.Entry<String, Integer>> uses = ImmutableMap.copyOf(mode.use()).entrySet().asList();
    for (int i = 0; i < uses.size(); i++) {
      Map.Entry<String, Integer> use = uses.get(i);
      Resource resource = project.resource(use.getKey()).orElseThrow();
      if (resource.cost() == 0 || use.getValue() == 0) {
        continue;
      }
      Terms kept = payees.get(resource.id());
      Terms terms = kept == null ? Terms.of(project, resource) : kept;
      if (!resource.isRenewable()) {
        once(terms.applyAsInt(start), 0, resource.cost() * use.getValue());
        continue;
      }
      for (int piece = 0; piece < mode.stretches().size(); piece++) {
        Stretch stretch = mode.stretches().get(piece);
        double owed = resource.cost() * stretch.use().getOrDefault(resource.id(), 0);
        onTerms(mode.workingTime(), stretch.start(mode, start), stretch.length(), -owed, terms);
      }
    }
  }

  private void bookPrice(double billed, Mode mode, int start, Terms terms) {
    if (mode.duration() == 0) {
      once(terms.applyAsInt(start), billed, 0);
    }
    for (int piece = 0; piece < mode.stretches().size(); piece++) {
      Stretch stretch = mode.stretches().get(piece);
      double each = billed / mode.duration();
      onTerms(mode.workingTime(), stretch.start(mode, start), stretch.length(), each, terms);
    }
  }

  /** What depends on the completion alone. That includes the advance, which depends on nothing. */
  public final void bookCompletion(Project project, int completion) {
    once(completion, project.bonusAt(completion), project.penaltyAt(completion));
    WorkingTime time = project.overheadTime();
    eachPeriod(time, 0, time.workedBefore(completion), 0, project.overhead());
    if (project.totalPrice() != 0) {
      Billing billing = project.billing();
      once(0, project.totalPrice() * billing.advance(), 0);
      int released = project.timeline().after(completion, billing.retentionAfter());
      once(released, project.totalPrice() * billing.retention(), 0);
    }
  }
}
