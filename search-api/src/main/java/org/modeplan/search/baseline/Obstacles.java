package org.modeplan.search.baseline;

import java.util.List;
import java.util.function.IntPredicate;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.placing.Layout;
import org.modeplan.network.placing.Rooms;
import org.modeplan.search.baseline.Change.Cause;

/**
 * Finds what keeps an activity from an earlier start, with all others where a schedule has them.
 */
final class Obstacles {
  static final int NOBODY = -1;

  /** The activity in the way, if any, is {@code via}. */
  record Obstacle(Cause cause, int via, String resource) {
    Obstacle(Cause cause) {
      this(cause, NOBODY, "");
    }
  }

  final Layout layout;
  private final ProjectNetwork network;
  private final Rooms rooms;
  private final List<List<Integer>> users;
  private final int longest;

  Obstacles(ProjectNetwork network, Schedule schedule) {
    this.network = network;
    layout = new Layout(network, schedule);
    rooms = new Rooms(layout, new Candidates(network));
    users = layout.users();
    int most = 0;
    for (Schedule.Entry entry : schedule.entries()) {
      // Under retained logic the finish does not follow from the start.
      layout.finishes[network.numberOf(entry.activity())] = entry.finish();
      most = Math.max(most, entry.finish() - entry.start());
    }
    longest = most;
  }

  /**
   * Of several obstacles, the one that holds the activity longest.
   *
   * @param hasChanged which activities differ from the baseline; they are blamed before others
   */
  Obstacle at(int activity, int start, IntPredicate hasChanged) {
    int mode = layout.modes[activity];
    int byDates =
        network.firstStartFor(
            mode,
            Math.max(start, network.activity[activity].release()),
            network.activity[activity].earliestFinish().orElse(0));
    int now = network.project.now();
    int latest = Math.max(byDates, now);
    Obstacle found =
        latest == start ? null : new Obstacle(now >= byDates ? Cause.NOT_BEGUN : Cause.DATE);
    for (Precedence lag : layout.links.into[activity]) {
      int byLink = layout.links.earliestStartBy(lag, mode);
      if (byLink > latest || (byLink == latest && byLink > start && hasChanged.test(lag.from))) {
        latest = byLink;
        found = new Obstacle(Cause.LINK, lag.from, "");
      }
    }
    return found != null ? found : shortage(activity, start, hasChanged);
  }

  private Obstacle shortage(int activity, int start, IntPredicate hasChanged) {
    int mode = layout.modes[activity];
    rooms.release(activity);
    Obstacle found = new Obstacle(Cause.CHOICE);
    if (rooms.firstFit(mode, start, start) != start) {
      found = new Obstacle(Cause.RESOURCE);
      for (int period = start; period < network.finish(mode, start); period++) {
        Resource lacking = network.works(mode, period) ? rooms.lackingFor(mode, period) : null;
        if (lacking != null) {
          int holder = holder(lacking, period, activity, hasChanged);
          found = new Obstacle(Cause.RESOURCE, holder, lacking.id());
          break;
        }
      }
    }
    rooms.hold(activity);
    boolean isUnexplained = found.cause() == Cause.RESOURCE && found.resource().isEmpty();
    Room.Wait wait = isUnexplained ? rooms.waitsFor(activity, start) : null;
    return wait == null
        ? found
        : new Obstacle(Cause.RESOURCE, lateGiver(activity, start, hasChanged), wait.text());
  }

  /** One that has changed, and makes something for the activity between two of its starts. */
  private int lateGiver(int activity, int earlier, IntPredicate hasChanged) {
    for (int other = 0; other < layout.size; other++) {
      int finish = layout.finishes[other];
      if (finish > earlier && finish <= layout.starts[activity] && hasChanged.test(other)) {
        for (String stock : layout.mode(other).gives().keySet()) {
          if (layout.mode(activity).use(stock) > 0) {
            return other;
          }
        }
      }
    }
    return NOBODY;
  }

  private int holder(Resource resource, int period, int waiter, IntPredicate hasChanged) {
    List<Integer> byStart = users.get(network.project.resources().indexOf(resource));
    int found = NOBODY;
    for (int place = firstFrom(byStart, period - longest); place < byStart.size(); place++) {
      int other = byStart.get(place);
      if (layout.starts[other] > period) {
        break;
      }
      if (other != waiter && layout.finishes[other] > period) {
        if (hasChanged.test(other)) {
          return other;
        }
        found = other;
      }
    }
    return found;
  }

  private int firstFrom(List<Integer> byStart, int time) {
    int low = 0;
    int high = byStart.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (layout.starts[byStart.get(middle)] < time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
