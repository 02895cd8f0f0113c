package org.modeplan.search;

import org.modeplan.model.Objective;

/** Hears of each better schedule or bound. Calls come from any search thread, one at a time. */
@FunctionalInterface
public interface SearchListener {
  /** Of an objective in steps, this hears only of the last, so that all values are of one kind. */
  void onProgress(Progress progress);

  /** Hears of every step of an objective in steps, and before {@link #onProgress} does. */
  default void onStep(Objective step, Progress progress) {}
}
