package org.modeplan.search.kernel;

import java.util.EnumSet;
import java.util.Set;
import org.modeplan.preprocess.Feature;
import org.modeplan.search.SearchStrategy;

/** What modeplan's own strategies have in common: each handles every feature. */
public abstract class BuiltInStrategy implements SearchStrategy {
  private final String name;
  private final String description;

  protected BuiltInStrategy(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final Set<Feature> features() {
    return EnumSet.allOf(Feature.class);
  }
}
