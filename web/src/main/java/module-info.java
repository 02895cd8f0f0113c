import org.jspecify.annotations.NullMarked;

/** The workbench and the HTTP API. It parses and shows; {@code app} decides. */
@NullMarked
module org.modeplan.web {
  requires com.google.common;
  requires org.eclipse.jetty.server;
  requires org.modeplan.app;
  requires org.modeplan.results;

  exports org.modeplan.web to
      org.modeplan.cli;
}
