package org.modeplan.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.modeplan.model.InputFile;
import org.modeplan.model.Slack;

/** What a schedule's file holds beside its starts and modes. Immutable. */
public final class WriteOptions {
  /** The schedule alone. */
  public static final WriteOptions DEFAULT = builder().build();

  private final Optional<InputFile> source;
  private final ReadOptions sourceOptions;
  private final Map<String, Slack> floats;
  private final List<String> notes;
  private final Optional<String> person;
  private final Consumer<String> warnings;

  private WriteOptions(Builder builder) {
    source = builder.source;
    sourceOptions = builder.sourceOptions;
    floats = Map.copyOf(builder.floats);
    notes = builder.notes;
    person = builder.person;
    warnings = builder.warnings;
  }

  public static Builder builder() {
    return new Builder();
  }

  /** The file that the project was read from. A planning tool's file is written as its copy. */
  public Optional<InputFile> original() {
    return source;
  }

  /** The path of the {@link #original}, if it has one. */
  public Optional<Path> source() {
    return source.flatMap(InputFile::path);
  }

  /** The options that the source was read with. */
  public ReadOptions sourceOptions() {
    return sourceOptions;
  }

  /** By activity id. Without any, the file has no such columns. */
  public Map<String, Slack> floats() {
    return floats;
  }

  /** Whose tasks a calendar holds, if not everyone's. */
  public Optional<String> person() {
    return person;
  }

  /** What was assumed, rounded or left out, as sentences. */
  public List<String> notes() {
    return notes;
  }

  /** Gets a located sentence for each thing that the file could not hold, or that was set aside. */
  public Consumer<String> warnings() {
    return warnings;
  }

  /** Collects options. */
  public static final class Builder {
    private Optional<InputFile> source = Optional.empty();
    private ReadOptions sourceOptions = ReadOptions.DEFAULT;
    private final Map<String, Slack> floats = new HashMap<>();
    private List<String> notes = List.of();
    private Optional<String> person = Optional.empty();
    private Consumer<String> warnings = warning -> {};

    private Builder() {}

    public Builder source(Path file, ReadOptions options) {
      return source(InputFile.of(file), options);
    }

    public Builder source(InputFile file, ReadOptions options) {
      source = Optional.of(file);
      sourceOptions = options;
      return this;
    }

    public Builder floats(List<Slack> rows) {
      floats.clear();
      rows.forEach(row -> floats.put(row.activity(), row));
      return this;
    }

    public Builder person(String name) {
      person = Optional.of(name);
      return this;
    }

    public Builder notes(List<String> sentences) {
      notes = List.copyOf(sentences);
      return this;
    }

    public Builder warnings(Consumer<String> listener) {
      warnings = listener;
      return this;
    }

    public WriteOptions build() {
      return new WriteOptions(this);
    }
  }
}
