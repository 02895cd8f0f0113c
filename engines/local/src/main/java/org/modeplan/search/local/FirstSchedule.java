package org.modeplan.search.local;

import org.modeplan.search.Search;
import org.modeplan.search.local.construct.Component;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.ModeChooser;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.construct.WorkingSchedule;

/** Builds one schedule quickly, in time about linear in the project's size. */
public final class FirstSchedule extends Component {
  /** The weights of duration against resource use that are tried until deadlines are met. */
  private static final double[] HASTES = {0.1, 1, 0.01};

  /** The weights of cost against time that are tried as well, unless the project is small. */
  private static final double[] THRIFTS = {0.6, 1};

  /** Up to this many activities, other searches soon do better than a second try would. */
  private static final int SMALL = 64;

  private final SerialGeneration generation;
  private final ModeChooser chooser;

  private FirstSchedule(Context context) {
    super(context);
    generation = new SerialGeneration(context);
    chooser = new ModeChooser(context, generation.budgets);
  }

  /**
   * Offers a schedule to the search, the same one on every run.
   *
   * @return whether it found one; under tight deadlines or budgets it may miss one that exists
   */
  public static boolean find(Search search) {
    Context context = new Context(search, 0);
    boolean found = new FirstSchedule(context).build();
    context.releaseMemory();
    return found;
  }

  private boolean build() {
    boolean found = false;
    int tries = landscape.flexible.length > 0 ? HASTES.length : 1;
    for (int i = 0; i < tries && !found; i++) {
      found = chooser.chooseQuick(generation.modes, HASTES[i], 0) && place();
    }
    if (found && tries > 1 && problem.isCompletionOnly()) {
      hasten();
    }
    if (tries > 1 && size > SMALL && !problem.isCompletionOnly()) {
      for (double thrift : THRIFTS) {
        found |= chooser.chooseBalanced(generation.modes, HASTES[0], thrift) && place();
      }
    }
    if (found && size > SMALL && !problem.isCompletionOnly()) {
      generation.adopt(context.search.best().orElseThrow());
      generation.orderBy(wishedStarts());
      generation.pack(0);
      offer();
    }
    return found;
  }

  /** Quicker modes often reach the critical path's length, and then no search is needed. */
  private void hasten() {
    if (!context.search.isOver()) {
      justifyInQuickerModes();
      offer();
    }
    if (!context.search.isOver() && chooser.chooseQuick(generation.modes, HASTES[1], 0)) {
      generation.orderByUrgency(false, 0);
      generation.pack(0);
      justifyInQuickerModes();
      offer();
    }
  }

  private void justifyInQuickerModes() {
    generation.justify(100);
    generation.justify(100);
  }

  /** For each activity, the last start that keeps it and all that follow at their least costs. */
  private int[] wishedStarts() {
    int[] wishes = new int[size];
    for (int activity = size - 1; activity >= 0; activity--) {
      int mode = generation.modes[activity];
      wishes[activity] = landscape.lastAsCheap(mode, generation.schedule.idealStart(mode));
      for (int next : landscape.after[activity]) {
        wishes[activity] = Math.min(wishes[activity], instance.startToFinishBy(mode, wishes[next]));
      }
    }
    return wishes;
  }

  private boolean place() {
    generation.orderByUrgency(false, 0);
    generation.pack(0);
    if (generation.span == SerialGeneration.ABANDONED && generation.hasSupplies()) {
      generation.orderByUrgency(false, 0);
      generation.packSparingly();
    }
    if (generation.span > instance.earliestStart[instance.sink] || !problem.isCompletionOnly()) {
      generation.justify(0);
      generation.justify(0);
    }
    if (generation.span > generation.target() && landscape.flexible.length > 0) {
      justifyInQuickerModes();
    }
    return offer();
  }

  private boolean offer() {
    if (generation.span > generation.target()) {
      return false;
    }
    WorkingSchedule schedule = generation.schedule;
    if (!problem.isRegular()) {
      schedule.settleAll(schedule.lastFinish(), true);
      schedule.offer();
      schedule.settleAll(instance.horizon, true);
    }
    schedule.offer();
    return true;
  }
}
