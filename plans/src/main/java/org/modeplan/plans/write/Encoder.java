package org.modeplan.plans.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import org.modeplan.formats.text.Source;
import org.modeplan.plans.edit.XerMerge;
import org.modeplan.plans.edit.XerText;
import org.modeplan.plans.file.ToolPlan;
import org.mpxj.CostRateTable;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Duration;
import org.mpxj.Rate;
import org.mpxj.Resource;
import org.mpxj.mspdi.MSPDIWriter;
import org.mpxj.primavera.PrimaveraPMFileWriter;
import org.mpxj.primavera.PrimaveraXERFileWriter;
import org.mpxj.writer.ProjectWriter;

/** Runs MPXJ's writers, which give UTF-8. */
final class Encoder {
  /** Primavera keeps a rate to so many decimals, and MPXJ writes only four. */
  private static final int RATE_DECIMALS = 8;

  private Encoder() {}

  static byte[] encode(ToolPlan plan, Source target) throws IOException {
    Format format = Format.of(target);
    try {
      return switch (format) {
        case XER -> xer(plan);
        case MS_PROJECT_XML -> run(new MSPDIWriter(), plan);
        case PRIMAVERA_XML -> run(new PrimaveraPMFileWriter(), plan);
      };
    } catch (RuntimeException e) {
      throw target.error(
          "MPXJ cannot write this plan in this format (" + e + "). " + format.advice());
    }
  }

  private static byte[] run(ProjectWriter writer, ToolPlan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(plan.file(), out);
    return out.toByteArray();
  }

  private static byte[] xer(ToolPlan plan) throws IOException {
    if (plan.properties().getCurrentDate() == null) {
      // The header needs a date.
      plan.properties().setCurrentDate(plan.properties().getStartDate());
    }
    PrimaveraXERFileWriter writer = new PrimaveraXERFileWriter();
    writer.setCharset(UTF_8);
    XerText text = new XerText(run(writer, plan), UTF_8);
    XerMerge.mendDecimals(text);
    for (XerText.Row row : text.rows("RSRCRATE")) {
      Resource resource = plan.file().getResourceByUniqueID(Integer.valueOf(row.get("rsrc_id")));
      LocalDateTime from = LocalDateTime.parse(row.get("start_date").replace(' ', 'T'));
      BigDecimal hourly =
          BigDecimal.valueOf(hourlyRate(resource, from, plan))
              .setScale(RATE_DECIMALS, RoundingMode.HALF_EVEN);
      row.set("cost_per_qty", hourly.toPlainString().replace('.', text.decimalSymbol()));
    }
    return text.bytes();
  }

  /** What an hour of a resource costs at a moment, or one unit of a material. */
  static double hourlyRate(Resource resource, LocalDateTime when, ToolPlan plan) {
    CostRateTable table = resource.getCostRateTable(0);
    CostRateTableEntry entry = table == null ? null : table.getEntryByDate(when);
    Rate rate = entry == null ? null : entry.getStandardRate();
    double minutes = rate == null ? 0 : plan.minutes(Duration.getInstance(1, rate.getUnits()));
    return rate == null || minutes == 0 ? 0 : rate.getAmount() * 60 / minutes;
  }
}
