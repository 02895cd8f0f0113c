package org.modeplan.plans.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.modeplan.formats.text.Decoder;
import org.modeplan.formats.text.Source;
import org.modeplan.model.Place;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** An XML file, decoded. One with a document type is refused, so no entity is ever resolved. */
final class XmlText {
  private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*>");
  private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([\\w.:-]+)");
  private static final int HEAD = 200;

  private final Source source;
  private final String text;

  XmlText(byte[] bytes, Source source) {
    this.source = source;
    String all = decode(bytes, source);
    Matcher declaration = DECLARATION.matcher(all);
    text = declaration.lookingAt() ? all.substring(declaration.end()) : all;
  }

  private static String decode(byte[] bytes, Source source) {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1);
    Matcher named = ENCODING.matcher(head);
    if (source.options().encoding().isEmpty() && head.startsWith("<?xml") && named.find()) {
      String name = named.group(1).toUpperCase(Locale.ROOT);
      if (Character.isLetter(name.charAt(0))
          && !name.startsWith("UTF")
          && Charset.isSupported(name)) {
        return new String(bytes, Charset.forName(name));
      }
    }
    return Decoder.text(bytes, source);
  }

  String text() {
    return text;
  }

  /** How often this stands in the text. */
  int count(String part) {
    return count(text, part);
  }

  /** What stands in each element of a name that has no attributes and holds none of its kind. */
  List<String> bodies(String name) {
    List<String> bodies = new ArrayList<>();
    String open = "<" + name + ">";
    for (int at = text.indexOf(open); at >= 0; at = text.indexOf(open, at)) {
      int end = text.indexOf("</" + name + ">", at);
      if (end < 0) {
        break;
      }
      bodies.add(text.substring(at + open.length(), end));
      at = end;
    }
    return bodies;
  }

  /** The text of the first element of a name in such a body; empty if there is none. */
  static String value(String body, String name) {
    int at = body.indexOf("<" + name + ">");
    int end = at < 0 ? -1 : body.indexOf('<', at + 1);
    return end < 0 ? "" : body.substring(at + name.length() + 2, end).strip();
  }

  static int count(String text, String part) {
    int count = 0;
    for (int at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length())) {
      count++;
    }
    return count;
  }

  /** The file in UTF-8, whatever it was in. */
  InputStream stream() {
    return new ByteArrayInputStream(
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>" + text).getBytes(UTF_8));
  }

  /** The name of the outermost element, followed by those of its attributes. */
  List<String> root() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(text));
      while (reader.next() != XMLStreamConstants.START_ELEMENT) {
        if (reader.getEventType() == XMLStreamConstants.DTD) {
          throw source.error(
              Place.line(reader.getLocation().getLineNumber()),
              "The file has a DOCTYPE, whose entities could open other files. No planning tool"
                  + " writes one. Remove it, or export the plan again.");
        }
      }
      List<String> names = new ArrayList<>(List.of(reader.getLocalName()));
      for (int i = 0; i < reader.getAttributeCount(); i++) {
        names.add(reader.getAttributeLocalName(i));
      }
      return names;
    } catch (XMLStreamException e) {
      throw source.error("The file is damaged: it does not begin as XML. Export the plan again.");
    }
  }

  /** The whole tree, for a file whose {@link #root} was accepted. */
  Element tree() throws IOException, ParserConfigurationException, SAXException {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
    DocumentBuilder builder = factory.newDocumentBuilder();
    builder.setErrorHandler(new DefaultHandler());
    return builder.parse(stream()).getDocumentElement();
  }

  static List<String> texts(Element parent, String name) {
    return elements(parent, name).stream()
        .map(element -> element.getTextContent().strip())
        .toList();
  }

  /** The elements of a name, at any depth. */
  static List<Element> elements(Element root, String name) {
    NodeList found = root.getElementsByTagName(name);
    List<Element> elements = new ArrayList<>();
    for (int i = 0, count = found.getLength(); i < count; i++) {
      elements.add((Element) found.item(i));
    }
    return elements;
  }
}
