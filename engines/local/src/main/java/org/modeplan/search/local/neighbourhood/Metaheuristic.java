package org.modeplan.search.local.neighbourhood;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;

/** A search that makes progress in many small steps, and offers what it finds. */
public abstract class Metaheuristic extends Component {
  protected Metaheuristic(Context context) {
    super(context);
  }

  /** Hears of a best plan that it did not find itself, and may go on from there. */
  public abstract void hear(Plan best);

  /** Tries one move, or makes one schedule. */
  public abstract void step();
}
