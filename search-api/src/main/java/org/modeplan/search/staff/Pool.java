package org.modeplan.search.staff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.network.constraint.Capacity;

/** People who are alike in all that the search can tell, so that only their number matters. */
final class Pool {
  final int number;
  final List<Resource> members;

  /** Stands for any member. */
  final Resource first;

  /** The units of the resource that make one person. */
  final int scale;

  /** The first calendar with the members' days; null if they work every period. */
  final @Nullable String calendar;

  /** What one person costs a period; 0 where that cannot matter. */
  final double pay;

  /** What work that has started leaves of one member, and of all. */
  final Capacity each;

  final Capacity all;

  Pool(int number, List<Resource> members, @Nullable String calendar, double pay, Capacity each) {
    this.number = number;
    this.members = members;
    first = members.get(0);
    scale = first.scale();
    this.calendar = calendar;
    this.pay = pay;
    this.each = each;
    int[] units = each.units.clone();
    for (int step = 0; step < units.length; step++) {
      units[step] = capped((long) units[step] * members.size());
    }
    all = new Capacity(each.from, units);
  }

  static int capped(long units) {
    return (int) Math.min(Resource.UNLIMITED, units);
  }
}
