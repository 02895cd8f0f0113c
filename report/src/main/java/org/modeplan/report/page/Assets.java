package org.modeplan.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The files of the page, which a saved report holds and the workbench serves. */
public final class Assets {
  /** The name of all the style sheets as one. */
  static final String STYLES = "styles.css";

  /** A later one overrides an earlier one. */
  private static final List<String> SHEETS =
      List.of("base", "report", "tables", "charts", "gantt", "values", "print");

  private Assets() {}

  /** A script or a style sheet by its bare name, such as {@code gantt.js}. */
  public static Optional<String> read(String name) {
    if (name.equals(STYLES)) {
      return Optional.of(
          SHEETS.stream()
              .map(it -> resource(it + ".css").orElseThrow())
              .collect(Collectors.joining()));
    }
    return name.matches("[a-z-]+\\.(js|css)") ? resource(name) : Optional.empty();
  }

  static Optional<String> resource(String name) {
    try (InputStream in = Assets.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }
}
