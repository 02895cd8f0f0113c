package org.modeplan.search.auto;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.constraint.sum.SumTable;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.auto.timecost.TimeCostSearch;
import org.modeplan.search.core.layers.LayeredSearch;
import org.modeplan.search.kernel.BuiltInStrategy;
import org.modeplan.search.kernel.Spikes;
import org.modeplan.search.kernel.portfolio.MethodPool;
import org.modeplan.search.kernel.portfolio.Partners;
import org.modeplan.search.learn.ClauseLearning;
import org.modeplan.search.local.FirstSchedule;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.resume.ResumableStrategy;

/** Runs sweeps, splitting, partial re-solving and local search on one shared best schedule. */
@AutoService(SearchStrategy.class)
public final class AutoStrategy extends BuiltInStrategy implements ResumableStrategy {
  /** A class of its own, since a fresh JVM takes milliseconds to link a lambda. */
  private static final class Layers implements Partners {
    @Override
    public List<MethodPool> poolsFor(Search search) {
      return hasSums(search) ? List.of() : LayeredSearch.poolsFor(search);
    }
  }

  private final @Nullable WorkShares recipe;

  public AutoStrategy() {
    this(null);
  }

  /** Follows one recipe for every problem, if it is given one. */
  AutoStrategy(@Nullable WorkShares recipe) {
    super("auto", "Combines the other strategies with splitting and local search, on all threads");
    this.recipe = recipe;
  }

  @Override
  public boolean honours(String constraint) {
    return new ClauseLearning().honours(constraint);
  }

  @Override
  public void findFirst(Search search) {
    FirstSchedule.find(search);
  }

  @Override
  public Run prepare(Search search, List<OpenPart> parts) {
    if (recipe != null) {
      return TreeSearch.of(search, parts, recipe);
    }
    if (!hasSums(search) && TimeCostSearch.suits(search.problem())) {
      return new TimeCostSearch(search, parts);
    }
    return learns(search)
        ? new ClauseLearning(new Layers()).prepare(search, parts)
        : TreeSearch.of(search, parts, WorkShares.suiting(search.problem()));
  }

  @Override
  public List<OpenPart> split(Search search, OpenPart part) {
    return learns(search) ? new ClauseLearning().split(search, part) : List.of(part);
  }

  /**
   * A priced bound is flat when all cost is in the sink, and nearly so among spikes. Learning from
   * failures is not. But where money sets the pace, its prices do bound the completion.
   */
  private static boolean learns(Search search) {
    if (Spikes.areAllCosts(search.problem())) {
      return true;
    }
    if (ProblemTables.of(search.problem()).sums instanceof SumTable table
        && table.hasOverdraft
        && WorkShares.isProvable(search.problem())) {
      return false;
    }
    return search.problem().isCompletionOnly()
        && (hasSums(search) || !TimeCostSearch.suits(search.problem()));
  }

  static boolean hasSums(Search search) {
    return ProblemTables.of(search.problem()).sums != null;
  }
}
