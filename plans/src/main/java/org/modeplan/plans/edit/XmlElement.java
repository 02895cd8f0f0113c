package org.modeplan.plans.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An element of a well-formed XML file, which can be changed where it stands. Java's parsers give
 * no exact places and write a file anew, so this finds the tags itself. It shows the file as it
 * was, whatever has been changed.
 */
public final class XmlElement {
  private static final CharMatcher BLANK = CharMatcher.anyOf(" \t\r\n");
  private static final CharMatcher END_OF_NAME = BLANK.or(CharMatcher.anyOf("/>"));
  private static final Pattern TAG = Pattern.compile("</?");

  private final Splices file;
  private final String markup;
  private final int start;
  private final int inside;
  private final String tag;
  private int closing;
  private int end;
  private @Nullable List<XmlElement> children;

  /** What is to go into an element that is written as one tag. */
  private final StringBuilder filling = new StringBuilder();

  private final List<XmlElement> filled;

  private XmlElement(Splices file, int start, List<XmlElement> filled) {
    this.file = file;
    this.start = start;
    this.filled = filled;
    markup = file.markup();
    tag = markup.substring(start + 1, END_OF_NAME.indexIn(markup, start));
    inside = endOfTag(start);
    closing = inside;
    end = inside;
    for (int depth = isOneTag(inside) ? 0 : 1; depth > 0; ) {
      closing = nextTag(markup, end);
      end = endOfTag(closing);
      depth += markup.charAt(closing + 1) == '/' ? -1 : isOneTag(end) ? 0 : 1;
    }
  }

  /** The outermost element of a file in any encoding. */
  public static XmlElement root(byte[] bytes) {
    Splices file = new Splices(bytes, UTF_8);
    return new XmlElement(file, nextTag(file.markup(), 0), new ArrayList<>());
  }

  private static int nextTag(String markup, int from) {
    int at = markup.indexOf('<', from);
    // Comments, character data and instructions may hold a "<" that opens nothing.
    while (markup.charAt(at + 1) == '!' || markup.charAt(at + 1) == '?') {
      String end =
          markup.startsWith("<!--", at) ? "-->" : markup.startsWith("<![", at) ? "]]>" : "?>";
      at = markup.indexOf('<', markup.indexOf(end, at + 2));
    }
    return at;
  }

  private int endOfTag(int from) {
    int at = from;
    for (char next = '<'; next != '>'; next = markup.charAt(at)) {
      at = (next == '"' || next == '\'' ? markup.indexOf(next, at + 1) : at) + 1;
    }
    return at + 1;
  }

  private boolean isOneTag(int endOfTag) {
    return markup.charAt(endOfTag - 2) == '/';
  }

  /** Without any namespace prefix. */
  public String name() {
    return tag.substring(tag.indexOf(':') + 1);
  }

  /** The elements right inside it. */
  public List<XmlElement> children() {
    if (children == null) {
      List<XmlElement> found = new ArrayList<>();
      for (int at = inside; at < closing && nextTag(markup, at) < closing; ) {
        XmlElement child = new XmlElement(file, nextTag(markup, at), filled);
        found.add(child);
        at = child.end;
      }
      children = found;
    }
    return children;
  }

  public List<XmlElement> children(String name) {
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  public Optional<XmlElement> child(String name) {
    return children().stream().filter(child -> child.name().equals(name)).findFirst();
  }

  /** What stands between its tags, with entities as they are written. */
  String content() {
    return file.text(inside, closing).strip();
  }

  /** The content of a child; empty if there is none. */
  public String get(String name) {
    return child(name).map(XmlElement::content).orElse("");
  }

  /** Whether it is marked as having no value. */
  boolean isNil() {
    return markup.substring(start, inside).contains(":nil=\"true\"");
  }

  /** The element as one line, without its attributes and its nil children. */
  String xml() {
    if (children().isEmpty()) {
      return "<" + name() + ">" + file.text(inside, closing) + "</" + name() + ">";
    }
    StringBuilder xml = new StringBuilder("<" + name() + ">");
    children().stream().filter(child -> !child.isNil()).forEach(child -> xml.append(child.xml()));
    return xml + "</" + name() + ">";
  }

  /** Replaces the content, which is XML. */
  void set(String content) {
    if (isOneTag(inside)) {
      // Its attributes go, since one of them may say that it is nil.
      file.replace(start, end, "<" + tag + ">" + ascii(content) + "</" + tag + ">");
    } else {
      file.replace(inside, closing, ascii(content));
    }
  }

  public void remove() {
    file.replace(start - indentation().length(), end, "");
  }

  /** Adds elements, given as one line, after this one. */
  public void addAfter(String xml) {
    file.insert(end, laidOut(xml, indentation()));
  }

  /** Adds elements, given as one line, before its first child. */
  void addFirst(String xml) {
    if (isOneTag(inside)) {
      if (filling.isEmpty()) {
        filled.add(this);
      }
      filling.append(laidOut(xml, ""));
    } else {
      file.insert(
          inside, laidOut(xml, children().isEmpty() ? "" : children().get(0).indentation()));
    }
  }

  /** Adds elements, given as one line, after its last child. */
  public void addLast(String xml) {
    if (children().isEmpty()) {
      addFirst(xml);
    } else {
      children().get(children().size() - 1).addAfter(xml);
    }
  }

  /** The line end and the blanks before it. */
  private String indentation() {
    int from = start;
    while (from > 0 && BLANK.matches(markup.charAt(from - 1))) {
      from--;
    }
    return markup.substring(from, start);
  }

  /** With this element's prefix and, in a file with lines, one element to a line. */
  private String laidOut(String xml, String indentation) {
    String step = indentation.isEmpty() ? "" : indentation.endsWith(" ") ? "    " : "\t";
    String prefix = tag.substring(0, tag.indexOf(':') + 1);
    StringBuilder text = new StringBuilder();
    int depth = 0;
    boolean wasOpened = false;
    Matcher next = TAG.matcher(ascii(xml));
    while (next.find()) {
      boolean opens = next.group().length() == 1;
      depth -= opens ? 0 : 1;
      String gap = opens || !wasOpened ? indentation + step.repeat(depth) : "";
      next.appendReplacement(text, Matcher.quoteReplacement(gap + next.group() + prefix));
      depth += opens ? 1 : 0;
      wasOpened = opens;
    }
    return next.appendTail(text).toString();
  }

  /** Character references mean the same in every encoding. */
  private static String ascii(String xml) {
    StringBuilder ascii = new StringBuilder();
    xml.codePoints().forEach(c -> ascii.append(c < 0x7F ? Character.toString(c) : "&#" + c + ";"));
    return ascii.toString();
  }

  /** The whole file with its changes. To be asked once. */
  public byte[] bytes() {
    filled.forEach(element -> element.set(element.filling.toString()));
    return file.bytes();
  }
}
