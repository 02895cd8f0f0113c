package org.modeplan.search;

/** Hears of each better schedule or bound. Calls come from any search thread, one at a time. */
@FunctionalInterface
public interface SearchListener {
  void onProgress(Progress progress);
}
