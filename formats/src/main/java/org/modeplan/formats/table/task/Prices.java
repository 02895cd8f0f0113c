package org.modeplan.formats.table.task;

import java.util.List;
import java.util.OptionalDouble;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.Columns;
import org.modeplan.formats.table.value.Values;
import org.modeplan.model.Activity;
import org.modeplan.model.cash.Money;

/** Reads what the client pays for each task of a contract, in which revenue is the price too. */
record Prices(Columns columns, Values values) {
  private static final List<Column> COLUMNS = List.of(Column.PRICE, Column.INCOME);

  /** A summary's total may be off by so much of itself, for rounding. */
  private static final double ROUNDING = 1e-3;

  void addTo(Activity.Builder activity, Task task) {
    of(task).ifPresent(activity::price);
  }

  /** It may stand on any of a task's rows, but they must agree. */
  private OptionalDouble of(Task task) {
    Cell first = null;
    double price = 0;
    for (Row row : task.rows) {
      for (Column column : COLUMNS) {
        Cell cell = columns.cell(row, column);
        if (cell != null && first == null) {
          first = cell;
          price = values.money(cell, "price");
        } else if (cell != null && first != null && values.money(cell, "price") != price) {
          throw values.error(
              cell,
              "%q disagrees with %q at %s. In a contract %q has one price, whatever its mode, and"
                  + " revenue is that price too. Keep one value.",
              cell,
              first,
              first.place(),
              task.id);
        }
      }
    }
    return first == null ? OptionalDouble.empty() : OptionalDouble.of(price);
  }

  void check(List<Task> tasks) {
    tasks.stream().filter(task -> task.kind == Task.Kind.SUMMARY).forEach(this::checkSummary);
    noteTiming();
  }

  /** Only work earns, so a summary's price can only repeat the sum of its tasks'. */
  private void checkSummary(Task summary) {
    OptionalDouble stated = of(summary);
    if (stated.orElse(0) == 0) {
      return;
    }
    double sum = sumUnder(summary);
    if (sum == 0) {
      throw values
          .source()
          .error(
              summary.place(),
              "The summary %q has a price, but none of its tasks does, and only work earns. Divide"
                  + " the price among them.",
              summary.name);
    }
    if (Math.abs(sum - stated.getAsDouble()) > ROUNDING * Math.abs(sum)) {
      values
          .source()
          .warn(
              summary.place(),
              "The summary %q has a price of %s, but its tasks add up to %s. Theirs count.",
              summary.name,
              Money.text(stated.getAsDouble()),
              Money.text(sum));
    }
  }

  private double sumUnder(Task summary) {
    double sum = 0;
    for (Task task : summary.children) {
      sum += task.isWork() ? of(task).orElse(0) : sumUnder(task);
    }
    return sum;
  }

  /** Other tables pay both at a task's finish, so the difference is told. */
  private void noteTiming() {
    if (!columns.cells(Column.COST).isEmpty()) {
      values.warn(
          columns.all(Column.COST).get(0).cell(),
          "This is a contract, so each task's cost is paid evenly as its work is done.");
    }
    if (!columns.cells(Column.INCOME).isEmpty()) {
      values.warn(
          columns.all(Column.INCOME).get(0).cell(),
          "This is a contract, so each task's revenue is its price, earned as its work is done.");
    }
  }
}
