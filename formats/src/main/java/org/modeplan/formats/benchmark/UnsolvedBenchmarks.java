package org.modeplan.formats.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Place;

/** Names the benchmarks that pose another problem, so that none is taken for a damaged file. */
final class UnsolvedBenchmarks {
  /** Each format that is not mere numbers shows its words within this many characters. */
  private static final int HEAD = 4000;

  private UnsolvedBenchmarks() {}

  static String refusal(String kind) {
    return "This looks like a "
        + kind
        + ". modeplan does not solve that problem. It reads the benchmarks of PSPLIB, MMLIB, Patterson, RCPSP-CPR, MSPSP and single-mode ProGen/max.";
  }

  static void refuse(String text, Source source) {
    String kind = byWords(text.substring(0, Math.min(text.length(), HEAD)), source);
    kind = kind == null ? byNumbers(text, source) : kind;
    if (kind != null) {
      throw source.error(Place.line(1), refusal(kind));
    }
  }

  private static @Nullable String byWords(String head, Source source) {
    String extension = source.input().extension();
    if (extension.equals("msrcp") || head.stripLeading().startsWith("\\* Project Module")) {
      return "multi-skill project of MSLIB";
    }
    if (head.contains("Precedence relations:") && head.contains("Number of skill types:")) {
      return "multi-skill project of iMOPSE";
    }
    return switch (extension) {
      case "dzn" -> "MiniZinc data file";
      case "rcmp" -> "multi-project file of MPLIB";
      case "fjs" -> "flexible job shop";
      default -> null;
    };
  }

  /** Files of whole numbers differ in the lengths of their lines. */
  private static @Nullable String byNumbers(String text, Source source) {
    Words words = new Words(text, source);
    List<String[]> lines = new ArrayList<>();
    while (words.hasNext() && lines.size() < Limit.ACTIVITIES.most()) {
      String line = words.restOfLine();
      if (line.startsWith("#")) {
        continue;
      }
      if (!Words.isNumbers(line.replace('-', ' '))) {
        return null;
      }
      lines.add(line.strip().split("\\s+"));
    }
    if (lines.size() < 2
        || Arrays.stream(lines.get(0)).anyMatch(word -> !word.matches("[0-9]{1,6}"))) {
      return null;
    }
    int[] counts = Arrays.stream(lines.get(0)).mapToInt(Integer::parseInt).toArray();
    boolean shop =
        counts.length == 2
            && lines.size() == counts[0] + 1
            && lines.stream().skip(1).allMatch(line -> line.length == 2 * counts[1]);
    return shop ? "job shop or flow shop" : null;
  }
}
