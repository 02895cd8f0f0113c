package org.modeplan.results;

import org.modeplan.model.Project;
import org.modeplan.model.Schedule;
import org.modeplan.model.ShownDates;
import org.modeplan.report.text.ChangeText;
import org.modeplan.report.text.Text;
import org.modeplan.search.baseline.CashChange;
import org.modeplan.search.baseline.Change;
import org.modeplan.search.baseline.Changes;
import org.modeplan.search.baseline.Slip;
import tools.jackson.core.JsonGenerator;

/** The fields that a baseline adds to a result and to its rows. */
final class ChangesJson {
  private final Project project;
  private final Changes changes;
  private final ChangeText text;

  ChangesJson(Project project, Changes changes) {
    this.project = project;
    this.changes = changes;
    text = new ChangeText(project, changes);
  }

  void writeRow(JsonGenerator json, Schedule.Entry entry) {
    Change change = changes.find(entry.activity()).orElse(null);
    if (change == null) {
      return;
    }
    json.writeNumberProperty("baselineStart", change.baselineStart());
    Schedule.Entry planned =
        new Schedule.Entry(
            entry.activity(), entry.mode(), change.baselineStart(), change.baselineFinish());
    ResultJson.writeDate(json, "baselineStartDate", ShownDates.start(project, planned));
    json.writeNumberProperty("movedBy", change.movedBy());
    if (change.cause() != Change.Cause.NONE) {
      json.writeStringProperty("movedBecause", text.why(change));
    }
  }

  void writeFields(JsonGenerator json) {
    json.writeNumberProperty("moved", changes.moved());
    json.writeObjectPropertyStart("changes");
    JsonLine.writeTexts(json, "summary", text.sentences());
    json.writeArrayPropertyStart("slips");
    for (Slip slip : changes.slips()) {
      json.writeStartObject().writeStringProperty("activity", slip.activity());
      json.writeStringProperty("kind", Text.word(slip.kind()));
      json.writeNumberProperty("periods", slip.periods());
      json.writeNumberProperty("pushed", slip.pushed());
      json.writeBooleanProperty("delaysFinish", changes.delaysFinish(slip)).writeEndObject();
    }
    json.writeEndArray();
    if (changes.cash().isPresent()) {
      CashChange cash = changes.cash().get();
      writeAmounts(json, "netCash", cash.netBefore(), cash.netAfter());
      writeAmounts(json, "overdraftNeeded", cash.overdraftBefore(), cash.overdraftAfter());
      writeAmounts(json, "presentValue", cash.valueBefore(), cash.valueAfter());
    }
    json.writeEndObject();
  }

  private static void writeAmounts(JsonGenerator json, String name, double before, double after) {
    json.writeObjectPropertyStart(name).writeNumberProperty("before", before);
    json.writeNumberProperty("after", after).writeEndObject();
  }
}
