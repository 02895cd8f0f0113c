package org.modeplan.search.staff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Schedule;
import org.modeplan.network.constraint.renewable.LoadProfile;

/**
 * Names the members of each pool who do each job. Jobs are dealt in order of their starts, which
 * cannot fail unless jobs pause or capacities change. Whoever did a predecessor comes first, and
 * then whoever has done least.
 */
final class Dealing {
  /** One member of a pool. */
  private static final class Person {
    final String id;
    final Pool pool;
    final LoadProfile load;
    long work;

    Person(String id, Pool pool) {
      this.id = id;
      this.pool = pool;
      load = new LoadProfile(pool.each);
    }
  }

  private final Crew crew;
  private final List<Job> jobs;
  private final List<List<Person>> members = new ArrayList<>();
  private final Map<String, Person> people = new HashMap<>();

  /** By job: who does it, and how many of each; and by its pools, how many are still wanted. */
  private final List<Map<Person, Integer>> dealt = new ArrayList<>();

  private final int[][] wanted;
  private @Nullable Pool stuck;

  /** The jobs must not overbook any pool. */
  Dealing(Crew crew, List<Job> jobs) {
    this.crew = crew;
    this.jobs = jobs;
    for (Pool pool : crew.pools) {
      List<Person> own = new ArrayList<>();
      pool.members.forEach(member -> own.add(new Person(member.id(), pool)));
      own.forEach(person -> people.put(person.id, person));
      members.add(own);
    }
    wanted = new int[jobs.size()][];
    for (Job job : jobs) {
      dealt.add(new LinkedHashMap<>());
      wanted[job.demand.position] = job.team.clone();
    }
    List<Job> byStart = Job.byStart(crew, jobs);
    for (int first = 0, end = 0; first < byStart.size(); first = end) {
      while (end < byStart.size() && byStart.get(end).start == byStart.get(first).start) {
        keepPeople(byStart.get(end++));
      }
      byStart.subList(first, end).forEach(this::addPeople);
    }
  }

  /** A pool whose members could not be fitted to its jobs; null if all were. */
  @Nullable Pool stuck() {
    return stuck;
  }

  private void keepPeople(Job job) {
    List<Pool> pools = Arrays.asList(job.demand.pools);
    for (Link link : pools.isEmpty() ? List.<Link>of() : job.demand.activity.links()) {
      for (Person person : peopleOf(jobs.get(crew.positionOf(link.predecessor())))) {
        int at = pools.indexOf(person.pool);
        if (at >= 0 && wanted[job.demand.position][at] > 0) {
          book(job, at, person);
        }
      }
    }
  }

  private Collection<Person> peopleOf(Job job) {
    if (job.demand.activity.started().isEmpty()) {
      return dealt.get(job.demand.position).keySet();
    }
    return job.demand.mode.use().keySet().stream()
        .map(people::get)
        .filter(Objects::nonNull)
        .toList();
  }

  private void addPeople(Job job) {
    int[] left = wanted[job.demand.position];
    for (int at = 0; at < left.length; at++) {
      while (left[at] > 0 && stuck == null) {
        Person idlest = null;
        for (Person person : members.get(job.demand.pools[at].number)) {
          if ((idlest == null || person.work < idlest.work) && roomOf(person, job) > 0) {
            idlest = person;
          }
        }
        if (idlest == null) {
          stuck = job.demand.pools[at];
        } else {
          book(job, at, idlest);
        }
      }
    }
  }

  /** The only member of a pool has whatever room the pool has. */
  private long roomOf(Person person, Job job) {
    return person.pool.members.size() == 1
        ? Integer.MAX_VALUE
        : person.load.room(job.time, job.start, job.finish) / person.pool.scale;
  }

  private void book(Job job, int at, Person person) {
    int count = (int) Math.min(wanted[job.demand.position][at], roomOf(person, job));
    if (count > 0) {
      wanted[job.demand.position][at] -= count;
      dealt.get(job.demand.position).merge(person, count, Integer::sum);
      person.work += (long) count * job.demand.mode.duration();
      person.load.add(job.time, job.start, job.finish, (long) count * person.pool.scale);
    }
  }

  /** The schedule, if no pool is {@link #stuck}. */
  Schedule schedule(int leastCompletion) {
    int completion = Math.max(leastCompletion, Job.lastFinish(jobs));
    Schedule.Builder schedule = Schedule.builder().completion(completion);
    for (Job job : jobs) {
      Activity activity = job.demand.activity;
      schedule.add(activity.id(), job.demand.mode.id(), job.start, job.finish);
      if (job.demand.mode.duration() > 0) {
        schedule.assign(
            activity.id(),
            activity.started().map(Activity.Started::assigned).orElseGet(() -> roles(job)));
      }
    }
    return schedule.build();
  }

  /** Gives each person of a job one of the skills that their pool fills in it. */
  private Map<String, Map<String, Integer>> roles(Job job) {
    Demand demand = job.demand;
    demand.fillWith(job.team);
    Map<Person, Integer> idle = new LinkedHashMap<>(dealt.get(demand.position));
    Map<String, Map<String, Integer>> roles = new LinkedHashMap<>();
    for (int skill = 0; skill < demand.needs.length; skill++) {
      Map<String, Integer> role = new LinkedHashMap<>();
      for (int at = 0; at < job.team.length; at++) {
        int left = job.team[at] == 0 ? 0 : demand.filling.flow(at, skill);
        for (Iterator<Map.Entry<Person, Integer>> all = idle.entrySet().iterator(); left > 0; ) {
          Map.Entry<Person, Integer> next = all.next();
          if (next.getKey().pool == demand.pools[at] && next.getValue() > 0) {
            int count = Math.min(left, next.getValue());
            role.put(next.getKey().id, count);
            next.setValue(next.getValue() - count);
            left -= count;
          }
        }
      }
      roles.put(demand.skills.get(skill), role);
    }
    return roles;
  }
}
