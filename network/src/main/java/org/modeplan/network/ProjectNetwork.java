package org.modeplan.network;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.stock.StockCurve;

/**
 * A whole project in arrays. Its {@link #activities} are those still to plan, in link order, with
 * all their modes, and every link between two of them as a lag. Work that has started is numbered
 * after them, with the one mode that it runs in.
 */
public final class ProjectNetwork extends Network {
  public final Project project;

  /** By number, started work included. */
  public final Activity[] activity;

  public final Mode[] mode;
  public final Needs[] needs;

  /** By activity: what its links say, also of started work. Links to itself are left out. */
  public final Precedence[][] stated;

  /** The activities that are linked to themselves. */
  public final BitSet linkedToItself;

  /** The places of the nonrenewables that deliveries or work add to. The others are budgets. */
  public final BitSet stocks = new BitSet();

  /** How many working times its modes and links have. */
  public final int calendarCount;

  /** The last finish of started work. */
  public final int historyEnd;

  /** By {@link #end}: what the activity's own dates, now, and its links to started work allow. */
  public final int[] earliest;

  public final int[] latest;
  private final Map<String, Integer> numbers;

  /** Collects what the constructor of a network has to be given. */
  private static final class Numbering {
    final List<Activity> all = new ArrayList<>();
    final Map<String, Integer> numbers = new HashMap<>();
    final Map<WorkingTime, WorkTable> calendars = new HashMap<>();
    final BitSet linkedToItself = new BitSet();
    final Precedence[][] stated;
    final Network network;

    Numbering(Project project) {
      all.addAll(LinkOrder.of(project));
      int open = all.size();
      int modes = 0;
      for (Activity each : project.activities()) {
        if (each.started().isPresent()) {
          all.add(each);
        } else {
          modes += each.modes().size();
        }
      }
      for (Activity each : all) {
        numbers.put(each.id(), numbers.size());
      }
      ModeList list = new ModeList(open, modes);
      List<Precedence> lags = new ArrayList<>();
      stated = new Precedence[open][];
      for (int number = 0; number < open; number++) {
        for (Mode each : all.get(number).modes()) {
          WorkTable calendar = WorkTable.of(each.workingTime(), 0, calendars);
          list.add(number, each.duration(), calendar, 0, WorkingTime.NEVER);
        }
        stated[number] = linksOf(number, project.timeline());
        for (Precedence lag : stated[number]) {
          if (lag.from < open && lag.to < open) {
            lags.add(lag);
          }
        }
      }
      int[][] noArcs = new int[open][];
      Arrays.fill(noArcs, new int[0]);
      network = new Network(list, noArcs, noArcs, lags.toArray(new Precedence[0]));
    }

    private Precedence[] linksOf(int number, Timeline timeline) {
      List<Precedence> own = new ArrayList<>();
      for (Link link : all.get(number).links()) {
        int predecessor = requireNonNull(numbers.get(link.predecessor()));
        if (predecessor == number) {
          linkedToItself.set(number);
        } else {
          WorkTable calendar = WorkTable.of(timeline.workingTime(link), 0, calendars);
          Precedence.state(link, predecessor, number, calendar, own);
        }
      }
      return own.toArray(new Precedence[0]);
    }
  }

  public ProjectNetwork(Project project) {
    this(project, new Numbering(project));
  }

  private ProjectNetwork(Project project, Numbering numbering) {
    super(numbering.network);
    this.project = project;
    activity = numbering.all.toArray(new Activity[0]);
    numbers = numbering.numbers;
    stated = numbering.stated;
    calendarCount = numbering.calendars.size();
    linkedToItself = numbering.linkedToItself;
    mode = new Mode[modes + activity.length - activities];
    for (int number = 0; number < modes; number++) {
      int owner = activityOf[number];
      mode[number] = activity[owner].modes().get(number - firstMode[owner]);
    }
    int end = 0;
    for (int number = activities; number < activity.length; number++) {
      mode[startedMode(number)] = activity[number].started().orElseThrow().mode();
      end = Math.max(end, startedEnd(number, true));
    }
    historyEnd = end;
    Map<String, Integer> places = new HashMap<>();
    Set<String> replenished = StockCurve.ids(project);
    for (int place = 0; place < project.resources().size(); place++) {
      Resource resource = project.resources().get(place);
      stocks.set(place, replenished.contains(resource.id()));
      // Constraints count in ints, where such a sum would seem to pass the capacity.
      if (!resource.isAlwaysUnlimited() || resource.mostUseIn(project) <= Resource.UNLIMITED) {
        places.put(resource.id(), place);
      }
    }
    needs = new Needs[mode.length];
    for (int number = 0; number < mode.length; number++) {
      needs[number] = new Needs(mode[number], project, places);
    }
    earliest = new int[2 * activities];
    latest = new int[earliest.length];
    for (int number = 0; number < activities; number++) {
      findLimits(number);
    }
  }

  private void findLimits(int number) {
    Activity own = activity[number];
    int start = end(number, false);
    earliest[start] = Math.max(project.now(), own.release());
    earliest[start + 1] = own.earliestFinish().orElse(0);
    latest[start] = own.latestStart().orElse(WorkingTime.NEVER);
    latest[start + 1] = own.deadline().orElse(WorkingTime.NEVER);
    for (Precedence lag : stated[number]) {
      if (hasStarted(lag.from)) {
        int time = lag.earliest(startedEnd(lag.from, lag.fromFinish));
        earliest[lag.head()] = Math.max(earliest[lag.head()], time);
      } else if (hasStarted(lag.to)) {
        int time = lag.latest(startedEnd(lag.to, lag.toFinish));
        latest[lag.tail()] = Math.min(latest[lag.tail()], time);
      }
    }
  }

  public int numberOf(String id) {
    return requireNonNull(numbers.get(id));
  }

  /** The mode that a valid schedule's entry names, given the number of its activity. */
  public int modeOf(int number, String id) {
    int found = hasStarted(number) ? startedMode(number) : firstMode[number];
    while (!mode[found].id().equals(id)) {
      found++;
    }
    return found;
  }

  public boolean hasStarted(int number) {
    return number >= activities;
  }

  public int startedMode(int number) {
    return modes + number - activities;
  }

  /** When started work began, or when it finishes. */
  public int startedEnd(int number, boolean isFinish) {
    Activity.Started past = activity[number].started().orElseThrow();
    return isFinish ? past.mode().finish(past.at()) : past.at();
  }

  /** Windows within each activity's own limits, for all to finish by a time. */
  public TimeWindows windows(int horizon) {
    TimeWindows windows = new TimeWindows(this);
    System.arraycopy(earliest, 0, windows.earliest, 0, earliest.length);
    System.arraycopy(latest, 0, windows.latest, 0, latest.length);
    for (int number = 0; number < activities; number++) {
      windows.finishBy(number, horizon);
    }
    return windows;
  }

  /**
   * An activity in a few words. A planning tool's ids are only numbers, so there it is the name.
   */
  public String shortLabel(int number) {
    Activity own = activity[number];
    boolean numbered = own.id().chars().allMatch(Character::isDigit);
    return numbered ? own.name().filter(name -> !name.isBlank()).orElse(own.id()) : own.id();
  }

  /** An activity as a message names it. */
  public String label(int number) {
    Activity named = activity[number];
    boolean withName = project.timeline().isDated() && named.name().isPresent();
    return "\"" + named.id() + "\"" + (withName ? " (" + named.name().get() + ")" : "");
  }
}
