package org.modeplan.web;

import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.app.plugin.Faults;
import org.modeplan.app.plugin.Providers;
import org.modeplan.formats.FileException;
import org.modeplan.formats.ReadingEntry;
import org.modeplan.model.Note;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;
import org.modeplan.results.ResultJson;
import tools.jackson.core.JsonGenerator;

/** An error as it is sent: the command's JSON, with the place and the remedies as data. */
final class Fault extends RuntimeException {
  private final int status;
  private final String json;

  Fault(int status, String json) {
    super(json, null, false, false);
    this.status = status;
    this.json = json;
  }

  /** Explains whatever was thrown while working on {@code file}. */
  static Fault of(Throwable thrown, @Nullable String file, Providers providers) {
    if (thrown instanceof Fault fault) {
      return fault;
    }
    if (thrown instanceof OutOfMemoryError) {
      // Work tells of its own shortage, so this one was a neighbour's, and came before any work.
      String message = "The server is short of memory just now. Try again in a moment.";
      return new Fault(HttpStatus.TOO_MANY_REQUESTS_429, ResultJson.error(file, message));
    }
    if (thrown instanceof Refusal refusal) {
      return new Fault(
          refusal.status(), ResultJson.error(file, String.valueOf(refusal.getMessage())));
    }
    Failure failure = Faults.explain(thrown, file, providers);
    List<ReadingEntry> reading = thrown instanceof FileException bad ? bad.reading() : List.of();
    String error = ResultJson.error(file, failure.note().toString(), reading);
    return new Fault(
        failure.isBug() ? HttpStatus.INTERNAL_SERVER_ERROR_500 : HttpStatus.BAD_REQUEST_400,
        Json.with(error, json -> writeParts(json, failure.note())));
  }

  private static void writeParts(JsonGenerator json, Note note) {
    Place place = note.place();
    if (place.row() > 0) {
      json.writeObjectPropertyStart("place").writeStringProperty("file", place.file());
      json.writeStringProperty("sheet", place.sheet().isEmpty() ? null : place.sheet());
      json.writeNumberProperty("row", place.row());
      boolean isCell = place.kind() == Place.Kind.TABLE && place.column() > 0;
      json.writeStringProperty("column", isCell ? place.letters() : null).writeEndObject();
    }
    if (!note.remedies().isEmpty()) {
      write(json, "remedies", note.remedies());
    }
  }

  static void write(JsonGenerator json, String name, List<Remedy> remedies) {
    json.writeArrayPropertyStart(name);
    for (Remedy remedy : remedies) {
      json.writeStartObject().writeStringProperty("option", remedy.option());
      json.writeStringProperty("value", remedy.value()).writeEndObject();
    }
    json.writeEndArray();
  }

  int status() {
    return status;
  }

  String json() {
    return json;
  }
}
