package org.modeplan.search.auto;

import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.modeplan.search.SearchStrategy;
import org.modeplan.search.testkit.StrategyContract;

/** Each method is forced on in turn, since tiny projects otherwise end in the first sweep. */
class AutoStrategyTest {
  /** So small a share that the root search only prices the root and hands it over. */
  private static final double HARDLY = 1e-12;

  private abstract static class Forced extends StrategyContract {
    @Override
    protected boolean reservesMemory() {
      return true;
    }

    abstract WorkShares recipe();

    @Override
    protected int projects() {
      return 50;
    }

    @Override
    protected SearchStrategy strategy() {
      return new AutoStrategy(recipe());
    }
  }

  @Nested
  class AsShipped extends StrategyContract {
    @Override
    protected boolean reservesMemory() {
      return true;
    }

    @Override
    protected SearchStrategy strategy() {
      return new AutoStrategy();
    }
  }

  @Nested
  class SweepsFromWidthOne extends Forced {
    @Override
    WorkShares recipe() {
      return new WorkShares(Map.of(MethodKind.SWEEPS, 1.0), 1, 3, 0, 0);
    }
  }

  @Nested
  class SplittingDownToSingleSchedules extends Forced {
    @Override
    WorkShares recipe() {
      return new WorkShares(
          Map.of(MethodKind.SWEEPS, HARDLY, MethodKind.SPLITTING, 1.0), 1, 0, 0, 0);
    }
  }

  @Nested
  class SplittingWithNarrowSweeps extends Forced {
    @Override
    WorkShares recipe() {
      return new WorkShares(
          Map.of(MethodKind.SWEEPS, HARDLY, MethodKind.SPLITTING, 1.0), 1, 0, 2, 0);
    }
  }

  @Nested
  class MeetingOnTwoThreads extends Forced {
    @Override
    WorkShares recipe() {
      return new WorkShares(Map.of(MethodKind.SWEEPS, HARDLY, MethodKind.MEETING, 1.0), 1, 0, 0, 0);
    }

    @Override
    protected int threads() {
      return 2;
    }
  }

  @Nested
  class Resolving extends Forced {
    @Override
    WorkShares recipe() {
      return new WorkShares(
          Map.of(MethodKind.SWEEPS, HARDLY, MethodKind.SPLITTING, 1.0, MethodKind.RESOLVING, 4.0),
          1,
          0,
          0,
          0);
    }
  }

  @Nested
  class EverythingOnThreeThreadsFromTheStart extends Forced {
    @Override
    WorkShares recipe() {
      return new WorkShares(
          Map.of(
              MethodKind.SWEEPS,
              0.1,
              MethodKind.SPLITTING,
              1.0,
              MethodKind.RESOLVING,
              0.5,
              MethodKind.LOCAL_SEARCH,
              0.1,
              MethodKind.LEARNING,
              0.1),
          1,
          0,
          1,
          0);
    }

    @Override
    protected int threads() {
      return 3;
    }
  }
}
