package org.modeplan.search.staff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Limit;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.Picks;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.preprocess.pieces.Lowering;
import org.modeplan.search.slack.Tidying;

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

  /** Rounds of negotiation for a schedule that will soon be beaten, and for a search's last. */
  private static final int QUICK = 30;

  private static final int THOROUGH = 300;

  /** How many sets of teams are split at once: more save rounds, and slow each of them. */
  private static final int SPLITS = 3;

  private final Project project;
  private final Objective objective;
  private final Picks picks;
  private final Incumbent best;
  private final Set<String> apart = new HashSet<>();
  private final Set<BitSet> shortGroups = new LinkedHashSet<>();
  private Crew crew;
  private @Nullable Relaxation relaxation;
  private @Nullable Pool stuck;
  private @Nullable Negotiation negotiation;
  private List<Job> nearlyStaffed = List.of();
  private @Nullable Boolean canWalk;
  private int walks;
  private double relaxedBound = Double.NEGATIVE_INFINITY;

  /** A schedule to start from must be valid. */
  public Picking(Project given, Objective objective, @Nullable Schedule start) {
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

  /**
   * Makes a first schedule and the first relaxation. Returns why there is no schedule, if plain.
   */
  public Optional<String> begin() {
    Optional<String> shortage = Shortage.in(crew);
    if (shortage.isPresent()) {
      return shortage;
    }
    offer(new Dispatch(crew).byUrgency(), 0);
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
    if (table.clashes().isEmpty()) {
      offer(jobs, found.completion());
    } else if (lacking.isEmpty()) {
      negotiation = new Negotiation(table);
      if (negotiation.settle(isLast ? THOROUGH : QUICK)) {
        offer(table.staffedJobs(), found.completion());
      }
    }
    nearlyStaffed = table.staffedJobs();
    if (!best.isNoWorseThan(cost) && canWalk()) {
      walk(isLast ? Integer.getInteger("t.w2", 300) : Integer.getInteger("t.w1", 20), (int) cost, () -> true);
    } else if (!best.isNoWorseThan(cost)) {
      Pool atTheseTimes = stuck;
      offer(new Dispatch(crew).following(jobs, false), 0);
      if (objective.dependsOnStarts() || best.schedule().isEmpty()) {
        offer(new Dispatch(crew).following(jobs, true), found.completion());
      }
      stuck = atTheseTimes;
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
      canWalk = isMakespan() && picks == Picks.TIMES && project.limits().isEmpty() && Seats.suit(crew, horizon);
    }
    return Boolean.TRUE.equals(canWalk);
  }

  /**
   * Looks near the schedule that {@link #staff} last failed on for a staffed one that ends by a
   * goal. It takes so many steps, and goes on in turns of as many until it is told to stop.
   */
  public void walk(int steps, int goal, BooleanSupplier stop) {
    int known = best.schedule().orElseThrow().completion();
    Walk walk = new Walk(crew, nearlyStaffed, known, ++walks);
    int reached;
    do {
      reached = walk.run(steps, goal);
    } while (reached > goal && !stop.getAsBoolean());
    Pool atTheFailedTimes = stuck;
    offer(walk.best(), 0);
    stuck = atTheFailedTimes;
  }

  private boolean isMakespan() {
    return picks != Picks.ANYTHING && objective.quantity() == Objective.Quantity.COMPLETION;
  }

  private boolean offer(@Nullable List<Job> jobs, int completion) {
    if (jobs == null) {
      return false;
    }
    Dealing dealing = new Dealing(crew, jobs);
    stuck = dealing.stuck();
    return stuck == null
        && best.offer(dealing.schedule(Math.max(completion, Job.lastFinish(jobs))));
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
      shortGroups.clear();
      return true;
    }
    Timetable table = new Timetable(crew, plain.jobsOf(found));
    boolean isRuledOut = !table.shortGroups().stream().allMatch(current::has);
    shortGroups.forEach(current::add);
    shortGroups.clear();
    if (isRuledOut) {
      return true;
    }
    List<Teams> chosen = plain.chosenIn(found);
    boolean clashed = negotiation != null && negotiation.hasClashes();
    return (clashed
            && splitClashes(current, chosen, requireNonNull(negotiation).table, negotiation))
        || splitClashes(current, chosen, table, null);
  }

  /**
   * Tells apart, in the jobs that are most to blame, the teams that take from an overbooked pool.
   */
  private static boolean splitClashes(
      Relaxation relaxation, List<Teams> chosen, Timetable table, @Nullable Negotiation blame) {
    record Clash(int position, int at, int weight) {}
    List<Clash> clashes = new ArrayList<>();
    for (int position = 0; position < chosen.size(); position++) {
      for (int at = 0; at < table.teams[position].length; at++) {
        if (table.overbooks(position, at)) {
          clashes.add(new Clash(position, at, blame == null ? 0 : blame.blameOf(position, at)));
        }
      }
    }
    clashes.sort(Comparator.comparingInt(clash -> -clash.weight));
    boolean changed = false;
    int splits = 0;
    for (Clash clash : clashes) {
      Teams teams = chosen.get(clash.position);
      changed |= relaxation.addPool(teams.demand.pools[clash.at].number);
      if (relaxation.split(teams, clash.at, table.teams[clash.position][clash.at])) {
        changed = true;
        if (++splits == SPLITS && blame != null) {
          break;
        }
      }
    }
    for (int pool = 0; pool < table.free.length; pool++) {
      changed |=
          Arrays.stream(table.free[pool]).anyMatch(units -> units < 0) && relaxation.addPool(pool);
    }
    return changed;
  }

  /** A cost that no schedule beats, known without any search. */
  public double workBound() {
    return isMakespan() && relaxation == null ? WorkBound.of(crew) : Double.NEGATIVE_INFINITY;
  }

  /** Teams for every activity, at times that may break any rule; empty if none are found. */
  public Optional<Schedule> anyTeams() {
    return Optional.ofNullable(new Dispatch(crew).byUrgency())
        .map(jobs -> new Dealing(crew, jobs))
        .filter(dealing -> dealing.stuck() == null)
        .map(dealing -> dealing.schedule(0));
  }

  /** A schedule of the project that is staffed as another says, for the project itself. */
  public Schedule withTeamsOf(Schedule teams, Schedule times) {
    Schedule.Builder schedule = Schedule.builder().completion(times.completion());
    for (Schedule.Entry entry : times.entries()) {
      String id = entry.activity();
      schedule.add(id, entry.mode(), entry.start(), entry.finish());
      if (!project
          .activity(id)
          .flatMap(it -> it.mode(entry.mode()))
          .orElseThrow()
          .needs()
          .isEmpty()) {
        schedule.assign(id, teams.assigned(id));
      }
    }
    return schedule.build();
  }

  /** Picks anew in the order of the best schedule, and then wherever work can start earlier. */
  public void repick(BooleanSupplier isOver) {
    if (!isOver.getAsBoolean()) {
      offer(new Dispatch(crew).following(crew.jobsOf(best.schedule().orElseThrow()), false), 0);
    }
    if (!isOver.getAsBoolean()) {
      advance();
    }
  }

  /** Whether the best schedule starts everything as one of a project with no choice of teams. */
  public boolean hasTimesOf(PlainProject plain, Schedule found) {
    return best.schedule().filter(own -> own.entries().equals(found.entries())).isPresent()
        && plain.hasOneSetForEachMode();
  }

  /**
   * Starts work earlier where that loses nothing, with other people if need be. Then keeps people
   * on their chains of work and shares the work out, where that loses nothing either.
   */
  public void tidy(boolean hasEarliestTimes, BooleanSupplier isOverdue) {
    if (!hasEarliestTimes && !isOverdue.getAsBoolean()) {
      advance();
      Schedule schedule = best.schedule().orElseThrow();
      Project fixed = project.staffedAs(schedule);
      if (!Lowering.isNeeded(fixed)) {
        Tidying.of(new ProjectNetwork(fixed), objective, schedule, isOverdue)
            .ifPresent(tidied -> best.offer(withTeamsOf(schedule, tidied)));
      }
    }
    if (!isOverdue.getAsBoolean()) {
      Schedule schedule = best.schedule().orElseThrow();
      Timetable table = new Timetable(crew, crew.jobsOf(schedule));
      if (new Negotiation(table).settle(QUICK)) {
        offer(table.staffedJobs(), schedule.completion());
      }
    }
  }

  private void advance() {
    Schedule schedule = best.schedule().orElseThrow();
    List<Job> jobs = crew.jobsOf(schedule);
    List<Job> moved = new Dispatch(crew).advance(jobs, (old, next) -> costOf(next) <= costOf(old));
    if (!moved.equals(jobs) && !offer(moved, 0)) {
      offer(moved, schedule.completion());
    }
  }

  private double costOf(Job job) {
    return best.costOf(job.demand.activity, job.demand.staffed(job.team), job.start);
  }
}
