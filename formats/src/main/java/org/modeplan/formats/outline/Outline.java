package org.modeplan.formats.outline;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Time;
import org.modeplan.model.TimeField;
import org.modeplan.model.Timeline;

/**
 * Tasks under summaries. A summary becomes the group of its tasks, and its links and dates bind
 * them all; a link from its start binds to the task that the file starts first. Tasks and summaries
 * share one set of ids, and may be added in any order.
 */
public final class Outline {
  private static final int DEEPEST = 64;
  private static final int MOST_LINKS = 1_000_000;

  /** Past so many links from one summary, a milestone at its finish stands in for its tasks. */
  private static final int MOST_FROM_ONE = 10_000;

  private final Timeline timeline;
  private final Consumer<String> notes;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<Node, Activity.Builder> activities = new LinkedHashMap<>();
  private final Map<Node, Long> linksFrom = new HashMap<>();
  private final Map<Node, Activity> milestones = new LinkedHashMap<>();
  private long work;

  /** Starts an outline. The timeline tells which of two times is the stricter. */
  public Outline(Timeline timeline, Consumer<String> notes) {
    this.timeline = timeline;
    this.notes = notes;
  }

  /**
   * Adds a task, whose links may name summaries.
   *
   * @param parent the summary directly above it, if any
   * @param plannedStart any number that orders the file's own starts; of equals, the first added
   *     wins
   */
  public void task(Activity activity, @Nullable String parent, long plannedStart) {
    String name = activity.name().orElse(activity.id());
    Node node = new Node(activity.id(), name, parent, activity.links(), activity.givenTimes());
    node.activity = activity;
    node.plannedStart = plannedStart;
    add(node);
  }

  /**
   * Adds a summary with the links into it. An empty name makes no group, as for a whole project.
   */
  public void summary(
      String id,
      String name,
      @Nullable String parent,
      List<Link> links,
      Map<TimeField, Time> times) {
    add(new Node(id, name, parent, links, times));
  }

  /**
   * Adds a task that is no work. What starts after it finishes starts after the finish-to-start
   * {@code links} instead; give none to cut the chain there.
   */
  public void leftOut(String id, List<Link> links) {
    add(new Node(id, id, null, links, Map.of()));
  }

  private void add(Node node) {
    if (nodes.putIfAbsent(node.id, node) != null) {
      throw new OutlineException(node.id, "Two tasks have the id \"" + node.id + "\". Rename one.");
    }
  }

  /**
   * The tasks in the order given, with their groups and with all that binds them. Call it once.
   *
   * @throws OutlineException if an id is unknown, or the outline is circular or too large
   */
  public List<Activity> activities() {
    nodes.values().forEach(this::place);
    for (Node node : nodes.values()) {
      if (!node.tasks.isEmpty()) {
        node.links.forEach(link -> follow(node, link));
      }
    }
    List<Activity> result = new ArrayList<>();
    activities.values().forEach(activity -> result.add(activity.build()));
    result.addAll(milestones.values());
    return result;
  }

  private void place(Node node) {
    List<Node> above = new ArrayList<>();
    for (String id = node.parentId; id != null; id = above.get(above.size() - 1).parentId) {
      above.add(find(id, node));
      if (above.size() > DEEPEST) {
        throw new OutlineException(
            node.id,
            "\""
                + node.name
                + "\" lies under itself, or under more than 64 summaries. Correct the outline.");
      }
    }
    Collections.reverse(above);
    node.ancestors = above;
    if (node.activity == null) {
      return;
    }
    node.tasks.add(node);
    Activity.Builder activity = node.activity.toBuilder().links(List.of());
    activities.put(node, activity);
    List<String> group = new ArrayList<>(node.activity.group());
    Map<TimeField, Time> times = new HashMap<>(node.times);
    for (Node summary : above) {
      summary.tasks.add(node);
      if (!summary.name.isEmpty()) {
        group.add(summary.name);
      }
      summary.times.forEach(
          (field, time) ->
              times.merge(field, time, (one, other) -> stricter(field, one, other, timeline)));
    }
    times.forEach(activity.group(group)::time);
  }

  /** Of two times for one field, the one that leaves less room. */
  public static Time stricter(TimeField field, Time one, Time other, Timeline timeline) {
    boolean oneIsStricter =
        switch (field) {
          case RELEASE -> timeline.begins(one) >= timeline.begins(other);
          case EARLIEST_FINISH -> timeline.firstFinish(one) >= timeline.firstFinish(other);
          case LATEST_START -> timeline.lastStart(one) <= timeline.lastStart(other);
          case DEADLINE, DUE -> timeline.ends(one) <= timeline.ends(other);
        };
    return oneIsStricter ? one : other;
  }

  private Node find(String id, Node user) {
    Node node = nodes.get(id);
    if (node == null) {
      throw new OutlineException(
          user.id, "\"" + user.name + "\" names the unknown task \"" + id + "\". Correct the id.");
    }
    return node;
  }

  private void follow(Node successor, Link link) {
    Node predecessor = find(link.predecessor(), successor);
    if (!predecessor.tasks.isEmpty()) {
      bind(successor, link, predecessor);
      return;
    }
    Set<Node> seen = new HashSet<>(Set.of(predecessor));
    Deque<Node> gaps = new ArrayDeque<>(link.type() == Link.Type.FS ? seen : Set.of());
    while (!gaps.isEmpty()) {
      Node gap = gaps.remove();
      count(successor, gap.links.size());
      for (Link before : gap.links) {
        Node earlier = find(before.predecessor(), gap);
        if (before.type() == Link.Type.FS && seen.add(earlier)) {
          if (earlier.tasks.isEmpty()) {
            gaps.add(earlier);
          } else {
            bind(successor, Link.after(earlier.id), earlier);
          }
        }
      }
    }
    notes.accept(
        "\""
            + successor.name
            + "\" is linked to \""
            + predecessor.name
            + "\", which is no work. "
            + (seen.size() > 1
                ? "It follows that task's predecessors instead."
                : "The link was left out."));
  }

  private void bind(Node successor, Link link, Node predecessor) {
    if (successor.ancestors.contains(predecessor) || predecessor.ancestors.contains(successor)) {
      notes.accept(between(predecessor, successor) + " was left out: one is part of the other.");
      return;
    }
    if (link.maxLag().isPresent() && predecessor.tasks.size() + successor.tasks.size() > 2) {
      String problem = " puts a maximum lag on a summary. Link two tasks instead.";
      throw new OutlineException(successor.id, between(predecessor, successor) + problem);
    }
    List<Node> later = successor.activity != null ? successor.tasks : successor.sources();
    List<Node> earlier = predecessor.tasks;
    if (predecessor.activity == null) {
      earlier = link.type().fromFinish() ? predecessor.sinks() : List.of(predecessor.first());
    }
    long pairs = (long) earlier.size() * later.size();
    if (earlier.size() > 1 && linksFrom.merge(predecessor, pairs, Long::sum) > MOST_FROM_ONE) {
      milestones.computeIfAbsent(predecessor, this::milestone);
      earlier = List.of(predecessor);
    }
    count(successor, (long) earlier.size() * later.size());
    for (Node task : later) {
      Activity.Builder activity = requireNonNull(activities.get(task));
      earlier.forEach(other -> activity.link(link.withPredecessor(other.id)));
    }
  }

  private static String between(Node predecessor, Node successor) {
    return "The link from \"" + predecessor.name + "\" to \"" + successor.name + "\"";
  }

  private Activity milestone(Node summary) {
    notes.accept("A milestone \"" + summary.id + "\" stands for the finish of that summary.");
    return Activity.builder(summary.id)
        .predecessors(summary.sinks().stream().map(task -> task.id).toList())
        .mode(Mode.builder(0).build())
        .build();
  }

  private void count(Node successor, long links) {
    work += links;
    if (work > MOST_LINKS) {
      throw new OutlineException(
          successor.id,
          "This is past the limit of 1,000,000 links, those of summaries included."
              + " Link the summaries through a milestone.");
    }
  }
}
