package org.modeplan.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.option.Option;
import org.modeplan.app.option.RequestSetup;
import org.modeplan.app.plugin.Providers;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Constraint;
import org.modeplan.model.Discount;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Time;
import org.modeplan.results.RunRecord;
import org.modeplan.search.Catalog;
import org.modeplan.search.Limits;
import org.modeplan.search.Solver;

/**
 * How to read, change and solve a project, whichever file holds it. Times and amounts per time are
 * in the file's own unit, which the reader may have split into finer periods. Each method rejects a
 * bad value at once. A request may open many files, but on one thread.
 *
 * <pre>{@code
 * Answer answer = new Request().with(Path.of("cash.csv")).open(Path.of("plan.mpp")).solve();
 * }</pre>
 */
public final class Request {
  private final ReadOptions.Builder reading = ReadOptions.builder();
  private final Amendments amendments = new Amendments();
  private final List<StatedLimit> limits = new ArrayList<>();
  boolean relaxesDates;
  @Nullable InputFile baseline;
  @Nullable LookAhead lookAhead;
  final List<Constraint> constraints = new ArrayList<>();
  private Map<String, ?> recorded = Map.of();
  private @Nullable Solver solver;
  private Consumer<Note> warnings = warning -> {};

  public Request() {}

  /** What the reader is told: the start, the columns, the period and so on. */
  public ReadOptions.Builder reading() {
    return reading;
  }

  /** Adds a table's modes, cash, due dates, resources and settings. */
  public Request with(Path table) {
    reading.with(table);
    return this;
  }

  /**
   * The plan to compare with, in place of any that the project has: a schedule, a planning tool's
   * plan, or a project with a baseline. It need not be valid.
   */
  public Request baseline(InputFile plan) {
    baseline = plan;
    return this;
  }

  /** The look-ahead: a length from now, such as {@code 3w}, or {@code FROM/TO}. */
  public Request window(String stretch) {
    lookAhead = LookAhead.parse(stretch);
    return this;
  }

  /** Nothing new starts before this date or number. */
  public Request now(Time time) {
    reading.now(time);
    amendments.now = Amendments.Moment.of("now", time);
    return this;
  }

  public Request now(double units) {
    amendments.now = Amendments.Moment.of("now", units);
    reading.now(Time.of((int) units));
    return this;
  }

  public Request deadline(Time time) {
    amendments.deadline = Amendments.Moment.of("deadline", time);
    return this;
  }

  public Request deadline(double units) {
    amendments.deadline = Amendments.Moment.of("deadline", units);
    return this;
  }

  /** What each unit of time costs until the completion. */
  public Request overhead(double amount) {
    if (!(amount >= 0)) {
      throw Failure.invalid("overhead", amount, "Give an amount of 0 or more.");
    }
    amendments.overhead = OptionalDouble.of(amount);
    return this;
  }

  /**
   * Replaces the most that the balance may be below 0; infinity lifts the limit. A table is then
   * read {@linkplain ReadOptions#asContract as a contract}.
   */
  public Request overdraft(double limit) {
    if (!(limit >= 0) || (limit > Project.MAX_AMOUNT && limit != Double.POSITIVE_INFINITY)) {
      throw Failure.invalid("overdraft", limit, RequestSetup.OVERDRAFT_FIX);
    }
    amendments.overdraft = OptionalDouble.of(limit);
    reading.asContract(true);
    return this;
  }

  /** Replaces the discount rate and its changes. Here a period is the file's unit. */
  public Request rate(double rate, Discount.Per per) {
    amendments.rate = Discount.of(rate, Discount.Compounding.DISCRETE, per, List.of());
    return this;
  }

  /**
   * The amount is a number, a share such as {@code 50%}, or {@code unlimited}. With a plus, as in
   * {@code +1}, it is added to the file's capacity at every time.
   */
  public Request capacity(String resource, String amount) {
    amendments.capacities.add(resource, amount, reading);
    return this;
  }

  /**
   * Allows only the schedules that keep a bound on an objective that adds up, such as {@code cost
   * <= 400} or {@code npv >= 0}. The objective is looked up when a file is opened.
   */
  public Request limit(String rule) {
    limits.add(StatedLimit.parse(rule));
    return this;
  }

  /**
   * Replaces a link's lag, in the file's unit: {@code dig>pour=2}. A second link between the same
   * two is {@code dig>pour#2}.
   */
  public Request lag(String setting) {
    amendments.lags.add(Option.LAG, setting);
    return this;
  }

  /** Sets a link's maximum lag, as {@link #lag} does its lag. */
  public Request maxLag(String setting) {
    amendments.lags.add(Option.MAX_LAG, setting);
    return this;
  }

  /** Lifts every capacity that {@link #capacity} does not give. */
  public Request ignoreCapacities() {
    amendments.capacities.ignored = true;
    return this;
  }

  /**
   * Where the activities' latest starts and deadlines cannot all be met, a search first moves them
   * by the least, with a note. That takes up to half of the time limit.
   */
  public Request relaxDates() {
    relaxesDates = true;
    return this;
  }

  /**
   * Sets the objective, the strategy, the limits and the checkpoint. The default is {@link
   * Solver#create} with a {@link Limits#withQuota quota} of its own.
   */
  public Request solver(Solver solver) {
    this.solver = solver;
    return this;
  }

  /** The installed objectives and strategies, with those of the jars in these folders. */
  public Catalog plugins(Path... folders) {
    Providers providers = new Providers();
    providers.load(Arrays.stream(folders).map(Path::toString).toList(), List.of(), this::warn);
    return providers.catalog();
  }

  /** Adds a rule that solves and checks keep. {@link Catalog#constraint} finds one by name. */
  public Request constraint(Constraint constraint) {
    constraints.add(constraint);
    return this;
  }

  /** What a result's JSON gives as its {@code options}: texts, lists of texts, or true. */
  public Request recordOptions(Map<String, ?> given) {
    recorded = new LinkedHashMap<>(given);
    return this;
  }

  /** Hears of what is skipped in a plugin, a schedule or a saved file. */
  public Request onWarning(Consumer<Note> listener) {
    warnings = listener;
    return this;
  }

  public Job open(Path file) {
    return open(InputFile.of(file), file.toString());
  }

  /**
   * Reads a project, and changes it as asked.
   *
   * @param name what answers call the file
   * @throws org.modeplan.formats.FileException if it cannot be read
   */
  public Job open(InputFile file, String name) {
    ReadOptions options = reading.build();
    OpenedProject opened = amendments.apply(name, ProjectFiles.open(file, options));
    if (baseline != null) {
      opened = Amendments.withBaseline(opened, baseline);
    }
    if (!limits.isEmpty()) {
      opened = StatedLimit.apply(limits, name, opened, solver());
    }
    return new Job(this, name, file, options, constrained(Amendments.noteEscape(opened)));
  }

  private OpenedProject constrained(OpenedProject opened) {
    Project project = opened.project();
    for (Constraint constraint : constraints) {
      project = Constraint.impose(project, constraint);
    }
    return constraints.isEmpty() ? opened : Amendments.changed(opened, project, opened.notes());
  }

  /** Made on demand, since only converting a file needs none. */
  Solver solver() {
    if (solver == null) {
      solver = Solver.create().withLimits(Limits.defaults().withQuota(Long.MAX_VALUE));
    }
    return solver;
  }

  RunRecord runRecord() {
    return new RunRecord(solver().seed(), recorded);
  }

  void warn(Object warning) {
    warnings.accept(warning instanceof Note note ? note : Note.of(warning));
  }
}
