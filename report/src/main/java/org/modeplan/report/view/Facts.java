package org.modeplan.report.view;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Schedule;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Valuation;
import org.modeplan.report.text.Numbers;

/** What is said of each job, by label. Its tip and its row of the table both show all of it. */
final class Facts {
  static final String SHARE = "Share of value";

  private final Plan plan;
  private final Clock clock;
  private final Moves moves;
  private final Valuation valuation;
  private final Map<String, Double> criticality = new HashMap<>();

  /** Each label in order, and whether any job has something under it. */
  private final Map<String, Boolean> used = new LinkedHashMap<>();

  Facts(Plan plan, Moves moves) {
    this.plan = plan;
    this.moves = moves;
    clock = plan.clock;
    valuation = Valuation.of(plan.project, plan.subject.objective);
    if (plan.subject.odds != null) {
      plan.subject.odds.drivers().forEach(it -> criticality.put(it.activity(), it.criticality()));
    }
  }

  /** The labels that {@link #of} has had a use for. */
  List<String> labels() {
    return used.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
  }

  @Nullable Double criticality(Job job) {
    return criticality.get(job.id());
  }

  Map<String, String> of(Job job, Cause cause) {
    Activity activity = job.activity();
    Map<String, String> facts = new LinkedHashMap<>(dates(job.entry()));
    facts.put("Duration", clock.length(job.mode().duration()));
    facts.put("Who", plan.roster.who(job.id()));
    facts.put("Moved", moves.describe(job));
    facts.put("Why it moved", moves.why(job));
    facts.put("Baseline", moves.before(List.of(job)).map(clock::between).orElse(""));
    facts.put("Float", floatOf(job));
    Double chance = criticality(job);
    facts.put("Criticality", chance == null ? "" : RiskView.percent(chance));
    facts.put("Held by", cause.text());
    facts.put("Mode", job.modeLabel());
    facts.put("Due", due(job));
    facts.put(
        "After",
        activity.links().stream().map(link -> link(plan, link)).collect(Collectors.joining(", ")));
    Map<String, Integer> things = new LinkedHashMap<>(job.mode().use());
    plan.roster.team(job.id()).forEach(member -> things.remove(member.resource().id()));
    facts.put("Uses", amounts(things));
    facts.put("Gives", amounts(job.mode().gives()));
    facts.put("Calendar", job.mode().calendar().or(activity::calendar).orElse(""));
    facts.put("Release", given(activity, TimeField.RELEASE));
    facts.put("Latest start", given(activity, TimeField.LATEST_START));
    facts.put("Earliest finish", given(activity, TimeField.EARLIEST_FINISH));
    facts.put("Deadline", given(activity, TimeField.DEADLINE));
    facts.put("Price", amount(activity.price()));
    facts.put(SHARE, amount(valuation.share(job.entry())));
    facts.put("Id", Names.own(activity).equals(job.id()) ? "" : job.id());
    facts.forEach((label, text) -> used.merge(label, !text.isEmpty(), Boolean::logicalOr));
    facts.values().removeIf(String::isEmpty);
    return facts;
  }

  Map<String, String> dates(Schedule.Entry entry) {
    Map<String, String> dates = new LinkedHashMap<>();
    dates.put("Start", clock.start(entry));
    dates.put("Finish", clock.finish(entry));
    return dates;
  }

  /** How the shares add up to the value; empty where there are none. */
  String sum() {
    if (!used.getOrDefault(SHARE, false)) {
      return "";
    }
    double own = valuation.completionValue(plan.schedule.completion());
    double shares = plan.jobs.stream().mapToDouble(job -> valuation.share(job.entry())).sum();
    return "The activities' shares add up to "
        + Numbers.grouped(shares)
        + (own == 0
            ? "."
            : ". With the completion's "
                + Numbers.grouped(own)
                + ", that is "
                + Numbers.grouped(shares + own)
                + ".");
  }

  static String link(Plan plan, Link link) {
    String name = plan.names.of(link.predecessor());
    if (link.type() == Link.Type.FS && link.lag() == 0 && link.maxLag().isEmpty()) {
      return name;
    }
    return name
        + " "
        + link.type()
        + (link.lag() > 0 ? "+" : "")
        + (link.lag() == 0 ? "" : plan.clock.number(link.lag()))
        + (link.maxLag().isEmpty()
            ? ""
            : " (at most " + plan.clock.number(link.maxLag().getAsInt()) + ")");
  }

  /** Colour alone must not say that it is critical. */
  private String floatOf(Job job) {
    if (job.slack().critical()) {
      return "critical";
    }
    return job.hasStarted() ? "" : clock.length(job.slack().periods());
  }

  private String due(Job job) {
    if (job.activity().due().isEmpty()) {
      return "";
    }
    String margin = DueDate.marginOf(plan, job.activity().due().getAsInt(), job.finish());
    return given(job.activity(), TimeField.DUE) + " (" + margin + ")";
  }

  private String given(Activity activity, TimeField field) {
    Time time = activity.givenTimes().get(field);
    if (time == null) {
      return "";
    }
    boolean isStart = field == TimeField.RELEASE || field == TimeField.LATEST_START;
    return isStart && !time.isDate()
        ? clock.start(time.periods().orElseThrow())
        : clock.given(time);
  }

  private String amounts(Map<String, Integer> units) {
    return units.entrySet().stream()
        .filter(it -> it.getValue() > 0)
        .map(
            it ->
                Load.units(plan.project.resource(it.getKey()).orElseThrow(), it.getValue())
                    + " "
                    + it.getKey())
        .collect(Collectors.joining(", "));
  }

  private static String amount(double value) {
    return value == 0 ? "" : Numbers.grouped(value);
  }
}
