package org.modeplan.bench.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.modeplan.bench.contender.Outcome;

/** The main table's columns for one family. Without a rival, a run is compared with itself. */
public final class ComparisonRow {
  private final Map<String, Function<Comparison, String>> columns = new LinkedHashMap<>();
  private final boolean withRival;

  public ComparisonRow(boolean withRival) {
    this.withRival = withRival;
    if (withRival) {
      columns.put("Against", both -> both.theirs().label());
      columns.put("Times faster", both -> Table.times(both.timesFaster()));
    }
    bySide("Proved", side -> "" + side.ours().proved());
    bySide("Time", side -> Table.time(side.ours().meanSeconds()));
    bySide("Gap of the rest", side -> Table.percent(side.ours().meanGap()));
    bySide("From best known", side -> Table.percent(side.meanDistanceFromKnown()));
    bySide("No schedule", side -> "" + side.ours().withoutSchedule());
    bySide("Slowest first schedule", side -> Table.time(side.ours().most(Outcome::first)));
    bySide("Longest run", side -> Table.time(side.ours().most(Outcome::seconds)));
    bySide("Peak MB", side -> Table.whole(side.ours().most(Outcome::megabytes)));
    if (withRival) {
      bySide("Better value", side -> "" + side.betterValues(side.all()));
      bySide("Tighter bound", side -> "" + side.tighterBounds());
      columns.put("Better where neither proves", ComparisonRow::whereOpen);
    }
  }

  private void bySide(String header, Function<Comparison, String> side) {
    columns.put(
        header, both -> side.apply(both) + (withRival ? " / " + side.apply(both.reversed()) : ""));
  }

  private static String whereOpen(Comparison both) {
    long open = both.open().count();
    String wins =
        both.betterValues(both.open()) + " / " + both.reversed().betterValues(both.open());
    String lead = Table.percent(both.meanAdvantage());
    return open == 0 ? Table.NONE : wins + " of " + open + "; mean lead " + lead;
  }

  public List<String> headers() {
    return Stream.concat(Stream.of("Family", "Cases", "Limit"), columns.keySet().stream()).toList();
  }

  public List<String> cells(Family family, Comparison both) {
    String name = family.name() + (family.every() > 1 ? ", 1 in " + family.every() : "");
    Stream<String> opening = Stream.of(name, "" + both.cases().size(), Table.time(family.limit()));
    return Stream.concat(opening, columns.values().stream().map(cell -> cell.apply(both))).toList();
  }
}
