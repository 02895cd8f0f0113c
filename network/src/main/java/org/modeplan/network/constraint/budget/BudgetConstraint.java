package org.modeplan.network.constraint.budget;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Capacity;
import org.modeplan.network.constraint.Infeasible;
import org.modeplan.network.constraint.ResourceConstraint;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.constraint.Rows;

/** The modes of all activities together may spend no more of a nonrenewable than there is. */
public final class BudgetConstraint extends ResourceConstraint {
  public BudgetConstraint(Candidates candidates) {
    super(Rows.BUDGETS, Resource.Kind.NONRENEWABLE, candidates);
    for (int resource : own) {
      long left = resource(resource).capacity();
      for (int started = network.modes; started < network.needs.length; started++) {
        left -= network.needs[started].of(resource);
      }
      capacity[resource] = Capacity.constant((int) Math.max(0, left));
    }
  }

  /** Drops modes that overrun a budget even if every other activity takes its least. */
  @Override
  public void narrow(boolean reduces, Runnable checkpoint) throws Infeasible {
    for (int index = 0; reduces && index < own.length; index++) {
      int resource = own[index];
      int[] units = useOf(resource);
      int[] least = new int[network.activities];
      long needed = 0;
      for (int activity = 0; activity < least.length; activity++) {
        least[activity] = Integer.MAX_VALUE;
        for (int mode : candidates.of(activity)) {
          least[activity] = Math.min(least[activity], units[mode]);
        }
        needed += least[activity];
      }
      long spare = capacity[resource].most - needed;
      if (spare < 0) {
        throw overdrawn(resource(resource), needed, capacity[resource].most);
      }
      for (int activity = 0; activity < least.length; activity++) {
        int[] modes = candidates.of(activity);
        for (int i = modes.length - 1; i >= 0; i--) {
          if (units[modes[i]] - least[activity] > spare) {
            candidates.drop(modes[i], Candidates.Cause.OVER_BUDGET);
          }
        }
      }
    }
  }

  private static Infeasible overdrawn(Resource budget, long needed, int left) {
    String need = "The modes that can be used need at least " + needed + " " + budget.id();
    String cap = left == budget.capacity() ? "the capacity is " : "started work leaves ";
    return new Infeasible(need + ", but " + cap + left + ".");
  }

  @Override
  public @Nullable Room room() {
    return own.length == 0 ? null : new Purse(candidates, capacity);
  }
}
