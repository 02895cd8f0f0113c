package org.modeplan.web;

import java.util.function.Supplier;
import org.modeplan.app.Answer;
import org.modeplan.report.Report;

/**
 * What a search came to.
 *
 * @param plan the answer that has its plan, or the reasons why there is none
 */
record Outcome(Supplier<String> json, Supplier<Report> report, Answer plan) {
  /** The data of a stream's last event. */
  String forThePage() {
    return Json.object(
        out -> {
          out.writeName("result").writeRawValue(json.get().strip());
          out.writeName("view").writeRawValue(report.get().json().strip());
          out.writeArrayPropertyStart("remedies");
          Cures.write(out, plan);
          out.writeEndArray();
        });
  }
}
