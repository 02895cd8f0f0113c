import org.jspecify.annotations.NullMarked;

/** Why a project has no schedule, and what finishing sooner costs. */
@NullMarked
module org.modeplan.analysis {
  requires transitive org.modeplan.search;
  requires org.modeplan.network;

  exports org.modeplan.analysis;
}
