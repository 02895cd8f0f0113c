package org.modeplan.formats.table.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.Source;

/** A workbook's zip archive. It is measured as a stream before any of it is kept in memory. */
final class Archive implements Closeable {
  private static final int BUFFER = 1 << 16;

  private final Source source;
  private final ZipFile zip;
  private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
  private final XMLInputFactory xml = new InputFactoryImpl();
  private long unpacked;
  private long cells;

  Archive(byte[] bytes, Source source) throws IOException {
    this.source = source;
    zip = ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get();
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    Limit.UNPACKED_BYTES.check(entries.stream().mapToLong(ZipArchiveEntry::getSize).sum(), source);
    byte[] buffer = new byte[BUFFER];
    for (ZipArchiveEntry part : entries) {
      parts.put(key(part.getName()), part);
      measure(part, buffer);
    }
  }

  /** Programs differ in the case and the slashes of the names of parts. */
  private static String key(String name) {
    String key = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    return key.startsWith("/") ? key.substring(1) : key;
  }

  private void measure(ZipArchiveEntry part, byte[] buffer) throws IOException {
    CRC32 checksum = new CRC32();
    int lastTwo = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
        checksum.update(buffer, 0, length);
        for (int at = 0; at < length; at++) {
          byte next = buffer[at];
          if ((short) lastTwo == ('<' << Byte.SIZE | 'c')
              && (next == ' ' || next == '>' || next == '/')) {
            cells++;
          }
          lastTwo = lastTwo << Byte.SIZE | Byte.toUnsignedInt(next);
        }
        unpacked += length;
        Limit.UNPACKED_BYTES.check(unpacked, source);
        Limit.CELLS.check(cells, source);
      }
    }
    if (checksum.getValue() != part.getCrc()) {
      throw new IOException("A part does not match its checksum");
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  /** The start of a part, as text. */
  String head(String part, int length) throws IOException {
    return new String(stream(part).readNBytes(length), UTF_8);
  }

  XmlCursor open(String part) throws IOException, XMLStreamException {
    return new XmlCursor(xml.createXMLStreamReader(stream(part)));
  }

  private InputStream stream(String part) throws IOException {
    ZipArchiveEntry entry = parts.get(key(part));
    if (entry == null) {
      throw new IOException("The part " + part + " is missing");
    }
    return zip.getInputStream(entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
