package org.modeplan.search;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a search counted and where its time went. The names are for people, and may grow. */
public final class Statistics {
  /** A count whose name begins so is the most at any one time, and not a sum. */
  private static final String PEAK = "peak ";

  private final Map<String, Long> counts = new LinkedHashMap<>();
  private final Map<String, Double> seconds = new LinkedHashMap<>();

  Statistics() {}

  /** Counts by name, such as the states made and those pruned by each rule. */
  public synchronized Map<String, Long> counts() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(counts));
  }

  /** Seconds by phase, added over all threads. */
  public synchronized Map<String, Double> seconds() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(seconds));
  }

  synchronized void count(String name, long amount) {
    long before = counts.getOrDefault(name, 0L);
    counts.put(name, name.startsWith(PEAK) ? Math.max(before, amount) : before + amount);
  }

  synchronized void addAll(Statistics other) {
    other.counts().forEach(this::count);
    other.seconds().forEach((phase, time) -> seconds.merge(phase, time, Double::sum));
  }

  synchronized void addTime(String phase, long nanos) {
    seconds.put(phase, seconds.getOrDefault(phase, 0.0) + nanos / 1e9);
  }
}
