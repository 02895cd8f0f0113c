package org.modeplan.report.page;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.modeplan.report.text.Text;

/**
 * A view with its styles and scripts in one file. A page opened from disk cannot import its
 * neighbours, so an import map carries each module as a data address.
 */
public final class SavedPage {
  /** A longer view is compressed. A shorter one stays text, which a search of files can find. */
  private static final int LONGEST_PLAIN_VIEW = 2_000_000;

  private static final Pattern IMPORT = Pattern.compile("from \"\\./([a-z-]+\\.js)\"");
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private SavedPage() {}

  /**
   * The whole file.
   *
   * @param brief what a viewer that runs no scripts shows
   * @param view JSON
   */
  public static String html(String title, String brief, String view) {
    boolean packed = view.length() > LONGEST_PLAIN_VIEW;
    Map<String, String> slots =
        Map.of(
            "title", escaped(title),
            "brief", escaped(brief),
            "nonce", digest(view),
            "style", asset(Assets.STYLES),
            "modules", importMap(),
            "type", packed ? "application/gzip" : "application/json",
            // Without a "<", no text can end the element that holds it.
            "view", packed ? base64(gzip(view)) : view.replace("<", "\\u003c"));
    return SLOT.matcher(asset("saved.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
  }

  private static String importMap() {
    Map<String, String> imports = new TreeMap<>();
    addModule("saved.js", imports);
    return Json.of(Map.of("imports", imports));
  }

  private static void addModule(String name, Map<String, String> imports) {
    if (!imports.containsKey(name)) {
      Matcher found = IMPORT.matcher(asset(name));
      // A data address has no folder, so "./" cannot be resolved from it.
      byte[] source = found.replaceAll("from \"$1\"").getBytes(StandardCharsets.UTF_8);
      imports.put(name, "data:text/javascript;base64," + base64(source));
      found.reset().results().forEach(other -> addModule(other.group(1), imports));
    }
  }

  private static String asset(String name) {
    return (name.endsWith(".html") ? Assets.resource(name) : Assets.read(name))
        .orElseThrow()
        .replace("\r\n", "\n");
  }

  private static String escaped(String text) {
    return Text.lines(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** No text in the view can know its digest, and the same report is always the same file. */
  private static String digest(String view) {
    try {
      return base64(
          MessageDigest.getInstance("SHA-256").digest(view.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static byte[] gzip(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
