package org.modeplan.preprocess.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.WorkingTime;
import org.modeplan.preprocess.Lag;
import org.modeplan.preprocess.Reduction;

/**
 * The activities still to plan, in link order, with their remaining modes. Started work is no part
 * of it: it has become narrower limits and less capacity.
 */
public final class Network {
  /** What an activity's own dates, now, and its links to started work allow. */
  static final class Limits {
    int firstStart;
    int firstFinish;
    int lastStart;
    int lastFinish;
  }

  public final Project project;
  public final List<Activity> activities;

  /** By id, the place in {@link #activities}. */
  public final Map<String, Integer> positions;

  public final List<Activity> started = new ArrayList<>();
  public final int[][] predecessors;

  /** Every link between two activities, as least distances. */
  public final List<List<Lag>> outgoing = new ArrayList<>();

  final List<List<Lag>> incoming = new ArrayList<>();
  public final List<List<Candidate>> candidates = new ArrayList<>();
  final Limits[] limits;
  public final Capacity[] capacities;

  /** Whether each of the project's resources can still constrain a schedule. */
  public final boolean[] binding;

  public final List<Reduction.RemovedMode> removed = new ArrayList<>();

  /** The last finish of started work. */
  final int historyEnd;

  boolean hasLags;
  boolean hasOwnLinks;
  public int horizon;

  /** No schedule that ends after the horizon, and is needed, costs less. */
  public double costBeyond = Double.POSITIVE_INFINITY;

  public Network(Project project) {
    this.project = project;
    activities = LinkOrder.of(project);
    positions = new HashMap<>(2 * size());
    for (Activity activity : activities) {
      positions.put(activity.id(), positions.size());
      List<Candidate> modes = new ArrayList<>(activity.modes().size());
      for (Mode mode : activity.modes()) {
        modes.add(new Candidate(activity, mode, project.resources()));
      }
      candidates.add(modes);
      outgoing.add(new ArrayList<>(3));
      incoming.add(new ArrayList<>(activity.links().size()));
    }
    predecessors = new int[size()][];
    limits = new Limits[size()];
    for (int activity = 0; activity < size(); activity++) {
      limits[activity] = ownLimits(activities.get(activity));
      link(activity);
    }
    List<Activity.Started> history = new ArrayList<>();
    int end = 0;
    for (Activity activity : project.activities()) {
      if (activity.started().isPresent()) {
        Activity.Started start = activity.started().get();
        started.add(activity);
        history.add(start);
        end = Math.max(end, start.mode().finish(start.at()));
      }
    }
    historyEnd = end;
    capacities = new Capacity[project.resources().size()];
    for (int resource = 0; resource < capacities.length; resource++) {
      capacities[resource] =
          Capacity.left(project.resources().get(resource), history, project.now());
    }
    binding = new boolean[capacities.length];
    Arrays.fill(binding, true);
  }

  private Limits ownLimits(Activity activity) {
    Limits own = new Limits();
    own.firstStart = Math.max(project.now(), activity.release());
    own.firstFinish = activity.earliestFinish().orElse(0);
    own.lastStart = activity.latestStart().orElse(WorkingTime.NEVER);
    own.lastFinish = activity.deadline().orElse(WorkingTime.NEVER);
    return own;
  }

  private void link(int activity) {
    List<String> ids = activities.get(activity).predecessors();
    int[] before = new int[ids.size()];
    int count = 0;
    for (int i = 0; i < before.length; i++) {
      Integer position = positions.get(ids.get(i));
      if (position != null) {
        before[count++] = position;
      }
    }
    predecessors[activity] = count == before.length ? before : Arrays.copyOf(before, count);
    List<Link> links = activities.get(activity).links();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      int predecessor = positions.getOrDefault(link.predecessor(), -1);
      if (predecessor < 0) {
        followHistory(limits[activity], link);
      } else if (predecessor == activity) {
        hasOwnLinks = true;
      } else {
        List<Lag> lags = Lag.of(predecessor, activity, link, project.timeline());
        for (int end = 0; end < lags.size(); end++) {
          add(lags.get(end));
        }
      }
    }
  }

  private void add(Lag lag) {
    outgoing.get(lag.from()).add(lag);
    incoming.get(lag.to()).add(lag);
    hasLags |= !isArc(lag);
  }

  /** Whether an arc of the problem says the same. */
  public static boolean isArc(Lag lag) {
    return !lag.isMaximum() && lag.fromFinish() && !lag.toFinish() && lag.distance() == 0;
  }

  private void followHistory(Limits own, Link link) {
    Activity.Started before =
        project.activity(link.predecessor()).orElseThrow().started().orElseThrow();
    int end = link.type().fromFinish() ? before.mode().finish(before.at()) : before.at();
    List<Lag> lags = Lag.of(-1, -1, link, project.timeline());
    int first = lags.get(0).earliest(end);
    int last = link.maxLag().isPresent() ? lags.get(1).latest(end) : WorkingTime.NEVER;
    if (link.type().toFinish()) {
      own.firstFinish = Math.max(own.firstFinish, first);
      own.lastFinish = Math.min(own.lastFinish, last);
    } else {
      own.firstStart = Math.max(own.firstStart, first);
      own.lastStart = Math.min(own.lastStart, last);
    }
  }

  public int size() {
    return activities.size();
  }

  void remove(int activity, int position, Reduction.Reason reason) {
    Candidate candidate = candidates.get(activity).remove(position);
    removed.add(new Reduction.RemovedMode(candidate.activity.id(), candidate.mode.id(), reason));
  }

  public int earliestStart(int activity) {
    int start = Integer.MAX_VALUE;
    for (Candidate candidate : candidates.get(activity)) {
      start = Math.min(start, candidate.firstStart);
    }
    return start;
  }

  public int latestFinish(int activity) {
    int finish = 0;
    for (Candidate candidate : candidates.get(activity)) {
      finish = Math.max(finish, candidate.mode.finish(candidate.lastStart));
    }
    return finish;
  }

  public int earliestCompletion() {
    int completion = historyEnd;
    for (List<Candidate> modes : candidates) {
      int finish = Integer.MAX_VALUE;
      for (Candidate candidate : modes) {
        finish = Math.min(finish, candidate.mode.finish(candidate.firstStart));
      }
      completion = Math.max(completion, finish);
    }
    return completion;
  }

  /** An activity as a message names it. */
  String label(int activity) {
    Activity named = activities.get(activity);
    boolean withName = project.timeline().isDated() && named.name().isPresent();
    return "\"" + named.id() + "\"" + (withName ? " (" + named.name().get() + ")" : "");
  }
}
