package org.modeplan.search.learn;

import com.google.auto.service.AutoService;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.sum.Sums;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.kernel.BuiltInStrategy;
import org.modeplan.search.kernel.portfolio.Partners;
import org.modeplan.search.learn.cube.Cube;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.local.FirstSchedule;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.resume.ResumableStrategy;

/**
 * Lazy clause generation (Schutt, Feydy, Stuckey and Wallace), helped by local search. It is at its
 * best when only the completion time counts.
 */
@AutoService(SearchStrategy.class)
public final class ClauseLearning extends BuiltInStrategy implements ResumableStrategy {
  private final Tuning tuning;
  private final @Nullable Partners partners;

  /** The strategy with its usual settings. */
  public ClauseLearning() {
    this(new Tuning());
  }

  /** The usual settings, in turns with other methods. */
  public ClauseLearning(Partners partners) {
    this(new Tuning(), partners);
  }

  ClauseLearning(Tuning tuning) {
    this(tuning, null);
  }

  private ClauseLearning(Tuning tuning, @Nullable Partners partners) {
    super("clause-learning", "Learns from each dead end; the strongest for makespan");
    this.tuning = tuning;
    this.partners = partners;
  }

  @Override
  public boolean honours(String constraint) {
    return constraint.equals(Sums.OVERDRAFT)
        || constraint.equals(Sums.LIMITS)
        || constraint.equals(Rows.STOCKS)
        || super.honours(constraint);
  }

  @Override
  public void findFirst(Search search) {
    FirstSchedule.find(search);
  }

  @Override
  public Run prepare(Search search, List<OpenPart> parts) {
    return new CubeSearch(search, tuning, partners, parts);
  }

  @Override
  public List<OpenPart> split(Search search, OpenPart part) {
    return part.isWhole()
        ? List.of(part)
        : Cube.of(part.data()).split().stream()
            .map(cube -> new OpenPart(part.bound(), cube.toBytes()))
            .toList();
  }
}
