package org.modeplan.report;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What came of playing a plan many times with drawn durations.
 *
 * @param sentences the findings, the main one first
 * @param finishedBy for each completion that occurred, the share of runs that had finished by then
 */
public record Odds(
    List<String> sentences, SortedMap<Integer, Double> finishedBy, List<Driver> drivers) {
  /**
   * How much one activity matters.
   *
   * @param criticality the share of runs in which it was on the critical chain
   * @param sensitivity the rank correlation of its duration with the completion
   */
  public record Driver(String activity, double criticality, double sensitivity) {}

  /** Copies its parts. */
  public Odds {
    if (finishedBy.isEmpty()) {
      throw new IllegalArgumentException("Odds need at least one run.");
    }
    sentences = List.copyOf(sentences);
    finishedBy = Collections.unmodifiableSortedMap(new TreeMap<>(finishedBy));
    drivers = List.copyOf(drivers);
  }
}
