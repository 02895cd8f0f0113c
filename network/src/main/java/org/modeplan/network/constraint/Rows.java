package org.modeplan.network.constraint;

import java.util.Arrays;
import org.modeplan.network.Network;

/** A constraint's limits for the engines: each row has a capacity, and a use for every mode. */
public final class Rows {
  public static final String RENEWABLES = "renewable resources";
  public static final String BUDGETS = "nonrenewable resources";
  public static final String STOCKS = "stocks";

  /** The constraint, as a strategy is asked whether it honours it. */
  public final String constraint;

  public final int count;
  public final Capacity[] capacity;

  /** By mode, then row. */
  public final int[] use;

  /** Likewise, what a mode adds when it finishes. Empty but for stocks. */
  public final int[] gives;

  public Rows(String constraint, Capacity[] capacity, int[] use) {
    this(constraint, capacity, use, new int[0]);
  }

  public Rows(String constraint, Capacity[] capacity, int[] use, int[] gives) {
    this.constraint = constraint;
    count = capacity.length;
    this.capacity = capacity;
    this.use = use;
    this.gives = gives;
  }

  public int use(int mode, int row) {
    return use[mode * count + row];
  }

  public int gives(int mode, int row) {
    return gives[mode * count + row];
  }

  /** What a mode takes of a stock for good; below 0 if it gives more than it takes. */
  public long loss(int mode, int row) {
    return (long) use(mode, row) - gives(mode, row);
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
    return select(use, modes);
  }

  /** The rows of stocks for some of the modes, in their order. */
  public Rows only(int[] modes) {
    return count == 0 ? this : new Rows(constraint, capacity, useOf(modes), select(gives, modes));
  }

  private int[] select(int[] all, int[] modes) {
    if (modes.length * count == all.length && Arrays.equals(modes, Network.inOrder(modes.length))) {
      return all;
    }
    int[] part = new int[modes.length * count];
    for (int mode = 0; mode < modes.length; mode++) {
      System.arraycopy(all, modes[mode] * count, part, mode * count, count);
    }
    return part;
  }
}
