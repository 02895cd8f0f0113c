package org.modeplan.search.testkit.sample;

import java.util.EnumSet;
import java.util.Set;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;

/** Searches nothing, so that all that a result holds must have come from a checkpoint. */
public record Idle(String name) implements SearchStrategy {
  @Override
  public Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public boolean honours(String constraint) {
    return true;
  }

  @Override
  public void search(Search search) {}
}
