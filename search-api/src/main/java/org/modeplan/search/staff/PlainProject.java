package org.modeplan.search.staff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.Limit;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.aim.Picks;

/**
 * A {@link Relaxation} as a project without needs. The people stay in it without a limit, for the
 * sake of their calendars and pay, and the groups hold their capacities.
 */
public final class PlainProject {
  private final Crew crew;

  /** By activity, and then by the id of its mode here. */
  private final List<Map<String, Teams>> modes = new ArrayList<>();

  private final Project project;

  PlainProject(Relaxation relaxation) {
    crew = relaxation.crew;
    Project given = crew.project;
    List<Activity> activities = new ArrayList<>();
    Set<String> used = new HashSet<>();
    for (List<Teams> choices : relaxation.choices) {
      Activity activity = choices.get(0).demand.activity;
      Map<String, Teams> byId = new LinkedHashMap<>();
      List<Mode> own = new ArrayList<>();
      for (Teams teams : choices) {
        String id = teams.demand.mode.id();
        for (int copy = byId.size() + 1; isTaken(id, teams, byId); copy++) {
          id = teams.demand.mode.id() + " with team " + copy;
        }
        byId.put(id, teams);
        Mode.Builder mode = teams.staffed().toBuilder().id(id);
        used.addAll(teams.staffed().use().keySet());
        if (!Crew.isHistory(activity)) {
          relaxation.groups().forEach(group -> group.addUse(teams, mode));
        }
        own.add(mode.build());
      }
      modes.add(byId);
      activities.add(activity.toBuilder().modes(own).assigned(Map.of()).build());
    }
    List<Resource> resources = new ArrayList<>();
    for (Resource resource : given.resources()) {
      if (crew.poolOf(resource.id()) == null) {
        resources.add(resource);
      } else if (crew.picks == Picks.ANYTHING || used.contains(resource.id())) {
        resources.add(resource.unlimited());
      }
    }
    relaxation.groups().forEach(group -> resources.add(group.resource));
    List<Limit> limits = new ArrayList<>(given.limits());
    limits.replaceAll(limit -> limit.on(objective(limit.objective())));
    project = given.toBuilder().resources(resources).activities(activities).limits(limits).build();
  }

  private static boolean isTaken(String id, Teams teams, Map<String, Teams> byId) {
    Demand demand = teams.demand;
    return byId.containsKey(id)
        || (!id.equals(demand.mode.id()) && demand.activity.mode(id).isPresent());
  }

  public Project project() {
    return project;
  }

  /** An objective that adds up, which still sees the given project and staffed modes of it. */
  public Objective objective(Objective objective) {
    return new StaffedObjective(objective, crew.project, this);
  }

  boolean hasOneSetForEachMode() {
    return IntStream.range(0, modes.size())
        .allMatch(position -> modes.get(position).size() == crew.demands.get(position).size());
  }

  Teams teamsOf(String activity, String mode) {
    return requireNonNull(modes.get(crew.positionOf(activity)).get(mode));
  }

  /** The sets that a schedule of this project has chosen, by activity. */
  List<Teams> chosenIn(Schedule schedule) {
    Teams[] chosen = new Teams[modes.size()];
    for (Schedule.Entry entry : schedule.entries()) {
      chosen[crew.positionOf(entry.activity())] = teamsOf(entry.activity(), entry.mode());
    }
    return List.of(chosen);
  }

  /** A schedule of this project, with the cheapest team of each set. They may clash. */
  List<Job> jobsOf(Schedule schedule) {
    Job[] jobs = new Job[modes.size()];
    for (Schedule.Entry entry : schedule.entries()) {
      Teams teams = teamsOf(entry.activity(), entry.mode());
      jobs[teams.demand.position] =
          new Job(teams.demand, entry.start(), entry.finish(), teams.cheapest);
    }
    return List.of(jobs);
  }

  /** A valid schedule of the given project, for this one. */
  public Schedule lower(Schedule schedule) {
    Schedule.Builder lowered = Schedule.builder().completion(schedule.completion());
    for (Job job : crew.jobsOf(schedule)) {
      modes
          .get(job.demand.position)
          .forEach(
              (id, teams) -> {
                if (teams.demand == job.demand && teams.contains(job.team)) {
                  lowered.add(job.demand.activity.id(), id, job.start, job.finish);
                }
              });
    }
    return lowered.build();
  }
}
