package org.modeplan.search.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.modeplan.search.Search;
import org.modeplan.search.kernel.portfolio.Partners;
import org.modeplan.search.learn.cube.Cube;
import org.modeplan.search.learn.engine.Tuning;
import org.modeplan.search.local.FirstSchedule;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.resume.ResumableStrategy;

/** Closes cubes one after the other, the least bound first, each on all threads. */
final class CubeSearch implements ResumableStrategy.Run {
  /** Most projects are proved within this work, and sooner than partners would be ready. */
  private static final long BEFORE_PARTNERS = 40_000_000;

  private record Current(OpenPart part, Learner learner) {}

  private final Search search;
  private final Tuning tuning;
  private final @Nullable Partners partners;
  private final PriorityQueue<OpenPart> waiting;
  private @Nullable Current current;

  CubeSearch(Search search, Tuning tuning, @Nullable Partners partners, List<OpenPart> parts) {
    this.search = search;
    this.tuning = tuning;
    this.partners = partners;
    waiting = new PriorityQueue<>(parts);
  }

  @Override
  public void search() {
    if (tuning.aids.contains(Tuning.Aid.LOCAL_SEARCH)
        && (waiting.element().isWhole() || search.best().isEmpty())) {
      FirstSchedule.find(search);
    }
    for (Learner learner = next(); learner != null; learner = next()) {
      // With features, the other methods take longer to set up and gain less.
      learner.work(tuning.soloEffort * (search.problem().features().isEmpty() ? 1L : 2L));
      if (!learner.scope.isOver()) {
        LearningPortfolio portfolio = new LearningPortfolio(search, tuning, learner);
        portfolio.invite(partners, BEFORE_PARTNERS);
        portfolio.run(0);
      }
      if (!learner.scope.isClosed()) {
        return;
      }
      learner.close();
    }
  }

  private synchronized @Nullable Learner next() {
    current = null;
    OpenPart part = waiting.poll();
    if (part == null) {
      return null;
    }
    double elsewhere = waiting.isEmpty() ? Double.POSITIVE_INFINITY : waiting.element().bound();
    Scope scope = new Scope(search, part.isWhole() ? null : Cube.of(part.data()), elsewhere);
    Learner learner = new Learner(search, tuning.varied(search.seed()), scope);
    current = new Current(part, learner);
    scope.raiseBound(part.bound());
    return learner;
  }

  @Override
  public synchronized List<OpenPart> open() {
    List<OpenPart> open = new ArrayList<>(waiting);
    if (current != null) {
      Cube learned = current.learner.learned();
      Scope scope = current.learner.scope;
      if (!scope.isClosed()) {
        open.add(
            new OpenPart(scope.bound(), learned == null ? current.part.data() : learned.toBytes()));
      }
    }
    return open;
  }
}
