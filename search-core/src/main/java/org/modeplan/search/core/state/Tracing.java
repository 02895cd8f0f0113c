package org.modeplan.search.core.state;

/** Temporary. */
final class Tracing {
  static Observer observer(Space space) {
    return new Observer();
  }
}
