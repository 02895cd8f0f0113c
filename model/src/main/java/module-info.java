import org.jspecify.annotations.NullMarked;

/** Projects, schedules, the objective interface and the schedule checker. */
@NullMarked
module org.modeplan.model {
  requires com.google.common;
  requires static transitive org.jspecify;

  exports org.modeplan.model;
}
