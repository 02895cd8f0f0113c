package org.modeplan.network.constraint;

import java.util.Arrays;
import org.modeplan.network.Network;

/** A constraint's limits for the engines: each row has a capacity, and a use for every mode. */
public final class Rows {
  public static final String RENEWABLES = "renewable resources";
  public static final String BUDGETS = "nonrenewable resources";

  /** The constraint, as a strategy is asked whether it honours it. */
  public final String constraint;

  public final int count;
  public final Capacity[] capacity;

  /** By mode, then row. */
  public final int[] use;

  public Rows(String constraint, Capacity[] capacity, int[] use) {
    this.constraint = constraint;
    count = capacity.length;
    this.capacity = capacity;
    this.use = use;
  }

  /** The most that each row ever has. */
  public int[] most() {
    int[] most = new int[count];
    for (int row = 0; row < count; row++) {
      most[row] = capacity[row].most;
    }
    return most;
  }

  /** The {@link #use} of some of the modes, in their order. */
  public int[] useOf(int[] modes) {
    if (modes.length * count == use.length && Arrays.equals(modes, Network.inOrder(modes.length))) {
      return use;
    }
    int[] part = new int[modes.length * count];
    for (int mode = 0; mode < modes.length; mode++) {
      System.arraycopy(use, modes[mode] * count, part, mode * count, count);
    }
    return part;
  }
}
