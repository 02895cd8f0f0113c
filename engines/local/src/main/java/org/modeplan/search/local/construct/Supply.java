package org.modeplan.search.local.construct;

import org.modeplan.search.kernel.Profile;

/**
 * Something that activities draw on and add to over time, such as a stock. Unlike a renewable, it
 * can run short because an activity is taken out, and can keep one out until others are in.
 */
interface Supply {
  /** Takes everything out. */
  void clear();

  void add(int mode, int start);

  void remove(int mode, int start);

  /**
   * The first start in a range at which a mode takes nothing that is not there, or {@link
   * Profile#NONE}. The mode works in period {@code from}, and in the one that is returned.
   *
   * @param isLast whether all other activities are in, so that it must also end every shortage
   */
  int earliest(int mode, int from, int to, boolean isLast);

  /** The last such start. The mode works in period {@code to}. */
  int latest(int mode, int from, int to, boolean isLast);

  /**
   * The share of what is left in the end that a mode takes for good: 0 if it gives back as much as
   * it takes, and infinite if it has to wait until others are in.
   */
  double drain(int mode);
}
