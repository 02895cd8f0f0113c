package org.modeplan.formats.table.header;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Heading.Certainty;
import org.modeplan.formats.table.word.Unit;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.table.word.Vocabulary.Entry;
import org.modeplan.formats.text.Spelling;

/** Looks headers up, ever more loosely: without word order, fillers, units, numbers and slips. */
public final class Headings {
  /** Built only when a header is not modeplan's own. */
  private static final class ByWords {
    static final Map<String, Entry> ENTRIES = new HashMap<>();

    static {
      for (Entry entry : Vocabulary.entries("column").values()) {
        List<String> words = without("filler", entry.words());
        if (!words.isEmpty()) {
          // Of "task name" and "name", the one that needs no filler says how sure it is.
          ENTRIES.merge(
              sorted(words),
              entry,
              (one, other) -> one.words().size() <= other.words().size() ? one : other);
        }
      }
    }
  }

  /** Long enough that nothing else is a slip away from them. */
  private static final List<String> OFTEN_MISSPELLED =
      List.of("predecessors", "predecessor", "dependencies", "successors", "duration");

  private Headings() {}

  /** What a header's text means, or null if it is not known. */
  public static @Nullable Heading of(Cell cell, String text) {
    Column own = Column.named(text);
    int open = bracket(text);
    if (own != null && own.isOwn() && open < 0) {
      return new Heading(cell, own, Certainty.OWN, null, 0);
    }
    List<String> all = Vocabulary.words(text);
    Unit unit = unit(all);
    Heading found = find(cell, all, unit);
    Heading beforeUnit =
        open > 0 && unit != null
            ? find(cell, Vocabulary.words(text.substring(0, open)), unit)
            : null;
    if (beforeUnit != null && beforeUnit.column() == Column.WORK) {
      // "Work days" are a duration, but "Work (days)" is work.
      return beforeUnit;
    }
    Heading money = money(cell, text, found, unit);
    if (money != null) {
      return money;
    }
    if (own != null && own.isOwn() && (found == null || found.column() == own)) {
      return new Heading(cell, own, Certainty.OWN, unit, found == null ? 0 : found.number());
    }
    if ((found == null || found.isDoubtful()) && open > 0) {
      Heading outside = find(cell, Vocabulary.words(text.substring(0, open)), unit);
      Heading inside = find(cell, Vocabulary.words(text.substring(open)), unit);
      boolean estimate = inside != null && isEstimate(inside.column());
      found =
          outside != null && !(outside.isDoubtful() && estimate)
              ? outside
              : estimate ? inside : found;
    }
    int slash = text.indexOf('/');
    if (found == null && slash > 0) {
      // As in "Name / Title".
      Heading first = find(cell, Vocabulary.words(text.substring(0, slash)), unit);
      found = first != null && first.column().isKey() ? first : null;
    }
    if (found == null) {
      // As in "Optimistic dur."
      Heading bare = find(cell, without("measure", all), unit);
      found = bare != null && isEstimate(bare.column()) ? bare : null;
    }
    return found != null ? found : misspelled(cell, all, unit);
  }

  /** Where signs decide: "Crash cost/day" is no total, and "Normal ($)" no duration. */
  private static @Nullable Heading money(
      Cell cell, String text, @Nullable Heading byWords, @Nullable Unit unit) {
    String spelled = text;
    if (text.chars().anyMatch(c -> Character.getType(c) == Character.CURRENCY_SYMBOL)
        && byWords != null
        && byWords.isDoubtful()
        && (byWords.column() == Column.DURATION || byWords.column() == Column.CRASH_DURATION)) {
      spelled = "cost " + text;
    }
    spelled = spelled.replace("/", " per ");
    Heading found = spelled.equals(text) ? null : find(cell, Vocabulary.words(spelled), unit);
    return found != null && found.column().name().contains("COST") ? found : null;
  }

  /** Where a remark in brackets begins, or -1. */
  private static int bracket(String text) {
    return text.indexOf('(') > 0 ? text.indexOf('(') : text.indexOf('[');
  }

  public static boolean isEstimate(Column column) {
    return column == Column.OPTIMISTIC || column == Column.LIKELY || column == Column.PESSIMISTIC;
  }

  static @Nullable Unit unit(List<String> words) {
    for (int i = words.size() - 1; i >= 0; i--) {
      Unit unit = isUnit(words, i) ? Unit.named(words.get(i)) : null;
      if (unit != null) {
        return unit == Unit.PERIOD ? null : unit;
      }
    }
    return null;
  }

  /** Alone or in front, m is "most likely" and min "minimum"; t and at are other words too. */
  private static boolean isUnit(List<String> words, int index) {
    String word = words.get(index);
    boolean unclear = word.equals("m") || word.equals("t") || word.equals("at");
    return Unit.named(word) != null
        && !unclear
        && (word.length() > 3 || index > 0 || word.equals("hrs"));
  }

  private static @Nullable Heading find(Cell cell, List<String> words, @Nullable Unit unit) {
    Entry entry = Vocabulary.entries("column").get(String.join("", words));
    List<String> rest = new ArrayList<>();
    int number = 0;
    boolean qualified = false;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (word.length() <= 3 && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
        number = Integer.parseInt(word);
      } else if (isUnit(words, i)) {
        qualified = true;
      } else if (!Vocabulary.says("filler", word)) {
        rest.add(word);
      }
    }
    if (entry == null) {
      entry = ByWords.ENTRIES.get(sorted(without("filler", words)));
    }
    if (entry == null && rest.isEmpty()) {
      // "Days" alone is a duration, but "Week 3" is part of a chart.
      Column column = qualified ? Column.DURATION : Column.ACTIVITY;
      boolean fits = number == 0 && (qualified ? isPlural(words) : namesTasks(words));
      return fits ? new Heading(cell, column, Certainty.DOUBTFUL, unit, 0) : null;
    }
    entry = entry != null ? entry : ByWords.ENTRIES.get(sorted(rest));
    if (entry == null) {
      entry = ByWords.ENTRIES.get(sorted(without("list", rest)));
      Column column = entry == null ? null : Column.named(entry.meaning());
      if (column == null || !(column.isLink() || column == Column.PARENT)) {
        return null;
      }
    }
    requireNonNull(entry);
    Column column = requireNonNull(Column.named(entry.meaning()), entry.meaning());
    Certainty certainty = entry.doubtful() ? Certainty.DOUBTFUL : Certainty.USUAL;
    return number == 0 || column.isNumbered()
        ? new Heading(cell, column, certainty, unit, number)
        : null;
  }

  private static boolean isPlural(List<String> words) {
    return words.stream()
            .anyMatch(
                word ->
                    Unit.named(word) != null && "seni".indexOf(word.charAt(word.length() - 1)) >= 0)
        && !words.contains("mon");
  }

  private static boolean namesTasks(List<String> words) {
    return words.stream().anyMatch(word -> "activity".equals(Vocabulary.meaning("column", word)));
  }

  private static @Nullable Heading misspelled(Cell cell, List<String> words, @Nullable Unit unit) {
    List<String> rest = without("filler", words);
    Optional<String> near =
        rest.isEmpty() || rest.get(0).isEmpty()
            ? Optional.empty()
            : Spelling.nearMiss(String.join("", rest), OFTEN_MISSPELLED);
    Heading meant =
        near.isPresent()
                && near.get()
                    .startsWith(rest.get(0).substring(0, Math.min(2, rest.get(0).length())))
            ? find(cell, List.of(near.get()), unit)
            : null;
    return meant == null ? null : new Heading(cell, meant.column(), Certainty.MISSPELLED, unit, 0);
  }

  private static List<String> without(String kind, List<String> words) {
    List<String> rest = new ArrayList<>();
    for (String word : words) {
      if (!Vocabulary.entries("word " + kind).containsKey(word)) {
        rest.add(word);
      }
    }
    return rest;
  }

  private static String sorted(List<String> words) {
    List<String> copy = new ArrayList<>(words);
    Collections.sort(copy);
    return String.join(" ", copy);
  }

  /** Beside other estimates, "to" and "min" are the optimistic time, and "mode" the likely one. */
  public static void completeEstimates(Set<Column> columns) {
    if (columns.containsAll(EnumSet.of(Column.CRASH_DURATION, Column.PESSIMISTIC))
        && Collections.disjoint(columns, EnumSet.of(Column.OPTIMISTIC, Column.DURATION, Column.TO))
        && (columns.contains(Column.LIKELY) || columns.remove(Column.MODE))) {
      columns.remove(Column.CRASH_DURATION);
      columns.addAll(EnumSet.of(Column.OPTIMISTIC, Column.LIKELY));
    }
    if (columns.containsAll(EnumSet.of(Column.TO, Column.LIKELY, Column.PESSIMISTIC))
        && !columns.contains(Column.OPTIMISTIC)
        && !columns.contains(Column.FROM)) {
      columns.remove(Column.TO);
      columns.add(Column.OPTIMISTIC);
    }
  }

  /** Whether these columns say which task each row is. */
  public static boolean hasKey(Set<Column> columns) {
    return columns.stream().anyMatch(Column::isKey)
        || columns.containsAll(EnumSet.of(Column.FROM, Column.TO));
  }

  /** Whether these columns say how long each task takes. */
  public static boolean hasDurations(Set<Column> columns) {
    return columns.contains(Column.DURATION)
        || columns.contains(Column.WORK)
        || columns.containsAll(EnumSet.of(Column.OPTIMISTIC, Column.LIKELY, Column.PESSIMISTIC))
        || (columns.contains(Column.START)
            && (columns.contains(Column.FINISH) || columns.contains(Column.DUE)));
  }
}
