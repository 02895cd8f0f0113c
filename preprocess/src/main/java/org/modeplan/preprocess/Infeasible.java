package org.modeplan.preprocess;

/** Ends preprocessing once it has proved that no schedule exists. */
final class Infeasible extends Exception {
  Infeasible(String cause) {
    super(cause, null, false, false);
  }
}
