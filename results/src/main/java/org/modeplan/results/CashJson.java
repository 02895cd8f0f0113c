package org.modeplan.results;

import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.cash.CashCurve;
import tools.jackson.core.JsonGenerator;

/** A valid schedule's overdraft and cash as fields of a result. */
public final class CashJson {
  private CashJson() {}

  /** Writes nothing if no money moves. */
  public static void write(JsonGenerator json, Project project, Schedule schedule) {
    if (!project.hasMoney()) {
      return;
    }
    CashCurve cash = CashCurve.of(project, schedule);
    JsonLine.writeNumber(json, "overdraftNeeded", cash.overdraftNeeded());
    json.writeArrayPropertyStart("cash");
    for (CashCurve.Row row : cash.rows()) {
      json.writeStartObject().writeNumberProperty("time", row.time());
      ResultJson.writeDate(json, "date", project.timeline().asStart(row.time()));
      JsonLine.writeNumber(json, "in", row.in());
      JsonLine.writeNumber(json, "out", row.out());
      JsonLine.writeNumber(json, "balance", row.balance());
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
