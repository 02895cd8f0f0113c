package org.modeplan.app;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.analysis.DateRelaxation;
import org.modeplan.analysis.Diagnosis;
import org.modeplan.analysis.Hiring;
import org.modeplan.analysis.Tradeoff;
import org.modeplan.analysis.Uncertainty;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.ProjectFiles;
import org.modeplan.formats.ReadOptions;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.formats.ScheduleFiles;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.output.OutputFile;
import org.modeplan.model.Constraint;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.baseline.Baselines;
import org.modeplan.model.cash.LeastOverdraft;
import org.modeplan.results.ReadingJson;
import org.modeplan.search.Cancellation;
import org.modeplan.search.Cluster;
import org.modeplan.search.Limits;
import org.modeplan.search.Result;
import org.modeplan.search.SearchListener;
import org.modeplan.search.Solver;
import org.modeplan.search.Status;
import org.modeplan.search.baseline.Repair;
import org.modeplan.search.program.IntegerProgram;

/**
 * A project as a {@link Request} has read and changed it, and all that can be asked about it. Use
 * it on one thread; its cancellation may come from any.
 */
public final class Job {
  /** Hears of a search as it goes. */
  public interface Listener extends SearchListener {
    /** No schedule exists, and the rest of the time goes to finding what would allow one. */
    default void onSeekingCures() {}
  }

  final Request request;
  private final String name;
  private final InputFile file;
  private final ReadOptions options;
  private OpenedProject opened;
  private final List<Path> schedulesRead = new ArrayList<>();
  private final Optional<Window> window;
  private final boolean isComparedWithItself;
  private @Nullable Judgement baseline;
  private @Nullable Schedule start;

  /** What the repair of {@link #start} has taken of the time limit. */
  private long repairNanos;

  private @Nullable Listener listener;
  private @Nullable Cancellation cancellation;
  private @Nullable Cluster cluster;
  private @Nullable String person;
  private @Nullable Hiring hiring;

  Job(Request request, String name, InputFile file, ReadOptions options, OpenedProject opened) {
    this.request = request;
    this.name = name;
    this.file = file;
    this.options = options;
    this.opened = opened;
    window = Optional.ofNullable(request.lookAhead).map(asked -> asked.in(name, opened.project()));
    isComparedWithItself = request.baseline == null && opened.plan().isPresent();
    Optional.ofNullable(request.baseline).flatMap(InputFile::path).ifPresent(schedulesRead::add);
  }

  /** The file's name, as it was given. */
  public String name() {
    return name;
  }

  public Project project() {
    return opened.project();
  }

  /** What each part of a spreadsheet was taken for. */
  public List<ReadingEntry> reading() {
    return opened.reading();
  }

  /** The reading, the notes and the size of the project, as one line of JSON. */
  public String readingJson() {
    return ReadingJson.of(name, project(), reading());
  }

  /** What was assumed, rounded or left out. */
  public List<Note> notes() {
    return opened.notes();
  }

  /** The names of the request's constraints, with their parameters. */
  public List<String> constraints() {
    List<String> names = new ArrayList<>();
    for (Constraint constraint : request.constraints) {
      names.add(constraint.name());
    }
    return names;
  }

  public Objective objective() {
    return request.solver().objectiveFor(project());
  }

  /** The look-ahead, if one was asked for. */
  public Optional<Window> window() {
    return window;
  }

  /**
   * Searches begin from this schedule, or with a warning from a repair of it. Otherwise they do
   * from the baseline.
   */
  public Job startingFrom(InputFile schedule) {
    Judgement judged = new Judgement(this, read(schedule));
    start = judged.isValid() ? judged.schedule() : repaired(judged, schedule);
    return this;
  }

  private @Nullable Schedule repaired(Judgement broken, InputFile file) {
    if (broken.schedule().entries().stream()
        .allMatch(it -> project().activity(it.activity()).isEmpty())) {
      String fault = ": no task here is one of the project's. Give a schedule of it, or leave out ";
      throw Failure.badInput(file, fault, Remedy.of("start-from"), ".");
    }
    long began = System.nanoTime();
    Optional<Duration> half = request.solver().limits().time().map(time -> time.dividedBy(2));
    BooleanSupplier isLate =
        () ->
            half.isPresent()
                && Duration.ofNanos(System.nanoTime() - began).compareTo(half.get()) > 0;
    Optional<Schedule> repair = Repair.of(broken.schedule(), project(), objective(), isLate);
    repairNanos = System.nanoTime() - began;
    String outcome =
        repair.isPresent()
            ? "was repaired"
            : "could not be repaired, so the search does without it";
    request.warn(
        Note.of(
            file,
            ": the schedule to start from is not valid, and ",
            outcome,
            ". ",
            broken.sentences().get(0)));
    return repair.orElse(null);
  }

  /** Replaces the solver's listener and cancellation. */
  public Job watchedBy(Listener listener, Cancellation cancellation) {
    this.listener = listener;
    this.cancellation = cancellation;
    return this;
  }

  /** {@link #solve} then searches there. The caller closes it. */
  public Job spreadOver(Cluster cluster) {
    this.cluster = cluster;
    return this;
  }

  /** A calendar that is saved then holds this person's tasks alone. */
  public Job forPerson(String name) {
    person = name;
    return this;
  }

  /** Finds the best schedule. If there is none, the rest of the time goes to finding cures. */
  public Answer solve() {
    long began = System.nanoTime();
    Solver solver = prepared(began);
    return withCures(
        (cluster == null ? solver : solver.withCluster(cluster)).solve(project()), began);
  }

  /** As {@link #solve}, but where there is no schedule it names the causes that need no search. */
  public Answer solveWithoutCures() {
    long began = System.nanoTime();
    Solver solver = prepared(began);
    return withCauses(solver.solve(project()), began);
  }

  /**
   * The best value for each completion, for each capacity of the resource with this id, or for each
   * number of hires with this skill. Unless a resource has that id, {@code overdraft} gives it for
   * a spread of overdrafts.
   */
  public TradeoffAnswer tradeoff(Optional<String> resource) {
    long began = System.nanoTime();
    if (resource.equals(Optional.of(LeastOverdraft.NAME))
        && project().resource(LeastOverdraft.NAME).isEmpty()) {
      Solver solver = prepared(began);
      return answered(Tradeoff.overOverdraft(project(), solver), Optional.empty(), true, began);
    }
    Optional<Resource> over = resource.map(this::varied);
    Solver solver = prepared(began);
    Tradeoff found =
        over.isPresent()
            ? Tradeoff.over(project(), over.get().id(), solver)
            : Tradeoff.of(project(), solver);
    return answered(found, over, false, began);
  }

  private TradeoffAnswer answered(
      Tradeoff found, Optional<Resource> over, boolean isOverOverdraft, long began) {
    Answer best =
        found.points().isEmpty() ? withCures(found.best(), began) : withCauses(found.best(), began);
    return new TradeoffAnswer(found, best, over, isOverOverdraft);
  }

  /** The resource of this name. For a skill, the project gains a pool of hires, as yet empty. */
  private Resource varied(String id) {
    boolean isResource =
        project().resources().stream().anyMatch(own -> own.id().equalsIgnoreCase(id));
    hiring = isResource ? null : Hiring.of(project(), id).orElse(null);
    if (hiring == null) {
      return Capacities.find(name, project(), "over", id, Hiring.skillsOf(project()));
    }
    List<Note> notes = new ArrayList<>(hiring.assumptions().stream().map(Note::of).toList());
    notes.addAll(notes());
    opened = OpenedProject.of(hiring.project(), opened.plan()).withNotes(notes);
    return project().resource(hiring.pool()).orElseThrow();
  }

  /** The skill that a trade-off has hired for. */
  Optional<String> hiredFor() {
    return Optional.ofNullable(hiring).map(Hiring::skill);
  }

  /**
   * Plays a schedule many times with drawn durations; without one, the best that a solve finds.
   *
   * @param robust whether to look for a safer plan too, for up to half the time limit more
   */
  public RiskAnswer risk(Optional<InputFile> schedule, Uncertainty uncertainty, boolean robust) {
    Solver solver = request.solver();
    return RiskAnswer.of(
        this,
        schedule,
        uncertainty,
        robust,
        cancellation == null ? solver : solver.withCancellation(cancellation));
  }

  /**
   * A valid schedule as an answer without a search. Another thread may ask while this one searches.
   *
   * @throws IllegalArgumentException if it is not valid
   */
  public Answer answerWith(Schedule schedule) {
    return new Answer(this, Result.of(project(), objective(), schedule), null, 0);
  }

  /** Validates and values a schedule, or without one the plan in the project's own file. */
  public Judgement check(Optional<InputFile> schedule) {
    Optional<Note> need = objective().need(project());
    if (need.isPresent()) {
      throw Failure.badInput(name, ": ", need.get());
    }
    if (schedule.isEmpty() && opened.plan().isEmpty()) {
      throw Failure.badInput(
          name,
          " holds no plan of its own to check. Name a SCHEDULE after it, such as one that 'modeplan solve ",
          Remedy.of("output"),
          "' saved.");
    }
    return new Judgement(
        this, schedule.isPresent() ? read(schedule.get()) : opened.plan().orElseThrow());
  }

  /** Refuses, before any search, a file that the project or its schedule could not be saved as. */
  public void requireSavable(Path target) {
    output(target);
    if (project().start().isEmpty() && InputFile.of(target).extension().matches("xml|xer|pmxml")) {
      String fix = "A planning tool's file needs dates. Give a start, as with ";
      throw Failure.invalid(
          "output", target, fix, Remedy.of("start"), " 2027-03-01, or write .xlsx.");
    }
    ScheduleFiles.requireRoom(project(), target, forWriting().build());
  }

  /** Saves the project, in the format that the name's ending gives; .mps is for its objective. */
  public void save(Path target) {
    String ending = InputFile.of(target).extension();
    OutputFile checked = output(target);
    if (ending.equals("mps")) {
      checked.writeText(IntegerProgram.of(project(), objective())::write);
      return;
    }
    if (!ending.matches("mm|sm")) {
      requireSavable(target);
    }
    ProjectFiles.write(project(), target, forWriting().build());
  }

  /** No input is ever overwritten. */
  OutputFile output(Path target) {
    List<Path> inputs = new ArrayList<>(schedulesRead);
    file.path().ifPresent(inputs::add);
    options.with().ifPresent(inputs::add);
    return OutputFile.of(target, inputs.toArray(new Path[0]));
  }

  /** A planning tool's file is written as a copy of the one that was read. */
  WriteOptions.Builder forWriting() {
    WriteOptions.Builder writing =
        WriteOptions.builder().source(file, options).warnings(request::warn);
    return person == null ? writing : writing.person(person);
  }

  private Schedule read(InputFile schedule) {
    schedule.path().ifPresent(schedulesRead::add);
    return ScheduleFiles.read(schedule, project(), request::warn);
  }

  /** The plan that came with the project's file, or else its baseline under today's durations. */
  Optional<Judgement> baseline() {
    if (baseline == null && isComparedWithItself) {
      baseline = new Judgement(this, opened.plan().orElseThrow());
    } else if (baseline == null && Baselines.anyIn(project())) {
      baseline = new Judgement(this, Baselines.asSchedule(project()));
    }
    return Optional.ofNullable(baseline);
  }

  /** The {@link #baseline} with the finishes that it had when it was made. */
  Schedule asPlanned() {
    return Baselines.asPlanned(project());
  }

  /** Whether the project has changed since its baseline was made, for all that is known. */
  boolean isUpdated() {
    return !isComparedWithItself || options.amendment().isPresent() || options.now().isPresent();
  }

  /** What sentences call the {@link #baseline}. */
  String baselineName() {
    return isComparedWithItself ? "the plan in the file" : "the baseline";
  }

  private Solver solver() {
    Solver solver = request.solver();
    if (listener != null && cancellation != null) {
      solver = solver.withListener(listener).withCancellation(cancellation);
    }
    if (start == null && baseline().isPresent() && baseline().get().isValid()) {
      start = baseline().get().schedule();
    }
    return start == null ? solver : solver.startingFrom(start);
  }

  /** Relaxes the dates if that was asked for, and gives the solver for the time that is left. */
  private Solver prepared(long began) {
    if (!request.relaxesDates) {
      return repairNanos == 0 ? solver() : solverSince(began);
    }
    Limits limits = solver().limits();
    Limits half = limits.time().map(time -> limits.withTime(time.dividedBy(2))).orElse(limits);
    // A valid schedule to start from meets every date.
    if (start == null) {
      DateRelaxation.of(project(), solver().withLimits(half.withGap(0))).ifPresent(this::adopt);
    }
    return solverSince(began);
  }

  private void adopt(DateRelaxation relaxed) {
    List<Note> notes = new ArrayList<>(notes());
    notes.add(0, Note.of(relaxed));
    opened = OpenedProject.of(relaxed.project(), opened.plan()).withNotes(notes);
    start = relaxed.schedule();
    baseline = null;
  }

  private Solver solverSince(long began) {
    Limits limits = solver().limits();
    if (limits.time().isPresent()) {
      Duration left = limits.time().get().minusNanos(System.nanoTime() - began + repairNanos);
      limits = limits.withTime(left.isNegative() ? Duration.ZERO : left);
    }
    return solver().withLimits(limits);
  }

  private Answer withCures(Result result, long began) {
    if (result.status() != Status.INFEASIBLE) {
      return withCauses(result, began);
    }
    if (listener != null) {
      listener.onSeekingCures();
    }
    return explained(result, Diagnosis.of(project(), result, solverSince(began)), began);
  }

  private Answer withCauses(Result result, long began) {
    return result.status() == Status.INFEASIBLE
        ? explained(result, Diagnosis.withoutSolving(project(), result), began)
        : new Answer(
            this,
            result,
            null,
            request.relaxesDates ? (System.nanoTime() - began) / 1e9 : result.seconds());
  }

  private Answer explained(Result result, Diagnosis diagnosis, long began) {
    return new Answer(this, result, diagnosis, (System.nanoTime() - began) / 1e9);
  }
}
