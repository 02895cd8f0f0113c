package org.modeplan.search.resume;

import java.util.function.Consumer;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;

/** Shows each search to a watcher before a strategy gets it. */
public final class Watched extends Wrapper {
  private final Consumer<Search> watcher;

  public Watched(SearchStrategy strategy, Consumer<Search> watcher) {
    super(strategy);
    this.watcher = watcher;
  }

  @Override
  public void search(Search search) {
    watcher.accept(search);
    if (!search.isOver()) {
      wrapped.search(search);
    }
  }
}
