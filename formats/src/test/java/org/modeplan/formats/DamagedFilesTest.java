package org.modeplan.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a result or a located error, never another exception or a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
  private static final int SEEDS = Integer.getInteger("seeds", 20);
  private static final List<String> SCRAPS =
      List.of(
          "-1",
          "0",
          "0.5",
          "1e999",
          "2147483647",
          "99999999999999999999",
          "null",
          "\"\"",
          "\"",
          "'",
          "{",
          "}",
          "[",
          "]",
          "[]",
          "{}",
          ",",
          ";",
          "|",
          "\n",
          "\r",
          "\t",
          " ",
          "%",
          "(",
          "=",
          "<",
          "\\",
          "Total",
          "activity",
          "duration",
          "1,200",
          "\u0000",
          "\u00FF",
          "XFD1048576",
          "ZZZZZZ9");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "project.json",
        "project.csv",
        "project.xlsx",
        "dated.json",
        "network.sch",
        "/workbooks/plan.xls",
        "/workbooks/plan.ods",
        "network.mm",
        "network.rcp",
        "schedule.json",
        "schedule.csv",
        "schedule.xlsx"
      })
  void damagedBytes(String name) {
    int trials = SEEDS * (name.matches(".*(xlsx?|ods)") ? 2 : 15);
    int refused = 0;
    for (int seed = 0; seed < trials; seed++) {
      refused += refuses(name, damage(Samples.bytes(name), new Random(seed)), seed) ? 1 : 0;
    }
    assertTrue(refused > trials / 4, "The damage should matter often: " + refused);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"project.xlsx", "schedule.xlsx", "/workbooks/plan.xlsx", "/workbooks/plan.ods"})
  void damagedXmlInASoundArchive(String name) throws IOException {
    Map<String, byte[]> sound = WorkbookParts.unpack(Samples.bytes(name));
    List<String> names = List.copyOf(sound.keySet());
    // Most parts of an .ods are never read, so half of the damage goes to the one with the cells.
    String cells = name.endsWith("ods") ? "content.xml" : "xl/worksheets/sheet1.xml";
    int trials = 6 * SEEDS;
    int refused = 0;
    for (int seed = 0; seed < trials; seed++) {
      Random random = new Random(seed);
      Map<String, byte[]> parts = new LinkedHashMap<>(sound);
      String target = seed % 2 == 0 ? names.get(seed / 2 % names.size()) : cells;
      parts.compute(target, (part, xml) -> damage(xml, random));
      refused += refuses(name, WorkbookParts.pack(parts), seed) ? 1 : 0;
    }
    assertTrue(refused > trials / 6, "The damage should matter often: " + refused);
  }

  @Test
  void aSheetThatLostItsNameStillOpens() throws IOException {
    Map<String, byte[]> parts = WorkbookParts.unpack(Samples.bytes("project.xlsx"));
    String xml = new String(parts.get("xl/workbook.xml"), UTF_8);
    parts.put("xl/workbook.xml", xml.replace(" name=", " lost=").getBytes(UTF_8));
    assertEquals(Samples.PROJECT, Samples.project(WorkbookParts.pack(parts)));
  }

  private static boolean refuses(String name, byte[] bytes, int seed) {
    try {
      assertNotNull(name.startsWith("schedule") ? Samples.schedule(bytes) : Samples.project(bytes));
      return false;
    } catch (FileException e) {
      assertTrue(
          e.place().isPresent()
              || e.problem().matches("(The file is empty|No |There is no|The workbook|This is).*"),
          "seed " + seed + ": " + e.getMessage());
      return true;
    } catch (RuntimeException e) {
      throw new AssertionError("seed " + seed, e);
    }
  }

  private static byte[] damage(byte[] bytes, Random random) {
    StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
      int from = random.nextInt(text.length());
      int to = Math.min(text.length(), from + 1 + random.nextInt(30));
      String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
      switch (random.nextInt(10)) {
        case 0 -> text.setLength(from);
        case 1 -> text.delete(from, to);
        case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
        case 3 -> text.setCharAt(from, (char) random.nextInt(256));
        case 4, 5 -> text.insert(from, scrap);
        default -> {
          Matcher word = Pattern.compile("\\b[\\w.]+").matcher(text);
          if (word.find(from)) {
            text.replace(word.start(), word.end(), scrap);
          }
        }
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
