import org.jspecify.annotations.NullMarked;

/** The solver, its limits and results, and the strategy interface. */
@NullMarked
module org.modeplan.search {
  requires com.google.common;
  requires transitive org.modeplan.preprocess;
  requires org.modeplan.network;

  exports org.modeplan.search;
  exports org.modeplan.search.aim to
      org.modeplan.analysis;
  exports org.modeplan.search.baseline to
      org.modeplan.app,
      org.modeplan.cli,
      org.modeplan.report,
      org.modeplan.results;
  exports org.modeplan.search.staff to
      org.modeplan.analysis;
  exports org.modeplan.search.program to
      org.modeplan.app;
  exports org.modeplan.search.resume to
      org.modeplan.search.auto,
      org.modeplan.search.learn;

  uses org.modeplan.model.Constraint;
  uses org.modeplan.model.Objective;
  uses org.modeplan.search.SearchStrategy;
}
