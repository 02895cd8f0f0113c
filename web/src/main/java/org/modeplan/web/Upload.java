package org.modeplan.web;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartConfig;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.util.Attributes;
import org.eclipse.jetty.util.BufferUtil;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Failure;
import org.modeplan.model.InputFile;
import org.modeplan.model.Note;

/** The files of a request, in memory. Their names are only labels, and are never opened. */
record Upload(InputFile project, Map<String, InputFile> others, int bytes) {
  private static final String PROJECT = "project";
  private static final List<String> PARTS = List.of(PROJECT, "with", "baseline", "schedule");
  private static final int LONGEST_NAME = 200;

  /** A multipart body has named parts, and any other is the project's file. */
  static Upload of(Exchange exchange) throws IOException {
    byte[] body = exchange.body();
    Map<String, InputFile> files = new HashMap<>();
    if (exchange.contentType().toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      addParts(body, exchange.contentType(), files);
    } else if (body.length > 0) {
      files.put(PROJECT, InputFile.of(label(exchange.parameter(Command.NAME), PROJECT), body));
    }
    InputFile project = files.remove(PROJECT);
    if (project == null) {
      throw Failure.badInput(
          "There is no project. Send its file as the body, or as the part \"project\".");
    }
    return new Upload(project, files, body.length);
  }

  private static void addParts(byte[] body, String type, Map<String, InputFile> files)
      throws IOException {
    try (MultiPartFormData.Parts parts = parse(body, type)) {
      for (MultiPart.Part part : parts) {
        String role = String.valueOf(part.getName());
        if (!PARTS.contains(role) || files.containsKey(role)) {
          throw Failure.badInput(
              "The part " + Note.quote(role) + " is unknown, or is there twice. The parts are: ",
              String.join(", ", PARTS) + ".");
        }
        byte[] bytes = BufferUtil.toArray(Content.Source.asByteBuffer(part.getContentSource()));
        files.put(role, InputFile.of(label(part.getFileName(), role), bytes));
      }
    }
  }

  private static MultiPartFormData.Parts parse(byte[] body, String type) {
    MultiPartConfig inMemory =
        new MultiPartConfig.Builder()
            .maxSize(body.length)
            .maxPartSize(body.length)
            .maxMemoryPartSize(body.length)
            .build();
    try {
      return MultiPartFormData.getParts(
          Content.Source.from(ByteBuffer.wrap(body)), new Attributes.Mapped(), type, inMemory);
    } catch (RuntimeException malformed) {
      throw Failure.badInput("The multipart body is cut off, or does not fit its boundary.");
    }
  }

  /** A file's name without any folder, on one line. */
  static String label(@Nullable String given, String otherwise) {
    String name =
        given == null
            ? ""
            : given.replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", " ").strip();
    return name.isEmpty() ? otherwise : name.substring(Math.max(0, name.length() - LONGEST_NAME));
  }

  Optional<InputFile> part(String role) {
    return Optional.ofNullable(others.get(role));
  }
}
