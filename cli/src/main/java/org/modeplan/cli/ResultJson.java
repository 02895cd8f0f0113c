package org.modeplan.cli;

import org.jspecify.annotations.Nullable;
import org.modeplan.model.Schedule;
import org.modeplan.search.Result;
import org.modeplan.search.Statistics;

/** Results and errors as JSON objects. */
final class ResultJson {
  private ResultJson() {}

  static String of(Answer answer, boolean withStatistics) {
    Json json = new Json();
    addFields(json, answer);
    if (withStatistics) {
      Statistics statistics = answer.result().statistics();
      json.beginObject("stats").beginObject("counts");
      statistics.counts().forEach((name, count) -> json.put(name, count.longValue()));
      json.endObject().beginObject("seconds");
      statistics.seconds().forEach((phase, seconds) -> json.put(phase, seconds.doubleValue()));
      json.endObject().endObject();
    }
    return json.toLine();
  }

  static void addFields(Json json, Answer answer) {
    Result result = answer.result();
    json.put("file", answer.file())
        .put("objective", result.objective())
        .put("strategy", result.strategy())
        .put("status", Text.word(result.status()))
        .put("value", result.value())
        .put("bound", result.bound())
        .put("gap", result.gap())
        .put("seconds", result.seconds())
        .put("message", answer.message().orElse(null));
    if (result.schedule().isPresent()) {
      Schedule schedule = result.schedule().get();
      json.put("completion", schedule.completion()).beginList("schedule");
      for (Schedule.Entry entry : schedule.entries()) {
        json.beginItem()
            .put("activity", entry.activity())
            .put("mode", entry.mode())
            .put("start", entry.start())
            .put("finish", entry.finish())
            .endObject();
      }
      json.endList();
    }
  }

  static String error(@Nullable String file, Failure failure) {
    return new Json()
        .put("file", file)
        .put("status", "error")
        .put("message", failure.getMessage())
        .toLine();
  }
}
