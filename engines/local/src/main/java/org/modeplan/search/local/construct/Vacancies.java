package org.modeplan.search.local.construct;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.network.constraint.Rows;
import org.modeplan.network.constraint.sum.Sums;
import org.modeplan.preprocess.Problem;
import org.modeplan.preprocess.tables.ProblemTables;
import org.modeplan.search.kernel.Profile;

/**
 * Where a mode fits beside those that are in: within the renewables, and within every {@link
 * Supply}. A schedule whose last activity went to a start that was found here keeps them all.
 */
public final class Vacancies {
  private final Profile profile;
  private final Supply[] supplies;
  private final int size;
  private int placed;

  Vacancies(Context context) {
    profile = context.newProfile();
    size = context.landscape.size;
    // One for each of the problem's constraints beyond renewables and budgets.
    List<Supply> needed = new ArrayList<>();
    if (context.instance.stocks.count > 0) {
      needed.add(new StockSupply(context.instance, context.meter));
    }
    Sums sums = ProblemTables.of(context.instance.problem).sums;
    if (sums != null) {
      needed.add(new SumSupply(context, sums));
    }
    supplies = needed.toArray(new Supply[0]);
  }

  /** Whether a problem has any constraint beyond renewables and budgets. */
  public static boolean needsSupplies(Problem problem) {
    for (String constraint : problem.constraints()) {
      if (!constraint.equals(Rows.RENEWABLES) && !constraint.equals(Rows.BUDGETS)) {
        return true;
      }
    }
    return false;
  }

  boolean hasSupplies() {
    return supplies.length > 0;
  }

  void clear() {
    profile.clear();
    placed = 0;
    for (Supply supply : supplies) {
      supply.clear();
    }
  }

  void add(int mode, int start) {
    profile.add(mode, start);
    placed++;
    for (Supply supply : supplies) {
      supply.add(mode, start);
    }
  }

  void remove(int mode, int start) {
    profile.remove(mode, start);
    placed--;
    for (Supply supply : supplies) {
      supply.remove(mode, start);
    }
  }

  /** The first start from {@code from} to {@code to} at which a mode fits, or none. */
  public int earliest(int mode, int from, int to) {
    int start = profile.earliest(mode, from, to);
    for (int next = 0; next < supplies.length && start != Profile.NONE; next++) {
      int allowed = supplies[next].earliest(mode, start, to, placed == size - 1);
      if (allowed != start) {
        start = allowed == Profile.NONE ? allowed : profile.earliest(mode, allowed, to);
        next = -1;
      }
    }
    return start;
  }

  /** The last start from {@code from} to {@code to} at which a mode fits, or none. */
  public int latest(int mode, int from, int to) {
    int start = profile.latest(mode, from, to);
    for (int next = 0; next < supplies.length && start != Profile.NONE; next++) {
      int allowed = supplies[next].latest(mode, from, start, placed == size - 1);
      if (allowed != start) {
        start = allowed == Profile.NONE ? allowed : profile.latest(mode, from, allowed);
        next = -1;
      }
    }
    return start;
  }

  /** The largest {@link Supply#drain}. */
  double drain(int mode) {
    double most = 0;
    for (Supply supply : supplies) {
      most = Math.max(most, supply.drain(mode));
    }
    return most;
  }
}
