import org.jspecify.annotations.NullMarked;

/** Reduces a project and an objective to dense arrays, with a way back. */
@NullMarked
module org.modeplan.preprocess {
  requires transitive org.modeplan.model;
  requires org.modeplan.network;

  exports org.modeplan.preprocess;
  exports org.modeplan.preprocess.cost to
      org.modeplan.search;
  exports org.modeplan.preprocess.tables to
      org.modeplan.search,
      org.modeplan.search.auto,
      org.modeplan.search.bound,
      org.modeplan.search.kernel,
      org.modeplan.search.learn,
      org.modeplan.search.local;
  exports org.modeplan.preprocess.pieces to
      org.modeplan.analysis,
      org.modeplan.search;
}
