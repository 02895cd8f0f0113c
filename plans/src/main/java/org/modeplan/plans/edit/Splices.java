package org.modeplan.plans.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A file's bytes, with replacements to make in them. The bytes are never decoded and encoded again,
 * so whatever a tool or an editor left in them survives, valid or not.
 */
final class Splices {
  private record Splice(int from, int to, String text) {}

  /** Stands in the markup for a code unit that is not ASCII. */
  private static final char OTHER = '\u0080';

  private final byte[] bytes;
  private final Charset charset;
  private final int width;
  private final String markup;
  private final List<Splice> splices = new ArrayList<>();

  /** New text is written in {@code narrow}, unless the file is in UTF-16 or UTF-32. */
  Splices(byte[] bytes, Charset narrow) {
    this.bytes = bytes;
    // Both formats begin with ASCII, so the zeros after any byte-order mark tell the code unit.
    String head = new String(bytes, 0, Math.min(bytes.length, 8), ISO_8859_1);
    boolean isBigEndian = head.startsWith("\0") || head.startsWith("\u00fe\u00ff");
    width = head.contains("\0\0\0") ? 4 : head.contains("\0") ? 2 : 1;
    charset =
        width == 1 ? narrow : Charset.forName("UTF-" + 8 * width + (isBigEndian ? "BE" : "LE"));
    char[] units = new char[bytes.length / width];
    for (int i = 0; i < units.length; i++) {
      long unit = 0;
      for (int part = 0; part < width; part++) {
        unit = (unit << 8) | (bytes[i * width + (isBigEndian ? part : width - 1 - part)] & 0xFF);
      }
      units[i] = (char) Math.min(unit, OTHER);
    }
    markup = new String(units);
  }

  /** One character for each code unit, of which only the ASCII ones are the file's. */
  String markup() {
    return markup;
  }

  /** The text between two places of the markup. */
  String text(int from, int to) {
    return new String(bytes, from * width, (to - from) * width, charset);
  }

  /** What ends the file's first line. */
  String lineEnd() {
    int at = 0;
    while (at < markup.length() && markup.charAt(at) != '\r' && markup.charAt(at) != '\n') {
      at++;
    }
    return markup.startsWith("\r\n", at) ? "\r\n" : markup.startsWith("\r", at) ? "\r" : "\n";
  }

  void replace(int from, int to, String text) {
    splices.add(new Splice(from, to, text));
  }

  /** Texts that are inserted at one place keep their order. */
  void insert(int at, String text) {
    replace(at, at, text);
  }

  byte[] bytes() {
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    splices.sort(Comparator.comparingInt(Splice::from).thenComparingInt(Splice::to));
    int copied = 0;
    for (Splice splice : splices) {
      // What lies inside a part that was removed goes with it.
      if (splice.from() * width >= copied) {
        out.write(bytes, copied, splice.from() * width - copied);
        out.writeBytes(splice.text().getBytes(charset));
        copied = splice.to() * width;
      }
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }
}
