package org.modeplan.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The files of the page, which a saved report holds and the workbench serves. */
public final class Assets {
  private Assets() {}

  /** A script or a style sheet by its bare name, such as {@code gantt.js}. */
  public static Optional<String> read(String name) {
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
