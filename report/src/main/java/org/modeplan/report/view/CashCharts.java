package org.modeplan.report.view;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.WorkingTime;
import org.modeplan.model.cash.CashCurve;
import org.modeplan.report.text.Numbers;

/** Receipts and payments, and the balance against the overdraft, from the model's cash rows. */
final class CashCharts {
  /** Past this many columns, periods are added up: thinner columns cannot be read. */
  private static final int MOST_COLUMNS = 120;

  private final Plan plan;
  private final Clock clock;
  private final CashCurve cash;

  /** Each sums up a column of so many periods, and stands at its last time with cash. */
  private final List<CashCurve.Row> rows;

  private final int width;

  CashCharts(Plan plan) {
    this.plan = plan;
    clock = plan.clock;
    cash = CashCurve.of(plan.project, plan.schedule);
    int last = cash.isEmpty() ? 0 : cash.rows(time -> WorkingTime.NEVER).get(0).time();
    width = roundedUp((last - plan.jobs.get(0).start()) / (double) MOST_COLUMNS);
    rows = cash.rows(this::endOfColumn);
  }

  /** Cash falls at the end of a period, so a column ends on a multiple of its width. */
  private int endOfColumn(int time) {
    return time + Math.floorMod(-time, width);
  }

  /** The least of 1, 2, 5, 10, 20 and so on that is no less. */
  private static int roundedUp(double least) {
    int decade = (int) Math.pow(10, Math.floor(Math.log10(Math.max(1, least))));
    return IntStream.of(1, 2, 5, 10)
        .map(it -> it * decade)
        .filter(it -> it >= least)
        .findFirst()
        .orElseThrow();
  }

  /** Also adds a figure. Empty if no money moves. */
  List<Chart> all(Axis shared, List<Verdict.Figure> figures) {
    if (cash.isEmpty()) {
      return List.of();
    }
    double in = rows.stream().mapToDouble(CashCurve.Row::in).sum();
    double out = rows.stream().mapToDouble(CashCurve.Row::out).sum();
    figures.add(figure(in, out));
    // Payments may fall long after the work.
    double from = Math.min(shared.from(), clock.end(rows.get(0).time()));
    double to = clock.end(rows.get(rows.size() - 1).time());
    boolean fits = plan.subject.window != null || (from == shared.from() && to <= shared.to());
    Axis own = fits ? null : new Axis(from, Math.max(to, shared.to()), shared.dated());
    return List.of(flows(in, out, own), balance(own, own == null ? shared : own));
  }

  private Verdict.Figure figure(double in, double out) {
    OptionalDouble limit = plan.project.overdraft();
    if (in == 0 && limit.isEmpty()) {
      return new Verdict.Figure("Total paid", Numbers.grouped(out), "nothing is received", "cash");
    }
    String note =
        cash.overdraftNeeded() > 0
            ? clock.atStart(cash.lowestAt())
            : "receipts always cover payments";
    note += limit.isPresent() ? "\nthe limit is " + Numbers.grouped(limit.getAsDouble()) : "";
    return new Verdict.Figure(
        "Overdraft needed", Numbers.grouped(cash.overdraftNeeded()), note, "cash");
  }

  private Chart flows(double in, double out, @Nullable Axis own) {
    Chart chart =
        new Chart(
            "flows",
            "Cash per " + (clock.number(width).equals("1") ? clock.unit() : clock.length(width)),
            Numbers.grouped(in)
                + " received, above the line; "
                + Numbers.grouped(out)
                + " paid, below it",
            own);
    double half = (clock.end(1) - clock.begin(0)) / 2;
    for (CashCurve.Row row : rows) {
      int last = endOfColumn(row.time());
      int first = Math.max(0, last - width + 1);
      String tip =
          when(first, last)
              + "\nReceived: "
              + Numbers.grouped(row.in())
              + "\nPaid: "
              + Numbers.grouped(row.out());
      // Among dates, a payment is drawn on the day that ends with it.
      double from =
          clock.isDated()
              ? clock.begin(first - 1) - (first == 0 ? half : 0)
              : clock.end(first) - half;
      double to = clock.end(last) + (clock.isDated() ? 0 : half);
      chart.steps().add(new Chart.Step("gain", from, to, row.in(), tip));
      chart.steps().add(new Chart.Step("loss", from, to, -row.out(), tip));
    }
    return chart;
  }

  private Chart balance(@Nullable Axis own, Axis axis) {
    double last = rows.get(rows.size() - 1).balance();
    Chart chart = new Chart("balance", "Balance", "Ends at " + Numbers.signed(last), own);
    for (int i = 0; i < rows.size(); i++) {
      CashCurve.Row row = rows.get(i);
      double from = clock.end(row.time());
      double to =
          i + 1 < rows.size()
              ? clock.end(rows.get(i + 1).time())
              : Math.max(axis.to(), clock.end(row.time() + width));
      String tip =
          "Balance: "
              + Numbers.signed(row.balance())
              + (clock.isDated() ? "\nAfter " : "\nAfter time ")
              + clock.start(row.time())
              + (row.lowest() < row.balance()
                  ? "\nAs low as " + Numbers.signed(row.lowest()) + " just before"
                  : "");
      chart
          .steps()
          .add(new Chart.Step(row.balance() < 0 ? "loss" : "gain", from, to, row.balance(), tip));
    }
    plan.project
        .overdraft()
        .ifPresent(
            limit ->
                chart
                    .limits()
                    .add(
                        new Chart.Step(
                            "limit",
                            axis.from(),
                            axis.to(),
                            -limit,
                            "overdraft limit " + Numbers.grouped(limit))));
    double needed = cash.overdraftNeeded();
    if (needed > 0) {
      String label = Numbers.grouped(needed) + " needed";
      String tip =
          "Overdraft needed: "
              + Numbers.grouped(needed)
              + "\nThe balance is lowest "
              + clock.atStart(cash.lowestAt());
      chart.dots().add(new Chart.Dot("lowest", clock.end(cash.lowestAt()), -needed, label, tip));
    }
    return chart;
  }

  private String when(int first, int last) {
    return (clock.isDated() ? "" : first == last ? "At time " : "Times ")
        + clock.finish(first)
        + (first == last ? "" : " to " + clock.finish(last));
  }
}
