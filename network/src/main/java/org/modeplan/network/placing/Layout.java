package org.modeplan.network.placing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.Schedule;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.link.LinkRoom;

/** A schedule in arrays, by a network's numbers. Started work is placed from the outset. */
public final class Layout {
  public final ProjectNetwork network;
  public final int size;
  public final int[] modes;
  public final int[] starts;
  public final int[] finishes;
  public final LinkRoom links;

  /** The activities in the order of the schedule's entries. */
  public final int[] listed;

  public int completion;

  /** The layout of a valid schedule; without one, of started work alone, in the project's order. */
  public Layout(ProjectNetwork network, @Nullable Schedule schedule) {
    this.network = network;
    size = network.activity.length;
    listed = new int[size];
    modes = new int[size];
    starts = new int[size];
    finishes = new int[size];
    for (int place = 0; place < size; place++) {
      Schedule.Entry entry = schedule == null ? null : schedule.entries().get(place);
      String id = entry == null ? network.project.activities().get(place).id() : entry.activity();
      int activity = network.numberOf(id);
      listed[place] = activity;
      if (network.hasStarted(activity)) {
        place(activity, network.startedMode(activity), network.startedEnd(activity, false));
      } else if (entry != null) {
        place(activity, network.modeOf(activity, entry.mode()), entry.start());
      } else {
        starts[activity] = LinkRoom.UNPLACED;
      }
    }
    completion = schedule == null ? 0 : schedule.completion();
    links = new LinkRoom(network, listed, starts, finishes);
  }

  public Mode mode(int activity) {
    return network.mode[modes[activity]];
  }

  public void place(int activity, int mode, int start) {
    modes[activity] = mode;
    starts[activity] = start;
    finishes[activity] = network.mode[mode].finish(start);
  }

  boolean isWhole() {
    for (int start : starts) {
      if (start == LinkRoom.UNPLACED) {
        return false;
      }
    }
    return true;
  }

  public int lastFinish() {
    int last = 0;
    for (int finish : finishes) {
      last = Math.max(last, finish);
    }
    return last;
  }

  /** The activities by start, and then as listed; with the started ones or without. */
  public int[] byStart(boolean withStarted) {
    long[] keys = new long[withStarted ? size : network.activities];
    int count = 0;
    for (int place = 0; place < size; place++) {
      if (withStarted || !network.hasStarted(listed[place])) {
        keys[count++] = (long) starts[listed[place]] << Integer.SIZE | place;
      }
    }
    Arrays.sort(keys);
    int[] order = new int[count];
    for (int place = 0; place < count; place++) {
      order[place] = listed[(int) keys[place]];
    }
    return order;
  }

  /** For each of the project's resources, the activities that use some of it, by start. */
  public List<List<Integer>> users() {
    List<List<Integer>> users = new ArrayList<>();
    while (users.size() < network.project.resources().size()) {
      users.add(new ArrayList<>());
    }
    for (int activity : byStart(true)) {
      for (int resource : network.needs[modes[activity]].resources) {
        users.get(resource).add(activity);
      }
    }
    return users;
  }

  public Schedule toSchedule() {
    Schedule.Builder schedule = Schedule.builder().completion(completion);
    for (int activity : listed) {
      schedule.add(
          network.activity[activity].id(),
          mode(activity).id(),
          starts[activity],
          finishes[activity]);
    }
    return schedule.build();
  }
}
