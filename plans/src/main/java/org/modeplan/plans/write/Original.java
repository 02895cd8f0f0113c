package org.modeplan.plans.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import com.google.common.base.Utf8;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Optional;
import java.util.stream.Stream;
import org.modeplan.formats.OpenedProject;
import org.modeplan.formats.WriteOptions;
import org.modeplan.formats.planning.PlanningTools;
import org.modeplan.formats.text.Source;
import org.modeplan.plans.edit.Merge;
import org.modeplan.plans.edit.PrimaveraXmlMerge;
import org.modeplan.plans.edit.XerMerge;
import org.modeplan.plans.edit.XmlMerge;
import org.modeplan.plans.file.ToolFiles;
import org.modeplan.plans.file.ToolPlan;
import org.modeplan.plans.read.PlanReader;

/** The planning tool's file that a project came from. */
final class Original {
  /** Enough for a byte-order mark and a word, in any encoding. */
  private static final int HEAD = 64;

  final byte[] bytes;
  final ToolPlan plan;

  /** The project as the file states it, without amendments. */
  final OpenedProject opened;

  private final Source source;

  private Original(byte[] bytes, Source source) {
    this.bytes = bytes;
    this.source = source;
    plan = ToolFiles.open(bytes, source);
    opened = PlanReader.read(plan, source);
  }

  /** There is none if the project came from another kind of file, or from none. */
  static Optional<Original> of(WriteOptions options, Source target) throws IOException {
    if (options.original().isEmpty() || !options.source().map(Files::isRegularFile).orElse(true)) {
      return Optional.empty();
    }
    Source from = new Source(options.original().get(), options.sourceOptions(), note -> {});
    if (options.source().isPresent()
        && target.input().path().filter(Files::exists).isPresent()
        && Files.isSameFile(from.file(), target.file())) {
      throw target.error("This is the file that was read. Give the copy another name.");
    }
    byte[] bytes = from.bytes();
    return PlanningTools.recognises(bytes, from)
        ? Optional.of(new Original(bytes, from))
        : Optional.empty();
  }

  /** Its format, if that is one that is written. */
  Optional<Format> format() {
    String start = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
    String visible = CharMatcher.inRange('!', '~').retainFrom(start);
    if (visible.startsWith("ERMHDR")) {
      return Optional.of(Format.XER);
    }
    // The binary files of MS Project and ProjectLibre may have a "<" among their first bytes too.
    boolean isBinary = start.startsWith("\u00d0\u00cf") || start.startsWith("\u00ac\u00ed");
    return Stream.of(Format.MS_PROJECT_XML, Format.PRIMAVERA_XML)
        .filter(xml -> xml.tool() == plan.tool() && visible.startsWith("<") && !isBinary)
        .findFirst();
  }

  /** The way to change its text, if it is in the format that is wanted. */
  Optional<Merge> mergeFor(Format wanted) {
    return format()
        .filter(wanted::equals)
        .map(
            format ->
                switch (format) {
                  case XER -> new XerMerge(bytes, codePage());
                  case MS_PROJECT_XML -> new XmlMerge(bytes);
                  case PRIMAVERA_XML -> new PrimaveraXmlMerge(bytes);
                });
  }

  /** A file of plain ASCII is taken to be in Primavera's usual code page. */
  private Charset codePage() {
    boolean isAscii = CharMatcher.ascii().matchesAllOf(new String(bytes, ISO_8859_1));
    Charset found = !isAscii && Utf8.isWellFormed(bytes) ? UTF_8 : ToolFiles.WESTERN;
    return source.options().encoding().filter(Charset::canEncode).orElse(found);
  }
}
