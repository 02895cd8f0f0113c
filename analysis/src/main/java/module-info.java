import org.jspecify.annotations.NullMarked;

/** Why a project has no schedule, what finishing sooner costs, and how likely a date is. */
@NullMarked
module org.modeplan.analysis {
  requires transitive org.modeplan.search;
  requires com.google.common;
  requires org.modeplan.network;
  requires org.modeplan.search.kernel;
  requires org.apache.commons.statistics.distribution;

  exports org.modeplan.analysis;
}
