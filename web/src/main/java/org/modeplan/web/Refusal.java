package org.modeplan.web;

/** A request that is turned away, with its HTTP status and a message that gives a way out. */
final class Refusal extends RuntimeException {
  private final int status;

  Refusal(int status, String message) {
    super(message, null, false, false);
    this.status = status;
  }

  int status() {
    return status;
  }
}
