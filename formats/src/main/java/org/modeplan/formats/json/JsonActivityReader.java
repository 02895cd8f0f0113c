package org.modeplan.formats.json;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Spelling;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Activity;
import org.modeplan.model.Attributes;
import org.modeplan.model.Baseline;
import org.modeplan.model.Cash;
import org.modeplan.model.Estimate;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.PartUse;
import org.modeplan.model.Place;
import org.modeplan.model.Split;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;

/** Reads the activities of a modeplan/1 file. */
final class JsonActivityReader {
  private record Start(
      Time at,
      @Nullable String mode,
      @Nullable Time finished,
      @Nullable Integer remaining,
      boolean retainedLogic,
      Map<String, Map<String, Integer>> assigned) {
    void addTo(Activity.Builder activity) {
      if (mode == null) {
        activity.started(at);
      } else {
        activity.started(at, mode);
      }
      if (finished != null) {
        activity.finished(finished);
      }
      if (remaining != null) {
        activity.remaining(remaining);
      }
      activity.retainedLogic(retainedLogic).assigned(assigned);
    }
  }

  private final JsonCursor json;
  private final ProjectDraft draft;
  private final Source source;

  JsonActivityReader(JsonCursor json, ProjectDraft draft, Source source) {
    this.json = json;
    this.draft = draft;
    this.source = source;
  }

  /** Adds the activity at the cursor to the draft. */
  void read() {
    String id = null;
    String name = null;
    String calendar = null;
    List<Link> links = List.of();
    Map<TimeField, Time> times = new EnumMap<>(TimeField.class);
    List<String> group = List.of();
    Start started = null;
    boolean startMilestone = false;
    double earlinessWeight = 1;
    double tardinessWeight = 1;
    double price = 0;
    Baseline baseline = null;
    Attributes attributes = Attributes.NONE;
    List<Mode> modes = null;
    Place place = json.object();
    Place linkPlace = place;
    while (json.nextField()) {
      switch (json.name()) {
        case "id" -> id = json.id();
        case "name" -> name = json.text();
        case "predecessors" -> {
          linkPlace = json.place();
          links = links();
        }
        case "calendar" -> calendar = calendar();
        case "group" -> group = group();
        case "started" -> started = started();
        case "startMilestone" -> startMilestone = json.flag();
        case "earlinessWeight" -> earlinessWeight = weight();
        case "tardinessWeight" -> tardinessWeight = weight();
        case "price" -> price = json.amount();
        case "baseline" -> baseline = baseline();
        case "attributes" -> attributes = JsonAttributes.read(json);
        case "modes" -> modes = modes();
        default -> times.put(timeField(), json.time());
      }
    }
    Activity.Builder activity =
        Activity.builder(json.required(id, "id", place))
            .links(links)
            .group(group)
            .startMilestone(startMilestone)
            .earlinessWeight(earlinessWeight)
            .tardinessWeight(tardinessWeight)
            .price(price)
            .attributes(attributes)
            .modes(json.required(modes, "modes", place));
    for (Map.Entry<TimeField, Time> time : times.entrySet()) {
      activity.time(time.getKey(), time.getValue());
    }
    if (name != null) {
      activity.name(name);
    }
    if (calendar != null) {
      activity.calendar(calendar);
    }
    if (baseline != null) {
      activity.baseline(baseline);
    }
    if (started != null) {
      started.addTo(activity);
    }
    try {
      draft.activity(activity.build(), place, linkPlace);
    } catch (InvalidProjectException e) {
      throw source.error(place, e.note());
    }
  }

  private TimeField timeField() {
    for (TimeField field : TimeField.values()) {
      if (field.field().equals(json.name())) {
        return field;
      }
    }
    throw json.unknownField(
        "id",
        "name",
        "predecessors",
        "release",
        "latestStart",
        "earliestFinish",
        "deadline",
        "due",
        "calendar",
        "group",
        "started",
        "startMilestone",
        "earlinessWeight",
        "tardinessWeight",
        "price",
        "baseline",
        "attributes",
        "modes");
  }

  private List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      links.add(json.isObject() ? link() : Link.after(json.id()));
      json.check(Limit.LINKS, links.size());
    }
    return links;
  }

  private Link link() {
    String activity = null;
    Link.Type type = Link.Type.FS;
    int lag = 0;
    Integer maxLag = null;
    String calendar = null;
    for (json.enter(); json.nextField(); ) {
      switch (json.name()) {
        case "activity" -> activity = json.id();
        case "type" -> type = linkType();
        case "lag" -> lag = json.whole(Whole.LAG);
        case "maxLag" -> maxLag = json.whole(Whole.LAG);
        case "calendar" -> calendar = calendar();
        default -> throw json.unknownField("activity", "type", "lag", "maxLag", "calendar");
      }
    }
    if (activity == null) {
      throw json.error("\"activity\" is missing. Add the id of the predecessor.");
    }
    Link link = Link.of(activity, type, lag);
    link = maxLag == null ? link : link.withMaxLag(maxLag);
    return calendar == null ? link : link.withCalendar(calendar);
  }

  private Link.Type linkType() {
    Link.Type type = Spelling.choose(json.text(), Link.Type.values());
    if (type == null) {
      throw json.error("type is " + Source.quote(json.text()) + ". Give FS, SS, FF or SF.");
    }
    return type;
  }

  private String calendar() {
    String id = json.id();
    draft.calendarUse(id, json.place());
    return id;
  }

  private List<String> group() {
    if (json.isText()) {
      return List.of(json.text());
    }
    List<String> path = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      path.add(json.text());
      json.check(Limit.ACTIVITIES, path.size());
    }
    return path;
  }

  private Start started() {
    Time at = null;
    String mode = null;
    Time finished = null;
    Integer remaining = null;
    boolean retainedLogic = false;
    Map<String, Map<String, Integer>> assigned = Map.of();
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "at" -> at = json.time();
        case "mode" -> mode = json.id();
        case "finished" -> finished = json.time();
        case "remaining" -> remaining = json.whole(Whole.TIME);
        case "retainedLogic" -> retainedLogic = json.flag();
        case "assigned" -> assigned = json.assigned();
        default ->
            throw json.unknownField(
                "at", "mode", "finished", "remaining", "retainedLogic", "assigned");
      }
      if (finished != null && remaining != null && remaining > 0) {
        throw json.error("The work has finished, but some remains. Remove one of the two.");
      }
    }
    return new Start(
        json.required(at, "at", place), mode, finished, remaining, retainedLogic, assigned);
  }

  private Baseline baseline() {
    Time start = null;
    Optional<String> mode = Optional.empty();
    Optional<Time> finish = Optional.empty();
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "start" -> start = json.time();
        case "mode" -> mode = Optional.of(json.id());
        case "finish" -> finish = Optional.of(json.time());
        default -> throw json.unknownField("start", "mode", "finish");
      }
    }
    return new Baseline(json.required(start, "start", place), mode, finish);
  }

  private List<Mode> modes() {
    List<Mode> modes = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      json.check(Limit.MODES_PER_ACTIVITY, modes.size() + 1);
      modes.add(mode(modes.size() + 1));
    }
    return modes;
  }

  private Mode mode(int position) {
    Mode.Builder mode = Mode.builder(0).id(Integer.toString(position));
    Integer duration = null;
    Place place = json.object();
    Place cashPlace = place;
    while (json.nextField()) {
      switch (json.name()) {
        case "id" -> mode.id(json.id());
        case "duration" -> duration = json.whole(Whole.TIME);
        case "use" -> use(mode);
        case "gives" -> gives(mode);
        case "needs" -> json.units().forEach(mode::needs);
        case "estimate" -> mode.estimate(estimate());
        case "splits" -> mode.splits(splits());
        case "calendar" -> mode.calendar(calendar());
        case "cash" -> {
          cashPlace = json.object();
          mode.cash(cash());
        }
        case "attributes" -> mode.attributes(JsonAttributes.read(json));
        default ->
            throw json.unknownField(
                "id",
                "duration",
                "use",
                "gives",
                "needs",
                "estimate",
                "splits",
                "calendar",
                "cash",
                "attributes");
      }
    }
    try {
      return mode.duration(json.required(duration, "duration", place)).build();
    } catch (InvalidProjectException e) {
      throw source.error(e.field().equals("perPeriod") ? cashPlace : place, e.note());
    }
  }

  /** The resource that the field at the cursor is named for. */
  private String resource() {
    if (!draft.hasUseOf(json.name())) {
      draft.firstUse(json.name(), json.place());
    }
    return json.name();
  }

  private void gives(Mode.Builder mode) {
    for (json.enter(); json.nextField(); ) {
      mode.gives(resource(), json.whole(Whole.UNITS));
    }
  }

  private Estimate estimate() {
    Double low = null;
    Double likely = null;
    Double high = null;
    Estimate.Shape shape = Estimate.Shape.PERT;
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "low" -> low = json.number();
        case "likely" -> likely = json.number();
        case "high" -> high = json.number();
        case "shape" -> shape = json.choice(Estimate.Shape.values());
        default -> throw json.unknownField("low", "likely", "high", "shape");
      }
    }
    double least = json.required(low, "low", place);
    double most = json.required(high, "high", place);
    if (likely == null && shape == Estimate.Shape.UNIFORM) {
      likely = (least + most) / 2;
    }
    try {
      return new Estimate(least, json.required(likely, "likely", place), most, shape);
    } catch (InvalidProjectException e) {
      throw source.error(place, e.note());
    }
  }

  private void use(Mode.Builder mode) {
    for (json.object(); json.nextField(); ) {
      String resource = resource();
      if (!json.isArray()) {
        mode.use(resource, json.whole(Whole.UNITS));
        continue;
      }
      for (int count = 1; json.nextItem(); count++) {
        json.check(Limit.PIECES, count);
        mode.use(part(resource));
      }
    }
  }

  private PartUse part(String resource) {
    int from = 0;
    Integer to = null;
    Integer units = null;
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "from" -> from = json.whole(Whole.TIME);
        case "to" -> to = json.whole(Whole.TIME);
        case "units" -> units = json.whole(Whole.UNITS);
        default -> throw json.unknownField("from", "to", "units");
      }
    }
    try {
      return new PartUse(
          resource, from, json.required(to, "to", place), json.required(units, "units", place));
    } catch (InvalidProjectException e) {
      throw source.error(place, e.note());
    }
  }

  private List<Split> splits() {
    List<Split> splits = new ArrayList<>();
    for (json.array(); json.nextItem(); ) {
      splits.add(split());
      json.check(Limit.PIECES, splits.size());
    }
    return splits;
  }

  private Split split() {
    Integer after = null;
    Integer gap = null;
    Place place = json.object();
    while (json.nextField()) {
      switch (json.name()) {
        case "after" -> after = json.whole(Whole.TIME);
        case "gap" -> gap = json.whole(Whole.TIME);
        default -> throw json.unknownField("after", "gap");
      }
    }
    try {
      return new Split(json.required(after, "after", place), json.required(gap, "gap", place));
    } catch (InvalidProjectException e) {
      throw source.error(place, e.note());
    }
  }

  private Cash cash() {
    double start = 0;
    double perPeriod = 0;
    double[] periods = null;
    double end = 0;
    while (json.nextField()) {
      switch (json.name()) {
        case "start" -> start = json.amount();
        case "perPeriod" -> {
          if (json.isArray()) {
            periods = amounts();
          } else {
            perPeriod = json.amount();
          }
        }
        case "end" -> end = json.amount();
        default -> throw json.unknownField("start", "perPeriod", "end");
      }
    }
    return periods == null ? Cash.of(start, perPeriod, end) : Cash.of(start, periods, end);
  }

  private double[] amounts() {
    double[] amounts = new double[8];
    int count = 0;
    while (json.nextItem()) {
      if (count == amounts.length) {
        amounts = Arrays.copyOf(amounts, 2 * count);
      }
      amounts[count++] = json.amount();
      json.check(Limit.CASH_LIST, count);
    }
    return Arrays.copyOf(amounts, count);
  }

  private double weight() {
    double weight = json.amount();
    if (weight < 0) {
      throw json.error(json.name() + " is negative. Give a weight of 0 or more.");
    }
    return weight;
  }
}
