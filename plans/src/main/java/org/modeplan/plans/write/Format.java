package org.modeplan.plans.write;

import org.modeplan.formats.text.Source;
import org.modeplan.plans.file.Tool;

/** The formats that are written. */
enum Format {
  MS_PROJECT_XML,
  XER,
  PRIMAVERA_XML;

  static Format of(Source target) {
    return switch (target.input().extension()) {
      case "xer" -> XER;
      case "pmxml" -> PRIMAVERA_XML;
      default -> MS_PROJECT_XML;
    };
  }

  Tool tool() {
    return this == MS_PROJECT_XML ? Tool.MS_PROJECT : Tool.PRIMAVERA;
  }

  /** What to do about a plan that cannot be written in it. */
  String advice() {
    return "Try " + (this == XER ? ".xml" : ".xer") + ", or .xlsx for the dates alone.";
  }
}
