package org.modeplan.results;

import java.util.List;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import tools.jackson.core.JsonGenerator;

/** How a file was read, as JSON. */
public final class ReadingJson {
  private ReadingJson() {}

  public static String of(String file, Project project, List<ReadingEntry> reading) {
    JsonGenerator json = JsonLine.begin();
    json.writeStringProperty("file", file).writeStringProperty("status", "read");
    json.writeNumberProperty("activities", project.activities().size());
    json.writeNumberProperty("resources", project.resources().size());
    write(json, reading);
    JsonLine.writeTexts(json, "notes", project.notes());
    return JsonLine.end(json);
  }

  static void write(JsonGenerator json, List<ReadingEntry> reading) {
    json.writeArrayPropertyStart("reading");
    for (ReadingEntry entry : reading) {
      Place place = entry.place();
      json.writeStartObject().writeStringProperty("file", place.file());
      json.writeStringProperty("sheet", place.sheet().isEmpty() ? null : place.sheet());
      json.writeNumberProperty("row", place.row());
      json.writeStringProperty("column", place.column() == 0 ? null : place.letters());
      json.writeStringProperty("header", entry.header());
      json.writeStringProperty("meaning", entry.meaning().orElse(null));
      json.writeStringProperty("detail", entry.detail()).writeEndObject();
    }
    json.writeEndArray();
  }
}
