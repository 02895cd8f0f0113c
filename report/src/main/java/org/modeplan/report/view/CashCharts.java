package org.modeplan.report.view;

import java.util.List;

/** The cash that moves in each period, and the balance that it adds up to. */
final class CashCharts {
  /** Past this many columns, periods are added up: thinner columns cannot be read. */
  static final int MOST_COLUMNS = 120;

  /** The finest step of a money axis. */
  private static final double CENT = 0.01;

  private CashCharts() {}

  static List<Chart> of(Ledger ledger, Axis time) {
    return List.of(flows(ledger.spans(), time), balance(ledger, time));
  }

  private static Chart flows(List<Ledger.Span> spans, Axis time) {
    int width = spans.stream().mapToInt(span -> span.last() - span.first() + 1).max().orElse(1);
    Chart chart =
        new Chart(
            width == 1 ? "Cash per period" : "Cash per " + Numbers.whole(width) + " periods",
            Numbers.amount(spans.stream().mapToDouble(Ledger.Span::in).sum())
                + " received, above the line; "
                + Numbers.amount(-spans.stream().mapToDouble(Ledger.Span::out).sum())
                + " paid, below it",
            time,
            Axis.ofValues(
                spans.stream().mapToDouble(Ledger.Span::out).min().orElse(0),
                spans.stream().mapToDouble(Ledger.Span::in).max().orElse(0),
                CENT));
    for (Ledger.Span span : spans) {
      String tip =
          when(span)
              + "\nReceived: "
              + Numbers.amount(span.in())
              + "\nPaid: "
              + Numbers.amount(-span.out())
              + "\nNet: "
              + Numbers.signed(span.in() + span.out());
      chart.addColumn(
          span.first() - 0.5,
          span.last() + 0.5,
          tip,
          chart.box("flow gain", span.in()),
          chart.box("flow loss", span.out()));
    }
    chart.addLevel("zero", 0, "");
    return chart;
  }

  private static Chart balance(Ledger ledger, Axis time) {
    List<Ledger.Span> spans = ledger.spans();
    double highest = spans.stream().mapToDouble(Ledger.Span::balance).max().orElse(0);
    Chart chart =
        new Chart(
            "Cumulative cash",
            "Ends at " + Numbers.signed(spans.get(spans.size() - 1).balance()),
            time,
            Axis.ofValues(-ledger.mostTiedUp(), Math.max(0, highest), CENT));
    for (Ledger.Span span : spans) {
      String tip =
          "After time "
              + Numbers.whole(span.last())
              + "\nBalance: "
              + Numbers.signed(span.balance());
      String kind = span.balance() < 0 ? "balance loss" : "balance gain";
      chart.addColumn(span.first(), span.last() + 1, tip, chart.box(kind, span.balance()));
    }
    chart.addLevel("zero", 0, "");
    if (ledger.mostTiedUp() > 0) {
      String label = Numbers.amount(ledger.mostTiedUp()) + " tied up";
      String tip = label + "\nThe most ever, at time " + Numbers.whole(ledger.mostTiedUpAt());
      chart.addDot("lowest", ledger.mostTiedUpAt(), -ledger.mostTiedUp(), label, tip);
    }
    return chart;
  }

  private static String when(Ledger.Span span) {
    return span.first() == span.last()
        ? "At time " + Numbers.whole(span.first())
        : "Times " + Numbers.whole(span.first()) + " to " + Numbers.whole(span.last());
  }
}
