package org.modeplan.search.whole;

import java.util.List;
import org.modeplan.model.Project;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.TimeWindows;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.link.LinkRoom;
import org.modeplan.network.placing.Layout;

/** A layout that one thread changes, with its rooms, its cost and its caps kept up to date. */
final class Board {
  final Space space;
  final ProjectNetwork network;
  final Layout layout;
  final Tally aim;

  private final Room[] rooms;
  private final List<Aim> caps;
  private final Tally[] capped;

  /** Begins with nothing placed. */
  Board(Space space) {
    this.space = space;
    caps = space.caps;
    network = space.network;
    layout = new Layout(network, null);
    rooms = space.rooms();
    aim = Tally.of(space, space.aim);
    capped = caps.stream().map(cap -> Tally.of(space, cap)).toArray(Tally[]::new);
  }

  boolean isPlaced(int activity) {
    return layout.starts[activity] != LinkRoom.UNPLACED;
  }

  void place(int mode, int start) {
    layout.place(network.activityOf[mode], mode, start);
    take(mode, start, 1);
  }

  /** Takes an activity out, if it is placed. */
  void lift(int activity) {
    if (isPlaced(activity)) {
      take(layout.modes[activity], layout.starts[activity], -1);
      layout.starts[activity] = LinkRoom.UNPLACED;
    }
  }

  /** Places everything as another layout has it. */
  void copy(Layout other) {
    for (int activity = 0; activity < network.activities; activity++) {
      lift(activity);
      place(other.modes[activity], other.starts[activity]);
    }
    layout.completion = other.completion;
  }

  private void take(int mode, int start, int sign) {
    for (Room room : rooms) {
      room.take(mode, start, sign);
    }
    aim.take(mode, start, sign);
    for (Tally cap : capped) {
      cap.take(mode, start, sign);
    }
  }

  /**
   * The first start from {@code first} on at which a mode fits, and does not break a cap by itself;
   * above {@code last} if there is none.
   */
  int firstFit(int mode, int first, int last) {
    int start = first;
    for (int asked = -1; start != asked && start <= last; ) {
      asked = network.nextStart(mode, start);
      start = asked;
      for (int i = 0; i < rooms.length && start <= last; i++) {
        start = rooms[i].firstStart(mode, start, last);
      }
      for (int i = 0; i < capped.length && start == asked && start <= last; i++) {
        start += capped[i].leastWith(mode, start) > caps.get(i).most() ? 1 : 0;
      }
    }
    return start;
  }

  /** Whether the completion may decide a cost or a rule. */
  boolean readsCompletion() {
    return aim.readsCompletion() || capped.length > 0 || !space.isPlain;
  }

  /** No later completion gains anything. */
  int lastUsefulCompletion(int lastFinish) {
    int settled = space.isPlain ? space.settled : Project.MAX_TIME;
    return readsCompletion()
        ? Math.max(lastFinish, Math.min(settled, space.candidates.horizon))
        : lastFinish;
  }

  /** With everything placed, the cost; infinite if it breaks a cap. */
  double cost() {
    for (int i = 0; i < capped.length; i++) {
      if (capped[i].cost(layout) > caps.get(i).most()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return aim.cost(layout);
  }

  /** As {@link Tally#bound}; infinite if a cap cannot be kept. */
  double bound(TimeWindows windows, double enough) {
    for (int i = 0; i < capped.length; i++) {
      if (capped[i].bound(layout, windows, caps.get(i).most()) > caps.get(i).most()) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return aim.bound(layout, windows, enough);
  }
}
