package org.modeplan.search.local.list;

import org.modeplan.preprocess.Plan;
import org.modeplan.search.local.construct.Context;
import org.modeplan.search.local.construct.ModeChooser;
import org.modeplan.search.local.construct.SerialGeneration;
import org.modeplan.search.local.neighbourhood.BudgetPenalty;
import org.modeplan.search.local.neighbourhood.Cooling;
import org.modeplan.search.local.neighbourhood.Metaheuristic;
import org.modeplan.search.local.neighbourhood.ModeMove;

/**
 * Anneals a list and its modes towards a schedule that ends one period before the best one, or that
 * meets the deadlines while there is none. Most moves leave the makespan as it is, so it counts
 * what is still wrong instead: the periods by which activities run late, and overdrawn budgets.
 */
public final class MakespanAnnealing extends Metaheuristic {
  // The temperatures of a run, in periods of overrun: hotter roams further and settles later.
  private static final double HOT = 0.25;
  private static final double COLD = 0.05;

  // The moves for each activity in the first run and in the longest.
  private static final double FIRST_RUN = 100;
  private static final double LONGEST_RUN = 5000;

  /** The share of the moves that change modes. The rest reorder the list. */
  private static final int MODE_PERCENT = 60;

  /** Moves between turns to the other end, which close gaps but forget the list's fine order. */
  private static final int MOVES_PER_TURN = 50;

  private final SerialGeneration generation;
  private final BudgetPenalty penalty;
  private final ListMoves listMoves;
  private final ModeMove modeMove;
  private final Cooling cooling;

  // The accepted state; the packer holds the one on trial.
  private final int[] order;
  private final int[] accepted;
  private long overrun;
  private boolean hasSchedule;

  public MakespanAnnealing(Context context) {
    super(context);
    generation = new SerialGeneration(context);
    penalty = new BudgetPenalty(context, generation.budgets);
    listMoves = new ListMoves(context);
    modeMove = new ModeMove(context, generation.budgets, penalty, generation.modes);
    cooling = new Cooling(random, HOT, COLD, FIRST_RUN * size, LONGEST_RUN * size);
    cooling.observe(1, 0);
    order = new int[size];
    accepted = new int[size];
  }

  @Override
  public void hear(Plan best) {
    generation.aimAt(best.lastFinish() - 1);
    generation.adopt(best);
    accept();
  }

  @Override
  public void step() {
    meter.charge(100 + size);
    cooling.advance();
    if (!hasSchedule) {
      // The modes may overdraw the budgets, which is one more thing to anneal away.
      new ModeChooser(context, generation.budgets)
          .chooseQuick(generation.modes, random.fraction(), 0.5);
      generation.orderByUrgency(false, landscape.isPlain ? 0 : random.fraction());
      generation.pack(0);
      accept();
    } else if (random.below(MOVES_PER_TURN) == 0) {
      generation.repack(size, Double.POSITIVE_INFINITY);
      generation.justify(0);
      accept();
    } else {
      move();
    }
  }

  private void move() {
    penalty.adapt(1);
    double limit = cooling.tolerance() + penalty.fine() + overrun;
    boolean remoded = landscape.flexible.length > 0 && random.percent(MODE_PERCENT);
    if (remoded && !modeMove.make(null, limit)) {
      return;
    }
    int known =
        remoded
            ? listMoves.follow(generation.order, modeMove)
            : listMoves.reorder(generation.order);
    if (known < 0) {
      return;
    }
    if (generation.repack(known, limit - penalty.fine())) {
      accept();
      return;
    }
    if (remoded) {
      modeMove.undo();
    }
    System.arraycopy(order, 0, generation.order, 0, size);
    System.arraycopy(accepted, 0, generation.schedule.starts, 0, size);
  }

  private void accept() {
    while (generation.span <= generation.target() && generation.budgets.areMet()) {
      generation.offerAndAimSooner();
      generation.repack(landscape.isPlain ? 0 : size, Double.POSITIVE_INFINITY);
    }
    System.arraycopy(generation.order, 0, order, 0, size);
    System.arraycopy(generation.schedule.starts, 0, accepted, 0, size);
    overrun = generation.overrun;
    hasSchedule = generation.span < SerialGeneration.ABANDONED;
  }
}
