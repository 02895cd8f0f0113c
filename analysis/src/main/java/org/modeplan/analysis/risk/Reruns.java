package org.modeplan.analysis.risk;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;

/**
 * Each step's mode with the durations that are drawn for it. All threads share them without a lock:
 * a mode is immutable, and at worst one is made twice.
 */
final class Reruns {
  /** Any further ones are made each time. These take about 300 MB. */
  private static final int MOST_KEPT = 1_000_000;

  /** So many periods of listed cash take as much room as a mode. */
  private static final int PERIODS_AS_A_MODE = 32;

  /** By step, and then by duration from the least. */
  private final @Nullable Mode[][] modes;

  Reruns(Step[] steps) {
    modes = new Mode[steps.length][];
    for (Step step : steps) {
      Durations durations = step.durations;
      int kept = 0;
      if (durations != null) {
        int size = 1 + (step.mode.cash().isUniform() ? 0 : durations.most / PERIODS_AS_A_MODE);
        kept = Math.min(MOST_KEPT / steps.length / size, durations.most - durations.least + 1);
      }
      modes[step.number] = new Mode[kept];
    }
  }

  /** With so many periods left. */
  Mode of(Step step, int periods) {
    Durations durations = step.durations;
    if (durations == null || periods == step.planned) {
      return step.mode;
    }
    @Nullable Mode[] kept = modes[step.number];
    int place = periods - durations.least;
    Mode mode = place < kept.length ? kept[place] : null;
    if (mode == null) {
      mode = step.mode.rerun(Math.min(Project.MAX_TIME, step.done + periods));
      if (place < kept.length) {
        kept[place] = mode;
      }
    }
    return mode;
  }
}
