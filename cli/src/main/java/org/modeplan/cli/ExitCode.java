package org.modeplan.cli;

import org.modeplan.search.Status;

/** The exit codes, which scripts rely on. */
final class ExitCode {
  static final int OK = 0;
  static final int BUG = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int UNKNOWN = 4;

  /** A signal ended a batch early; shells use this code for Ctrl-C. */
  static final int INTERRUPTED = 130;

  private ExitCode() {}

  static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
