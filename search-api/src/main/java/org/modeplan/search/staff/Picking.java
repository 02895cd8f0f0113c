package org.modeplan.search.staff;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Limit;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.Picks;

/**
 * One search for the best staffed schedule. It hands out plain projects whose best schedules bound
 * that one, tries to staff whatever is found for them, and tightens them where it cannot. All costs
 * are to be minimised. One thread at a time may call it.
 */
public final class Picking {
  /** What came of trying to staff a schedule of the plain project. */
  public enum Outcome {
    /** A staffed schedule that is no worse is known. */
    STAFFED,
    /** At some time too few have some set of skills. A group will rule that out. */
    TOO_FEW,
    /** No teams were found that can stay for the whole of their activities, at that cost. */
    NO_TEAMS
  }

  // Rounds of negotiation and steps of the walk: for a schedule that will soon be beaten, and for
  // the last of a search. A project past the usual size gets fewer.
  private static final int QUICK = 25;
  private static final int THOROUGH = 300;
  private static final int USUAL_SIZE = 60;

  /** Each takes some kilobytes for as long as the project lives. */
  private static final int MOST_CALENDAR_SETS = 20_000;

  private final Project project;
  private final Objective objective;
  private final Picks picks;
  private final Incumbent best;
  private final Set<String> apart = new HashSet<>();
  private final Set<BitSet> shortGroups = new LinkedHashSet<>();
  private final SplittableRandom random;
  private Crew crew;
  private @Nullable Relaxation relaxation;
  private @Nullable Pool stuck;
  private @Nullable Negotiation negotiation;
  private List<Job> nearlyStaffed = List.of();
  private @Nullable Boolean canWalk;
  private @Nullable List<Job> firstJobs;
  private double relaxedBound = Double.NEGATIVE_INFINITY;

  /** A schedule to start from must be valid. */
  public Picking(Project given, Objective objective, @Nullable Schedule start, long seed) {
    random = new SplittableRandom(seed);
    project = StartedTeams.assumed(given, start);
    this.objective = objective;
    picks = picksOf(project, objective);
    best = new Incumbent(project, objective);
    crew = new Crew(project, picks, apart);
    if (start != null) {
      best.offer(start);
    }
  }

  /** What can tell one team from another, in the objective or in any limit. */
  private static Picks picksOf(Project project, Objective objective) {
    Picks picks = Picks.of(objective);
    picks = project.overdraft().isPresent() ? picks.and(Picks.PAY) : picks;
    for (Limit limit : project.limits()) {
      Picks own = Picks.of(limit.objective());
      boolean isMinimised = limit.objective().direction() == Objective.Direction.MINIMIZE;
      picks = picks.and(limit.isUpper() == isMinimised ? own : own.reversed());
    }
    return picks;
  }

  /** The project, in which all started work says who does it. */
  public Project project() {
    return project;
  }

  public Incumbent best() {
    return best;
  }

  /** Makes a first schedule, or says which skill too few have for any. */
  public Optional<String> begin() {
    Optional<String> shortage = Shortage.in(crew);
    if (shortage.isEmpty()) {
      firstJobs = new Dispatch(crew).byUrgency();
      offer(firstJobs, 0);
    }
    return shortage;
  }

  /** Makes the first relaxation, or says which activity no team can ever finish. */
  public Optional<String> relax() {
    relaxation = Relaxation.of(crew);
    int barred = relaxation == null ? -1 : relaxation.choices.indexOf(List.<Teams>of());
    return barred < 0
        ? Optional.empty()
        : Optional.of(Shortage.noCommonDays(project.activities().get(barred)));
  }

  /** The plain project to solve next; empty if teams differ in too many ways for one. */
  public Optional<PlainProject> relaxed() {
    return Optional.ofNullable(relaxation).map(PlainProject::new);
  }

  /** No schedule of the next plain project costs less. */
  public double relaxedBound() {
    return relaxedBound;
  }

  public void raiseRelaxedBound(double cost) {
    relaxedBound = Math.max(relaxedBound, cost);
  }

  /** Tries to staff a schedule of the latest plain project, which costs so much there. */
  public Outcome staff(PlainProject plain, Schedule found, double cost, boolean isLast) {
    if (!isLast && best.isNoWorseThan(cost)) {
      return Outcome.STAFFED;
    }
    List<Job> jobs = plain.jobsOf(found);
    Timetable table = new Timetable(crew, jobs);
    Set<BitSet> lacking = table.shortGroups();
    shortGroups.addAll(lacking);
    negotiation = null;
    stuck = null;
    int effort = effort(isLast ? THOROUGH : QUICK);
    boolean fits = table.clashes().isEmpty();
    if (!fits && lacking.isEmpty()) {
      negotiation = new Negotiation(table);
      fits = negotiation.settle(effort);
    }
    nearlyStaffed = table.staffedJobs();
    if (fits) {
      Dealing dealing = new Dealing(crew, nearlyStaffed);
      stuck = dealing.stuck();
      best.offer(dealing, found.completion());
    }
    if (!best.isNoWorseThan(cost) && canWalk()) {
      walk(effort, (int) cost, () -> true);
    } else if (!best.isNoWorseThan(cost)) {
      offer(new Dispatch(crew).following(jobs, false), 0);
      if (objective.dependsOnStarts() || best.schedule().isEmpty()) {
        offer(new Dispatch(crew).following(jobs, true), found.completion());
      }
    }
    if (best.isNoWorseThan(cost)) {
      return Outcome.STAFFED;
    }
    return lacking.isEmpty() ? Outcome.NO_TEAMS : Outcome.TOO_FEW;
  }

  /** Whether {@link #walk} can shorten the best schedule. */
  public boolean canWalk() {
    if (canWalk == null && best.schedule().isPresent()) {
      int horizon = Walk.horizonFor(best.schedule().get().completion());
      canWalk =
          isMakespan()
              && picks == Picks.TIMES
              && project.limits().isEmpty()
              && Seats.suit(crew, horizon);
    }
    return Boolean.TRUE.equals(canWalk);
  }

  /**
   * Looks near the schedule that {@link #staff} last failed on for a staffed one that ends by a
   * goal, until it is told to stop.
   */
  public void walk(int goal, BooleanSupplier stop) {
    walk(effort(THOROUGH), goal, stop);
  }

  private void walk(int turn, int goal, BooleanSupplier stop) {
    int known = best.schedule().orElseThrow().completion();
    Walk walk = new Walk(crew, nearlyStaffed, known, random.nextLong());
    int reached;
    do {
      reached = walk.run(turn, goal);
    } while (reached > goal && !stop.getAsBoolean());
    offer(walk.best(), 0);
  }

  private int effort(int usual) {
    return Math.max(3, usual * USUAL_SIZE / Math.max(USUAL_SIZE, crew.demands.size()));
  }

  private boolean isMakespan() {
    return picks != Picks.ANYTHING && objective.quantity() == Objective.Quantity.COMPLETION;
  }

  private void offer(@Nullable List<Job> jobs, int leastCompletion) {
    if (jobs != null) {
      best.offer(new Dealing(crew, jobs), leastCompletion);
    }
  }

  /** Adds the groups that schedules have run short of, and says whether one is new. */
  public boolean addGroups() {
    boolean changed = false;
    for (BitSet pools : shortGroups) {
      changed |= requireNonNull(relaxation).add(pools);
    }
    shortGroups.clear();
    return changed;
  }

  /**
   * Tightens the relaxation against the schedule that {@link #staff} last failed on, and says
   * whether it could. It always can, since a schedule that no change rules out is staffed as it is.
   */
  public boolean tighten(PlainProject plain, Schedule found) {
    Relaxation current = requireNonNull(relaxation);
    if (stuck != null) {
      stuck.members.forEach(member -> apart.add(member.id()));
      crew = new Crew(project, picks, apart);
      relaxation = Relaxation.of(crew);
      relaxedBound = Double.NEGATIVE_INFINITY;
      firstJobs = new Dispatch(crew).byUrgency();
      shortGroups.clear();
      return true;
    }
    Timetable table = new Timetable(crew, plain.jobsOf(found));
    boolean isRuledOut = !table.shortGroups().stream().allMatch(current::has);
    addGroups();
    List<Teams> chosen = plain.chosenIn(found);
    Negotiation failed = negotiation != null && negotiation.hasClashes() ? negotiation : null;
    return isRuledOut
        || (failed != null && current.splitClashes(chosen, failed.table, failed))
        || current.splitClashes(chosen, table, null);
  }

  /** A cost that no schedule beats, known without any search. */
  public double workBound() {
    return isMakespan() ? WorkBound.of(crew) : Double.NEGATIVE_INFINITY;
  }

  /** A plain project with teams near the best schedule's; empty if no teams are known. */
  public Optional<PlainProject> nearby() {
    return Optional.ofNullable(best.schedule().map(crew::jobsOf).orElse(firstJobs))
        .map(jobs -> new PlainProject(Neighbourhood.around(crew, jobs, random)));
  }

  /** Dispatches in orders near the best schedule's, until it is told to stop. */
  public void shuffle(BooleanSupplier stop) {
    Schedule schedule = best.schedule().orElse(null);
    List<Job> plan = schedule == null ? null : crew.jobsOf(schedule);
    while (plan != null && crew.calendarSets() < MOST_CALENDAR_SETS && !stop.getAsBoolean()) {
      List<Job> jobs = new Dispatch(crew).shuffling(plan, random);
      boolean isLonger = jobs == null || (isMakespan() && Job.lastFinish(jobs) > best.cost());
      plan = jobs != null && !isLonger && best.offer(new Dealing(crew, jobs), 0) ? jobs : plan;
    }
  }

  /** Takes a schedule of a {@link #nearby} project. */
  public void adopt(PlainProject plain, Schedule found) {
    offer(plain.jobsOf(found), found.completion());
  }

  /** Whether the best schedule starts everything as one of a project with no choice of teams. */
  public boolean hasTimesOf(PlainProject plain, Schedule found) {
    return best.schedule().filter(own -> own.entries().equals(found.entries())).isPresent()
        && plain.hasOneSetForEachMode();
  }

  /** See {@link Finishing}. Once it is overdue, it leaves the rest. */
  public void tidy(boolean hasEarliestTimes, BooleanSupplier isOverdue) {
    Finishing finishing = new Finishing(crew, best);
    if (!hasEarliestTimes && !isOverdue.getAsBoolean()) {
      finishing.advance(isOverdue);
      finishing.shift(objective, isOverdue);
    }
    if (!isOverdue.getAsBoolean()) {
      finishing.share(effort(QUICK));
    }
  }
}
