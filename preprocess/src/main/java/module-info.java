import org.jspecify.annotations.NullMarked;

/** Reduces a project and an objective to dense arrays, with a way back. */
@NullMarked
module org.modeplan.preprocess {
  requires transitive org.modeplan.model;

  exports org.modeplan.preprocess;
  exports org.modeplan.preprocess.network to
      org.modeplan.analysis,
      org.modeplan.search;
  exports org.modeplan.preprocess.pieces to
      org.modeplan.analysis,
      org.modeplan.search;
}
