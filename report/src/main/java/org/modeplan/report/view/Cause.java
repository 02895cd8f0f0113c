package org.modeplan.report.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.Link;
import org.modeplan.model.Resource;
import org.modeplan.model.Slack;
import org.modeplan.model.Stretch;
import org.modeplan.model.Timeline;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.MoneyWait;

/**
 * Why a job starts no earlier. {@link Slack} says what kind of thing holds it; this finds which.
 *
 * @param kind link, resource, stock or money; empty where there is nothing to draw
 * @param behind the jobs that it waits for
 * @param ready the start that its links and dates alone would allow
 */
record Cause(String kind, String text, List<Job> behind, int ready) {
  static Cause of(Plan plan, Job job) {
    Slack slack = job.slack();
    int linked =
        job.activity().links().stream().mapToInt(link -> startBy(plan, link, job)).max().orElse(0);
    int dated = Math.max(plan.project.now(), job.activity().release());
    int byFinish = job.mode().firstStartFor(job.activity().earliestFinish().orElse(0));
    int allowed = Math.max(linked, Math.max(dated, byFinish));
    int ready = job.mode().workingTime().nextWorked(allowed);
    return switch (slack.hold()) {
      case STARTED, NOTHING -> unseen(job);
      case DATE -> byAbsence(plan, job, allowed).orElseGet(() -> unseen(job));
      case LINK -> byAbsence(plan, job, allowed).orElseGet(() -> byLinks(plan, job, linked));
      case VALUE -> byValue(job, ready);
      default ->
          byLoad(plan, job, ready)
              .or(() -> byStock(plan, job, ready))
              .orElseGet(() -> new Cause("resource", slack.heldBy(), List.of(), ready));
    };
  }

  private static Cause unseen(Job job) {
    return new Cause("", job.slack().heldBy(), List.of(), job.start());
  }

  /**
   * Its own calendar works between when it may start and when it does, but a resource's does not.
   */
  private static Optional<Cause> byAbsence(Plan plan, Job job, int allowed) {
    Timeline timeline = plan.project.timeline();
    List<String> own =
        job.mode()
            .calendar()
            .or(job.activity()::calendar)
            .map(List::of)
            .orElse(plan.usualCalendar());
    WorkingTime time = timeline.workingTime(own);
    int ready = time.nextWorked(allowed);
    if (ready >= job.start() || job.hasStarted()) {
      return Optional.empty();
    }
    int missed = time.period(time.workedBefore(job.start()) - 1);
    List<String> away =
        plan.project.resources().stream()
            .filter(
                resource -> job.mode().use(resource.id()) > 0 && resource.calendar().isPresent())
            .filter(
                resource -> !timeline.workingTime(List.of(resource.calendar().get())).works(missed))
            .map(Resource::id)
            .toList();
    String text = Names.listed(away) + ", away until " + plan.clock.finish(missed + 1);
    return away.isEmpty()
        ? Optional.empty()
        : Optional.of(new Cause("resource", text, List.of(), ready));
  }

  /** Of all that the objective or a limit may prefer, only a wait for money is drawn. */
  private static Cause byValue(Job job, int ready) {
    return MoneyWait.of(job.slack())
        .map(
            wait ->
                switch (wait) {
                  case OVERDRAFT -> "money, at the overdraft limit";
                  case DISCOUNT -> "money, as paying later is worth more";
                })
        .map(text -> new Cause("money", text, List.of(), ready))
        .orElseGet(() -> unseen(job));
  }

  /** The first start that one link allows. It need not be worked. */
  private static int startBy(Plan plan, Link link, Job job) {
    Job before = plan.job(link.predecessor());
    int end = link.type().fromFinish() ? before.finish() : before.start();
    WorkingTime time = plan.project.timeline().workingTime(link);
    int worked = time.workedBefore(end) + link.lag();
    int first = Math.max(worked > 0 ? time.period(worked - 1) + 1 : 0, link.lag() < 0 ? 0 : end);
    return link.type().toFinish() ? job.mode().firstStartFor(first) : first;
  }

  private static Cause byLinks(Plan plan, Job job, int linked) {
    List<Link> tight =
        job.activity().links().stream().filter(link -> startBy(plan, link, job) == linked).toList();
    if (tight.isEmpty() || (!job.hasStarted() && linked <= job.periodBefore(job.start()))) {
      return byMaximumLag(plan, job);
    }
    return new Cause(
        "link",
        Names.listed(tight.stream().map(link -> Facts.link(plan, link)).toList()),
        tight.stream().map(link -> plan.job(link.predecessor())).toList(),
        job.start());
  }

  /** One period earlier, it would be too far ahead of some job that follows it. */
  private static Cause byMaximumLag(Plan plan, Job job) {
    int earlier = Math.max(0, job.periodBefore(job.start()));
    List<Job> pulling = new ArrayList<>();
    for (Job after : plan.closeBehind(job)) {
      for (Link link : after.activity().links()) {
        WorkingTime time = plan.project.timeline().workingTime(link);
        int from = link.type().fromFinish() ? job.mode().finish(earlier) : earlier;
        int to = link.type().toFinish() ? after.finish() : after.start();
        if (link.predecessor().equals(job.id())
            && time.workedBefore(to) - time.workedBefore(from)
                > link.maxLag().orElse(Integer.MAX_VALUE)) {
          pulling.add(after);
          break;
        }
      }
    }
    return pulling.isEmpty()
        ? unseen(job)
        : new Cause("", "maximum lag to " + plan.listed(pulling), List.of(), job.start());
  }

  /** One period earlier, some stretch of it would need more than is left. */
  private static Optional<Cause> byLoad(Plan plan, Job job, int ready) {
    Stretch previous = new Stretch(0, 0, Map.of());
    for (Stretch stretch : job.mode().stretches()) {
      int from = stretch.start(job.mode(), job.start());
      int period = job.periodBefore(from);
      boolean adjoins = previous.offset() + previous.length() == stretch.offset();
      for (Map.Entry<String, Integer> use : stretch.use().entrySet()) {
        Load load = plan.loads.get(use.getKey());
        int more = use.getValue() - (adjoins ? previous.use().getOrDefault(use.getKey(), 0) : 0);
        if (load != null && period >= 0 && load.at(period) + more > load.resource.limitAt(period)) {
          List<Job> behind = new ArrayList<>(load.releasedBy(period, from));
          behind.removeIf(other -> other.id().equals(job.id()));
          return Optional.of(
              new Cause("resource", lack(plan, load.resource, period, behind), behind, ready));
        }
      }
      previous = stretch;
    }
    return Optional.empty();
  }

  private static String lack(Plan plan, Resource resource, int period, List<Job> behind) {
    int capacity = resource.capacityAt(period);
    if (!behind.isEmpty()) {
      return resource.id() + ", busy with " + plan.listed(behind);
    }
    return resource.id()
        + (capacity == 0 ? ", not available" : ", only " + Load.units(resource, capacity));
  }

  private static Optional<Cause> byStock(Plan plan, Job job, int ready) {
    int period = Math.max(0, job.periodBefore(job.start()));
    for (Stock stock : plan.stocks.values()) {
      if (stock.taken(job) > Math.max(0, stock.levelAt(period))) {
        List<Job> givers = stock.giversIn(period, job.start());
        String id = stock.resource.id();
        String text =
            givers.isEmpty() ? "a delivery of " + id : id + ", from " + plan.listed(givers);
        return Optional.of(new Cause("stock", text, givers, ready));
      }
    }
    return Optional.empty();
  }
}
