package org.modeplan.formats.table.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Amount;
import org.modeplan.formats.table.grid.Grid;

/**
 * Stores each formula's value beside it, which fastexcel cannot. Without them, previews, Excel's
 * protected view and programs that read workbooks show empty cells.
 */
final class StoredValues {
  private StoredValues() {}

  /** The workbook of these grids, with the values of their formulas. */
  static byte[] addTo(byte[] workbook, List<Grid> grids) throws IOException {
    Map<String, List<Double>> bySheet = new HashMap<>();
    for (int sheet = 0; sheet < grids.size(); sheet++) {
      List<Double> values = formulaValues(grids.get(sheet));
      if (!values.isEmpty()) {
        bySheet.put("xl/worksheets/sheet" + (sheet + 1) + ".xml", values);
      }
    }
    if (bySheet.isEmpty()) {
      return workbook;
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile in =
            ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get();
        ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        List<Double> values = bySheet.get(part.getName());
        try (InputStream content = in.getInputStream(part)) {
          out.write(values == null ? content.readAllBytes() : with(values.iterator(), content));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** Row by row, as the sheet's XML has them. */
  private static List<Double> formulaValues(Grid grid) {
    List<Double> values = new ArrayList<>();
    for (List<@Nullable Object> row : grid.rows()) {
      for (Object cell : row) {
        if (cell instanceof Amount amount && amount.formula().isPresent()) {
          values.add(amount.value());
        }
      }
    }
    return values;
  }

  private static byte[] with(Iterator<Double> values, InputStream sheet) throws IOException {
    return Pattern.compile("</f>")
        .matcher(new String(sheet.readAllBytes(), UTF_8))
        .replaceAll(end -> "</f><v>" + values.next() + "</v>")
        .getBytes(UTF_8);
  }
}
