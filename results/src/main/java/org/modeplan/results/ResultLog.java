package org.modeplan.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.FileException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** What an earlier batch printed: one JSON result a line. */
public final class ResultLog {
  /** These change no proved result. */
  private static final Set<String> EFFORT = Set.of("time-limit", "gap");

  /** These are compared by what they came to, or not at all. */
  private static final Set<String> APART = Set.of("objective", "strategy", "threads");

  /** The releases that recorded no options had none of these, so no line of theirs keeps one. */
  private static final Set<String> LATER_RULES =
      Set.of("limit", "constraint", "overdraft", "plans");

  /** A line's own fields of text or numbers, and its options: null if its release had none. */
  private record Line(Map<String, String> fields, @Nullable Map<String, List<String>> options) {}

  private final ListMultimap<String, Line> lines = ArrayListMultimap.create();

  private ResultLog() {}

  /** Keeps each whole line that is no error, and was not cut short by a signal. */
  public static ResultLog read(Path log) {
    ResultLog read = new ResultLog();
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(log), UTF_8))) {
      int number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        if (!line.isBlank() && !line.startsWith("{\"") && !line.equals("{")) {
          throw new FileException(
              log,
              "line " + number,
              "This is no result. Give a file of what 'modeplan batch' printed on standard output.");
        }
        Line parsed = parse(line);
        String file = parsed.fields.get("file");
        if (file != null && isResult(parsed.fields)) {
          read.lines.put(key(file), parsed);
        }
      }
    } catch (IOException unreadable) {
      throw new FileException(
          log, "", "It cannot be read. Check that it is a file, and its permissions.");
    }
    return read;
  }

  private static boolean isResult(Map<String, String> fields) {
    return !fields.getOrDefault("status", "error").equals("error")
        && !fields.getOrDefault("message", "").contains("was cancelled");
  }

  /** It has no fields if a crash has torn it. */
  private static Line parse(String line) {
    Map<String, String> fields = new HashMap<>();
    Map<String, List<String>> options = null;
    try (JsonParser json = JsonLine.parse(line)) {
      json.nextToken();
      for (String name = json.nextName(); name != null; name = json.nextName()) {
        JsonToken token = json.nextToken();
        if (token == JsonToken.START_OBJECT && name.equals("options")) {
          options = parseOptions(json);
        } else if (token != null && token.isScalarValue()) {
          fields.put(name, json.getString());
        } else {
          json.skipChildren();
        }
      }
      return new Line(fields, options);
    } catch (JacksonException torn) {
      return new Line(Map.of(), null);
    }
  }

  private static Map<String, List<String>> parseOptions(JsonParser json) {
    Map<String, List<String>> options = new HashMap<>();
    for (String word = json.nextName(); word != null; word = json.nextName()) {
      List<String> values = new ArrayList<>();
      if (json.nextToken() != JsonToken.START_ARRAY) {
        values.add(json.getString());
      } else {
        while (json.nextToken() == JsonToken.VALUE_STRING) {
          values.add(json.getString());
        }
      }
      options.put(word, values);
    }
    return options;
  }

  private static String key(String file) {
    return new File(file).toURI().normalize().getPath();
  }

  /**
   * Whether a line for this file agrees with a run in all that it records.
   *
   * @param objective the name of the run's objective for this file. It may have to read the file,
   *     so it is asked only if the line may be for another
   */
  public boolean has(String file, RunRecord run, String strategy, Supplier<String> objective) {
    for (Line line : lines.get(key(file))) {
      boolean bothByDefault =
          line.options != null
              && !line.options.containsKey("objective")
              && !run.options().containsKey("objective");
      if (agrees(line, "strategy", strategy)
          && agrees(line, "seed", Long.toString(run.seed()))
          && hasOptions(line, run)
          && (bothByDefault || agrees(line, "objective", objective.get()))) {
        return true;
      }
    }
    return false;
  }

  private static boolean agrees(Line line, String field, String value) {
    return line.fields.getOrDefault(field, value).equals(value);
  }

  private static boolean hasOptions(Line line, RunRecord run) {
    boolean isProved =
        Set.of("optimal", "infeasible").contains(line.fields.getOrDefault("status", ""));
    return line.options == null
        ? Collections.disjoint(run.options().keySet(), LATER_RULES)
        : rules(line.options, isProved).equals(rules(run.options(), isProved));
  }

  /** The options that decide a result, each value once and in no order. */
  private static Set<String> rules(Map<String, ?> options, boolean isProved) {
    Set<String> rules = new HashSet<>();
    options.forEach(
        (word, given) -> {
          if (!APART.contains(word) && !(isProved && EFFORT.contains(word))) {
            for (String text : RunRecord.textsOf(given)) {
              List<String> values =
                  word.equals("without")
                      ? Splitter.on(',').trimResults().splitToList(text)
                      : List.of(text);
              values.forEach(value -> rules.add(word + "=" + value));
            }
          }
        });
    return rules;
  }

  /** Whether a line added to the file would run on from a torn one. */
  public static boolean endsWithinALine(Path log) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(log.toFile(), "r")) {
      file.seek(Math.max(0, file.length() - 1));
      int last = file.read();
      return last >= 0 && last != '\n';
    }
  }
}
