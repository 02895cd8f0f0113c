package org.modeplan.search.staff;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Fills needs with people from pools: a flow from pools to skills, grown along augmenting paths.
 * Whoever has been added stays, though perhaps in another skill. The teams that can be reached form
 * a polymatroid, so adding the cheapest people first gives the cheapest team.
 */
final class Filling {
  /** By pool, the people that have been added. */
  final int[] taken;

  private final int[][] skillsOf;
  private final int[] unmet;

  /** By pool and then by skill. */
  private final int[] flow;

  /** The pools that have given somebody. */
  private final int[] serving;

  private final boolean[] isReached;
  private int servingCount;
  private long lacking;

  Filling(int skills, int[][] skillsOfPools) {
    skillsOf = skillsOfPools;
    unmet = new int[skills];
    isReached = new boolean[skills];
    taken = new int[skillsOf.length];
    serving = new int[skillsOf.length];
    flow = new int[skillsOf.length * skills];
  }

  /** Begins again, with so many people needed of each skill. */
  void reset(int[] needs) {
    while (servingCount > 0) {
      int pool = serving[--servingCount];
      taken[pool] = 0;
      Arrays.fill(flow, pool * unmet.length, (pool + 1) * unmet.length, 0);
    }
    lacking = 0;
    for (int skill = 0; skill < unmet.length; skill++) {
      unmet[skill] = needs[skill];
      lacking += needs[skill];
    }
  }

  /** Adds as many of these people as are of use, and returns how many. */
  int add(int pool, int people) {
    int added = 0;
    while (added < people && lacking > 0) {
      Arrays.fill(isReached, false);
      int pushed = push(pool, people - added);
      if (pushed == 0) {
        break;
      }
      if (taken[pool] == 0) {
        serving[servingCount++] = pool;
      }
      taken[pool] += pushed;
      added += pushed;
      lacking -= pushed;
    }
    return added;
  }

  private int push(int pool, int people) {
    int skills = unmet.length;
    for (int skill : skillsOf[pool]) {
      if (unmet[skill] > 0) {
        int pushed = Math.min(people, unmet[skill]);
        unmet[skill] -= pushed;
        flow[pool * skills + skill] += pushed;
        return pushed;
      }
    }
    for (int skill : skillsOf[pool]) {
      if (isReached[skill]) {
        continue;
      }
      isReached[skill] = true;
      for (int at = 0; at < servingCount; at++) {
        int other = serving[at];
        int movable = other == pool ? 0 : Math.min(people, flow[other * skills + skill]);
        int pushed = movable == 0 ? 0 : push(other, movable);
        if (pushed > 0) {
          flow[other * skills + skill] -= pushed;
          flow[pool * skills + skill] += pushed;
          return pushed;
        }
      }
    }
    return 0;
  }

  boolean isFull() {
    return lacking == 0;
  }

  boolean lacks(int skill) {
    return unmet[skill] > 0;
  }

  /** The first skill that lacks somebody. There must be one. */
  int firstLack() {
    int skill = 0;
    while (!lacks(skill)) {
      skill++;
    }
    return skill;
  }

  /** How many of a pool fill a skill. */
  int flow(int pool, int skill) {
    return flow[pool * unmet.length + skill];
  }

  /**
   * A skill that lacks somebody, and those that compete with it for the same people. Once everyone
   * has been offered, these need more than their holders are: Hall's condition fails for them.
   */
  BitSet rivalsOf(int lackingSkill) {
    BitSet rivals = new BitSet();
    rivals.set(lackingSkill);
    for (int known = 0; known < rivals.cardinality(); ) {
      known = rivals.cardinality();
      for (int at = 0; at < servingCount; at++) {
        if (holdsAny(serving[at], rivals)) {
          for (int skill : skillsOf[serving[at]]) {
            if (flow(serving[at], skill) > 0) {
              rivals.set(skill);
            }
          }
        }
      }
    }
    return rivals;
  }

  /** The pools that have any of these skills. */
  BitSet holdersOf(BitSet skills) {
    BitSet holders = new BitSet();
    for (int pool = 0; pool < skillsOf.length; pool++) {
      if (holdsAny(pool, skills)) {
        holders.set(pool);
      }
    }
    return holders;
  }

  private boolean holdsAny(int pool, BitSet skills) {
    for (int skill : skillsOf[pool]) {
      if (skills.get(skill)) {
        return true;
      }
    }
    return false;
  }
}
