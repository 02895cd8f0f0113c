package org.modeplan.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** The causes of infeasibility that arithmetic alone shows, a sentence each. */
final class Obstacles {
  /** Longer lists of names lose their middle: a sentence should stay readable. */
  private static final int LONGEST_LIST = 12;

  /** How early an activity can finish, and the predecessor that holds it up, if any. */
  private record Link(Activity activity, long finish, @Nullable Link before) {}

  private final Project project;
  private final Map<String, List<Mode>> usable = new HashMap<>();
  private final List<String> found = new ArrayList<>();

  private Obstacles(Project project) {
    this.project = project;
  }

  static List<String> of(Project project) {
    Obstacles obstacles = new Obstacles(project);
    project.activities().forEach(obstacles::checkModes);
    for (Resource resource : project.resources()) {
      if (!resource.isRenewable()) {
        obstacles.checkBudget(resource);
      }
    }
    obstacles.checkChains();
    if (obstacles.found.isEmpty() && project.deadline().isPresent()) {
      for (Resource resource : project.resources()) {
        if (resource.isRenewable()) {
          obstacles.checkWork(resource, project.deadline().getAsInt());
        }
      }
    }
    return obstacles.found;
  }

  private void checkModes(Activity activity) {
    List<Mode> fitting = activity.modes().stream().filter(mode -> excess(mode).isEmpty()).toList();
    // An activity that fits nowhere still counts towards budgets and chains.
    usable.put(activity.id(), fitting.isEmpty() ? activity.modes() : fitting);
    if (!fitting.isEmpty()) {
      return;
    }
    List<String> needs = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      Resource resource = excess(mode).orElseThrow();
      String need = " needs " + mode.use(resource.id()) + " " + resource.id();
      String limit = ", but the capacity is " + resource.capacity();
      if (activity.modes().size() == 1) {
        found.add(quoted(activity.id()) + need + " in its only mode" + limit + ".");
        return;
      }
      needs.add(quoted(mode.id()) + need + limit);
    }
    found.add(quoted(activity.id()) + " fits in no mode: " + abridged(needs, "; ") + ".");
  }

  private Optional<Resource> excess(Mode mode) {
    return project.resources().stream()
        .filter(resource -> resource.isRenewable() && mode.duration() > 0)
        .filter(resource -> mode.use(resource.id()) > resource.capacity())
        .findFirst();
  }

  private void checkBudget(Resource budget) {
    long needed = 0;
    for (Activity activity : project.activities()) {
      needed += least(activity, mode -> mode.use(budget.id()));
    }
    if (needed > budget.capacity()) {
      found.add(
          "The budget of "
              + budget.id()
              + " is short by "
              + (needed - budget.capacity())
              + ": the most sparing modes that fit need "
              + needed
              + ", but the capacity is "
              + budget.capacity()
              + ".");
    }
  }

  private void checkWork(Resource resource, int deadline) {
    double work = 0;
    for (Activity activity : project.activities()) {
      work += (double) least(activity, mode -> (long) mode.duration() * mode.use(resource.id()));
    }
    long supply = (long) deadline * resource.capacity();
    // Past 2^53 a sum of doubles is not exact, and proves nothing.
    if (work < 0x1p53 && work > supply) {
      found.add(
          "The work needs at least "
              + (long) work
              + " unit-periods of "
              + resource.id()
              + ", but a capacity of "
              + resource.capacity()
              + " gives only "
              + supply
              + " by the deadline of "
              + deadline
              + ".");
    }
  }

  private void checkChains() {
    Map<String, Link> links = new HashMap<>();
    Link last = null;
    for (Activity activity : project.precedenceOrder()) {
      Link before = null;
      long start = activity.release();
      for (String id : activity.predecessors()) {
        Link candidate = requireNonNull(links.get(id));
        if (candidate.finish() > start) {
          before = candidate;
          start = candidate.finish();
        }
      }
      Link link = new Link(activity, start + least(activity, Mode::duration), before);
      links.put(activity.id(), link);
      last = last == null || link.finish() > last.finish() ? link : last;
    }
    checkChain(requireNonNull(last), project.deadline(), "the deadline");
    // The worst overruns only: spelling out every chain of a long project takes quadratic time.
    project.activities().stream()
        .filter(activity -> activity.deadline().isPresent())
        .map(activity -> requireNonNull(links.get(activity.id())))
        .sorted(Comparator.comparingLong(it -> it.activity().deadline().getAsInt() - it.finish()))
        .limit(LONGEST_LIST)
        .forEach(
            link ->
                checkChain(
                    link,
                    link.activity().deadline(),
                    "the deadline of " + quoted(link.activity().id())));
  }

  private void checkChain(Link end, OptionalInt deadline, String limit) {
    if (deadline.isEmpty() || end.finish() <= deadline.getAsInt()) {
      return;
    }
    Deque<String> names = new ArrayDeque<>();
    int release = 0;
    for (Link link = end; link != null; link = link.before()) {
      names.push(quoted(link.activity().id()));
      release = link.activity().release();
    }
    found.add(
        (names.size() > 1 ? "The chain " : "")
            + abridged(new ArrayList<>(names), " -> ")
            + (release > 0 ? ", released at " + release + "," : "")
            + " cannot finish before "
            + end.finish()
            + ", but "
            + limit
            + " is "
            + deadline.getAsInt()
            + ".");
  }

  private long least(Activity activity, ToLongFunction<Mode> amount) {
    return requireNonNull(usable.get(activity.id())).stream().mapToLong(amount).min().orElseThrow();
  }

  private static String abridged(List<String> items, String separator) {
    List<String> shown = new ArrayList<>(items);
    if (items.size() > LONGEST_LIST + 1) {
      shown.subList(LONGEST_LIST / 2, items.size() - LONGEST_LIST / 2).clear();
      shown.add(LONGEST_LIST / 2, "(" + (items.size() - LONGEST_LIST) + " more)");
    }
    return String.join(separator, shown);
  }

  private static String quoted(String id) {
    return "\"" + id + "\"";
  }
}
