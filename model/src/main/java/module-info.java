import org.jspecify.annotations.NullMarked;

/** Projects, schedules, the objective interface and the schedule checker. */
@NullMarked
module org.modeplan.model {
  requires com.google.common;
  requires static transitive org.jspecify;

  exports org.modeplan.model;
  exports org.modeplan.model.aim to
      org.modeplan.analysis,
      org.modeplan.app,
      org.modeplan.formats,
      org.modeplan.objectives,
      org.modeplan.plans,
      org.modeplan.search;
  exports org.modeplan.model.baseline to
      org.modeplan.app,
      org.modeplan.formats,
      org.modeplan.objectives,
      org.modeplan.plans,
      org.modeplan.report,
      org.modeplan.search;
  exports org.modeplan.model.roster to
      org.modeplan.analysis,
      org.modeplan.app,
      org.modeplan.cli,
      org.modeplan.formats,
      org.modeplan.plans,
      org.modeplan.report,
      org.modeplan.results,
      org.modeplan.search;
  exports org.modeplan.model.stock to
      org.modeplan.analysis,
      org.modeplan.formats,
      org.modeplan.network,
      org.modeplan.plans,
      org.modeplan.report;
  exports org.modeplan.model.disk to
      org.modeplan.formats,
      org.modeplan.search;
  exports org.modeplan.model.cash to
      org.modeplan.analysis,
      org.modeplan.app,
      org.modeplan.cli,
      org.modeplan.formats,
      org.modeplan.network,
      org.modeplan.objectives,
      org.modeplan.plans,
      org.modeplan.preprocess,
      org.modeplan.report,
      org.modeplan.results,
      org.modeplan.search,
      org.modeplan.search.testkit,
      org.modeplan.web;
}
