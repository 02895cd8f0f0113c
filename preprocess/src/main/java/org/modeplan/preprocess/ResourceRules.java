package org.modeplan.preprocess;

import java.util.List;
import org.modeplan.model.Resource;

/** Removes modes that no schedule can afford, and resources that cannot run out. */
final class ResourceRules {
  private ResourceRules() {}

  static void dropOverCapacity(Network network) throws Infeasible {
    List<Resource> resources = network.project.resources();
    for (int activity = 0; activity < network.size(); activity++) {
      List<Candidate> modes = network.candidates.get(activity);
      for (int resource = 0; resource < resources.size(); resource++) {
        Resource limit = resources.get(resource);
        for (int i = modes.size() - 1; i >= 0 && limit.isRenewable(); i--) {
          int units = modes.get(i).use[resource];
          if (units <= limit.capacity()) {
            continue;
          }
          network.remove(activity, i, Reduction.Reason.OVER_CAPACITY);
          if (modes.isEmpty()) {
            throw new Infeasible(
                "\""
                    + network.activities.get(activity).id()
                    + "\" fits in no mode: one needs "
                    + units
                    + " "
                    + limit.id()
                    + ", but the capacity is "
                    + limit.capacity()
                    + ".");
          }
        }
      }
    }
  }

  /** Drops modes that overrun a budget even if every other activity takes its least. */
  static boolean dropOverBudget(Network network) throws Infeasible {
    int removedBefore = network.removed.size();
    List<Resource> resources = network.project.resources();
    for (int resource = 0; resource < resources.size(); resource++) {
      Resource budget = resources.get(resource);
      if (budget.isRenewable()) {
        continue;
      }
      long needed = 0;
      for (List<Candidate> modes : network.candidates) {
        needed += least(modes, resource);
      }
      if (needed > budget.capacity()) {
        throw new Infeasible(
            "The modes that can be used need at least "
                + needed
                + " "
                + budget.id()
                + ", but the capacity is "
                + budget.capacity()
                + ".");
      }
      for (int activity = 0; activity < network.size(); activity++) {
        List<Candidate> modes = network.candidates.get(activity);
        long allowed = budget.capacity() - needed + least(modes, resource);
        for (int i = modes.size() - 1; i >= 0; i--) {
          if (modes.get(i).use[resource] > allowed) {
            network.remove(activity, i, Reduction.Reason.OVER_BUDGET);
          }
        }
      }
    }
    return network.removed.size() > removedBefore;
  }

  /** Drops each resource that suffices even if all activities take their most, all at once. */
  static boolean dropAmple(Network network) {
    boolean changed = false;
    for (int resource = 0; resource < network.binding.length; resource++) {
      long total = 0;
      for (List<Candidate> modes : network.candidates) {
        int most = 0;
        for (Candidate candidate : modes) {
          most = Math.max(most, candidate.use[resource]);
        }
        total += most;
      }
      if (network.binding[resource]
          && total <= network.project.resources().get(resource).capacity()) {
        network.binding[resource] = false;
        changed = true;
      }
    }
    return changed;
  }

  private static int least(List<Candidate> modes, int resource) {
    int least = Integer.MAX_VALUE;
    for (Candidate candidate : modes) {
      least = Math.min(least, candidate.use[resource]);
    }
    return least;
  }
}
