package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Jobs whose times are settled, and what their teams leave of each pool. Time is cut into segments
 * in which nothing changes.
 */
final class Timetable {
  final Crew crew;
  final List<Job> jobs;

  /** By job: the segments in which it holds its team, and the team. */
  final int[][] segmentsOf;

  final int[][] teams;

  /** By pool and segment, in the pool's units. It is negative where a pool is overbooked. */
  final int[][] free;

  /** When each segment begins. */
  final int[] cuts;

  Timetable(Crew crew, List<Job> jobs) {
    this.crew = crew;
    this.jobs = jobs;
    cuts = cut();
    free = new int[crew.pools.size()][cuts.length];
    for (Pool pool : crew.pools) {
      for (int segment = 0; segment < cuts.length; segment++) {
        free[pool.number][segment] = pool.all.at(cuts[segment]);
      }
    }
    segmentsOf = new int[jobs.size()][0];
    teams = new int[jobs.size()][];
    int[] scratch = new int[cuts.length + 1];
    for (Job job : jobs) {
      int position = job.demand.position;
      teams[position] = job.team;
      if (holdsPeople(job)) {
        scratch[0] = 0;
        job.forEachSpell(crew.project.now(), (from, to, use) -> add(job, from, to, use, scratch));
        segmentsOf[position] = Arrays.copyOfRange(scratch, 1, scratch[0] + 1);
        hold(position, 1);
      }
    }
  }

  private static boolean holdsPeople(Job job) {
    return job.team.length > 0 || !job.demand.named.isEmpty();
  }

  private int[] cut() {
    BitSet times = new BitSet();
    int end = Job.lastFinish(jobs);
    for (Pool pool : crew.pools) {
      for (int from : pool.all.from) {
        times.set(Math.min(from, end));
      }
    }
    for (Job job : jobs) {
      if (holdsPeople(job)) {
        job.forEachSpell(
            crew.project.now(),
            (from, to, use) -> {
              times.set(from);
              times.set(to);
            });
      }
    }
    return times.stream().toArray();
  }

  /** Takes those whom the mode names, and lists the segments after their count in {@code found}. */
  private void add(Job job, int from, int to, Map<String, Integer> use, int[] found) {
    for (int segment = Arrays.binarySearch(cuts, from); cuts[segment] < to; segment++) {
      found[++found[0]] = segment;
      for (Pool pool : job.demand.named) {
        free[pool.number][segment] -= use.getOrDefault(pool.first.id(), 0);
      }
    }
  }

  /** Books a job's team, or with -1 frees it. */
  void hold(int position, int sign) {
    Pool[] pools = jobs.get(position).demand.pools;
    int[] team = teams[position];
    for (int at = 0; at < team.length; at++) {
      if (team[at] > 0) {
        int[] left = free[pools[at].number];
        for (int segment : segmentsOf[position]) {
          left[segment] -= sign * team[at] * pools[at].scale;
        }
      }
    }
  }

  /** Whether a job takes somebody from one of its pools while that is overbooked. */
  boolean overbooks(int position, int at) {
    if (teams[position][at] > 0) {
      int[] left = free[jobs.get(position).demand.pools[at].number];
      for (int segment : segmentsOf[position]) {
        if (left[segment] < 0) {
          return true;
        }
      }
    }
    return false;
  }

  boolean overbooks(int position) {
    for (int at = 0; at < teams[position].length; at++) {
      if (overbooks(position, at)) {
        return true;
      }
    }
    return false;
  }

  /** The segments in which any pool is overbooked. */
  BitSet clashes() {
    BitSet clashes = new BitSet();
    for (int[] left : free) {
      for (int segment = 0; segment < left.length; segment++) {
        if (left[segment] < 0) {
          clashes.set(segment);
        }
      }
    }
    return clashes;
  }

  /** Groups of pools that are too few in some segment, even if teams could change at any time. */
  Set<BitSet> shortGroups() {
    BitSet clashes = clashes();
    List<List<Job>> running = new ArrayList<>(Collections.nCopies(cuts.length, List.of()));
    clashes.stream().forEach(segment -> running.set(segment, new ArrayList<>()));
    for (Job job : jobs) {
      for (int segment : segmentsOf[job.demand.position]) {
        if (clashes.get(segment)) {
          running.get(segment).add(job);
        }
      }
    }
    Set<BitSet> found = new LinkedHashSet<>();
    clashes.stream().forEach(segment -> addShortGroups(segment, running.get(segment), found));
    return found;
  }

  private void addShortGroups(int segment, List<Job> running, Set<BitSet> found) {
    int[] needs = new int[crew.skills.size()];
    long[] people = new long[free.length];
    for (Job job : running) {
      Demand demand = job.demand;
      for (int skill = 0; skill < demand.needs.length; skill++) {
        int number = demand.skillNumbers[skill];
        needs[number] = Pool.capped((long) needs[number] + demand.needs[skill]);
      }
      for (int at = 0; at < demand.pools.length; at++) {
        people[demand.pools[at].number] += teams[demand.position][at];
      }
    }
    Filling filling = crew.filling;
    filling.reset(needs);
    for (Pool pool : crew.pools) {
      long spare = Math.floorDiv(free[pool.number][segment], pool.scale);
      filling.add(pool.number, Pool.capped(people[pool.number] + spare));
    }
    for (int skill = 0; skill < needs.length; skill++) {
      if (filling.lacks(skill)) {
        found.add(filling.holdersOf(filling.rivalsOf(skill)));
      }
    }
  }

  /** The jobs with the teams that they have now. */
  List<Job> staffedJobs() {
    List<Job> staffed = new ArrayList<>(jobs);
    staffed.replaceAll(job -> job.with(teams[job.demand.position]));
    return staffed;
  }
}
