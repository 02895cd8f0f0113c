package org.modeplan.formats;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.modeplan.model.InputFile;
import org.modeplan.model.PeriodLength;
import org.modeplan.model.Time;

/** What a reader needs to know that the file does not say. Immutable. */
public final class ReadOptions {
  /** Reads a file as it stands. */
  public static final ReadOptions DEFAULT = builder().build();

  private final Optional<String> columns;
  private final Optional<String> sheet;
  private final Optional<Charset> encoding;
  private final Optional<Time> start;
  private final Optional<Time> now;
  private final Optional<PeriodLength> period;
  private final Optional<String> project;
  private final Map<String, String> capacities;
  private final Optional<InputFile> with;
  private final boolean useDates;
  private final boolean asContract;

  private ReadOptions(Builder builder) {
    columns = builder.columns;
    sheet = builder.sheet;
    encoding = builder.encoding;
    start = builder.start;
    now = builder.now;
    period = builder.period;
    project = builder.project;
    capacities = Collections.unmodifiableMap(new LinkedHashMap<>(builder.capacities));
    with = builder.with;
    useDates = builder.useDates;
    asContract = builder.asContract;
  }

  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder = builder().useDates(useDates).asContract(asContract);
    builder.columns = columns;
    builder.sheet = sheet;
    builder.encoding = encoding;
    builder.start = start;
    builder.now = now;
    builder.period = period;
    builder.project = project;
    builder.capacities.putAll(capacities);
    builder.with = with;
    return builder;
  }

  /**
   * What a table's columns are: by position, {@code activity,-,duration}, or by name, {@code
   * predecessors=Waits on}.
   */
  public Optional<String> columns() {
    return columns;
  }

  /** The sheet of a workbook that holds the tasks. */
  public Optional<String> sheet() {
    return sheet;
  }

  /** The encoding of a text file that has no byte-order mark. */
  public Optional<Charset> encoding() {
    return encoding;
  }

  /** Replaces the file's start. */
  public Optional<Time> start() {
    return start;
  }

  /**
   * The status date, from which the rest of started work goes on; a number is in the file's unit.
   */
  public Optional<Time> now() {
    return now;
  }

  /** The length of a period, in place of the one that the reader would choose. */
  public Optional<PeriodLength> period() {
    return period;
  }

  /** The id or name of the project to read from a file that holds several. */
  public Optional<String> project() {
    return project;
  }

  /**
   * Capacities by resource id, as typed: {@code 6}, {@code 50%} or {@code unlimited}. They make a
   * table's column of that name a resource. A capacity that the file states is the caller's to
   * replace.
   */
  public Map<String, String> capacities() {
    return capacities;
  }

  /** A table that adds modes, cash, due dates, resources and settings to the file's project. */
  public Optional<InputFile> amendment() {
    return with;
  }

  /** The path of the {@link #amendment}, if it has one. */
  public Optional<Path> with() {
    return with.flatMap(InputFile::path);
  }

  /** Whether a table's start and finish columns count, which are otherwise left out. */
  public boolean useDates() {
    return useDates;
  }

  /**
   * Whether a table is read as a contract even without prices or terms of its own, as it must be
   * for an overdraft to make sense: its revenue is a price, and its cost is paid as work is done.
   */
  public boolean asContract() {
    return asContract;
  }

  /** Collects options. */
  public static final class Builder {
    private Optional<String> columns = Optional.empty();
    private Optional<String> sheet = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private Optional<Time> start = Optional.empty();
    private Optional<Time> now = Optional.empty();
    private Optional<PeriodLength> period = Optional.empty();
    private Optional<String> project = Optional.empty();
    private final Map<String, String> capacities = new LinkedHashMap<>();
    private Optional<InputFile> with = Optional.empty();
    private boolean useDates;
    private boolean asContract;

    private Builder() {}

    public Builder columns(String columns) {
      this.columns = Optional.of(columns);
      return this;
    }

    public Builder sheet(String name) {
      sheet = Optional.of(name);
      return this;
    }

    public Builder encoding(Charset encoding) {
      this.encoding = Optional.of(encoding);
      return this;
    }

    public Builder start(Time date) {
      start = Optional.of(date);
      return this;
    }

    public Builder now(Time date) {
      now = Optional.of(date);
      return this;
    }

    public Builder period(PeriodLength length) {
      period = Optional.of(length);
      return this;
    }

    public Builder project(String idOrName) {
      project = Optional.of(idOrName);
      return this;
    }

    /** Adds a capacity, or replaces that of the same resource. */
    public Builder capacity(String resource, String amount) {
      capacities.put(resource, amount);
      return this;
    }

    public Builder with(Path table) {
      return with(InputFile.of(table));
    }

    public Builder with(InputFile table) {
      with = Optional.of(table);
      return this;
    }

    public Builder useDates(boolean use) {
      useDates = use;
      return this;
    }

    public Builder asContract(boolean isContract) {
      asContract = isContract;
      return this;
    }

    public ReadOptions build() {
      return new ReadOptions(this);
    }
  }
}
