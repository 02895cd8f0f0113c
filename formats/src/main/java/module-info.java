import org.jspecify.annotations.NullMarked;

/** Projects and schedules to and from files. */
@NullMarked
module org.modeplan.formats {
  requires transitive org.modeplan.model;
  requires org.apache.commons.compress;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel;
  requires com.fasterxml.aalto;
  requires java.xml;
  requires static org.apache.poi.poi;
  requires tools.jackson.core;

  exports org.modeplan.formats;
  exports org.modeplan.formats.outline to
      org.modeplan.plans;
  exports org.modeplan.formats.output to
      org.modeplan.app,
      org.modeplan.bench,
      org.modeplan.cli,
      org.modeplan.results,
      org.modeplan.web;
  exports org.modeplan.formats.planning to
      org.modeplan.plans;
  exports org.modeplan.formats.preview to
      org.modeplan.web;
  exports org.modeplan.formats.text to
      org.modeplan.app,
      org.modeplan.plans;

  uses org.modeplan.formats.planning.PlanningToolFormat;
}
