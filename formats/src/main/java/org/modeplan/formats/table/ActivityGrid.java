package org.modeplan.formats.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.grid.ListText;
import org.modeplan.formats.table.grid.Numeral;
import org.modeplan.formats.table.grid.TextMarks;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.team.SkillText;
import org.modeplan.formats.table.value.IdList;
import org.modeplan.formats.table.value.LinkList;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.Baseline;
import org.modeplan.model.Estimate;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;

/** Lays out the table of activities: a row for each mode, and only the columns that are needed. */
final class ActivityGrid {
  /** One column: its header, and its cell for an activity or for a mode. */
  private record Field(
      String header, boolean ofActivity, BiFunction<Activity, Mode, @Nullable Object> cell) {}

  private final Project project;
  private final OwnUnits units;
  private final SkillText skills;
  private final List<Field> fields = new ArrayList<>();

  ActivityGrid(Project project, OwnUnits units) {
    this.project = project;
    this.units = units;
    skills = new SkillText(project);
  }

  Grid grid(Source target) {
    chooseFields();
    long rows = project.activities().stream().mapToLong(activity -> activity.modes().size()).sum();
    Limit.COLUMNS.check(fields.size(), target);
    Limit.CELLS.check((rows + 1) * fields.size(), target);
    for (Activity activity : project.activities()) {
      if (activity.modes().stream().anyMatch(Mode::isInPieces)) {
        target.warn(
            "A table cannot hold splits or uses for part of a task, as %q has. Its"
                + " optimum may differ; JSON keeps them.",
            activity.id());
        break;
      }
    }
    if (skills.isEmpty()
        && fields.stream().anyMatch(field -> field.header().equals(Column.SKILL.header()))) {
      target.warn(
          "Nobody has any skills, so the table's needs will not be read back. JSON keeps them.");
    }
    Grid grid = new Grid("Activities", fields.stream().map(Field::header).toList());
    for (Activity activity : project.activities()) {
      boolean first = true;
      for (Mode mode : activity.modes()) {
        @Nullable Object[] cells = new Object[fields.size()];
        for (int i = 0; i < cells.length; i++) {
          Field field = fields.get(i);
          cells[i] = first || !field.ofActivity() ? field.cell().apply(activity, mode) : null;
        }
        grid.add(cells);
        first = false;
      }
    }
    return grid;
  }

  private void chooseFields() {
    ofMode(Column.ACTIVITY, (activity, mode) -> TextMarks.protect(activity.id()));
    ofActivity(Column.NAME, activity -> activity.name().map(TextMarks::protect).orElse(null));
    ofActivity(Column.GROUP, ActivityGrid::group);
    ofMode(Column.MODE, ActivityGrid::modeId);
    ofMode(Column.DURATION, (activity, mode) -> units.length(mode.duration()));
    ofEstimate(Column.OPTIMISTIC, Estimate::low);
    ofEstimate(Column.LIKELY, Estimate::likely);
    ofEstimate(Column.PESSIMISTIC, Estimate::high);
    ofMode(
        Column.ESTIMATE_SHAPE,
        (activity, mode) ->
            mode.estimate()
                .map(Estimate::shape)
                .filter(shape -> shape != Estimate.Shape.PERT)
                .map(Spelling::word)
                .orElse(null));
    ofActivity(Column.PREDECESSORS, this::links);
    ofTime(Column.RELEASE, TimeField.RELEASE);
    ofTime(Column.LATEST_START, TimeField.LATEST_START);
    ofTime(Column.EARLIEST_FINISH, TimeField.EARLIEST_FINISH);
    ofTime(Column.DEADLINE, TimeField.DEADLINE);
    ofTime(Column.DUE, TimeField.DUE);
    ofActivity(Column.EARLINESS_WEIGHT, activity -> weight(activity.earlinessWeight()));
    ofActivity(Column.TARDINESS_WEIGHT, activity -> weight(activity.tardinessWeight()));
    ofActivity(
        Column.CALENDAR, activity -> activity.calendar().map(TextMarks::protect).orElse(null));
    ofMode(
        Column.MODE_CALENDAR,
        (activity, mode) -> mode.calendar().map(TextMarks::protect).orElse(null));
    ofActivity(
        Column.STARTED,
        activity -> activity.started().map(start -> units.time(start.time())).orElse(null));
    ofActivity(Column.STARTED_MODE, ActivityGrid::startedMode);
    ofActivity(
        Column.FINISHED,
        activity ->
            activity.started().flatMap(Activity.Started::finished).map(units::time).orElse(null));
    ofActivity(Column.REMAINING, this::remaining);
    ofActivity(Column.RETAINED_LOGIC, activity -> activity.retainsLogic() ? "yes" : null);
    ofBaseline(Column.BASELINE_START, baseline -> Optional.of(units.time(baseline.start())));
    ofBaseline(Column.BASELINE_FINISH, baseline -> baseline.finish().map(units::time));
    ofBaseline(Column.BASELINE_MODE, baseline -> baseline.mode().map(TextMarks::protect));
    ofActivity(Column.STARTED_BY, activity -> StartedBy.text(project, activity));
    ofMode(Column.SKILL, (activity, mode) -> skills.needs(mode.needs()));
    for (Resource resource : project.resources()) {
      fields.add(
          new Field(
              NamedColumns.header(resource.id()),
              false,
              (activity, mode) -> amount(mode.use(resource.id()), resource)));
    }
    for (Resource resource : project.resources()) {
      String header = NamedColumns.header(NamedColumns.Role.GIVES, resource.id());
      addIfUsed(
          new Field(
              header, false, (activity, mode) -> amount(mode.gives(resource.id()), resource)));
    }
    ofActivity(Column.PRICE, activity -> unless(0, activity.price()));
    ofMode(Column.CASH_START, (activity, mode) -> unless(0, mode.cash().start()));
    ofMode(Column.CASH_PER_PERIOD, (activity, mode) -> perPeriod(mode));
    ofMode(Column.CASH_END, (activity, mode) -> unless(0, mode.cash().end()));
    ofAttributes(NamedColumns.Role.ACTIVITY_ATTRIBUTE, (activity, mode) -> activity.attributes());
    ofAttributes(NamedColumns.Role.ATTRIBUTE, (activity, mode) -> mode.attributes());
  }

  private void ofActivity(Column column, Function<Activity, @Nullable Object> cell) {
    addIfUsed(new Field(column.header(), true, (activity, mode) -> cell.apply(activity)));
  }

  private void ofBaseline(Column column, Function<Baseline, Optional<Object>> cell) {
    ofActivity(column, activity -> activity.baseline().flatMap(cell).orElse(null));
  }

  private void ofMode(Column column, BiFunction<Activity, Mode, @Nullable Object> cell) {
    addIfUsed(new Field(column.header(), false, cell));
  }

  private void ofEstimate(Column column, Function<Estimate, Double> part) {
    ofMode(
        column, (activity, mode) -> mode.estimate().map(part).map(units::exactLength).orElse(null));
  }

  private void addIfUsed(Field field) {
    for (Activity activity : project.activities()) {
      for (Mode mode : activity.modes()) {
        if (field.cell().apply(activity, mode) != null) {
          fields.add(field);
          return;
        }
      }
    }
  }

  private void ofAttributes(NamedColumns.Role role, BiFunction<Activity, Mode, Attributes> owner) {
    Set<String> names = new LinkedHashSet<>();
    for (Activity activity : project.activities()) {
      activity.modes().forEach(mode -> names.addAll(owner.apply(activity, mode).names()));
    }
    for (String name : names) {
      fields.add(
          new Field(
              NamedColumns.header(role, name),
              role == NamedColumns.Role.ACTIVITY_ATTRIBUTE,
              (activity, mode) -> attribute(owner.apply(activity, mode), name)));
    }
  }

  static @Nullable Object attribute(Attributes attributes, String name) {
    OptionalDouble number = attributes.number(name);
    if (number.isPresent()) {
      return number.getAsDouble();
    }
    return attributes
        .text(name)
        .map(TextMarks::protectFromNumbers)
        .or(() -> attributes.list(name).map(ListText::of))
        .orElse(null);
  }

  private static @Nullable String modeId(Activity activity, Mode mode) {
    boolean implied = activity.modes().size() == 1 && mode.id().equals("1");
    return implied ? null : TextMarks.protect(mode.id());
  }

  private void ofTime(Column column, TimeField field) {
    ofActivity(
        column,
        activity -> {
          Time time = activity.givenTimes().get(field);
          return time == null ? null : units.time(time);
        });
  }

  private @Nullable Object weight(double weight) {
    return weight == 1 ? null : units.perUnit(weight);
  }

  private static @Nullable Object amount(int units, Resource resource) {
    return units == 0 ? null : OwnUnits.wholes(resource, units);
  }

  private static @Nullable String startedMode(Activity activity) {
    return activity
        .started()
        .map(start -> start.mode().id())
        .filter(id -> !id.equals(activity.modes().get(0).id()))
        .map(TextMarks::protect)
        .orElse(null);
  }

  private @Nullable Object remaining(Activity activity) {
    OptionalInt periods =
        activity.started().map(Activity.Started::remaining).orElse(OptionalInt.empty());
    return periods.isPresent() ? units.length(periods.getAsInt()) : null;
  }

  private static @Nullable String group(Activity activity) {
    return activity.group().isEmpty()
        ? null
        : activity.group().stream()
            .map(name -> isPlainGroup(name) ? name : IdList.quote(name))
            .collect(Collectors.joining(" > "));
  }

  private static boolean isPlainGroup(String name) {
    String bare = name.replace(',', 'x').replace(';', 'x');
    return !name.contains(">")
        && IdList.quoteIfNeeded(bare).equals(bare)
        && TextMarks.protect(name).equals(name)
        && !LinkList.isNone(name);
  }

  private @Nullable String links(Activity activity) {
    return activity.links().isEmpty()
        ? null
        : activity.links().stream().map(this::link).collect(Collectors.joining(", "));
  }

  private String link(Link link) {
    String id = IdList.quoteIfNeeded(link.predecessor());
    if (link.isPlain()) {
      return id;
    }
    String rest =
        " "
            + link.type()
            + (link.lag() == 0 ? "" : (link.lag() > 0 ? "+" : "") + units.text(link.lag()))
            + (link.maxLag().isPresent() ? " max " + units.text(link.maxLag().getAsInt()) : "")
            + link.calendar()
                .map(name -> " on " + (name.matches("\\w{1,20}") ? name : IdList.quote(name)))
                .orElse("");
    // In quotes, the id cannot run into what follows it.
    boolean clear =
        rest.length() < 40
            && !rest.contains("\"")
            && project.activity(id + rest).isEmpty()
            && project.activity(id + " " + link.type()).isEmpty();
    return (clear ? id : IdList.quote(link.predecessor())) + rest;
  }

  private @Nullable Object perPeriod(Mode mode) {
    if (mode.cash().isUniform()) {
      double amount = mode.cash().inPeriod(1);
      return amount == 0 ? null : units.perUnit(amount);
    }
    StringJoiner list = new StringJoiner("|", "", mode.duration() < 2 ? "|" : "");
    for (int period = 1; period <= mode.duration(); period++) {
      list.add(Numeral.spell(mode.cash().inPeriod(period)));
    }
    return list.toString();
  }

  private static @Nullable Double unless(double standard, double value) {
    return value == standard ? null : value;
  }
}
