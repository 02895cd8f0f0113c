package org.modeplan.formats.schedule;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Amount;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ScheduleChecker;
import org.modeplan.model.Timeline;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.model.cash.CashCurve.Row;

/** A workbook's cash by month, or without dates by time. Its balances follow a planner's edits. */
final class CashSheet {
  static final String TITLE = "Cash";

  static final List<String> COLUMNS =
      List.of(
          "month",
          "time",
          "receipts",
          "payments",
          "net",
          "balance",
          "deepest dip",
          "lowest balance",
          "overdraft",
          "headroom");

  private final Project project;
  private final Grid grid;
  private double balance;

  private CashSheet(Project project) {
    this.project = project;
    List<String> headers = new ArrayList<>(COLUMNS);
    headers.remove(project.timeline().isDated() ? "time" : "month");
    if (project.overdraft().isEmpty()) {
      headers.removeAll(List.of("overdraft", "headroom"));
    }
    grid = new Grid(TITLE, headers);
  }

  /** Empty if no money moves, or if the schedule is too broken to have a balance. */
  static Optional<Grid> of(Project project, Schedule schedule) {
    if (!project.hasMoney()
        || !CashCurve.isDefined(schedule, ScheduleChecker.check(project, schedule))) {
      return Optional.empty();
    }
    CashCurve cash = CashCurve.of(project, schedule);
    if (cash.isEmpty()) {
      return Optional.empty();
    }
    CashSheet sheet = new CashSheet(project);
    if (project.timeline().isDated()) {
      sheet.addMonths(cash);
    } else {
      cash.rows().forEach(row -> sheet.add(row.time(), row));
    }
    return Optional.of(sheet.grid);
  }

  /** A month in which nothing moves has its row too, so that a chart of the sheet is to scale. */
  private void addMonths(CashCurve cash) {
    Timeline timeline = project.timeline();
    IntUnaryOperator lastOfMonth =
        time -> timeline.has(time) ? timeline.monthEnd(time + 1) - 1 : Integer.MAX_VALUE;
    TreeMap<YearMonth, Row> months = new TreeMap<>();
    for (Row row : cash.rows(lastOfMonth)) {
      months.put(YearMonth.from(timeline.beginningOf(row.time())), row);
    }
    for (YearMonth month = months.firstKey();
        !month.isAfter(months.lastKey());
        month = month.plusMonths(1)) {
      add(month, months.getOrDefault(month, new Row(0, 0, 0, balance)));
    }
  }

  private void add(Object when, Row row) {
    int line = grid.rows().size() + 1;
    String opening = line == 2 ? "" : "E" + (line - 1);
    double dip = Math.max(0, balance - row.lowest());
    List<@Nullable Object> cells = new ArrayList<>();
    cells.add(when);
    cells.add(Amount.of(row.in()));
    cells.add(Amount.of(row.out()));
    cells.add(Amount.from("B" + line + "-C" + line, row.in() - row.out()));
    cells.add(Amount.from(opening + (line == 2 ? "D" : "+D") + line, row.balance()));
    cells.add(Amount.of(dip));
    cells.add(Amount.from("MIN(" + opening + "-F" + line + ",E" + line + ")", balance - dip));
    if (project.overdraft().isPresent()) {
      double limit = project.overdraft().getAsDouble();
      cells.add(line == 2 ? Amount.of(limit) : Amount.from("H" + (line - 1), limit));
      cells.add(Amount.from("H" + line + "+G" + line, limit + balance - dip));
    }
    grid.add(cells.toArray());
    balance = row.balance();
  }
}
