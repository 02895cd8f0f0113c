import org.jspecify.annotations.NullMarked;

/** Provides the {@code breadth-first} strategy. */
@NullMarked
module org.modeplan.search.breadth {
  requires org.modeplan.search.core;
  requires static com.google.auto.service;

  provides org.modeplan.search.SearchStrategy with
      org.modeplan.search.breadth.BreadthFirstStrategy;
}
