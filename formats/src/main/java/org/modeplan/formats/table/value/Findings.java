package org.modeplan.formats.table.value;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.grid.Row;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;

/**
 * What one try at a file has found: what each part is, where the file contradicts itself, and how
 * else it might be read.
 */
public final class Findings {
  /** A correction to offer if it works, in a sentence such as "If it holds links, give %s." */
  public record Advice(String words, Remedy remedy) {
    public Advice(String words, String columns) {
      this(words, new Remedy("columns", columns));
    }
  }

  /** A correction that is made unasked if the file agrees with it better, and what it does. */
  public record Rival(Place place, String columns, String effect) {}

  private static final int MOST_LISTED = 16;

  /** A misreading outweighs this many misfits that a holiday would explain. */
  private static final int GROSS = 10;

  private final Source source;
  private final Map<Place, ReadingEntry> entries = new LinkedHashMap<>();
  private final Map<Note, List<Advice>> advice = new HashMap<>();
  private final Set<Rival> rivals = new LinkedHashSet<>();
  private final Map<String, Note> contradictions = new LinkedHashMap<>();
  private final Map<String, Note> slips = new LinkedHashMap<>();
  private final Map<Cell, Integer> optional = new HashMap<>();
  private int misfits;

  public Findings(Source source) {
    this.source = source;
  }

  /** Records what a part is, or with null that it is skipped. The last word on a place holds. */
  public void take(Place place, String header, @Nullable String meaning, String detail) {
    Place located = place.in(source.input().name());
    entries.put(place, new ReadingEntry(located, header, Optional.ofNullable(meaning), detail));
  }

  public void take(Cell header, @Nullable String meaning, String detail) {
    take(header.place(), header.text(), meaning, detail);
  }

  /** Adds a detail to a part that has a meaning. */
  public void detail(Place place, String detail) {
    entries.computeIfPresent(
        place,
        (key, old) ->
            old.meaning().isEmpty()
                ? old
                : new ReadingEntry(old.place(), old.header(), old.meaning(), detail));
  }

  /** Records a row that is skipped, and says so. */
  public void skip(Row row, String why, String note, Object... parts) {
    take(row.place(), row.first().text(), null, why);
    source.warn(row.place(), note, parts);
  }

  /** Records columns that are skipped, and says so. */
  public void leaveOut(List<Cell> headers, Object reason) {
    headers.forEach(header -> take(header, null, "left out"));
    about(headers, "was", "were", Note.of("left out", reason));
  }

  /** Says something of some columns, if there are any, with the verb for one or for several. */
  public void about(List<Cell> headers, String one, String several, Object rest) {
    if (!headers.isEmpty()) {
      boolean alone = headers.size() == 1;
      String text = alone ? "The column %s %s %s" : "The columns %s %s %s";
      source.warn(headers.get(0).place(), text, list(headers), alone ? one : several, rest);
    }
  }

  /** The first cells' texts, in quotes. */
  public static String list(List<Cell> cells) {
    int more = cells.size() - MOST_LISTED;
    List<String> texts =
        cells.stream().limit(MOST_LISTED).map(cell -> Source.quote(cell.text())).toList();
    return String.join(", ", texts) + (more > 0 ? " and " + more + " more" : "");
  }

  /** Counts a contradiction within the file. The first of each kind is told. */
  public void misfit(boolean gross, Place place, String text, Object... parts) {
    misfits += gross ? GROSS : 1;
    (gross ? contradictions : slips).computeIfAbsent(text, kind -> source.note(place, text, parts));
  }

  /** The fault, with corrections that may get past it. */
  public FileException doubt(FileException fault, List<Advice> choices) {
    advice.put(fault.note(), choices);
    return fault;
  }

  /** Tells a note, with a correction for those who meant something else. */
  public void advise(Place place, Note words, Advice choice) {
    advice.put(source.note(place, words), List.of(choice));
    source.warn(place, words);
  }

  /** As {@link #advise}, among the first notes. */
  public void adviseFirst(Place place, Note words, Advice choice) {
    Note note = source.note(place, words);
    advice.put(note, List.of(choice));
    slips.put(choice.words(), note);
  }

  public void rival(Place place, String columns, String effect) {
    rivals.add(new Rival(place, columns, effect));
  }

  /** In the order of the file. */
  public List<ReadingEntry> entries() {
    List<String> sheets = entries.keySet().stream().map(Place::sheet).distinct().toList();
    Comparator<Place> bySheet = Comparator.comparingInt(place -> sheets.indexOf(place.sheet()));
    Comparator<Place> order = bySheet.thenComparingInt(Place::row).thenComparingInt(Place::column);
    return entries.values().stream()
        .sorted(Comparator.comparing(ReadingEntry::place, order))
        .toList();
  }

  /** Marks a column that a plan can do without. */
  public void markOptional(Cell header, int lastRow) {
    optional.put(header, lastRow);
  }

  /** The header over a place, if a plan can do without its column. */
  public Optional<Cell> optional(Place place) {
    return optional.keySet().stream()
        .filter(
            header ->
                header.sheet().equals(place.sheet())
                    && header.column() + 1 == place.column()
                    && header.row() <= place.row()
                    && place.row() <= optional.getOrDefault(header, 0))
        .findFirst();
  }

  public List<Advice> adviceOn(Note note) {
    return advice.getOrDefault(note, List.of());
  }

  public Set<Rival> rivals() {
    return rivals;
  }

  /** The gross ones first. */
  public List<Note> contradictions() {
    return Stream.concat(contradictions.values().stream(), slips.values().stream()).toList();
  }

  public int misfits() {
    return misfits;
  }
}
