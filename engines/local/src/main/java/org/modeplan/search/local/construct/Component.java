package org.modeplan.search.local.construct;

import org.modeplan.preprocess.Problem;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.kernel.Meter;

/** A part of one thread's local search, with what its {@link Context} holds at hand. */
public abstract class Component {
  protected final Context context;
  protected final Problem problem;
  protected final Instance instance;
  protected final Landscape landscape;
  protected final Meter meter;
  protected final RandomSource random;

  /** The number of activities, without the sink. */
  protected final int size;

  protected Component(Context context) {
    this.context = context;
    instance = context.instance;
    problem = instance.problem;
    landscape = context.landscape;
    meter = context.meter;
    random = context.random;
    size = landscape.size;
  }
}
