package org.modeplan.network.constraint;

/** Ends preprocessing once it has proved that no schedule exists. */
public final class Infeasible extends Exception {
  public Infeasible(String cause) {
    super(cause, null, false, false);
  }
}
