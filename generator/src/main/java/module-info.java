import org.jspecify.annotations.NullMarked;

/** Seeded networks, payment schedules and due dates. */
@NullMarked
module org.modeplan.generator {
  requires transitive org.modeplan.model;
  requires org.modeplan.network;

  exports org.modeplan.generator;
}
