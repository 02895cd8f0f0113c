import org.jspecify.annotations.NullMarked;

/** A result as one self-contained HTML page. */
@NullMarked
module org.modeplan.report {
  requires transitive org.modeplan.search;
  requires gg.jte.runtime;
  // Generated templates carry its @Generated annotation; nothing is compiled at run time.
  requires static java.compiler;

  exports org.modeplan.report;
  exports org.modeplan.report.text to
      org.modeplan.app,
      org.modeplan.cli,
      org.modeplan.results;
}
