import org.jspecify.annotations.NullMarked;

/** Results for programs: JSON, CSV and traces. It is internal; what it writes is the contract. */
@NullMarked
module org.modeplan.results {
  requires com.google.common;
  requires transitive org.modeplan.formats;
  requires transitive org.modeplan.report;
  requires transitive tools.jackson.core;

  exports org.modeplan.results to
      org.modeplan.app,
      org.modeplan.cli,
      org.modeplan.web;
}
