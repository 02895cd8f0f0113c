package org.modeplan.analysis.risk;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.model.Activity;
import org.modeplan.model.Estimate;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Stretch;
import org.modeplan.model.WorkingTime;

/** What remains to do of one activity, in its planned mode and with its planned people. */
final class Step {
  static final int[] NONE = {};

  /** In place of a step's number. */
  static final int NOBODY = -1;

  /** The activity's place in the project. */
  final int number;

  final Activity activity;
  final Mode mode;
  final WorkingTime time;
  final Schedule.Entry entry;
  final boolean hasStarted;

  /** Whether it is under way and goes on, waiting for nothing. */
  final boolean isRunning;

  /** The periods worked before now, and those that the plan has left. */
  final int done;

  final int planned;

  /** When the plan begins what remains. */
  final int plannedStart;

  final int release;
  final int earliestFinish;
  final @Nullable Durations durations;

  /** By stretch: the periods worked by its end, and those of splits before it. */
  private final int[] workedBy;

  private final int[] splitBefore;

  /** The steps that it follows by plain links, and its other links. */
  int[] after = NONE;

  Tie[] ties = {};

  /** {@link #after}, laid out for speed. */
  @Nullable Places before;

  /** The resources on which it overtakes nobody, and nobody overtakes it. */
  final List<Integer> held = new ArrayList<>();

  /** The same, laid out for speed; none for work under way, which has had its turn. */
  @Nullable Places queues;

  Crews.@Nullable Demand demand;

  Stockpile.Take[] takes = {};
  Stockpile.Gift[] gifts = {};

  /** The timetables that it is in, and by stretch its units in each. */
  int[] timetables = NONE;

  int[][] units = {};

  /** Whether only plain links, its release, its queues and its crews decide when it runs. */
  boolean isPlain;

  Step(int number, Project project, Schedule.Entry entry, Uncertainty uncertainty, Dice dice) {
    this.number = number;
    this.entry = entry;
    activity = project.activity(entry.activity()).orElseThrow();
    mode = activity.asRun(entry);
    time = mode.workingTime();
    hasStarted = activity.started().isPresent();
    isRunning = hasStarted && !activity.retainsLogic();
    List<Stretch> stretches = mode.stretches();
    workedBy = new int[stretches.size()];
    splitBefore = new int[stretches.size()];
    int passed = time.workedBefore(project.now()) - time.workedBefore(entry.start());
    int worked = 0;
    int past = 0;
    for (int i = 0; i < workedBy.length; i++) {
      Stretch stretch = stretches.get(i);
      splitBefore[i] = stretch.offset() - worked;
      worked += stretch.length();
      workedBy[i] = worked;
      past += Math.max(0, Math.min(stretch.length(), passed - stretch.offset()));
    }
    done = hasStarted ? past : 0;
    planned = mode.duration() - done;
    plannedStart =
        hasStarted && planned > 0 ? mode.workedPeriod(entry.start(), done + 1) : entry.start();
    // Moved earlier, a late piece could take what the plan keeps for others before it.
    boolean keepsItsPlace = isRunning || takesMoreLater(project, stretches);
    release =
        keepsItsPlace
            ? plannedStart
            : Math.min(plannedStart, Math.max(project.now(), activity.release()));
    earliestFinish = hasStarted ? 0 : activity.earliestFinish().orElse(0);
    durations =
        isOver()
            ? null
            : uncertainty.estimateOf(mode).map(this::ofWhatRemains).map(dice::tableOf).orElse(null);
  }

  /** Whether what remains takes more of a limited renewable after some time than just before. */
  private boolean takesMoreLater(Project project, List<Stretch> stretches) {
    for (int next = stretchOf(done) + 1; next < stretches.size(); next++) {
      Map<String, Integer> before =
          splitBefore[next] > splitBefore[next - 1] ? Map.of() : stretches.get(next - 1).use();
      for (Map.Entry<String, Integer> use : stretches.get(next).use().entrySet()) {
        if (use.getValue() > before.getOrDefault(use.getKey(), 0)
            && project.resource(use.getKey()).filter(Supplies::isScarce).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Remaining work is as uncertain, in proportion, as the whole was. */
  private Estimate ofWhatRemains(Estimate whole) {
    if (!hasStarted) {
      return whole;
    }
    boolean isRestated = activity.started().orElseThrow().remaining().isPresent();
    double share = planned / Math.max(1, isRestated ? whole.likely() : mode.duration());
    return new Estimate(
        within(share * whole.low()),
        within(share * whole.likely()),
        within(share * whole.high()),
        whole.shape());
  }

  private static double within(double periods) {
    return Math.max(1, Math.min(Project.MAX_TIME, periods));
  }

  /** Lays it out for speed, once its links and resources are known. */
  void seal() {
    before = Places.of(Ints.asList(after));
    queues = isRunning ? null : Places.of(held);
    isPlain =
        !hasStarted
            && time.isContinuous()
            && !mode.isInPieces()
            && earliestFinish == 0
            && ties.length + takes.length + gifts.length + timetables.length == 0;
  }

  boolean isOver() {
    return hasStarted && planned == 0;
  }

  /** Whether it has a place in the order of any resource. */
  boolean holdsAnything() {
    return !held.isEmpty();
  }

  boolean mayTakeTime() {
    return planned > 0 || (durations != null && durations.most > 0);
  }

  /** The stretch of a period of work, counted from 0. Work beyond the plan's is like its last. */
  int stretchOf(int period) {
    int stretch = 0;
    while (stretch < workedBy.length - 1 && workedBy[stretch] <= period) {
      stretch++;
    }
    return stretch;
  }

  private int splitOf(int period) {
    return splitBefore.length == 0 ? 0 : splitBefore[stretchOf(period)];
  }

  /** The working time from its start to the end of so many periods of what remains. */
  int span(int periods) {
    return splitBefore.length < 2 || periods == 0
        ? periods
        : periods + splitOf(done + periods - 1) - splitOf(done);
  }

  /** The first start from which it is expected to finish no earlier than this. */
  int firstStartFor(int finish) {
    return finish <= 0 ? 0 : time.latestStart(finish - 1, span(planned)) + 1;
  }
}
