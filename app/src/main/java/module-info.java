import org.jspecify.annotations.NullMarked;

/** What a request means, for any front end: it opens, amends, solves, explains and saves. */
@NullMarked
module org.modeplan.app {
  requires com.google.common;
  requires transitive org.modeplan.analysis;
  requires transitive org.modeplan.formats;
  requires transitive org.modeplan.report;
  requires org.modeplan.results;

  exports org.modeplan.app;
  exports org.modeplan.app.option to
      org.modeplan.cli,
      org.modeplan.web;
  exports org.modeplan.app.plugin to
      org.modeplan.cli,
      org.modeplan.web;
}
