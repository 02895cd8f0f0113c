package org.modeplan.formats.benchmark;

import java.util.Optional;
import org.modeplan.formats.FileException;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Project;

/** Tells the benchmark formats from each other and from tables. */
public final class BenchmarkFiles {
  private BenchmarkFiles() {}

  /** The project, or nothing if the text is no benchmark's. */
  public static Optional<Project> read(String text, Source source) {
    if (source.options().columns().isPresent()) {
      return Optional.empty();
    }
    if (PsplibReader.recognises(text, source)) {
      return Optional.of(new PsplibReader(text, source).read());
    }
    if (MspspReader.recognises(text)) {
      return Optional.of(new MspspReader(text, source).read());
    }
    if (ProGenMaxReader.recognises(text, source)) {
      return Optional.of(ProGenMaxReader.read(text, source));
    }
    try {
      if (PattersonReader.recognises(text, source)) {
        return Optional.of(PattersonReader.read(text, source));
      }
    } catch (FileException notPatterson) {
      UnsolvedBenchmarks.refuse(text, source);
      throw notPatterson;
    }
    UnsolvedBenchmarks.refuse(text, source);
    return Optional.empty();
  }
}
