package org.modeplan.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Grid;
import org.modeplan.formats.table.task.Frame;
import org.modeplan.formats.table.value.Delays;
import org.modeplan.formats.table.value.Length;
import org.modeplan.formats.table.value.TimeScale;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.model.Billing;
import org.modeplan.model.Delay;
import org.modeplan.model.Penalty;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Time;
import org.modeplan.model.cash.LeastOverdraft;

/** Reads and writes the settings for billing, the penalty and the overdraft. */
record ContractSettings(SettingsTable settings, Values values, Frame frame) {
  static final List<String> NAMES =
      List.of(
          "billing",
          "paid after",
          "advance",
          "retention",
          "retention after",
          "overdraft",
          "penalty",
          "penalty after",
          "penalty at most");

  static boolean areIn(SettingsTable settings) {
    Cell aim = settings.get("objective");
    return NAMES.stream().anyMatch(name -> settings.get(name) != null)
        || (aim != null && LeastOverdraft.isNamedIn(aim.text()));
  }

  /** What the table leaves out stays as the project has it. */
  Project applyTo(Project project) {
    Project.Builder changed = project.toBuilder().billing(billing(project.billing()));
    penalty(project, changed);
    with(
        "overdraft",
        cell -> {
          if (isNone(cell)) {
            changed.noOverdraft();
          } else {
            changed.overdraft(values.money(cell, "overdraft"));
          }
        });
    Project contract = changed.build();
    if (!contract.hasPrices() && !contract.billing().equals(project.billing())) {
      values.warn("No task has a price, so nothing is billed. Add the column \"price\".");
    }
    return contract;
  }

  /** Has the model's verdict on a setting point at its cell. */
  private void with(String name, Consumer<Cell> reader) {
    Cell cell = settings.get(name);
    if (cell != null) {
      values
          .source()
          .at(
              cell.place(),
              () -> {
                reader.accept(cell);
                return cell;
              });
    }
  }

  private static boolean isNone(Cell cell) {
    return Values.filled(cell) == null || Vocabulary.says("unlimited", cell.text());
  }

  private Billing billing(Billing old) {
    Billing.Builder billing = old.toBuilder();
    Delays delays = new Delays(values, frame.scale());
    with("billing", cell -> every(cell, billing));
    with("paid after", cell -> billing.paidAfter(delays.read(cell, "paid after")));
    with("advance", cell -> billing.advance(share(cell, "advance")));
    with("retention", cell -> billing.retention(share(cell, "retention")));
    with("retention after", cell -> billing.retentionAfter(delays.read(cell, "retention after")));
    with(settings.get("retention") == null ? "advance" : "retention", cell -> billing.build());
    return billing.build();
  }

  private double share(Cell cell, String name) {
    return Values.filled(cell) == null ? 0 : values.numbers().number(cell, name);
  }

  private void every(Cell cell, Billing.Builder billing) {
    String text = cell.text().toLowerCase(Locale.ROOT).replaceFirst("^(every|each) ", "");
    String word = Vocabulary.meaning("billing", text);
    Cell span = cell.isNumeric() ? cell : Values.part(cell, word == null ? text : word);
    Length length = values.tryLength(span, "billing", null);
    if (length == null) {
      throw values.error(
          cell, "billing is %q. Give monthly, weekly, or the periods between two bills.", cell);
    }
    boolean dated = frame.scale().isDated();
    PeriodLength period = frame.scale().period();
    if (length.unit() == Unit.MONTH && length.amount() == 1) {
      if (!dated) {
        throw values.error(
            cell,
            "Monthly billing needs the project's start. Add the setting \"start\" or give %s, or"
                + " give the periods between two bills.",
            Remedy.of("start"));
      }
      billing.monthly();
    } else if (length.unit() == Unit.WEEK
        && dated
        && (period.equals(PeriodLength.DAY) || period.minutes().isPresent())) {
      // The calendars' own week need not have five days.
      billing.every((int) Math.round(length.amount() * frame.timeline().cycleLength()));
    } else {
      billing.every(frame.scale().periods(length));
    }
  }

  private void penalty(Project project, Project.Builder changed) {
    Cell rate = settings.get("penalty");
    Cell after = settings.get("penalty after");
    Cell most = settings.get("penalty at most");
    Cell any = rate != null ? rate : after != null ? after : most;
    if (any == null || (rate != null && Values.filled(rate) == null)) {
      with("penalty", none -> changed.noPenalty());
      return;
    }
    Penalty old = project.penalty().orElse(null);
    if (old == null && (rate == null || after == null)) {
      throw values.error(
          any,
          "A penalty needs the settings \"penalty\", for each day or other unit that the completion"
              + " is late, and \"penalty after\", the last date that is on time. Add %q.",
          rate == null ? "penalty" : "penalty after");
    }
    PenaltyTerms terms = new PenaltyTerms(old);
    with("penalty", cell -> terms.perPeriod(amount(cell, "penalty", project, true)));
    with("penalty after", cell -> terms.after(frame.scale().time(cell, "penalty after", null)));
    with(
        "penalty at most",
        cell -> terms.most(isNone(cell) ? null : amount(cell, "penalty at most", project, false)));
    changed.penalty(terms.penalty);
  }

  /** An amount, or a percentage of all prices, as contracts often state damages. */
  private double amount(Cell cell, String name, Project project, boolean perUnit) {
    Cell bare = perUnit ? TimeScale.withoutPer(cell) : cell;
    if (Values.isPercent(bare) && !project.hasPrices()) {
      throw values.error(cell, "%s is a share, but no task has a price. Give an amount.", name);
    }
    double amount =
        Values.isPercent(bare)
            ? values.numbers().number(bare, name) * project.totalPrice()
            : values.money(bare, name);
    return perUnit ? amount / frame.scale().periodsPer(cell, null) : amount;
  }

  /** A penalty that is changed one term at a time, so that each is judged at its own cell. */
  private static final class PenaltyTerms {
    Penalty penalty;

    PenaltyTerms(@Nullable Penalty old) {
      penalty = old == null ? Penalty.of(Time.ZERO, 0) : old;
    }

    void perPeriod(double amount) {
      penalty = new Penalty(penalty.after(), amount, penalty.most());
    }

    void after(Time time) {
      penalty = new Penalty(time, penalty.perPeriod(), penalty.most());
    }

    void most(@Nullable Double cap) {
      Penalty open = Penalty.of(penalty.after(), penalty.perPeriod());
      penalty = cap == null ? open : open.upTo(cap);
    }
  }

  static void write(Project project, OwnUnits units, Grid grid) {
    Billing billing = project.billing();
    if (billing.isMonthly() || billing.every() != 1) {
      grid.add("billing", billing.isMonthly() ? "monthly" : units.length(billing.every()));
    }
    addUnlessNone(grid, "paid after", billing.paidAfter(), units);
    if (billing.advance() != 0) {
      grid.add("advance", billing.advance());
    }
    if (billing.retention() != 0) {
      grid.add("retention", billing.retention());
    }
    addUnlessNone(grid, "retention after", billing.retentionAfter(), units);
    project.overdraft().ifPresent(limit -> grid.add("overdraft", limit));
    if (project.penalty().isPresent()) {
      Penalty penalty = project.penalty().get();
      grid.add("penalty", units.perUnit(penalty.perPeriod()));
      grid.add("penalty after", units.time(penalty.after()));
      penalty.most().ifPresent(most -> grid.add("penalty at most", most));
    }
  }

  private static void addUnlessNone(Grid grid, String name, Delay delay, OwnUnits units) {
    if (!delay.isNone()) {
      grid.add(name, units.delay(delay));
    }
  }
}
