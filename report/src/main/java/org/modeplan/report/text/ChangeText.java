package org.modeplan.report.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;
import org.modeplan.search.baseline.CashChange;
import org.modeplan.search.baseline.Change;
import org.modeplan.search.baseline.Changes;
import org.modeplan.search.baseline.Slip;

/** What changed against the baseline, in words and in the project's own unit. */
public final class ChangeText {
  private static final int MOST_SLIPS = 5;

  /** Less than this does not show in an amount. */
  private static final double VISIBLE = 0.005;

  private final Project project;
  private final Changes changes;
  private final Units units;
  private final @Nullable UnaryOperator<String> names;

  /** For a terminal or a program, where an id is what a task is found by. */
  public ChangeText(Project project, Changes changes) {
    this(project, changes, null);
  }

  /**
   * For a page, which groups the digits of amounts.
   *
   * @param names gives a name that no other task has, for an id
   */
  public ChangeText(Project project, Changes changes, @Nullable UnaryOperator<String> names) {
    this.names = names;
    this.project = project;
    this.changes = changes;
    units = new Units(project);
  }

  /** How many tasks moved, the slips behind that, and what it does to the cash. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(List.of(count()));
    List<Slip> slips = new ArrayList<>(changes.slips());
    slips.sort(Comparator.comparing(slip -> !changes.delaysFinish(slip)));
    slips.stream().limit(MOST_SLIPS).map(this::slip).forEach(sentences::add);
    int others = slips.size() - MOST_SLIPS;
    if (others > 0) {
      sentences.add(Numbers.count(others, "other task is", "other tasks are") + " behind too.");
    }
    changes.cash().map(this::cash).ifPresent(sentences::addAll);
    return sentences;
  }

  private String count() {
    List<Change> moved = changes.all().stream().filter(Change::isMoved).toList();
    long open =
        changes.all().stream().filter(it -> activity(it.activity()).started().isEmpty()).count();
    String yet = open < changes.all().size() ? " yet to start" : "";
    if (moved.isEmpty()) {
      return "No task" + yet + " has moved.";
    }
    List<String> kinds = new ArrayList<>();
    addCount(kinds, moved.stream().filter(it -> it.movedBy() > 0).count(), "later");
    addCount(kinds, moved.stream().filter(it -> it.movedBy() < 0).count(), "earlier");
    addCount(kinds, moved.stream().filter(it -> it.movedBy() == 0).count(), "to another mode");
    Change furthest =
        moved.stream().max(Comparator.comparingInt(it -> Math.abs(it.movedBy()))).orElseThrow();
    return Numbers.whole(moved.size())
        + " of "
        + Numbers.count(open, "task", "tasks")
        + yet
        + " moved: "
        + String.join(", ", kinds)
        + "."
        + (furthest.movedBy() == 0
            ? ""
            : " The furthest is " + quoted(furthest.activity()) + ", " + distance(furthest) + ".");
  }

  private static void addCount(List<String> kinds, long count, String how) {
    if (count > 0) {
      kinds.add(Numbers.whole(count) + " " + how);
    }
  }

  private String slip(Slip slip) {
    Change change = changes.find(slip.activity()).orElse(null);
    int from = change == null ? 0 : change.baselineStart();
    String delay = units.length(from, from + slip.periods());
    String fact =
        switch (slip.kind()) {
          case LATE_START -> "started " + delay + " late";
          case LONGER -> "takes " + work(slip.periods()) + " longer";
          case NOT_BEGUN -> "has not begun, and starts " + delay + " late";
          case DATE -> "is held by a date, and starts " + delay + " late";
          case NEW -> "is new";
        };
    List<String> delayed = new ArrayList<>();
    if (slip.pushed() > 0) {
      delayed.add(Numbers.count(slip.pushed(), "task", "tasks"));
    }
    if (changes.delaysFinish(slip)) {
      delayed.add("the finish");
    }
    String effect = delayed.isEmpty() ? "nothing else" : String.join(" and ", delayed);
    return quoted(slip.activity()) + " " + fact + ", which delays " + effect + ".";
  }

  private String work(int periods) {
    return project.unit().isPresent()
        ? Text.oneLine(project.length(periods))
        : Numbers.count(periods, units.unit(), units.unit() + "s");
  }

  private List<String> cash(CashChange cash) {
    List<String> sentences = new ArrayList<>();
    if (cash.netBefore() < 0 && cash.netAfter() < 0) {
      addAmount(sentences, "The net cost", -cash.netBefore(), -cash.netAfter());
    } else {
      addAmount(sentences, "The net cash", cash.netBefore(), cash.netAfter());
    }
    // Without receipts or a discount rate, these would only say the same again.
    if (differ(cash.overdraftAfter(), -cash.netAfter())) {
      addAmount(sentences, "The overdraft needed", cash.overdraftBefore(), cash.overdraftAfter());
    }
    if (differ(cash.valueAfter(), cash.netAfter())) {
      addAmount(sentences, "The present value", cash.valueBefore(), cash.valueAfter());
    }
    return sentences;
  }

  private void addAmount(List<String> sentences, String what, double before, double after) {
    if (differ(before, after)) {
      String by = (after > before ? " rises by " : " falls by ") + amount(Math.abs(after - before));
      sentences.add(what + by + ", to " + amount(after) + ".");
    }
  }

  private String amount(double value) {
    return names == null ? Numbers.amount(value) : Numbers.grouped(value);
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one - other) >= VISIBLE;
  }

  /** Such as {@code +5 days}; empty if it starts as planned. */
  public String distance(Change change) {
    int from = change.baselineStart();
    return change.movedBy() == 0 ? "" : sign(change) + units.length(from, from + change.movedBy());
  }

  /** The same without its unit, for a column; {@code mode} if only that has changed. */
  public String briefly(Change change) {
    int from = change.baselineStart();
    if (change.movedBy() == 0) {
      return change.isMoved() ? "mode" : "";
    }
    return sign(change) + units.number(from, from + change.movedBy());
  }

  private static String sign(Change change) {
    return change.movedBy() > 0 ? "+" : "-";
  }

  /** Why it does not start as planned, in a few words; empty if it does. */
  public String why(Change change) {
    String via = change.via().isEmpty() ? "" : name(change.via());
    String reason =
        switch (change.cause()) {
          case NONE -> "";
          case STARTED -> change.movedBy() > 0 ? "started late" : "started early";
          case NOT_BEGUN -> "was due, and has not begun";
          case DATE -> "held by a date";
          case LINK -> "follows " + via;
          case RESOURCE ->
              "waits for "
                  + (change.resource().isEmpty() ? "materials or money" : change.resource())
                  + (via.isEmpty() || project.resource(change.resource()).isEmpty()
                      ? ""
                      : ", held by " + via);
          case MODE -> "runs in another mode";
          case CHOICE -> change.movedBy() < 0 ? "brought forward" : "put off by choice";
        };
    boolean isIndirect = !List.of("", change.via(), change.activity()).contains(change.root());
    return isIndirect ? reason + "; caused by " + name(change.root()) : reason;
  }

  private Activity activity(String id) {
    return project.activity(id).orElseThrow();
  }

  private String name(String id) {
    return names != null
        ? names.apply(id)
        : activity(id).name().filter(name -> !name.isBlank()).orElse(id);
  }

  /** Names repeat in a plan, so the id stands beside one. */
  private String quoted(String id) {
    return "\"" + name(id) + "\"" + (names != null || name(id).equals(id) ? "" : " (" + id + ")");
  }
}
