import org.jspecify.annotations.NullMarked;

/** The tests that every strategy passes, and the random projects and enumeration behind them. */
@NullMarked
module org.modeplan.search.testkit {
  requires transitive org.modeplan.search;
  requires transitive org.junit.jupiter.api;

  exports org.modeplan.search.testkit;

  opens org.modeplan.search.testkit to
      org.junit.platform.commons;
}
