import org.jspecify.annotations.NullMarked;

/** A project in arrays, and its constraints. Only modeplan's own modules may read it. */
@NullMarked
module org.modeplan.network {
  requires transitive org.modeplan.model;

  exports org.modeplan.network to
      org.modeplan.analysis,
      org.modeplan.generator,
      org.modeplan.preprocess,
      org.modeplan.search,
      org.modeplan.search.auto,
      org.modeplan.search.best,
      org.modeplan.search.bound,
      org.modeplan.search.breadth,
      org.modeplan.search.core,
      org.modeplan.search.kernel,
      org.modeplan.search.learn,
      org.modeplan.search.local;
  exports org.modeplan.network.constraint to
      org.modeplan.generator,
      org.modeplan.preprocess,
      org.modeplan.search,
      org.modeplan.search.auto,
      org.modeplan.search.core,
      org.modeplan.search.kernel,
      org.modeplan.search.learn,
      org.modeplan.search.local;
  exports org.modeplan.network.constraint.link to
      org.modeplan.analysis,
      org.modeplan.preprocess,
      org.modeplan.search;
  exports org.modeplan.network.constraint.renewable to
      org.modeplan.generator,
      org.modeplan.search;
  exports org.modeplan.network.constraint.stock to
      org.modeplan.preprocess,
      org.modeplan.search.kernel,
      org.modeplan.search.learn,
      org.modeplan.search.local;
  exports org.modeplan.network.constraint.sum to
      org.modeplan.analysis,
      org.modeplan.preprocess,
      org.modeplan.search,
      org.modeplan.search.auto,
      org.modeplan.search.bound,
      org.modeplan.search.core,
      org.modeplan.search.kernel,
      org.modeplan.search.learn,
      org.modeplan.search.local;
  exports org.modeplan.network.placing to
      org.modeplan.analysis,
      org.modeplan.preprocess,
      org.modeplan.search;
}
