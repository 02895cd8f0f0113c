package org.modeplan.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.modeplan.app.Answer;
import org.modeplan.model.Note;
import org.modeplan.report.Report;

/**
 * What a search came to.
 *
 * @param plan the answer that has its plan, or the reasons why there is none
 * @param warnings where its job puts them
 */
record Outcome(Supplier<String> json, Supplier<Report> report, Answer plan, List<Note> warnings) {
  /** A file, with what it could not hold. */
  record Export(ByteBuffer bytes, List<String> warnings) {}

  private static final int MOST_CAUSES = 5;

  /** As a file of this name, such as {@code plan.xlsx}. */
  synchronized Export export(String name) {
    warnings.clear();
    ByteBuffer bytes = ByteBuffer.wrap(bytes(name));
    return new Export(bytes, warnings.stream().map(Note::toString).toList());
  }

  private byte[] bytes(String name) {
    if (name.endsWith(".html")) {
      return report.get().html().getBytes(UTF_8);
    }
    return name.endsWith(".json") ? json.get().getBytes(UTF_8) : plan.bytes(name);
  }

  /** The page lists the remedies with their buttons, so its verdict gives only the causes. */
  private Report view() {
    Report whole = report.get();
    return plan.diagnosis()
        .filter(it -> !it.cures().isEmpty() || it.leastOverdraft().isPresent())
        .map(it -> whole.withExplanation(it.causes().stream().limit(MOST_CAUSES).toList()))
        .orElse(whole);
  }

  /** The data of a stream's last event. */
  String forThePage() {
    return Json.object(
        out -> {
          out.writeName("result").writeRawValue(json.get().strip());
          out.writeName("view").writeRawValue(view().json().strip());
          out.writeArrayPropertyStart("remedies");
          Cures.write(out, plan);
          out.writeEndArray();
        });
  }
}
