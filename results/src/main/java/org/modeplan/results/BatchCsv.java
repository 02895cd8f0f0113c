package org.modeplan.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.output.CsvTable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** A batch as one sheet: of each line of JSON, the fields that fit in a cell. */
public final class BatchCsv {
  private static final List<String> COLUMNS =
      List.of(
          "file",
          "status",
          "objective",
          "value",
          "bound",
          "gap",
          "completion",
          "span",
          "completionDate",
          "moved",
          "overdraftNeeded",
          "seconds",
          "message");

  private BatchCsv() {}

  public static String header() {
    return line(COLUMNS);
  }

  /** The row for a result or an error, as {@link ResultJson} wrote it. */
  public static String row(String result) {
    Map<String, Object> fields = new HashMap<>();
    try (JsonParser json = JsonLine.parse(result)) {
      json.nextToken();
      for (String name = json.nextName(); name != null; name = json.nextName()) {
        JsonToken token = json.nextToken();
        if (token == JsonToken.VALUE_STRING) {
          fields.put(name, json.getString());
        } else if (token.isNumeric()) {
          fields.put(name, json.getDoubleValue());
        }
        json.skipChildren();
      }
    }
    List<@Nullable Object> cells = new ArrayList<>();
    COLUMNS.forEach(column -> cells.add(fields.get(column)));
    return line(cells);
  }

  private static String line(List<? extends @Nullable Object> cells) {
    StringBuilder text = new StringBuilder();
    try {
      new CsvTable(text).row(cells);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }
}
