import org.jspecify.annotations.NullMarked;

/** A result as one self-contained HTML page. */
@NullMarked
module org.modeplan.report {
  requires transitive org.modeplan.search;
  requires tools.jackson.core;

  exports org.modeplan.report;
  exports org.modeplan.report.page to
      org.modeplan.web;
  exports org.modeplan.report.text to
      org.modeplan.app,
      org.modeplan.cli,
      org.modeplan.results,
      org.modeplan.web;
}
