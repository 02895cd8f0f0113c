package org.modeplan.preprocess;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Resource;

/** A mode that preprocessing has not yet ruled out, with its costs once they are known. */
final class Candidate {
  final Activity activity;
  final Mode mode;
  final int duration;

  /** Units by position in the project's resources; no renewables if the duration is 0. */
  final int[] use;

  /** The ids of this mode and of the removed ones that it can replace. */
  final List<String> standsFor = new ArrayList<>(1);

  CostRow costs = CostRow.UNKNOWN;

  Candidate(Activity activity, Mode mode, List<Resource> resources) {
    this.activity = activity;
    this.mode = mode;
    duration = mode.duration();
    use = new int[resources.size()];
    for (int resource = 0; resource < use.length; resource++) {
      if (duration > 0 || !resources.get(resource).isRenewable()) {
        use[resource] = mode.use(resources.get(resource).id());
      }
    }
    standsFor.add(mode.id());
  }
}
