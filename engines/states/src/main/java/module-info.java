import org.jspecify.annotations.NullMarked;

/** What the searches over states share: branching, dominance, sweeps and traces. */
@NullMarked
module org.modeplan.search.core {
  requires transitive org.modeplan.search;
  requires transitive org.modeplan.search.bound;
  requires org.modeplan.search.local;

  exports org.modeplan.search.core to
      org.modeplan.search.best,
      org.modeplan.search.breadth;
  exports org.modeplan.search.core.branching to
      org.modeplan.search.best;
  exports org.modeplan.search.core.dominance to
      org.modeplan.search.best;
  exports org.modeplan.search.core.layers to
      org.modeplan.search.auto;
  exports org.modeplan.search.core.meeting to
      org.modeplan.search.auto;
  exports org.modeplan.search.core.state to
      org.modeplan.search.auto,
      org.modeplan.search.best,
      org.modeplan.search.breadth;
  exports org.modeplan.search.core.sweep to
      org.modeplan.search.auto,
      org.modeplan.search.best,
      org.modeplan.search.breadth;
  exports org.modeplan.search.core.trace to
      org.modeplan.search.best;
}
