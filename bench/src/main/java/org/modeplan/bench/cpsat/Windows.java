package org.modeplan.bench.cpsat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.WorkTable;

/** Each activity's usable modes and time window, as a modeller would work them out first. */
final class Windows {
  /** What the links say, in the network's numbers. */
  final List<Precedence> distances = new ArrayList<>();

  private final Project project;
  private final int horizon;
  private final ProjectNetwork network;
  private final TimeWindows windows;
  private final boolean isOpen;

  Windows(Project project, int horizon) {
    this.project = project;
    this.horizon = horizon;
    network = new ProjectNetwork(project);
    windows = network.windows(horizon);
    for (int mode = 0; mode < network.modes; mode++) {
      if (!fits(network.mode[mode])) {
        windows.close(mode);
      }
    }
    isOpen = network.historyEnd <= horizon && windows.propagate();
    // The network's own lags leave out the links of an activity to itself.
    for (Activity activity : project.precedenceOrder()) {
      for (Link link : activity.started().isEmpty() ? activity.links() : List.<Link>of()) {
        WorkTable time = new WorkTable(project.timeline().workingTime(link), 0);
        Precedence.state(
            link,
            network.numberOf(link.predecessor()),
            network.numberOf(activity.id()),
            time,
            distances);
      }
    }
  }

  /** A time by which some best schedule has ended. Several calendars need a deadline. */
  static int safeHorizon(Project project, Objective objective) {
    OptionalInt settled = objective.noGainAfter(project);
    if (settled.isEmpty() || project.calendars().size() > 1) {
      return project.deadline().orElseThrow();
    }
    int from = Math.max(project.now(), settled.getAsInt());
    for (Resource resource : project.resources()) {
      from = resource.changes().stream().mapToInt(Resource.Change::from).reduce(from, Math::max);
      from = resource.deliveries().stream().mapToInt(Resource.Delivery::at).reduce(from, Math::max);
    }
    Map<String, Integer> reach = new HashMap<>();
    for (Activity activity : project.activities()) {
      from = Math.max(from, Math.max(activity.release(), activity.earliestFinish().orElse(0)));
      reach.merge(activity.id(), longest(activity), Math::max);
      for (Link link : activity.links()) {
        Activity before = project.activity(link.predecessor()).orElseThrow();
        int ahead = link.lag() + (link.type().fromFinish() ? longest(before) : 0);
        reach.merge(before.id(), ahead, Math::max);
        int back = (link.type().toFinish() ? longest(activity) : 0) - link.maxLag().orElse(0);
        reach.merge(activity.id(), back, Math::max);
      }
    }
    int work = reach.values().stream().mapToInt(Integer::intValue).sum();
    return Math.min(from + work, project.deadline().orElse(Integer.MAX_VALUE));
  }

  private static int longest(Activity activity) {
    return activity.modes().stream().mapToInt(Mode::duration).max().orElseThrow();
  }

  /** Whether every activity still has a mode. */
  boolean isOpen() {
    return isOpen;
  }

  int horizon() {
    return horizon;
  }

  Activity activity(int number) {
    return network.activity[number];
  }

  int first(Activity activity, boolean finish) {
    return ends(activity, finish, windows.firstStart).min().orElseThrow();
  }

  int last(Activity activity, boolean finish) {
    return ends(activity, finish, windows.lastStart).max().orElseThrow();
  }

  int earliestCompletion() {
    return project.activities().stream().mapToInt(each -> first(each, true)).max().orElseThrow();
  }

  /** The modes that fit each capacity and the window. */
  List<Mode> modes(Activity activity) {
    return activity
        .started()
        .map(past -> List.of(past.mode()))
        .orElseGet(() -> openModes(activity).mapToObj(mode -> network.mode[mode]).toList());
  }

  /** The starts of a mode that keep the activity within its window. */
  IntStream starts(Activity activity, Mode mode) {
    if (activity.started().isPresent()) {
      return IntStream.of(activity.started().get().at());
    }
    int own = network.modeOf(network.numberOf(activity.id()), mode.id());
    return IntStream.rangeClosed(windows.firstStart[own], windows.lastStart[own])
        .filter(mode.workingTime()::works);
  }

  /** What started work leaves of a resource; the period does not matter to a budget. */
  int free(Resource resource, int period) {
    long free = resource.capacityAt(period);
    for (Activity activity : project.activities()) {
      Activity.Started past = activity.started().orElse(null);
      if (past != null
          && (!resource.isRenewable()
              || (period >= past.at()
                  && period < past.mode().finish(past.at())
                  && past.mode().workingTime().works(period)))) {
        free -= past.mode().use(resource.id());
      }
    }
    return (int) Math.max(0, free);
  }

  static int mostOf(Resource resource) {
    return resource.changes().stream()
        .mapToInt(Resource.Change::capacity)
        .reduce(resource.capacity(), Math::max);
  }

  private IntStream ends(Activity activity, boolean finish, int[] starts) {
    return activity.started().isPresent()
        ? IntStream.of(network.startedEnd(network.numberOf(activity.id()), finish))
        : openModes(activity)
            .map(mode -> finish ? network.finish(mode, starts[mode]) : starts[mode]);
  }

  private IntStream openModes(Activity activity) {
    int number = network.numberOf(activity.id());
    return IntStream.range(network.firstMode[number], network.endMode(number))
        .filter(windows::isOpen);
  }

  private boolean fits(Mode mode) {
    return mode.duration() == 0
        || project.resources().stream()
            .allMatch(each -> !each.isRenewable() || mode.use(each.id()) <= mostOf(each));
  }
}
