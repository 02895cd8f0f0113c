import org.jspecify.annotations.NullMarked;

/** The command line. It exports nothing, and compiles against no objective and no strategy. */
@NullMarked
module org.modeplan.cli {
  requires com.google.common;
  requires info.picocli;
  requires org.modeplan.app;
  requires org.modeplan.generator;
  requires org.modeplan.results;
  requires org.modeplan.web;

  uses org.modeplan.search.Cluster.Provider;
}
