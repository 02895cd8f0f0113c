package org.modeplan.network.constraint;

/** A project states a constraint in a way that cannot be planned. The message says what to do. */
public final class Unsupported extends RuntimeException {
  public Unsupported(String message) {
    super(message);
  }
}
