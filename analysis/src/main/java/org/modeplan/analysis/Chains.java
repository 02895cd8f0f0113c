package org.modeplan.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.TimeField;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.placing.Layout;

/** The chains of links that overrun a deadline or a latest start, by a forward pass. */
final class Chains {
  /** A cycle that cannot be met would push for ever. Stopping early only names fewer chains. */
  private static final int MOST_PASSES = 20;

  /** How early an activity can start or finish, and the end that holds it up, if any. */
  private record End(Activity activity, int time, @Nullable End before) {}

  private record Overrun(End end, boolean isFinish, int limit, String limitInWords) {}

  private final Project project;
  private final Wording wording;
  private final Map<String, List<Mode>> usable;
  private final ProjectNetwork network;
  private final TimeWindows windows;

  /** Holds the times of the ends, which for one activity may be those of different modes. */
  private final Layout early;

  /** By {@link Network#end}. */
  private final End[] ends;

  private Chains(Project project, Map<String, List<Mode>> usable) {
    this.project = project;
    this.usable = usable;
    wording = new Wording(project);
    network = new ProjectNetwork(project);
    windows = new TimeWindows(network);
    System.arraycopy(network.earliest, 0, windows.earliest, 0, network.earliest.length);
    early = new Layout(network, null);
    ends = new End[2 * early.size];
    for (int end = 0; end < ends.length; end++) {
      int time = network.hasStarted(end / 2) ? network.startedEnd(end / 2, end % 2 == 1) : -1;
      ends[end] = new End(network.activity[end / 2], time, null);
    }
    for (int mode = 0; mode < network.modes; mode++) {
      String id = network.activity[network.activityOf[mode]].id();
      if (!requireNonNull(usable.get(id)).contains(network.mode[mode])) {
        windows.close(mode);
      }
    }
  }

  /** A sentence for each, given the modes that each activity may use. */
  static List<String> overruns(Project project, Map<String, List<Mode>> usable) {
    Chains chains = new Chains(project, usable);
    for (int pass = chains.network.hasOnlyArcs() ? 1 : MOST_PASSES; pass > 0; pass--) {
      for (int number = 0; number < chains.network.activities; number++) {
        chains.windows.push(number);
        chains.follow(number, false);
        chains.follow(number, true);
      }
    }
    return chains.worst().stream().map(chains::describe).toList();
  }

  /** Notes what holds up one end of an activity, if the pass has just moved it. */
  private void follow(int number, boolean isFinish) {
    int first = WorkingTime.NEVER;
    int best = network.firstMode[number];
    for (int mode = best; mode < network.endMode(number); mode++) {
      int start = windows.firstStart[mode];
      int time = isFinish ? network.finish(mode, start) : start;
      if (windows.isOpen(mode) && time < first) {
        first = time;
        best = mode;
      }
    }
    if (first > ends[Network.end(number, isFinish)].time) {
      ends[Network.end(number, isFinish)] = new End(network.activity[number], first, holder(best));
      (isFinish ? early.finishes : early.starts)[number] = first;
    }
  }

  private @Nullable End holder(int mode) {
    Activity activity = network.activity[network.activityOf[mode]];
    int start = Math.max(activity.release(), project.now());
    start = Math.max(start, network.mode[mode].firstStartFor(activity.earliestFinish().orElse(0)));
    End holder = null;
    for (Precedence lag : early.links.into[network.activityOf[mode]]) {
      int time = ends[lag.tail()].time < 0 ? 0 : early.links.earliestStartBy(lag, mode);
      if (time > start) {
        start = time;
        holder = ends[lag.tail()];
      }
    }
    return holder;
  }

  /** The worst overruns only: spelling out every chain of a long project takes quadratic time. */
  private List<Overrun> worst() {
    List<Overrun> own = new ArrayList<>();
    End last = new End(network.activity[0], -1, null);
    for (Activity activity : project.precedenceOrder()) {
      End start = ends[Network.end(network.numberOf(activity.id()), false)];
      End finish = ends[Network.end(network.numberOf(activity.id()), true)];
      last = finish.time > last.time ? finish : last;
      if (activity.started().isEmpty() && activity.deadline().isPresent()) {
        own.add(overrun(finish, TimeField.DEADLINE, activity.deadline().getAsInt()));
      }
      if (activity.started().isEmpty() && activity.latestStart().isPresent()) {
        own.add(overrun(start, TimeField.LATEST_START, activity.latestStart().getAsInt()));
      }
    }
    own.sort(Comparator.comparingInt(it -> it.limit - it.end.time));
    List<Overrun> worst =
        new ArrayList<>(own.subList(0, Math.min(own.size(), Wording.LONGEST_LIST)));
    if (project.deadline().isPresent()) {
      String given = wording.given(project.givenDeadline().orElseThrow());
      worst.add(
          0, new Overrun(last, true, project.deadline().getAsInt(), "the deadline is " + given));
    }
    worst.removeIf(it -> it.end.time <= it.limit || it.end.time >= WorkingTime.NEVER);
    return worst;
  }

  private Overrun overrun(End end, TimeField field, int limit) {
    boolean isFinish = field == TimeField.DEADLINE;
    String name = isFinish ? "the deadline of " : "the latest start of ";
    String given = wording.given(requireNonNull(end.activity.givenTimes().get(field)));
    return new Overrun(
        end, isFinish, limit, name + wording.activity(end.activity.id()) + " is " + given);
  }

  private String describe(Overrun overrun) {
    Deque<String> names = new ArrayDeque<>();
    Activity first = overrun.end.activity;
    for (End end = overrun.end; end != null; end = end.before) {
      first = end.activity;
      names.push(wording.activity(first.id()));
    }
    int time = overrun.end.time;
    return (names.size() > 1 ? "The chain " : "")
        + Wording.abridged(new ArrayList<>(names), " -> ")
        + origin(first)
        + (overrun.isFinish
            ? " cannot finish before " + wording.finish(time)
            : " cannot start before " + wording.start(time))
        + ", but "
        + overrun.limitInWords
        + ".";
  }

  private String origin(Activity first) {
    if (first.started().isPresent()) {
      return ", started at " + wording.given(first.started().get().time()) + ",";
    }
    int start = Math.max(first.release(), project.now());
    int finish = first.earliestFinish().orElse(0);
    if (requireNonNull(usable.get(first.id())).stream().anyMatch(it -> it.finish(start) < finish)) {
      return ", with an earliest finish of " + wording.finish(finish) + ",";
    }
    if (first.release() > project.now()) {
      return ", released at " + wording.start(start) + ",";
    }
    return start > 0 ? ", from now (" + wording.start(start) + ")," : "";
  }
}
