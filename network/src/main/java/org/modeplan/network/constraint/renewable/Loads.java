package org.modeplan.network.constraint.renewable;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkingTime;
import org.modeplan.network.Needs;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Room;

/** What placed activities hold of every renewable, and where a mode fits beside them. */
final class Loads implements Room {
  private final ProjectNetwork network;

  /** By place among the project's resources; null for those that cannot be short in a period. */
  private final @Nullable LoadProfile[] profiles;

  Loads(ProjectNetwork network, @Nullable LoadProfile[] profiles) {
    this.network = network;
    this.profiles = profiles;
  }

  @Override
  public void take(int mode, int start, int sign) {
    Needs needs = network.needs[mode];
    int finish = network.finish(mode, start);
    for (int need = 0; need < needs.units.length; need++) {
      LoadProfile profile = profiles[needs.resources[need]];
      if (profile != null) {
        profile.add(network.calendar[mode].time, start, finish, (long) sign * needs.units[need]);
      }
    }
  }

  @Override
  public int firstStart(int mode, int first, int last) {
    WorkingTime time = network.calendar[mode].time;
    Needs needs = network.needs[mode];
    int start = first;
    for (int need = 0; need < needs.units.length && start <= last; need++) {
      LoadProfile profile = profiles[needs.resources[need]];
      if (profile != null) {
        int units = needs.units[need];
        int period = profile.lastShortage(time, start, network.finish(mode, start), units);
        if (period != LoadProfile.NONE) {
          int room = profile.nextRoom(period, units);
          start = room > last ? room : time.nextWorked(room);
          need = -1;
        }
      }
    }
    return start;
  }

  @Override
  public @Nullable Resource lackingFor(int mode, int period) {
    Needs needs = network.needs[mode];
    for (int need = needs.units.length - 1; need >= 0; need--) {
      LoadProfile profile = profiles[needs.resources[need]];
      if (profile != null && profile.lacks(period, needs.units[need])) {
        return network.project.resources().get(needs.resources[need]);
      }
    }
    return null;
  }
}
