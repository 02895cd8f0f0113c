package org.modeplan.analysis.risk;

import java.util.Arrays;
import org.modeplan.model.Project;

/**
 * Plays a plan once with given durations, and can do so again and again without allocating. A step
 * is placed knowing only how long it was planned to take.
 */
final class Run {
  /** A time before any start: a resource answers so if it holds nothing back. */
  static final int AT_ONCE = -1;

  /** Later times are cut off here, so that sums of them stay within an int. */
  private static final int LATEST = 2 * Project.MAX_TIME;

  /** A link against the order is settled by playing again; a cycle of them may never be. */
  private static final int MOST_PASSES = 16;

  /** By step: the periods that it has left in this run. The caller sets them. */
  final int[] periods;

  /** By step: its start, which for started work is the actual one, and its finish. */
  final int[] starts;

  final int[] finishes;
  int completion;

  /** Whether a link against the order was left broken. */
  boolean isUnsettled;

  private final Playbook book;
  private final Crews[] crews;
  private final Stockpile[] stockpiles;
  private final Timetables timetables;

  /** By step: when what remains of it began, and the step whose resource it waited for. */
  private final int[] resumes;

  private final int[] waitedFor;

  /** By queue: the last start on its resource, above that step's number. */
  private final long[] lastStarts;

  /** By backward tie: when its predecessor's end is taken to be. */
  private final int[] assumed;

  private final Waiting waiting;

  /** By place in the order: how many of its batch were left when its start was last found. */
  private final int[] triedWith;

  private final boolean[] isCritical;
  private final int[] chain;
  private int chainLength;

  Run(Playbook book) {
    this.book = book;
    int count = book.steps.length;
    periods = new int[count];
    starts = new int[count];
    finishes = new int[count];
    resumes = new int[count];
    waitedFor = new int[count];
    isCritical = new boolean[count];
    waiting = new Waiting(count);
    triedWith = new int[count];
    chain = new int[count + 1];
    assumed = new int[book.backwardTies.size()];
    lastStarts = new long[book.supplies.queues];
    crews = book.supplies.words.stream().map(Crews::new).toArray(Crews[]::new);
    stockpiles = book.supplies.stockpiles.stream().map(Stockpile::new).toArray(Stockpile[]::new);
    timetables = new Timetables(book.supplies.timetabled);
    for (Step step : book.steps) {
      periods[step.number] = step.planned;
      starts[step.number] = step.entry.start();
      finishes[step.number] = step.entry.finish();
    }
  }

  /** Plays with these periods for the steps. */
  void play(int[] drawn) {
    System.arraycopy(drawn, 0, periods, 0, periods.length);
    play();
  }

  void play() {
    for (int tie = 0; tie < assumed.length; tie++) {
      assumed[tie] = book.backwardTies.get(tie).planned;
    }
    isUnsettled = true;
    for (int pass = 0; isUnsettled && pass < MOST_PASSES; pass++) {
      placeAll();
      isUnsettled = false;
      for (int number = 0; number < assumed.length; number++) {
        Tie tie = book.backwardTies.get(number);
        isUnsettled |= tie.earliest(endOf(tie)) > (tie.toFinish ? finishes : resumes)[tie.to];
        assumed[number] = Math.max(assumed[number], endOf(tie));
      }
    }
    completion = 0;
    for (int finish : finishes) {
      completion = Math.max(completion, finish);
    }
  }

  boolean isOverbooked() {
    return timetables.isOverbooked;
  }

  /** When a tie's predecessor has the end that counts. */
  int endOf(Tie tie) {
    return (tie.fromFinish ? finishes : starts)[tie.from];
  }

  private void placeAll() {
    Arrays.fill(lastStarts, 0);
    for (Crews word : crews) {
      word.reset();
    }
    for (Stockpile stockpile : stockpiles) {
      stockpile.reset();
    }
    timetables.reset();
    Step[] order = book.sequence.order;
    for (int first = 0; first < order.length; first = book.sequence.batchEnds[first]) {
      int end = book.sequence.batchEnds[first];
      if (end == first + 1) {
        place(order[first], earliest(order[first], ready(order[first])));
      } else {
        placeBatch(first, end);
      }
    }
  }

  /** A start only gets later as others are placed, so the least that is known is tried first. */
  private void placeBatch(int first, int end) {
    Step[] order = book.sequence.order;
    for (int place = end - 1; place >= first; place--) {
      waiting.add(place, ready(order[place]));
      triedWith[place] = 0;
    }
    for (int left = end - first; left > 0; ) {
      int known = waiting.firstStart();
      int place = waiting.removeFirst();
      Step step = order[place];
      int start = triedWith[place] == left ? known : earliest(step, known);
      if (start > waiting.firstStart()) {
        waiting.add(place, start);
        triedWith[place] = left;
      } else {
        place(step, start);
        left--;
      }
    }
  }

  /** The start that its dates, its links and those before it in its queues allow. */
  private int ready(Step step) {
    int ready = step.isPlain ? step.release : readyOtherwise(step);
    for (Places before = step.before; before != null; before = before.more()) {
      ready = Math.max(ready, before.greatest(finishes));
    }
    // Nobody's number is the highest, so one who starts just when this step is ready holds nothing.
    long turn = (long) ready << Integer.SIZE | Integer.toUnsignedLong(Step.NOBODY);
    for (Places queues = step.queues; queues != null; queues = queues.more()) {
      turn = Places.greater(turn, queues.greatest(lastStarts));
    }
    waitedFor[step.number] = (int) turn;
    return (int) (turn >> Integer.SIZE);
  }

  /** The start that its dates and its links other than the plain ones allow. */
  private int readyOtherwise(Step step) {
    int ready = Math.max(step.release, step.firstStartFor(step.earliestFinish));
    for (Tie tie : step.ties) {
      int end = tie.backward < 0 ? endOf(tie) : tie.toFinish ? tie.planned : assumed[tie.backward];
      ready = Math.max(ready, startFor(step, tie, end));
    }
    return ready;
  }

  private static int startFor(Step step, Tie tie, int end) {
    int earliest = Math.min(LATEST, tie.earliest(end));
    return tie.toFinish ? step.firstStartFor(earliest) : earliest;
  }

  /** The first start from a time on that its calendars and resources allow. */
  private int earliest(Step step, int from) {
    if (step.isRunning) {
      return step.plannedStart;
    }
    int start = from;
    for (Crews.Demand demand = step.demand; demand != null; demand = demand.more()) {
      Crews word = crews[demand.word()];
      int free = word.earliest(demand, start);
      if (free >= start) {
        start = free;
        waitedFor[step.number] = word.cause;
      }
    }
    return step.isPlain ? start : earliestOtherwise(step, start);
  }

  /** The first start from a time on that its stocks, calendar and timetables allow. */
  private int earliestOtherwise(Step step, int from) {
    int start = from;
    for (Stockpile.Take take : step.takes) {
      Stockpile stockpile = stockpiles[take.stockpile()];
      int there = stockpile.earliest(take.needed());
      if (there >= start) {
        start = there;
        waitedFor[step.number] = stockpile.cause;
      }
    }
    start = Math.min(LATEST, start);
    if (!step.time.isContinuous()) {
      start = Math.min(LATEST, step.time.nextWorked(start));
    }
    if (step.timetables.length > 0) {
      int free = Math.min(LATEST, timetables.earliest(step, start));
      waitedFor[step.number] = free > start ? timetables.cause : waitedFor[step.number];
      start = free;
    }
    return start;
  }

  private void place(Step step, int start) {
    int number = step.number;
    int end;
    if (step.isPlain) {
      end = Math.min(LATEST, start + periods[number]);
      starts[number] = start;
      finishes[number] = end;
    } else {
      end = placeOtherwise(step, start);
    }
    for (Places queues = step.queues; queues != null; queues = queues.more()) {
      queues.fill(lastStarts, (long) start << Integer.SIZE | number);
    }
    for (Crews.Demand demand = step.demand; demand != null; demand = demand.more()) {
      crews[demand.word()].hold(demand, end, number);
    }
    resumes[number] = start;
  }

  /** Gives the end of its work, which may come before its finish. */
  private int placeOtherwise(Step step, int start) {
    int number = step.number;
    int end =
        step.timetables.length > 0
            ? timetables.book(step, start, periods[number])
            : step.time.finish(start, step.span(periods[number]));
    end = Math.min(LATEST, end);
    // Work that is done early waits for whatever holds its finish.
    int finish = Math.max(end, step.earliestFinish);
    for (Tie tie : step.ties) {
      if (tie.toFinish) {
        int held = tie.earliest(tie.backward < 0 ? endOf(tie) : assumed[tie.backward]);
        finish = Math.max(finish, Math.min(LATEST, held));
      }
    }
    for (Stockpile.Take take : step.takes) {
      stockpiles[take.stockpile()].take(start, take.amount());
    }
    for (Stockpile.Gift gift : step.gifts) {
      stockpiles[gift.stockpile()].give(finish, gift.amount(), number);
    }
    starts[number] = step.hasStarted ? starts[number] : start;
    finishes[number] = finish;
    return end;
  }

  /** Counts the steps of the last run's critical chains: back from its end, what held each one. */
  void countCritical(int[] counts) {
    Arrays.fill(isCritical, false);
    chainLength = 0;
    for (int step = 0; step < finishes.length; step++) {
      if (finishes[step] == completion) {
        mark(step, true);
      }
    }
    for (int place = 0; place < chainLength; place++) {
      Step step = book.steps[chain[place]];
      if (!step.isOver()) {
        counts[step.number]++;
        markHolders(step);
      }
    }
  }

  private void markHolders(Step step) {
    int begun = step.time.workedBefore(resumes[step.number]);
    for (int before : step.after) {
      mark(before, step.time.workedBefore(finishes[before]) == begun);
    }
    for (Tie tie : step.ties) {
      mark(
          tie.from,
          step.time.workedBefore(Math.max(0, startFor(step, tie, endOf(tie)))) == begun
              || (tie.toFinish && tie.earliest(endOf(tie)) == finishes[step.number]));
    }
    if (waitedFor[step.number] != Step.NOBODY) {
      mark(waitedFor[step.number], true);
    }
  }

  /** It takes no branch, since whether a step holds another is a toss of a coin. */
  private void mark(int step, boolean holds) {
    chain[chainLength] = step;
    chainLength += (holds ? 1 : 0) & (isCritical[step] ? 0 : 1);
    isCritical[step] |= holds;
  }
}
