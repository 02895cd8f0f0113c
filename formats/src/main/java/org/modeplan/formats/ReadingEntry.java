package org.modeplan.formats;

import java.util.Optional;
import org.modeplan.model.Place;

/**
 * What one table, column or row of a spreadsheet was taken for.
 *
 * @param place a column's header, or the row; a table stands at its header row
 * @param header a column's header or a row's first cell; empty for a table
 * @param meaning such as {@code duration}; empty where it was skipped
 * @param detail a unit, an order of dates, or why it was skipped; may be empty
 */
public record ReadingEntry(Place place, String header, Optional<String> meaning, String detail) {}
