package org.modeplan.model;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

/** How value shrinks with time: a rate per period or per year, which may change. */
public final class Discount extends Composite {
  /** A period multiplies value by 1/(1+rate) if discrete, and by exp(-rate) if continuous. */
  public enum Compounding {
    DISCRETE,
    CONTINUOUS
  }

  /** What a rate is given for. A year is 365 days, and needs a dated project. */
  public enum Per {
    PERIOD,
    YEAR
  }

  /** From period {@code from} on, {@code rate} applies. */
  public record Change(int from, double rate) {
    public Change {
      from = Ranges.time("from", from);
      rate = Ranges.rate(rate);
    }
  }

  public static final Discount NONE = of(0, Compounding.DISCRETE);

  /** Factors up to this time are kept in a table: 16 MB at the most. */
  private static final int TABLE_LIMIT = 1 << 21;

  /** Up to this many periods, adding factors is faster than the closed form. */
  private static final int SHORT_ANNUITY = 24;

  private static final double[] NO_PERIODS = {0};

  /** A class and not a lambda, which would be linked in every start of the command. */
  private static final IntUnaryOperator AT_ONCE =
      new IntUnaryOperator() {
        @Override
        public int applyAsInt(int due) {
          return due;
        }
      };

  private final double rate;
  private final Compounding compounding;
  private final Per per;
  private final ImmutableList<Timed<Double>> givenChanges;
  private final Timeline timeline;

  /** Empty while dates wait for a project. */
  private final ImmutableList<Change> changes;

  private volatile double[] factors = {};

  /** By terms and working time, the sum of the factors of its first periods. */
  private final Map<IntUnaryOperator, Map<WorkingTime, double[]>> sums = new ConcurrentHashMap<>();

  private Discount(
      double rate, Compounding compounding, Per per, List<Timed<Double>> given, Timeline timeline) {
    this.rate = Ranges.rate(rate);
    this.compounding = requireNonNull(compounding);
    this.per = requireNonNull(per);
    this.timeline = timeline;
    givenChanges = ImmutableList.copyOf(given);
    for (Timed<Double> change : given) {
      Ranges.time("from", change.time());
      Ranges.rate(change.value());
    }
    ImmutableList.Builder<Change> steps = ImmutableList.builder();
    if (timeline.isDated() || !hasDatedChange()) {
      for (Timed<Double> step : Steps.from(given, timeline, "changes", "The rate")) {
        steps.add(new Change(step.time().unbound(), step.value()));
      }
    }
    changes = steps.build();
  }

  private boolean hasDatedChange() {
    for (Timed<Double> change : givenChanges) {
      if (change.time().isDate()) {
        return true;
      }
    }
    return false;
  }

  public static Discount of(double rate, Compounding compounding) {
    return of(rate, compounding, List.of());
  }

  public static Discount of(double rate, Compounding compounding, List<Change> changes) {
    List<Timed<Double>> given = new ArrayList<>();
    for (Change change : changes) {
      given.add(new Timed<>(Time.of(change.from()), change.rate()));
    }
    return of(rate, compounding, Per.PERIOD, given);
  }

  /** With dates or a yearly rate, only a project's copy of the discount has factors. */
  public static Discount of(
      double rate, Compounding compounding, Per per, List<Timed<Double>> changes) {
    return new Discount(rate, compounding, per, changes, Timeline.UNDATED);
  }

  Discount boundTo(Timeline target) {
    if (per == Per.PERIOD && !hasDatedChange()) {
      return target.isDated() ? new Discount(rate, compounding, per, givenChanges, target) : this;
    }
    if (!target.isDated()) {
      throw Ranges.needsStart(
          "discount", per == Per.YEAR ? "A rate per year" : "A rate that changes on a date");
    }
    return new Discount(rate, compounding, per, givenChanges, target);
  }

  /** The rate until the first change. */
  public double rate() {
    return rate;
  }

  public Compounding compounding() {
    return compounding;
  }

  public Per per() {
    return per;
  }

  /** The changes as they were given, dates and all. */
  public List<Timed<Double>> givenChanges() {
    return givenChanges;
  }

  public List<Change> changes() {
    return changes;
  }

  /** What one unit paid at {@code time} is worth at time 0. */
  public double factor(int time) {
    double[] known = factors;
    if (time < known.length) {
      return known[time];
    }
    if (time >= TABLE_LIMIT) {
      return compute(time);
    }
    double[] grown = Arrays.copyOf(known, Math.max(64, Integer.highestOneBit(time) * 2));
    for (int later = known.length; later < grown.length; later++) {
      grown[later] = compute(later);
    }
    factors = grown;
    return grown[time];
  }

  /** What one unit paid at each of {@code start + 1 … start + periods} is worth at time 0. */
  public double annuity(int start, int periods) {
    int end = start + periods;
    double sum = 0;
    if (periods <= SHORT_ANNUITY) {
      for (int time = start + 1; time <= end; time++) {
        sum += factor(time);
      }
      return sum;
    }
    if (per == Per.YEAR) {
      return tabulated(WorkingTime.ALWAYS, start, end, AT_ONCE);
    }
    for (int stretch = 0; stretch <= changes.size(); stretch++) {
      int from = Math.max(start, stretchStart(stretch));
      int length = Math.min(end, stretchStart(stretch + 1)) - from;
      if (length > 0) {
        double force = force(stretch);
        sum +=
            factor(from) * (force == 0 ? length : -Math.expm1(-force * length) / Math.expm1(force));
      }
    }
    return sum;
  }

  /** What one unit paid at the end of each of {@code periods} worked from a start is worth. */
  public double annuity(WorkingTime time, int start, int periods) {
    if (time.isContinuous()) {
      return annuity(start, periods);
    }
    int first = time.workedBefore(start);
    return tabulated(time, first, first + periods, AT_ONCE);
  }

  /**
   * The same where what falls due at the end of a period is paid at another time.
   *
   * @param paidAt gives that time; a table is kept for it, which equal operators share
   */
  public double annuity(WorkingTime time, int start, int periods, IntUnaryOperator paidAt) {
    int first = time.workedBefore(start);
    if (first + periods < TABLE_LIMIT) {
      return tabulated(time, first, first + periods, paidAt);
    }
    double sum = 0;
    for (int index = first; index < first + periods; index++) {
      sum += factorOfWork(time, index, paidAt);
    }
    return sum;
  }

  private double tabulated(WorkingTime time, int from, int to, IntUnaryOperator paidAt) {
    Map<WorkingTime, double[]> tables = sums.get(paidAt);
    if (tables == null) {
      tables = new ConcurrentHashMap<>();
      sums.put(paidAt, tables);
    }
    double[] known = tables.getOrDefault(time, NO_PERIODS);
    if (to >= known.length) {
      int old = known.length;
      known = Arrays.copyOf(known, Math.max(to + 1, Math.min(2 * old, old + TABLE_LIMIT)));
      for (int index = old; index < known.length; index++) {
        known[index] = known[index - 1] + factorOfWork(time, index - 1, paidAt);
      }
      tables.put(time, known);
    }
    return known[to] - known[from];
  }

  private double factorOfWork(WorkingTime time, int index, IntUnaryOperator paidAt) {
    int period = time.period(index);
    if (period >= WorkingTime.NEVER) {
      return 0;
    }
    return factor(paidAt.applyAsInt(period + 1));
  }

  private double compute(int time) {
    double exponent = 0;
    for (int stretch = 0; stretchStart(stretch) < time; stretch++) {
      int from = stretchStart(stretch);
      int to = Math.min(time, stretchStart(stretch + 1));
      exponent +=
          force(stretch)
              * (per == Per.YEAR
                  ? timeline.years(to) - (from == 0 ? 0 : timeline.years(from))
                  : to - from);
    }
    return Math.exp(-exponent);
  }

  /** Time is cut into stretches of one rate each. */
  private int stretchStart(int stretch) {
    if (stretch > changes.size()) {
      return Integer.MAX_VALUE;
    }
    return stretch == 0 ? 0 : changes.get(stretch - 1).from();
  }

  private double force(int stretch) {
    double applied = stretch == 0 ? rate : changes.get(stretch - 1).rate();
    return compounding == Compounding.CONTINUOUS ? applied : Math.log1p(applied);
  }

  @Override
  List<?> parts() {
    return List.of(rate, compounding, per, givenChanges);
  }

  @Override
  public String toString() {
    return rate
        + (per == Per.YEAR ? "/year " : " ")
        + compounding
        + " "
        + (hasDatedChange() ? givenChanges : changes);
  }
}
