package org.modeplan.search.staff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;

/**
 * Serial generation that picks a team as it places each activity. It keeps minimum lags, earliest
 * dates and renewables; the checker decides whether the outcome keeps the rest. Use each once.
 */
final class Dispatch {
  /** In shuffling, one in so many activities moves, by up to so many of its lengths. */
  private static final int SHUFFLED_SHARE = 10;

  private static final int FAR = 3;

  private final Crew crew;
  private final Project project;
  private final Bookings bookings;
  private final Likings likings;

  /** By activity. */
  private final @Nullable Job[] placed;

  Dispatch(Crew crew) {
    this.crew = crew;
    project = crew.project;
    bookings = new Bookings(crew);
    likings = new Likings(crew);
    placed = new Job[crew.demands.size()];
  }

  /** The most urgent first, each in the mode that finishes first; null if one finds no place. */
  @Nullable List<Job> byUrgency() {
    long[] latestFinish = new long[placed.length];
    long[] latestStart = new long[placed.length];
    Arrays.fill(latestFinish, project.deadline().orElse(Project.MAX_TIME));
    List<Activity> order = afterLinks(new long[placed.length]);
    for (int next = order.size() - 1; next >= 0; next--) {
      Activity activity = order.get(next);
      int position = crew.positionOf(activity.id());
      int due =
          Math.min(
              activity.due().orElse(Project.MAX_TIME),
              activity.deadline().orElse(Project.MAX_TIME));
      int shortest = activity.modes().stream().mapToInt(Mode::span).min().orElseThrow();
      latestStart[position] =
          Math.min(
              Math.min(latestFinish[position], due) - shortest,
              activity.latestStart().orElse(Project.MAX_TIME));
      for (Link link : activity.links()) {
        int before = crew.positionOf(link.predecessor());
        latestFinish[before] = Math.min(latestFinish[before], latestStart[position] - link.lag());
      }
    }
    return place(afterLinks(latestStart), null, false);
  }

  /** In the order and the modes of jobs whose teams clash; null if one finds no place. */
  @Nullable List<Job> following(List<Job> plan, boolean startsNoEarlier) {
    long[] starts = plan.stream().mapToLong(job -> job.start).toArray();
    return place(afterLinks(starts), plan, startsNoEarlier);
  }

  /** In the modes of a plan and roughly in its order; null if one finds no place. */
  @Nullable List<Job> shuffling(List<Job> plan, SplittableRandom random) {
    long[] priority = new long[placed.length];
    for (Job job : plan) {
      int reach = 1 + (job.finish - job.start) * (random.nextInt(SHUFFLED_SHARE) == 0 ? FAR : 0);
      priority[job.demand.position] = (long) job.start + random.nextInt(-reach, reach);
    }
    return place(afterLinks(priority), plan, false);
  }

  /** By priority, lowest first, but after all predecessors unless links form a cycle. */
  private List<Activity> afterLinks(long[] priority) {
    List<Activity> activities = project.activities();
    List<List<Integer>> successors = new ArrayList<>();
    activities.forEach(activity -> successors.add(new ArrayList<>()));
    int[] waitsFor = new int[placed.length];
    Queue<Integer> ready =
        new PriorityQueue<>(
            Comparator.<Integer>comparingLong(at -> priority[at]).thenComparingInt(at -> at));
    for (int position = 0; position < placed.length; position++) {
      for (Link link : activities.get(position).links()) {
        successors.get(crew.positionOf(link.predecessor())).add(position);
        waitsFor[position]++;
      }
      if (waitsFor[position] == 0) {
        ready.add(position);
      }
    }
    List<Activity> order = new ArrayList<>();
    Iterator<Activity> inCycles = project.precedenceOrder().iterator();
    while (order.size() < placed.length) {
      while (ready.isEmpty()) {
        int position = crew.positionOf(inCycles.next().id());
        if (waitsFor[position] > 0) {
          waitsFor[position] = 0;
          ready.add(position);
        }
      }
      int next = ready.remove();
      order.add(activities.get(next));
      for (int successor : successors.get(next)) {
        if (--waitsFor[successor] == 0) {
          ready.add(successor);
        }
      }
    }
    return order;
  }

  private @Nullable List<Job> place(
      List<Activity> order, @Nullable List<Job> plan, boolean startsNoEarlier) {
    for (List<Demand> demands : crew.demands) {
      Demand demand = demands.get(0);
      if (demand.activity.started().isPresent()) {
        int start = demand.activity.started().get().at();
        Job asGiven = new Job(demand, start, demand.mode.finish(start), new int[0]);
        book(plan == null ? asGiven : plan.get(demand.position));
      }
    }
    for (Activity activity : order) {
      int position = crew.positionOf(activity.id());
      if (placed[position] != null) {
        continue;
      }
      Job planned = plan == null ? null : plan.get(position);
      int notBefore = planned != null && startsNoEarlier ? planned.start : 0;
      Job best = null;
      for (Demand demand : planned == null ? crew.demands.get(position) : List.of(planned.demand)) {
        int first = Math.max(notBefore, earliestStart(demand));
        int last = best == null ? Project.MAX_TIME : best.finish;
        Job job = bookings.firstFit(demand, first, last, likings.of(demand));
        best = job != null && (best == null || job.finish < best.finish) ? job : best;
      }
      if (best == null) {
        return null;
      }
      book(best);
    }
    return jobs();
  }

  /** Starts each job earlier if some team is free for it then, and the move is acceptable. */
  List<Job> advance(List<Job> jobs, BiPredicate<Job, Job> isAcceptable, BooleanSupplier isOverdue) {
    jobs.forEach(this::book);
    for (Job job : Job.byStart(crew, jobs)) {
      Demand demand = job.demand;
      int first = earliestStart(demand);
      if (demand.activity.started().isEmpty() && first < job.start && !isOverdue.getAsBoolean()) {
        bookings.hold(job, -1);
        Job moved = bookings.firstFit(demand, first, job.start - 1, likings.of(demand));
        boolean moves =
            moved != null && moved.finish <= job.finish && isAcceptable.test(job, moved);
        placed[demand.position] = moves ? moved : job;
        bookings.hold(requireNonNull(placed[demand.position]), 1);
      }
    }
    return jobs();
  }

  private void book(Job job) {
    placed[job.demand.position] = job;
    bookings.hold(job, 1);
    likings.note(job.demand, job.team);
  }

  private List<Job> jobs() {
    return Arrays.stream(placed).map(Objects::requireNonNull).toList();
  }

  /** What the activity's dates and the minimum lags from placed activities allow. */
  private int earliestStart(Demand demand) {
    Activity activity = demand.activity;
    int start = Math.max(project.now(), activity.release());
    int finish = activity.earliestFinish().orElse(0);
    for (Link link : activity.links()) {
      Job before = placed[crew.positionOf(link.predecessor())];
      if (before == null) {
        continue;
      }
      int from = link.type().fromFinish() ? before.finish : before.start;
      WorkingTime time = project.timeline().workingTime(link);
      int counted = time.workedBefore(from) + link.lag();
      int earliest = counted <= 0 ? 0 : time.period(counted - 1) + 1;
      earliest = link.lag() >= 0 ? Math.max(earliest, from) : earliest;
      finish = link.type().toFinish() ? Math.max(finish, earliest) : finish;
      start = link.type().toFinish() ? start : Math.max(start, earliest);
    }
    return Math.max(start, demand.mode.firstStartFor(finish));
  }
}
