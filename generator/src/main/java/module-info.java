import org.jspecify.annotations.NullMarked;

/** Seeded networks, payment schedules and due dates. */
@NullMarked
module org.modeplan.generator {
  requires transitive org.modeplan.model;

  exports org.modeplan.generator;
}
