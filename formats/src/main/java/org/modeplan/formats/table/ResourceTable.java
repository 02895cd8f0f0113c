package org.modeplan.formats.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.task.Uses;
import org.modeplan.formats.table.team.Staff;
import org.modeplan.formats.table.value.Delays;
import org.modeplan.formats.table.value.Shares;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Attributes;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Timed;
import org.modeplan.model.roster.Grade;

/**
 * The resources: those of a plan, those of their table, and those that tasks, people or options
 * name.
 */
final class ResourceTable {
  static final List<String> COLUMNS =
      List.of(
          "resource",
          "kind",
          "capacity",
          "from",
          "cost",
          "calendar",
          "scale",
          "cost per share",
          "skills",
          "paid after");

  private final Values values;
  private final Source source;
  private final Shares shares;
  private final People people;
  private final Staff staff;
  private final DeliveryTable deliveries;
  private final AttributeColumns attributes;
  private final Map<String, Integer> columns;
  private final Map<String, Resource> planned = new LinkedHashMap<>();

  /** Each resource's own row, then one for each change of its capacity. */
  private final Map<String, List<Row>> declared = new LinkedHashMap<>();

  /** The capacities given as options, for resources that are in neither. */
  private final Map<String, Cell> typed = new LinkedHashMap<>();

  ResourceTable(
      Map<Table.Kind, Table> tables,
      @Nullable Table ofPeople,
      List<Resource> ofPlan,
      Values values,
      Shares shares) {
    this.values = values;
    this.shares = shares;
    source = values.source();
    Table table = tables.get(Table.Kind.RESOURCES);
    staff = new Staff(values);
    attributes = new AttributeColumns(table, values);
    columns =
        table == null ? Map.of() : attributes.others(table).columns(COLUMNS, "resource", values);
    for (Resource resource : ofPlan) {
      planned.put(resource.id(), resource);
      shares.atLeast(resource.id(), resource.scale());
      staff.skills().set(resource.id(), resource.skills());
    }
    String id = null;
    for (Row row : table == null ? List.<Row>of() : table.rows()) {
      // MS Project numbers its rows, and begins with a resource 0 that has no name.
      if (row.get(column("resource")) == null && isNumbered(row) && cell(row, "from") == null) {
        values.findings().take(row.place(), row.first().text(), null, "no name");
      } else {
        id = add(row, id);
      }
    }
    people = new People(ofPeople, listed(), values);
    people.introduce(staff);
    staff.adoptGrades();
    Set<String> others = listed();
    others.addAll(people.ids());
    deliveries = new DeliveryTable(tables, others, values, shares);
    Set<String> known = new LinkedHashSet<>();
    ids().forEach(name -> known.add(Spelling.key(name)));
    source
        .options()
        .capacities()
        .forEach(
            (name, amount) -> {
              if (known.add(Spelling.key(name))) {
                typed.put(name, new Cell("", 1, 0, Cell.Kind.TEXT, amount));
              }
            });
  }

  private boolean isNumbered(Row row) {
    return row.first().isNumeric() && !columns.containsValue(row.first().column());
  }

  private String add(Row row, @Nullable String above) {
    Cell name = row.get(column("resource"));
    boolean change = cell(row, "from") != null;
    String id = name != null ? name.id(source) : change ? above : null;
    if (id == null) {
      throw incomplete(row, "resource", "an id");
    }
    List<Row> rows = declared.computeIfAbsent(id, key -> new ArrayList<>());
    if (!change && !rows.isEmpty()) {
      throw source.error(
          row.place(column("resource")),
          "%s. Rename or remove one.",
          Spelling.taken("resource", id, rows.get(0).place(column("resource"))));
    }
    if (change && rows.isEmpty() && !planned.containsKey(id)) {
      throw source.error(
          row.place(column("from")),
          "This changes a capacity that has no row yet. Add one above, with \"from\" empty.");
    }
    rows.add(row);
    Limit.RESOURCES.check(declared.size(), source, row.place());
    Limit.STEPS.check(rows.size(), source, row.place());
    Cell skills = change ? null : cell(row, "skills");
    if (skills != null) {
      staff.skills().read(id, List.of(skills));
    }
    values.numbers().learnFrom(cell(row, "capacity"));
    values.numbers().learnFrom(cell(row, "cost"));
    return id;
  }

  private int column(String name) {
    return columns.getOrDefault(name, -1);
  }

  private @Nullable Cell cell(Row row, String name) {
    return Values.filled(row.get(column(name)));
  }

  private RuntimeException incomplete(Row row, String column, String what) {
    return source.error(
        row.place(column(column)), "This resource is incomplete. Give it %s.", what);
  }

  People people() {
    return people;
  }

  Staff staff() {
    return staff;
  }

  private Set<String> listed() {
    Set<String> ids = new LinkedHashSet<>(planned.keySet());
    ids.addAll(declared.keySet());
    return ids;
  }

  /** The ids that a column of the task table may have. */
  Set<String> ids() {
    Set<String> ids = listed();
    ids.addAll(people.ids());
    ids.addAll(deliveries.implied());
    ids.addAll(typed.keySet());
    return ids;
  }

  /** Keeps the amounts and times, so that the scales and the period fit them. */
  void measure() {
    declared.forEach(
        (id, rows) -> {
          for (Row row : rows) {
            Cell scale = cell(row, "scale");
            if (scale != null) {
              shares.atLeast(id, Math.max(1, values.numbers().whole(scale, "scale", Whole.UNITS)));
            }
            Cell capacity = cell(row, "capacity");
            if (capacity != null) {
              shares.read(id, capacity, "capacity");
            }
            values.keepTime(cell(row, "from"), null);
          }
        });
    typed.forEach((id, amount) -> shares.read(id, amount, "The capacity"));
    for (String id : listed()) {
      Resource old = planned.get(id);
      if (old != null
          ? !old.isRenewable()
          : kind(requireNonNull(declared.get(id)).get(0)) != Resource.Kind.RENEWABLE) {
        staff.addStock(id);
      }
      attributes(id).number(Grade.FTE).ifPresent(fte -> staff.addPerson(id, fte));
    }
    people.measure(staff);
    deliveries.measure();
    deliveries.implied().forEach(staff::addStock);
  }

  private Attributes attributes(String id) {
    Attributes known = planned.containsKey(id) ? planned.get(id).attributes() : Attributes.NONE;
    return attributes.read(known, declared.getOrDefault(id, List.of()));
  }

  /** What the tables say of a person, or of a resource with attributes. */
  private Resource.Builder describe(String id, Resource.Builder resource, TimeScale scale) {
    people.price(id, resource, scale, staff.effort(id) / shares.scale(id));
    boolean listed = staff.isListed() && staff.isPerson(id) && people.ids().contains(id);
    return resource
        .skills(staff.skillsOf(id))
        .attributes(listed ? attributes(id).with(Grade.FTE, staff.effort(id)) : attributes(id));
  }

  /** The calendar that a resource follows, if it names one. */
  @Nullable String calendar(String id) {
    Cell cell = declared.containsKey(id) ? declared.get(id).get(0).get(column("calendar")) : null;
    return cell != null
        ? cell.id(source)
        : planned.containsKey(id) ? planned.get(id).calendar().orElse(null) : null;
  }

  /**
   * Adds the resources.
   *
   * @param withCalendars those that have a calendar of their own id
   */
  void addTo(
      ProjectDraft draft, TimeScale scale, Uses uses, Set<String> withCalendars, Place header) {
    Set<String> ids = ids();
    ids.addAll(uses.mostNamed().keySet());
    List<String> assumed = new ArrayList<>();
    for (String id : ids) {
      List<Row> rows = declared.get(id);
      Uses.Amount most = uses.mostNamed().get(id);
      Cell capacity = typed.get(id);
      Resource.Builder resource;
      Place place = Place.NONE;
      if (rows != null) {
        place = rows.get(0).place(column("resource"));
        resource = source.at(rows.get(0).place(), () -> declared(id, rows, scale, draft));
        draft.field("changes", rows.get(rows.size() - 1).place());
        if (most == null
            && !uses.hasColumn(id)
            && !planned.containsKey(id)
            && !staff.isPerson(id)) {
          source.warn(header, "The resource %q has no column, so no activity uses it.", id);
        }
      } else if (planned.containsKey(id)) {
        resource = refined(planned.get(id));
      } else if (people.ids().contains(id)) {
        place = people.place(id);
        resource =
            Resource.builder(id, Resource.Kind.RENEWABLE, shares.scale(id)).scale(shares.scale(id));
      } else if (deliveries.implied().contains(id)) {
        if (most == null && !uses.hasColumn(id)) {
          deliveries.skip(id, ids.stream().filter(uses::hasColumn).toList());
          continue;
        }
        place = deliveries.place(id);
        resource = Resource.builder(id, Resource.Kind.NONRENEWABLE, 0).scale(shares.scale(id));
      } else if (most != null || (capacity != null && uses.hasColumn(id))) {
        Cell cell = capacity == null ? requireNonNull(most).cell() : capacity;
        place = cell.place();
        int units =
            shares.units(
                id,
                capacity == null
                    ? Math.max(1, requireNonNull(most).wholes())
                    : shares.read(id, capacity, id),
                cell);
        resource = Resource.builder(id, Resource.Kind.RENEWABLE, units).scale(shares.scale(id));
        if (capacity == null) {
          assumed.add(id + "=" + resource.build().describe(units));
        }
      } else {
        continue;
      }
      source.at(place, () -> deliveries.applyTo(describe(id, resource, scale), scale));
      draft.resource(
          source.at(place, (withCalendars.contains(id) ? resource.calendar(id) : resource)::build),
          place);
    }
    if (!assumed.isEmpty()) {
      String list =
          String.join(", ", assumed.subList(0, Math.min(assumed.size(), 12)))
              + (assumed.size() > 12 ? " and more" : "");
      source.warn(
          header,
          "Each resource that a task names is one unit, or as many as one task needs: %s. Give %s"
              + " to change one, or %s.",
          list,
          Remedy.of("capacity"),
          Remedy.of("ignore-capacities"));
    }
  }

  /** A plan's resource, in the finer shares that the table may have called for. */
  private Resource.Builder refined(Resource old) {
    String id = old.id();
    // A planning tool's material has no limit, until deliveries say how much there is.
    boolean beginsEmpty = old.isAlwaysUnlimited() && !old.isRenewable() && deliveries.delivers(id);
    if (beginsEmpty) {
      source.warn("%q had no limit. Now there is only what is delivered.", id);
    }
    return old.toBuilder()
        .scale(shares.scale(id))
        .capacity(beginsEmpty ? 0 : shares.refined(id, old.capacity()))
        .cost(old.cost() / shares.refined(id, 1))
        .changes(refined(id, old.givenChanges()))
        .deliveries(refined(id, old.givenDeliveries()));
  }

  private List<Timed<Integer>> refined(String id, List<Timed<Integer>> amounts) {
    return amounts.stream()
        .map(it -> new Timed<>(it.time(), shares.refined(id, it.value())))
        .toList();
  }

  private Resource.Builder declared(
      String id, List<Row> rows, TimeScale scale, ProjectDraft draft) {
    Row row = rows.get(0);
    Resource old = planned.get(id);
    Resource.Kind kind = old == null ? kind(row) : old.kind();
    if (old != null && cell(row, "kind") != null && kind(row) != kind) {
      throw source.error(
          row.place(column("kind")),
          "In the plan, %q is %s. Its kind cannot change.",
          id,
          Spelling.word(kind));
    }
    Resource.Builder resource =
        old == null ? Resource.builder(id, kind, 0).scale(shares.scale(id)) : refined(old);
    if (rows.stream().anyMatch(other -> cell(other, "from") != null)) {
      resource.changes(List.of());
    }
    for (Row step : rows) {
      Cell from = cell(step, "from");
      for (String name :
          step.equals(row)
              ? List.<String>of()
              : List.of("cost", "calendar", "cost per share", "skills", "paid after")) {
        Cell extra = cell(step, name);
        if (extra != null && !extra.text().equals(String.valueOf(cell(row, name)))) {
          throw values.error(
              extra,
              "Only a capacity changes over time. Give the %s on the resource's first row.",
              name);
        }
      }
      Cell capacity = step.get(column("capacity"));
      if (capacity == null && from == null && deliveries.delivers(id)) {
        continue;
      }
      if (capacity == null && (from != null || (old == null && !isSupply(row)))) {
        throw incomplete(step, "capacity", "a capacity");
      }
      int units =
          capacity == null
              ? Resource.UNLIMITED
              : shares.units(id, shares.read(id, capacity, "capacity"), capacity);
      if (from != null) {
        resource.change(scale.time(from, "from", null), units);
      } else if (capacity != null || old == null) {
        resource.capacity(units);
      }
    }
    Cell cost = cell(row, "cost");
    Cell ofShare = cell(row, "cost per share");
    if (cost != null) {
      boolean renewable = kind == Resource.Kind.RENEWABLE;
      resource.cost(
          (renewable ? scale.perPeriod(cost, "cost", null) : values.money(cost, "cost"))
              / shares.scale(id));
    } else if (ofShare != null) {
      resource.cost(values.money(ofShare, "cost per share"));
    }
    Cell delay = row.get(column("paid after"));
    if (delay != null) {
      resource.paidAfter(new Delays(values, scale).read(delay, "paid after"));
    }
    Cell calendar = row.get(column("calendar"));
    if (calendar != null) {
      draft.calendarUse(calendar.id(source), calendar.place());
      resource.calendar(calendar.id(source));
    }
    return resource;
  }

  /** MS Project's materials and costs have no limit. */
  private boolean isSupply(Row row) {
    Cell cell = row.get(column("kind"));
    return cell != null
        && row.get(column("capacity")) == null
        && Set.of("material", "cost").contains(Spelling.key(cell.text()));
  }

  private Resource.Kind kind(Row row) {
    Cell cell = row.get(column("kind"));
    if (cell == null && column("kind") >= 0) {
      throw incomplete(row, "kind", "a kind: renewable or nonrenewable");
    }
    if (cell == null) {
      source.warn("The resources have no kind, and were taken as renewable.");
    }
    if (cell == null
        || Set.of("work", "labor", "labour", "equipment").contains(Spelling.key(cell.text()))) {
      return Resource.Kind.RENEWABLE;
    }
    Resource.Kind kind =
        isSupply(row)
            ? Resource.Kind.NONRENEWABLE
            : Spelling.choose(cell.value(source), Resource.Kind.values());
    if (kind == null) {
      throw values.error(cell, Spelling.notAChoice("kind", cell.text(), Resource.Kind.values()));
    }
    return kind;
  }
}
