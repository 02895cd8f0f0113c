package org.modeplan.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.modeplan.app.Window;
import org.modeplan.model.Activity;
import org.modeplan.model.Objective;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.Slack;
import org.modeplan.model.Valuation;
import org.modeplan.model.roster.Grade;
import org.modeplan.model.roster.Roster;
import org.modeplan.report.text.Numbers;
import org.modeplan.report.text.Outline;
import org.modeplan.report.text.Text;
import org.modeplan.report.text.Units;

/** A schedule for people: one row an activity, with a bar on a shared time axis. */
final class ScheduleTable {
  private static final int NAME_COLUMN = 1;
  private static final int WHO_COLUMN = 2;
  private static final int MOST_WHO = 30;
  private static final int LEAST_NAME = 14;
  private static final int MOST_NAME = 40;

  /** The room that is kept for a reason. In a pipe, a longer one runs on. */
  private static final int LEAST_REASON = 20;

  private static final int MOST_INDENT = 6;

  /** Names are cut short before the chart gets narrower than this. */
  private static final int GOOD_CHART = 16;

  /** With less room than this there is no chart. */
  private static final int LEAST_CHART = 10;

  private static final int MOST_CHART = 80;
  private static final int MOST_CELLS_PER_PERIOD = 3;

  private final Terminal terminal;
  private final Project project;
  private final Schedule schedule;
  private final List<Slack> floats;
  private final Units units;
  private final Map<String, String> moves;
  private final Optional<Window> window;

  /** The stretch that the bars span. */
  private final Window charted;

  /** Of the entries' indices, by start. */
  private final List<Outline<Integer>> lines;

  /** Each entry's share of the value, and last the completion's. */
  private final double[] shares;

  /** Takes what the column "Moved" says of each activity, and the stretch to show if not all. */
  ScheduleTable(
      Terminal terminal,
      Project project,
      Objective objective,
      Schedule schedule,
      List<Slack> floats,
      Map<String, String> moves,
      Optional<Window> window) {
    this.moves = moves;
    this.window = window;
    charted = window.orElse(new Window(0, schedule.completion()));
    this.terminal = terminal;
    this.project = project;
    this.schedule = schedule;
    this.floats = floats;
    units = new Units(project);

    Valuation valuation = Valuation.of(project, objective);
    List<Schedule.Entry> entries = schedule.entries();
    List<Integer> order = new ArrayList<>();
    int count = entries.size();
    shares = new double[count + 1];
    for (int entry = 0; entry < count; entry++) {
      shares[entry] = valuation.share(entries.get(entry));
      if (window.isEmpty() || window.get().covers(entries.get(entry))) {
        order.add(entry);
      }
    }
    shares[count] = valuation.completionValue(schedule.completion());
    order.sort((a, b) -> compare(entries.get(a), entries.get(b)));
    lines =
        Outline.of(order, entry -> project.activity(entries.get(entry).activity()).orElseThrow());
  }

  private static int compare(Schedule.Entry a, Schedule.Entry b) {
    return a.start() != b.start() ? a.start() - b.start() : a.finish() - b.finish();
  }

  /** In a plan with dates or a unit, a column that would say the same of every row is left out. */
  private TextTable table() {
    Roster roster = Roster.of(project, schedule);
    boolean named = false;
    boolean valued = !units.differFromPeriods();
    boolean modes = valued && !roster.hasPeople();
    int decimals = 0;
    for (Activity activity : project.activities()) {
      named |= !nameOf(activity).isEmpty();
    }
    for (Schedule.Entry entry : schedule.entries()) {
      modes |= !modeOf(entry, roster).isEmpty();
    }
    for (int entry = 0; entry < shares.length; entry++) {
      valued |= entry < shares.length - 1 && shares[entry] != 0;
      decimals = shares[entry] == Math.rint(shares[entry]) ? decimals : 2;
    }
    TextTable table = new TextTable("<<<<>>>>");
    table.row(
        "Activity",
        named ? "Name" : "",
        !roster.hasPeople() ? "" : Roster.namesPeople(project) ? "Who" : "Uses",
        modes ? "Mode" : "",
        "Start",
        "Finish",
        moves.isEmpty() ? "" : "Moved",
        valued ? "Share" : "");
    for (Outline<Integer> line : lines) {
      if (line.heading() == null) {
        Schedule.Entry entry = schedule.entries().get(line.first());
        Activity activity = project.activity(entry.activity()).orElseThrow();
        table.row(
            indent(line) + entry.activity(),
            nameOf(activity),
            roster.who(entry.activity()),
            modeOf(entry, roster),
            units.start(entry),
            units.finish(entry),
            moves.getOrDefault(entry.activity(), ""),
            valued ? Numbers.fixed(shares[line.first()], decimals) : "");
      }
    }
    String last = valued ? Numbers.fixed(shares[shares.length - 1], decimals) : "";
    return table.row("(completion)", "", "", "", "", units.finish(schedule), "", last);
  }

  /** A mode that only says who does the task is left to the column of people. */
  private String modeOf(Schedule.Entry entry, Roster roster) {
    if (project.activity(entry.activity()).orElseThrow().modes().size() == 1) {
      return units.differFromPeriods() || roster.hasPeople() ? "" : entry.mode();
    }
    for (Roster.Member member : roster.team(entry.activity())) {
      double fte = member.resource().attributes().number(Grade.FTE).orElse(1);
      if (entry.mode().equals(member.resource().id())
          || entry.mode().equals(new Grade("", fte).label())) {
        return "";
      }
    }
    return entry.mode();
  }

  private static String nameOf(Activity activity) {
    String name = activity.name().orElse("");
    return name.equals(activity.id()) ? "" : name;
  }

  private static String indent(Outline<Integer> line) {
    return "  ".repeat(Math.min(MOST_INDENT, line.depth()));
  }

  /** The columns that follow the chart. */
  private TextTable floatTable() {
    TextTable table = new TextTable("><").row("Float ", "Held by");
    for (Outline<Integer> line : lines) {
      if (line.heading() == null) {
        int finish = schedule.entries().get(line.first()).finish();
        Slack slack = floats.get(line.first());
        table.row(
            units.number(finish, finish + slack.periods()) + (slack.critical() ? "*" : " "),
            slack.heldBy());
      }
    }
    return table.row();
  }

  /** Cuts the names to fit in these columns, and returns how many are left for the chart. */
  private int fit(TextTable table, int columns) {
    int span = Math.max(1, charted.to() - charted.from());
    if (terminal.wraps()) {
      table.narrow(WHO_COLUMN, MOST_WHO);
    }
    int named = table.narrow(NAME_COLUMN, MOST_NAME).width(NAME_COLUMN);
    int spare = columns - table.width() - 1;
    // The names give way to the chart, unless it would not fit even so.
    boolean hasChart = spare + Math.max(0, named - LEAST_NAME) >= Math.min(span, LEAST_CHART);
    int wanted = hasChart ? Math.min(span, GOOD_CHART) : 0;
    table.narrow(NAME_COLUMN, Math.max(LEAST_NAME, named + spare - wanted));
    if (!hasChart) {
      return 0;
    }
    int room = Math.min(MOST_CHART, columns - table.width() - 1);
    // A whole number of cells for each period keeps equal durations equally long.
    return span <= room ? span * Math.min(MOST_CELLS_PER_PERIOD, room / span) : room;
  }

  @Override
  public String toString() {
    TextTable table = table();
    TextTable after = floatTable();
    int reserved = floatTable().narrow(1, LEAST_REASON).width();
    int cells = fit(table, terminal.columns() - reserved);
    int completion = schedule.completion();
    String begin = units.number(0, charted.from());
    String end = units.number(0, charted.to());
    int between = Math.max(1, cells + 1 - begin.length() - end.length());
    String axis = cells == 0 ? "" : begin + " ".repeat(between) + end + " ";
    if (terminal.wraps()) {
      after.narrow(
          1,
          Math.max(
              LEAST_REASON,
              LEAST_REASON + terminal.columns() - reserved - table.width() - axis.length()));
    }
    StringBuilder text = new StringBuilder();
    text.append(
            terminal.styled(
                Terminal.Style.BOLD, (table.line(0) + axis + after.line(0)).stripTrailing()))
        .append('\n');
    int row = 1;
    boolean anyCritical = false;
    for (Outline<Integer> line : lines) {
      String heading = line.heading();
      if (heading != null) {
        text.append(indent(line))
            .append(terminal.styled(Terminal.Style.BOLD, Text.oneLine(heading)))
            .append('\n');
        continue;
      }
      Schedule.Entry entry = schedule.entries().get(line.first());
      boolean critical = floats.get(line.first()).critical();
      anyCritical |= critical;
      String bar = bar(cells, axis.length(), entry.start(), entry.finish(), critical);
      text.append((table.line(row) + bar + after.line(row)).stripTrailing()).append('\n');
      row++;
    }
    int shown = completion > charted.to() || completion < charted.from() ? 0 : cells;
    text.append((table.line(row) + bar(shown, 0, completion, completion, false)).stripTrailing())
        .append('\n');
    if (window.isPresent()) {
      text.append(
          "The window holds %s of %s tasks, from %s to %s.\n"
              .formatted(
                  row - 1,
                  schedule.entries().size(),
                  units.start(stretch(window.get())),
                  units.finish(stretch(window.get()))));
    }
    return text
        + (anyCritical ? "* The critical chain: these cannot slip.\n" : "")
        + RosterText.of(terminal, project, schedule);
  }

  private static Schedule.Entry stretch(Window window) {
    return new Schedule.Entry("", "", window.from(), window.to());
  }

  /** A bar on an axis of so many cells, padded to the width. */
  private String bar(int cells, int width, int start, int finish, boolean critical) {
    if (cells == 0) {
      return "";
    }
    boolean blocks = terminal.hasBlockCharacters();
    int from = cellAt(start, cells);
    String mark =
        start == finish
            ? (blocks ? "◆" : "|")
            : (blocks ? "█" : "#").repeat(Math.max(1, cellAt(finish, cells) - from));
    return " ".repeat(from)
        + terminal.styled(critical ? Terminal.Style.RED : Terminal.Style.CYAN, mark)
        + " ".repeat(Math.max(0, width - from - mark.length()));
  }

  private int cellAt(int time, int cells) {
    int within = Math.max(charted.from(), Math.min(charted.to(), time)) - charted.from();
    return (int) ((long) within * cells / Math.max(1, charted.to() - charted.from()));
  }
}
