package org.modeplan.formats.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Place;
import org.modeplan.model.Remedy;

/** Turns a file's bytes into text, whichever encoding saved it. */
public final class Decoder {
  private static final char REPLACEMENT = '\uFFFD';
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  /** DOS programs end a file with Ctrl-Z. */
  private static final char END_OF_FILE = 0x1A;

  /** How many bytes show whether unmarked text is UTF-16. */
  private static final int SAMPLE = 512;

  private Decoder() {}

  /** Whether these are the bytes of a zip archive or an old Office file, and so not text. */
  public static boolean isWorkbook(byte[] bytes) {
    return isZip(bytes) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
  }

  public static boolean isZip(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4);
  }

  public static String text(byte[] bytes, Source source) {
    String text = decode(bytes, source);
    int from = 0;
    int to = text.length();
    while (from < to && text.charAt(from) == BYTE_ORDER_MARK) {
      from++;
    }
    while (from < to && (text.charAt(to - 1) == END_OF_FILE || text.charAt(to - 1) == 0)) {
      to--;
    }
    text = text.substring(from, to);
    if (text.isBlank()) {
      throw source.error("The file is empty. Check that it was saved or copied completely.");
    }
    if (text.indexOf(0) >= 0) {
      throw source.error(
          lineAt(text, text.indexOf(0)),
          "The file holds binary data. Give a text file (JSON, CSV or a benchmark) or a workbook.");
    }
    return text;
  }

  private static String decode(byte[] bytes, Source source) {
    Charset wide = wideEncoding(bytes);
    Optional<Charset> named = source.options().encoding();
    if (named.isPresent() && wide == null && !startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return decodeAs(named.get(), bytes, source);
    }
    Charset charset = wide == null ? UTF_8 : wide;
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) < 0 || Arrays.equals(bytes, text.getBytes(charset))) {
      return text;
    }
    Place place = lineAt(text, text.indexOf(REPLACEMENT));
    // Text that is partly sound UTF-8 is damaged or mixed, and Windows-1252 would garble it.
    if (wide != null || text.chars().anyMatch(c -> c > Byte.MAX_VALUE && c != REPLACEMENT)) {
      throw source.error(
          place,
          "The file is cut off, or is not valid "
              + charset
              + ". Save it again as UTF-8, or name its encoding with ",
          Remedy.of("encoding"),
          ".");
    }
    source.warn(
        place,
        "The file is not UTF-8, so it was read as Windows-1252."
            + " If names look wrong, save it as UTF-8 or give ",
        Remedy.of("encoding"),
        ".");
    return new String(bytes, Charset.forName("windows-1252"));
  }

  private static String decodeAs(Charset charset, byte[] bytes, Source source) {
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) >= 0
        && !(charset.canEncode() && Arrays.equals(bytes, text.getBytes(charset)))) {
      throw source.error(
          lineAt(text, text.indexOf(REPLACEMENT)),
          "This is not valid " + charset + ". Give the encoding that the file was saved in.");
    }
    return text;
  }

  private static @Nullable Charset wideEncoding(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    }
    // Every format is mostly ASCII, so in UTF-16 every other byte is mostly zero.
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    int littleEndian = 0;
    for (int pair = 0; pair < pairs; pair++) {
      littleEndian += (bytes[2 * pair + 1] == 0 ? 1 : 0) - (bytes[2 * pair] == 0 ? 1 : 0);
    }
    if (startsWith(bytes, 0xFF, 0xFE) || littleEndian > pairs / 2) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || -littleEndian > pairs / 2 ? UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }

  /** Whether a line ends with the character at this index. CR LF ends once. */
  public static boolean endsLine(String text, int index) {
    char c = text.charAt(index);
    return c == '\n' || (c == '\r' && !text.startsWith("\n", index + 1));
  }

  private static Place lineAt(String text, int index) {
    int line = 1;
    for (int i = 0; i < index; i++) {
      line += endsLine(text, i) ? 1 : 0;
    }
    return Place.line(line);
  }
}
