import org.jspecify.annotations.NullMarked;

/** Provides the {@code best-first} strategy. */
@NullMarked
module org.modeplan.search.best {
  requires org.modeplan.search.core;
  requires static com.google.auto.service;

  provides org.modeplan.search.SearchStrategy with
      org.modeplan.search.best.BestFirstStrategy;
}
