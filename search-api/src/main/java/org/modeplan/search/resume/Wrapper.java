package org.modeplan.search.resume;

import java.util.Set;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.SearchStrategy;

/** A strategy that runs another, and answers for it. */
abstract class Wrapper implements SearchStrategy {
  final SearchStrategy wrapped;

  Wrapper(SearchStrategy wrapped) {
    this.wrapped = wrapped;
  }

  @Override
  public final String name() {
    return wrapped.name();
  }

  @Override
  public final Set<Feature> features() {
    return wrapped.features();
  }

  @Override
  public final boolean honours(String constraint) {
    return wrapped.honours(constraint);
  }
}
