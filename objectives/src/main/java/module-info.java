import org.jspecify.annotations.NullMarked;

/** The built-in objectives, found through {@code ServiceLoader}. */
@NullMarked
module org.modeplan.objectives {
  requires org.modeplan.model;
  requires static com.google.auto.service;

  provides org.modeplan.model.Objective with
      org.modeplan.objectives.NetPresentValue,
      org.modeplan.objectives.Cost,
      org.modeplan.objectives.Makespan,
      org.modeplan.objectives.Earliness,
      org.modeplan.objectives.Tardiness,
      org.modeplan.objectives.EarlinessTardiness,
      org.modeplan.objectives.Lateness,
      org.modeplan.objectives.Moved,
      org.modeplan.objectives.TotalShift,
      org.modeplan.objectives.TotalCompletionTime;
}
