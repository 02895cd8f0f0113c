package org.modeplan.app;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.option.Lags;
import org.modeplan.app.option.RequestSetup;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.UpdateFiles;
import org.modeplan.model.Activity;
import org.modeplan.model.Discount;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkCalendar;
import org.modeplan.model.aim.DefaultObjective;
import org.modeplan.report.text.Numbers;

/** What a request changes in a project once it is read. */
final class Amendments {
  /** Forgives the rounding in a span. */
  private static final double NOISE = 1e-9;

  /** What an option gave: a date, or else a count of the file's units. */
  record Moment(String option, @Nullable Time date, double units) {
    static Moment of(String option, Time time) {
      return time.isDate() ? new Moment(option, time, 0) : of(option, time.periods().orElseThrow());
    }

    static Moment of(String option, double units) {
      if (!(units >= 0 && units <= Project.MAX_TIME)) {
        throw Failure.invalid(option, units, RequestSetup.TIME_FIX);
      }
      return new Moment(option, null, units);
    }

    Time in(String file, Project project) {
      if (date != null) {
        requireDated(option, date, file, project);
        return date;
      }
      if (project.unit().isPresent()) {
        return Time.of(lastTimeWithin(units, project));
      }
      if (units != Math.rint(units)) {
        throw Failure.invalid(option, units, RequestSetup.TIME_FIX);
      }
      return Time.of((int) units);
    }
  }

  final Capacities capacities = new Capacities();
  final Lags lags = new Lags();
  @Nullable Moment now;
  @Nullable Moment deadline;
  OptionalDouble overhead = OptionalDouble.empty();

  /** Infinity lifts the project's own. */
  OptionalDouble overdraft = OptionalDouble.empty();

  /** The project keeps its own compounding. */
  @Nullable Discount rate;

  OpenedProject apply(String file, OpenedProject opened) {
    if (capacities.isEmpty()
        && lags.isEmpty()
        && overhead.isEmpty()
        && overdraft.isEmpty()
        && now == null
        && deadline == null
        && rate == null) {
      return opened;
    }
    Project project = opened.project();
    Project.Builder changed = project.toBuilder();
    List<Note> notes = new ArrayList<>(opened.notes());
    double periodsPerUnit = Lags.periodsPerUnit(project);
    if (!lags.isEmpty()) {
      changed.activities(lags.apply(file, project));
    }
    if (now != null) {
      changed.now(now.in(file, project));
    }
    if (deadline != null) {
      changed.deadline(deadline.in(file, project));
    }
    if (rate != null) {
      changed.discount(discount(rate, file, project, periodsPerUnit));
    }
    if (overhead.isPresent()) {
      changed.overhead(overhead.getAsDouble() / periodsPerUnit);
      if (project.overheadCalendar().isEmpty()) {
        chooseOverheadCalendar(project, changed, notes);
      }
    }
    if (overdraft.orElse(0) == Double.POSITIVE_INFINITY) {
      changed.noOverdraft();
    } else if (overdraft.isPresent()) {
      changed.overdraft(overdraft.getAsDouble());
    }
    Project amended = changed.resources(capacities.apply(file, project, notes)).build();
    amended = overhead.orElse(0) > 0 ? DefaultObjective.withTimePriced(amended) : amended;
    return changed(opened, amended, notes);
  }

  static OpenedProject withBaseline(OpenedProject opened, InputFile plan) {
    List<Note> notes = new ArrayList<>(opened.notes());
    Project project = UpdateFiles.withBaseline(opened.project(), plan, notes::add);
    return changed(opened, project, notes);
  }

  /** Another project and notes, with the file's own plan and reading. */
  static OpenedProject changed(OpenedProject opened, Project project, List<Note> notes) {
    return OpenedProject.of(project, opened.plan()).withNotes(notes).withReading(opened.reading());
  }

  /**
   * There is no bonus after the last step, so a penalty there is escaped by finishing later still.
   */
  static OpenedProject noteEscape(OpenedProject opened) {
    Project project = opened.project();
    int last = project.bonus().size() - 1;
    if (last < 0
        || project.bonus().get(last).amount() >= 0
        || project.deadline().orElse(Integer.MAX_VALUE) <= project.bonus().get(last).by()) {
      return opened;
    }
    List<Note> notes = new ArrayList<>(opened.notes());
    notes.add(
        Note.of(
            "Finishing after the last step of the bonus, ",
            project.timeline().asFinish(project.bonus().get(last).by()),
            ", escapes its penalty. Add a later step, or give ",
            Remedy.of("deadline"),
            "."));
    return opened.withNotes(notes);
  }

  /** Days that count only towards a lag cost nothing. Those on which someone works do. */
  private static void chooseOverheadCalendar(
      Project project, Project.Builder changed, List<Note> notes) {
    Set<String> ofLagsAlone = new HashSet<>();
    Set<String> ofWork = new HashSet<>();
    for (Activity activity : project.activities()) {
      activity.links().forEach(link -> link.calendar().ifPresent(ofLagsAlone::add));
      activity.calendar().ifPresent(ofWork::add);
      activity.modes().forEach(mode -> mode.calendar().ifPresent(ofWork::add));
    }
    project.resources().forEach(resource -> resource.calendar().ifPresent(ofWork::add));
    ofLagsAlone.removeAll(ofWork);
    List<String> longer =
        project.calendars().stream()
            .map(WorkCalendar::id)
            .filter(id -> worksBeyondTheFirst(id, project))
            .toList();
    if (!longer.isEmpty() && ofLagsAlone.containsAll(longer)) {
      changed.overheadCalendar(project.calendars().get(0).id());
    } else if (!longer.isEmpty() && project.unit().isPresent()) {
      notes.add(
          Note.of(
              "The overhead is paid whenever any calendar works, also outside the first calendar's working time."));
    }
  }

  private static boolean worksBeyondTheFirst(String calendar, Project project) {
    Timeline timeline = project.timeline();
    int periods = timeline.repeatsFrom() + timeline.cycleLength();
    List<String> both = List.of(calendar, project.calendars().get(0).id());
    return timeline.workingTime(both).workedBefore(periods)
        < timeline.workingTime(List.of(calendar)).workedBefore(periods);
  }

  /** The last time whose span is at most this. */
  static int lastTimeWithin(double span, Project project) {
    int within = 0;
    int step = 1;
    boolean growing = true;
    while (step > 0) {
      boolean fits =
          within + step <= Project.MAX_TIME && project.span(within + step) <= span + NOISE;
      within += fits ? step : 0;
      growing &= fits;
      step = growing ? 2 * step : step / 2;
    }
    return within;
  }

  private static Discount discount(
      Discount given, String file, Project project, double periodsPerUnit) {
    Discount.Compounding compounding = project.discount().compounding();
    double rate = given.rate();
    if (given.per() == Discount.Per.YEAR) {
      requireDated("rate", Numbers.amount(100 * rate) + "%/year", file, project);
      return Discount.of(rate, compounding, Discount.Per.YEAR, List.of());
    }
    boolean proportional = periodsPerUnit == 1 || compounding == Discount.Compounding.CONTINUOUS;
    return Discount.of(
        proportional ? rate / periodsPerUnit : Math.expm1(Math.log1p(rate) / periodsPerUnit),
        compounding);
  }

  private static void requireDated(String option, Object value, String file, Project project) {
    if (project.start().isEmpty()) {
      Note fix =
          Note.of(" has no start date. Give one, as with ", Remedy.of("start"), " 2027-03-01.");
      throw Failure.invalid(option, value, file, fix);
    }
  }
}
