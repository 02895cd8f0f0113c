package org.modeplan.search.slack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.renewable.LoadProfile;
import org.modeplan.network.constraint.sum.Slips;
import org.modeplan.network.constraint.sum.SumConstraint;
import org.modeplan.network.placing.Layout;

/**
 * The latest start of every activity, as in the critical path method, with one more rule: what
 * finishes before another user of its resource starts stays before it. Activities that overlap
 * after any such slips all overlapped before, so no capacity is exceeded. Likewise, what gives to a
 * stock stays before those that need it.
 */
final class BackwardPass {
  /**
   * An activity's place among a resource's users, by start, and the first of them that follows it.
   * They share {@code leastFrom}: the least latest start from each place on.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Turn(int[] leastFrom, int place, int firstFollower) {}

  /** The place of a giver, which others follow but which holds nobody back itself. */
  private static final int NO_PLACE = -1;

  private final ProjectNetwork network;
  private final Layout given;

  /** Every activity at its latest start. */
  private final Layout late;

  private final TimeWindows windows;
  private final int[] order;
  private final int[] lastFinishes;
  private final List<List<Turn>> turns = new ArrayList<>();

  BackwardPass(Layout given) {
    this.given = given;
    network = given.network;
    windows = network.windows(given.completion);
    order = given.byStart(true);
    lastFinishes = new int[given.size];
    for (int activity : order) {
      int due = network.activity[activity].due().orElse(given.completion);
      lastFinishes[activity] = Math.min(given.completion, Math.max(due, given.finishes[activity]));
      turns.add(new ArrayList<>());
      if (!network.hasStarted(activity)) {
        windows.keepOnly(given.modes[activity]);
      }
    }
    List<List<Integer>> users = given.users();
    for (int place = 0; place < users.size(); place++) {
      Resource resource = network.project.resources().get(place);
      if (resource.isRenewable() && canRunShort(resource, users.get(place))) {
        keepOrder(users.get(place));
        keepOutOfShortages(resource, users.get(place));
      } else if (network.stocks.get(place)) {
        keepSupplied(resource, users.get(place));
      }
    }
    settle();
    if (SumConstraint.isNeeded(network.project)) {
      keepSums();
    }
    late = new Layout(network, null);
    for (int activity = 0; activity < network.activities; activity++) {
      late.place(activity, given.modes[activity], windows.lastStart[given.modes[activity]]);
    }
  }

  private void settle() {
    while (sweep()) {
      windows.sweep(false, null);
    }
  }

  /** The last to start are served first, since what holds them back holds those before them too. */
  private void keepSums() {
    Slips slips = new Slips(given);
    for (int place = given.size - 1; place >= 0; place--) {
      int activity = order[place];
      if (!network.hasStarted(activity)) {
        int mode = given.modes[activity];
        windows.pull(activity);
        int last = slips.grant(activity, windows.lastStart[mode]);
        lastFinishes[activity] = Math.min(lastFinishes[activity], network.finish(mode, last));
        windows.finishBy(activity, lastFinishes[activity]);
        windows.pull(activity);
      }
    }
    windows.sweep(false, null);
    settle();
  }

  int floatOf(int activity) {
    return late.starts[activity] - given.starts[activity];
  }

  /** Work under way cannot slip, but it is critical if it could not take any longer either. */
  boolean isCritical(int activity) {
    if (!network.hasStarted(activity)) {
      return floatOf(activity) == 0;
    }
    return given.finishes[activity] > network.project.now()
        && late.links.latestStart(activity, given.modes[activity], lastFinishes[activity])
            <= given.mode(activity).workingTime().nextWorked(given.starts[activity]);
  }

  private boolean canRunShort(Resource resource, List<Integer> users) {
    long total = 0;
    for (int activity : users) {
      total += given.mode(activity).use(resource.id());
    }
    int least = resource.capacity();
    for (Resource.Change change : resource.changes()) {
      least = Math.min(least, change.capacity());
    }
    return total > least && least < Resource.UNLIMITED;
  }

  private void keepOrder(List<Integer> users) {
    int[] leastFrom = new int[users.size() + 1];
    leastFrom[users.size()] = given.completion;
    for (int place = 0; place < users.size(); place++) {
      int activity = users.get(place);
      int low = place + 1;
      int high = users.size();
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (given.starts[users.get(middle)] >= given.finishes[activity]) {
          high = middle;
        } else {
          low = middle + 1;
        }
      }
      turns.get(activity).add(new Turn(leastFrom, place, low));
    }
  }

  private void keepSupplied(Resource stock, List<Integer> takers) {
    int end = takers.size();
    int[] leastFrom = new int[end + 1];
    Arrays.fill(leastFrom, given.completion);
    for (int place = 0; place < end; place++) {
      turns.get(takers.get(place)).add(new Turn(leastFrom, place, end));
    }
    for (Pegging.Peg peg : Pegging.of(given, stock, takers)) {
      turns.get(peg.giver()).add(new Turn(leastFrom, NO_PLACE, peg.firstTaker()));
    }
  }

  /**
   * An activity slips only where the capacity is enough for all that it runs beside. One that
   * shares a resource only by pausing in turns with others has no order to keep, so it stays.
   */
  private void keepOutOfShortages(Resource resource, List<Integer> users) {
    if (resource.changes().isEmpty() && network.project.calendars().size() < 2) {
      return;
    }
    LoadProfile spans = new LoadProfile(resource);
    for (int activity : users) {
      Mode mode = given.mode(activity);
      spans.add(
          WorkingTime.ALWAYS,
          given.starts[activity],
          given.finishes[activity],
          mode.use(resource.id()));
    }
    LoadProfile capacities = new LoadProfile(resource);
    for (int activity : users) {
      int start = given.starts[activity];
      int finish = given.finishes[activity];
      boolean interleaved =
          !network.hasStarted(activity)
              && spans.lastShortage(WorkingTime.ALWAYS, start, finish, 0) != LoadProfile.NONE;
      int last = interleaved ? finish : capacities.nextShortage(finish, spans.peak(start, finish));
      lastFinishes[activity] = Math.min(lastFinishes[activity], last);
    }
  }

  /** One pass from the last start to the first, which says whether any start was lowered. */
  private boolean sweep() {
    boolean changed = false;
    for (int place = given.size - 1; place >= 0; place--) {
      int activity = order[place];
      for (Turn turn : turns.get(activity)) {
        lastFinishes[activity] =
            Math.min(lastFinishes[activity], turn.leastFrom[turn.firstFollower]);
      }
      // Work that has started keeps no one waiting who is still free to move.
      int start = given.completion;
      if (!network.hasStarted(activity)) {
        int before = windows.lastStart[given.modes[activity]];
        windows.finishBy(activity, lastFinishes[activity]);
        windows.pull(activity);
        start = windows.lastStart[given.modes[activity]];
        changed |= start < before;
      }
      for (Turn turn : turns.get(activity)) {
        if (turn.place != NO_PLACE) {
          int least = Math.min(turn.leastFrom[turn.place + 1], start);
          // A giver of no duration may have had its turn before a taker at the same time.
          changed |= least < turn.leastFrom[turn.place];
          turn.leastFrom[turn.place] = least;
        }
      }
    }
    return changed;
  }
}
