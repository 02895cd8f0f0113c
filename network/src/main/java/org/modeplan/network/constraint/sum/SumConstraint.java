package org.modeplan.network.constraint.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.modeplan.model.Billing;
import org.modeplan.model.BonusStep;
import org.modeplan.model.Delay;
import org.modeplan.model.Limit;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Timeline;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.Outlay;
import org.modeplan.network.Network;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.Unsupported;

/** The balance stays within the overdraft, and each limited objective within its bound. */
public final class SumConstraint implements Constraint {
  public static final String OVERDRAFT_LABEL = "the overdraft";

  /** Cash is kept in arrays by time, so it may be delayed by no more periods than this. */
  private static final int LONGEST_DELAY = 2_000_000;

  /** Months fall on the same weekdays again after this many weeks, which are 28 years. */
  private static final int WEEKS_UNTIL_MONTHS_REPEAT = 1461;

  private final Candidates candidates;
  private final ProjectNetwork network;
  private final Project project;

  /** Over all of the network's modes. */
  private final ProjectSums sums;

  public SumConstraint(Candidates candidates) {
    this.candidates = candidates;
    network = candidates.network;
    project = network.project;
    sums = new ProjectSums(network, Network.inOrder(network.modes));
  }

  public static boolean isNeeded(Project project) {
    return project.overdraft().isPresent() || !project.limits().isEmpty();
  }

  /** The sums over some of a network's modes, numbered afresh, and then the completion. */
  public static Sums over(ProjectNetwork network, int[] modes) {
    return new ProjectSums(network, modes);
  }

  /** Whether a schedule that is otherwise valid keeps the project's overdraft and limits. */
  public static boolean areKept(Project project, Schedule schedule) {
    for (Limit limit : project.limits()) {
      if (!limit.keeps(Valuation.of(project, limit.objective()).value(schedule))) {
        return false;
      }
    }
    return project.overdraft().isEmpty()
        || CashCurve.of(project, schedule).keeps(project.overdraft().getAsDouble());
  }

  /** The overdraft and the limits as messages name them. */
  public static List<String> labels(Project project) {
    List<String> labels = new ArrayList<>();
    project.overdraft().ifPresent(limit -> labels.add(OVERDRAFT_LABEL));
    project.limits().forEach(limit -> labels.add(limit.toString()));
    return labels;
  }

  /** What a project lacks for one of its limits to be planned for. */
  public static Optional<Note> need(Project project) {
    for (Limit limit : project.limits()) {
      Optional<Note> need = limit.objective().need(project);
      if (need.isPresent()) {
        return need;
      }
      boolean isSum = !(limit.objective() instanceof Outlay);
      if (isSum && project.deadline().isEmpty() && settledFrom(project, limit).isEmpty()) {
        String cause = " needs a project deadline, since waiting may always help to keep it. Give ";
        return Optional.of(Note.of(limit, cause, Remedy.of("deadline"), "."));
      }
    }
    return Optional.empty();
  }

  @Override
  public void screen(Runnable checkpoint) {
    if (sums.hasOverdraft && longestDelay() > LONGEST_DELAY) {
      throw new Unsupported(
          "With an overdraft, a bill and its payment may take at most %s periods, but here they take %s. Plan in longer periods."
              .formatted(LONGEST_DELAY, longestDelay()));
    }
  }

  /** A row narrows little before the search, where the engines hold each start against it. */
  @Override
  public void narrow(boolean reduces, Runnable checkpoint) {}

  /** A shorter mode pays sooner, so under an overdraft none takes another's place. */
  @Override
  public boolean allowsInPlaceOf(int stronger, int weaker) {
    boolean allows = !sums.hasOverdraft;
    for (int limit = 0; allows && limit < sums.limits; limit++) {
      allows =
          !sums.stated.get(limit).objective().dependsOnStarts()
              && sums.value(limit, stronger, candidates.firstStart[stronger])
                  <= sums.value(limit, weaker, candidates.firstStart[weaker]);
    }
    return allows;
  }

  @Override
  public int lastChange() {
    int last = 0;
    for (Limit limit : sums.stated) {
      last =
          Math.max(last, settledFrom(project, limit).orElseGet(() -> project.deadline().orElse(0)));
    }
    for (BonusStep step : sums.hasOverdraft ? project.bonus() : List.<BonusStep>of()) {
      last = Math.max(last, step.by() + 1);
    }
    return last;
  }

  /**
   * Once all that was earned has been paid, waiting longer helps only to meet the billing times
   * otherwise. So a gap that is longer still can lose a whole cycle of bills and calendars.
   */
  @Override
  public long longestIdle() {
    if (!sums.hasOverdraft) {
      return 0;
    }
    Billing billing = project.billing();
    long week = project.timeline().cycleLength();
    long cycle = week * (billing.isMonthly() ? WEEKS_UNTIL_MONTHS_REPEAT : billing.every());
    return longestDelay() + cycle + project.timeline().repeatsFrom();
  }

  /** More periods than pass between some work and the last of its cash. */
  private long longestDelay() {
    Billing billing = project.billing();
    long wait = billing.isMonthly() ? periods(Delay.days(31)) : billing.every();
    long longest = Math.max(wait + periods(billing.paidAfter()), periods(billing.retentionAfter()));
    for (Resource resource : project.resources()) {
      longest = Math.max(longest, periods(resource.paidAfter()));
    }
    return longest;
  }

  /** Where it is counted in days, a delay differs by up to a week with the day that it begins. */
  private long periods(Delay delay) {
    Timeline timeline = project.timeline();
    int from = timeline.repeatsFrom();
    return (long) timeline.after(from, delay) - from + timeline.cycleLength();
  }

  /** A time from which nothing that is later helps to keep a limit, if one is known. */
  public static OptionalInt settledFrom(Project project, Limit limit) {
    boolean isLowest = limit.objective().direction() == Objective.Direction.MINIMIZE;
    return isLowest == limit.isUpper()
        ? limit.objective().noGainAfter(project)
        : OptionalInt.empty();
  }

  @Override
  public Room room() {
    return new SumRoom(candidates, sums);
  }
}
