package org.modeplan.search.resume;

import java.util.List;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.Cluster;
import org.modeplan.search.Search;

/** Runs a strategy on a cluster. */
public final class Spreading extends Wrapper implements ResumableStrategy {
  private final ResumableStrategy strategy;
  private final Cluster cluster;

  public Spreading(ResumableStrategy strategy, Cluster cluster) {
    super(strategy);
    this.strategy = strategy;
    this.cluster = cluster;
  }

  @Override
  public void findFirst(Search search) {
    strategy.findFirst(search);
  }

  @Override
  public Run prepare(Search search, List<OpenPart> parts) {
    ProblemTables tables = ProblemTables.of(search.problem());
    if (tables.hasRangedCosts() || tables.hasUntabulatedSums()) {
      search.explainNoProof("Its costs or sums are too many to send, so the cluster was not used.");
      return strategy.prepare(search, parts);
    }
    return new Driver(search, parts, strategy, cluster);
  }
}
