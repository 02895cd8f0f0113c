import org.jspecify.annotations.NullMarked;

/** What all engines read: the problem with its renewables packed, and the turns of methods. */
@NullMarked
module org.modeplan.search.kernel {
  requires transitive org.modeplan.network;
  requires transitive org.modeplan.search;

  exports org.modeplan.search.kernel to
      org.modeplan.analysis,
      org.modeplan.search.auto,
      org.modeplan.search.best,
      org.modeplan.search.bound,
      org.modeplan.search.breadth,
      org.modeplan.search.core,
      org.modeplan.search.learn,
      org.modeplan.search.local;
  exports org.modeplan.search.kernel.portfolio to
      org.modeplan.search.auto,
      org.modeplan.search.best,
      org.modeplan.search.bound,
      org.modeplan.search.breadth,
      org.modeplan.search.core,
      org.modeplan.search.learn,
      org.modeplan.search.local;
}
