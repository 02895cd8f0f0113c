package org.modeplan.search.aim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.constraint.renewable.LoadProfile;

/** The most of one renewable that is held in any period. */
public final class Peak extends Bottleneck {
  public static final String PREFIX = "peak:";
  public static final String DESCRIPTION = "The most of a renewable that is held in any period";

  private final String resource;

  /** Points at the id in the expression, since only a project shows that it is wrong. */
  private final String pointer;

  Peak(String resource, String name, String pointer) {
    super(name, Quantity.LOAD, "The most of " + resource + " that is held in any period");
    this.resource = resource;
    this.pointer = pointer;
  }

  @Override
  public Optional<String> resource() {
    return Optional.of(resource);
  }

  @Override
  public Optional<Note> need(Project project) {
    Optional<Note> unknown = needRenewable(project, resource, pointer);
    if (unknown.isPresent()) {
      return unknown;
    }
    Resource peaking = project.resource(resource).orElseThrow();
    if (peaking.isEverUnlimited() && peaking.mostUseIn(project) > Resource.UNLIMITED) {
      String sum = "The uses of \"" + resource + "\" add up to " + peaking.mostUseIn(project);
      String limit = ", and the limit for a peak is " + Resource.UNLIMITED;
      return Optional.of(Note.of(sum, limit, ". Count it in larger units."));
    }
    return needDeadline(project, this);
  }

  static Optional<Note> needRenewable(Project project, String resource, String pointer) {
    if (project.resource(resource).filter(Resource::isRenewable).isEmpty()) {
      List<String> ids =
          project.resources().stream().filter(Resource::isRenewable).map(Resource::id).toList();
      String fix =
          ids.isEmpty()
              ? ": the project has none. Choose another objective."
              : ". Choose one of: " + String.join(", ", ids) + ".";
      return Optional.of(
          Note.of("There is no renewable resource \"" + resource + "\"", fix, pointer));
    }
    return Optional.empty();
  }

  static Optional<Note> needDeadline(Project project, Objective objective) {
    String need =
        objective.name() + " needs a project deadline, or all work could be done in turn. Give ";
    String otherwise = ", or ask for \"makespan then " + objective.name() + "\".";
    return project.deadline().isPresent()
        ? Optional.empty()
        : Optional.of(Note.of(need, Remedy.of("deadline"), otherwise));
  }

  @Override
  public double level(Project project, Schedule schedule) {
    LoadProfile profile = new LoadProfile(project.resource(resource).orElseThrow());
    for (Schedule.Entry entry : schedule.entries()) {
      Mode mode = project.asRun(schedule, entry);
      add(profile, mode, entry.start(), WorkingTime.NEVER);
    }
    return peakOf(profile);
  }

  @Override
  public double leastLevel(Project project) {
    LoadProfile history = new LoadProfile(project.resource(resource).orElseThrow());
    int least = 0;
    double work = 0;
    for (Activity activity : project.activities()) {
      if (activity.started().isPresent()) {
        // What remains under retained logic may wait, so only what is done is certain.
        Activity.Started past = activity.started().get();
        add(
            history,
            project.staffed(activity, past.mode(), past.assigned()),
            past.at(),
            past.retainsLogic() ? project.now() : WorkingTime.NEVER);
        continue;
      }
      int units = Integer.MAX_VALUE;
      double leastWork = Double.MAX_VALUE;
      for (Mode mode : activity.modes()) {
        units = Math.min(units, mode.duration() == 0 ? 0 : mode.use(resource));
        leastWork = Math.min(leastWork, (double) mode.work(resource));
      }
      least = Math.max(least, units);
      work += leastWork;
    }
    int periods = Math.max(1, project.deadline().orElse(Project.MAX_TIME) - project.now());
    // Rounded down a little, since a long sum of doubles is not exact.
    int average = (int) Math.ceil(work / periods * (1 - 1e-9));
    return Math.max(peakOf(history), Math.max(least, average));
  }

  private void add(LoadProfile profile, Mode mode, int start, int until) {
    for (Stretch stretch : mode.stretches()) {
      int units = stretch.use().getOrDefault(resource, 0);
      int from = stretch.start(mode, start);
      if (units > 0 && from < until) {
        profile.add(mode.workingTime(), from, Math.min(until, stretch.finish(mode, start)), units);
      }
    }
  }

  private static int peakOf(LoadProfile profile) {
    return (int) Math.min(Resource.UNLIMITED, profile.peak(0, WorkingTime.NEVER));
  }

  @Override
  public Project capped(Project project, double level) {
    List<Resource> resources = new ArrayList<>(project.resources());
    resources.replaceAll(
        each ->
            each.id().equals(resource)
                ? each.withCapacities(units -> Math.min((int) level, units))
                : each);
    return project.toBuilder().resources(resources).build();
  }

  @Override
  public double valueOf(Project project, double level) {
    return level / project.resource(resource).orElseThrow().scale();
  }
}
