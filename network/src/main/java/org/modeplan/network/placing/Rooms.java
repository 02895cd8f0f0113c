package org.modeplan.network.placing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Constraint;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.link.LinkRoom;

/** Where all constraints together let a mode start, beside what a layout's activities hold. */
public final class Rooms {
  private final Layout layout;
  private final List<Room> rooms = new ArrayList<>();

  /** Starts with the activities that are placed. Links are the caller's concern. */
  public Rooms(Layout layout, Candidates candidates) {
    this.layout = layout;
    for (Constraint constraint : candidates.constraints) {
      Room room = constraint.room();
      if (room != null) {
        rooms.add(room);
      }
    }
    if (layout.isWhole()) {
      complete();
    }
    for (int activity : layout.byStart(false)) {
      if (layout.starts[activity] != LinkRoom.UNPLACED) {
        hold(activity);
      }
    }
  }

  /** Takes up the layout's completion. */
  public void complete() {
    for (Room room : rooms) {
      room.complete(layout.completion);
    }
  }

  /** The first completion from {@code first} on that all allow; above {@code last} if none. */
  public int firstCompletion(int first, int last) {
    int time = first;
    for (int asked = 0; asked < rooms.size() && time <= last; asked++) {
      if (!rooms.get(asked).allowsCompletion(time)) {
        time++;
        asked = -1;
      }
    }
    return time;
  }

  public void hold(int activity) {
    take(activity, 1);
  }

  public void release(int activity) {
    take(activity, -1);
  }

  private void take(int activity, int sign) {
    for (Room room : rooms) {
      room.take(layout.modes[activity], layout.starts[activity], sign);
    }
  }

  /** The first start from {@code first} on that works and fits; above {@code last} if none does. */
  public int firstFit(int mode, int first, int last) {
    int start = first > last ? first : layout.network.nextStart(mode, first);
    for (int asked = 0, agreed = 0; agreed < rooms.size() && start <= last; asked++) {
      int allowed = rooms.get(asked % rooms.size()).firstStart(mode, start, last);
      agreed = allowed == start ? agreed + 1 : 1;
      start = allowed;
    }
    return start;
  }

  /** Stops asking the rooms that are replenished, and says whether there were any. */
  boolean ignoreReplenished() {
    return rooms.removeIf(Room::isReplenished);
  }

  /** What a placed activity waits to be replenished, which rules out an earlier start. */
  public Room.@Nullable Wait waitsFor(int activity, int earlier) {
    Room.Wait wait = null;
    for (int room = 0; room < rooms.size() && wait == null; room++) {
      wait = rooms.get(room).waitsFor(layout.modes[activity], layout.starts[activity], earlier);
    }
    return wait;
  }

  double extravagance(int mode) {
    double worst = 0;
    for (Room room : rooms) {
      worst = Math.max(worst, room.extravagance(mode));
    }
    return worst;
  }

  /** A resource that has too little left for a mode in one period, if there is any. */
  public @Nullable Resource lackingFor(int mode, int period) {
    Resource lacking = null;
    for (Room room : rooms) {
      lacking = lacking == null ? room.lackingFor(mode, period) : lacking;
    }
    return lacking;
  }
}
