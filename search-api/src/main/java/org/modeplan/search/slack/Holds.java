package org.modeplan.search.slack;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.Slack.Hold;
import org.modeplan.model.TimeField;
import org.modeplan.model.Valuation;
import org.modeplan.model.cash.MoneyWait;
import org.modeplan.network.Precedence;
import org.modeplan.network.ProjectNetwork;
import org.modeplan.network.constraint.Candidates;
import org.modeplan.network.constraint.Room;
import org.modeplan.network.placing.Layout;
import org.modeplan.network.placing.Rooms;

/** Says what rules out each activity's next earlier start: a link, a date, a resource or value. */
public final class Holds {
  /** A resource's holders are named up to this many. */
  private static final int MOST_HOLDERS = 2;

  /** So many users of a resource are passed over at once if all have finished. */
  private static final int BLOCK = 64;

  private record Reason(Hold hold, String text) {}

  private final Layout layout;
  private final ProjectNetwork network;
  private final Rooms rooms;
  private final Objective objective;
  private final Valuation valuation;
  private final List<List<Integer>> users;

  /** By resource, and then by block of its users: their last finish. */
  private final int[][] lastFinishes;

  /** Many activities wait for one resource in the same period. */
  private final Map<Long, String> described = new HashMap<>();

  private final Map<String, Integer> places = new HashMap<>();

  private Holds(Layout layout, Objective objective) {
    this.layout = layout;
    network = layout.network;
    rooms = new Rooms(layout, new Candidates(network));
    this.objective = objective;
    valuation = Valuation.of(network.project, objective);
    users = layout.users();
    lastFinishes = new int[users.size()][];
    for (int resource = 0; resource < lastFinishes.length; resource++) {
      List<Integer> own = users.get(resource);
      int[] last = new int[own.size() / BLOCK + 1];
      for (int place = 0; place < own.size(); place++) {
        last[place / BLOCK] = Math.max(last[place / BLOCK], layout.finishes[own.get(place)]);
      }
      lastFinishes[resource] = last;
      places.put(network.project.resources().get(resource).id(), resource);
    }
  }

  /**
   * Each activity's float and hold, in the schedule's order.
   *
   * @param limited the same project, perhaps with more limits that may be named as holds
   */
  public static List<Slack> withFloats(
      Project project, Project limited, Objective objective, Schedule schedule) {
    Layout layout = new Layout(new ProjectNetwork(project), schedule);
    BackwardPass floats = new BackwardPass(layout);
    boolean hasMore = limited.limits().size() > project.limits().size();
    Holds holds =
        new Holds(hasMore ? new Layout(new ProjectNetwork(limited), schedule) : layout, objective);
    List<Slack> all = new ArrayList<>();
    for (int activity : layout.listed) {
      Reason reason = holds.reason(activity);
      all.add(
          new Slack(
              layout.network.activity[activity].id(),
              floats.floatOf(activity),
              floats.isCritical(activity),
              reason.hold,
              reason.text));
    }
    return List.copyOf(all);
  }

  private Reason reason(int activity) {
    if (network.hasStarted(activity)) {
      return new Reason(Hold.STARTED, "started");
    }
    int mode = layout.modes[activity];
    int earlier = network.previousStart(mode, layout.starts[activity] - 1);
    Precedence tightest = null;
    int latest = Math.max(0, earlier + 1) - 1;
    for (Precedence lag : layout.links.into[activity]) {
      int start = layout.links.earliestStartBy(lag, mode);
      // A lead that reaches back past time 0 holds nothing.
      if (start > latest && (start > 0 || (lag.distance == 0 && !lag.isMaximum))) {
        latest = start;
        tightest = lag;
      }
    }
    if (tightest != null) {
      return new Reason(Hold.LINK, describe(tightest));
    }
    if (earlier < layout.links.earliestStart(mode)) {
      return new Reason(Hold.DATE, date(network.activity[activity], network.mode[mode], earlier));
    }
    // Of the periods worked from there, it holds all but the first already.
    Resource lacking = rooms.lackingFor(mode, earlier);
    if (lacking != null) {
      return new Reason(Hold.RESOURCE, describe(lacking, earlier));
    }
    Room.Wait wait = rooms.waitsFor(activity, earlier);
    return wait != null ? new Reason(wait.hold(), wait.text()) : value(activity, earlier);
  }

  private String describe(Precedence lag) {
    Link link = lag.link;
    String other = network.shortLabel(lag.from);
    if (lag.isMaximum) {
      return "maximum lag to " + other;
    }
    if (link.lag() == 0) {
      return link.type() == Link.Type.FS ? other : other + " " + link.type();
    }
    return other
        + " "
        + link.type()
        + (link.lag() > 0 ? "+" : "")
        + network.project.length(link.lag());
  }

  private String date(Activity activity, Mode mode, int earlier) {
    Map<TimeField, ?> times = activity.givenTimes();
    int now = network.project.now();
    if (mode.firstStartFor(activity.earliestFinish().orElse(0)) > Math.max(0, earlier)) {
      return "earliest finish " + times.get(TimeField.EARLIEST_FINISH);
    }
    if (activity.release() > Math.max(now, earlier)) {
      return "release " + times.get(TimeField.RELEASE);
    }
    return now > 0 ? "now" : "project start";
  }

  private String describe(Resource lacking, int period) {
    int resource = places.getOrDefault(lacking.id(), -1);
    return described.computeIfAbsent(
        (long) period * users.size() + resource,
        unused -> describe(lacking, period, holders(resource, period)));
  }

  private List<Integer> holders(int resource, int period) {
    List<Integer> own = users.get(resource);
    List<Integer> holders = new ArrayList<>();
    for (int from = 0; from < own.size() && layout.starts[own.get(from)] <= period; from += BLOCK) {
      if (lastFinishes[resource][from / BLOCK] > period) {
        for (int other : own.subList(from, Math.min(own.size(), from + BLOCK))) {
          if (layout.starts[other] <= period
              && layout.finishes[other] > period
              && layout.mode(other).workingTime().works(period)) {
            holders.add(other);
          }
        }
      }
    }
    return holders;
  }

  private String describe(Resource lacking, int period, List<Integer> holders) {
    String resource = lacking.id();
    if (holders.isEmpty()) {
      int capacity = lacking.capacityAt(period);
      return resource
          + (capacity == 0 ? ", not available" : ", only " + lacking.describe(capacity));
    }
    // The first to finish is the one that the activity waits for.
    List<String> names = new ArrayList<>();
    while (names.size() < MOST_HOLDERS && !holders.isEmpty()) {
      int first = 0;
      for (int place = 1; place < holders.size(); place++) {
        if (layout.finishes[holders.get(place)] < layout.finishes[holders.get(first)]) {
          first = place;
        }
      }
      names.add(network.shortLabel(holders.remove(first)));
    }
    int others = holders.size();
    return resource
        + ", held by "
        + String.join(others > 0 ? ", " : " and ", names)
        + (others > 0 ? " and " + others + " more" : "");
  }

  private Reason value(int activity, int earlier) {
    Activity own = network.activity[activity];
    Mode mode = layout.mode(activity);
    double change =
        valuation.activityValue(own, mode, earlier)
            - valuation.activityValue(own, mode, layout.starts[activity]);
    boolean maximised = objective.direction() == Objective.Direction.MAXIMIZE;
    if (maximised ? change >= 0 : change <= 0) {
      return new Reason(Hold.NOTHING, "");
    }
    return new Reason(
        Hold.VALUE,
        objective.quantity() == Objective.Quantity.PRESENT_VALUE
            ? MoneyWait.DISCOUNT.words()
            : objective.name());
  }
}
