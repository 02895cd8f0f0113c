package org.modeplan.plans.edit;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One element of the user's XML file, with what MPXJ wrote for it before the change and after it.
 */
record XmlChanges(XmlElement own, XmlElement was, XmlElement now) {
  /** The parts of all three lists that have one key. Those that are gone are removed. */
  static List<XmlChanges> match(
      List<XmlElement> own,
      List<XmlElement> was,
      List<XmlElement> now,
      Function<XmlElement, String> key) {
    ListMultimap<String, XmlElement> old = Multimaps.index(was, key::apply);
    ListMultimap<String, XmlElement> wanted = Multimaps.index(now, key::apply);
    List<XmlChanges> matches = new ArrayList<>();
    for (XmlElement part : own) {
      String id = key.apply(part);
      if (old.containsKey(id) && wanted.containsKey(id)) {
        matches.add(new XmlChanges(part, old.get(id).get(0), wanted.get(id).get(0)));
      } else if (old.containsKey(id)) {
        part.remove();
      }
    }
    return matches;
  }

  /** The parts whose key neither of the earlier lists has. */
  static List<XmlElement> added(
      List<XmlElement> own,
      List<XmlElement> was,
      List<XmlElement> now,
      Function<XmlElement, String> key) {
    Set<String> known =
        Stream.concat(own.stream(), was.stream()).map(key).collect(Collectors.toSet());
    return now.stream().filter(part -> !known.contains(key.apply(part))).toList();
  }

  /** Carries over the changes of the fields that count, and gives the new values. */
  List<XmlElement> carry(Predicate<String> counts) {
    Map<String, XmlElement> old = fields(was);
    Map<String, XmlElement> wanted = fields(now);
    Map<String, XmlElement> present = fields(own);
    old.values().removeIf(XmlElement::isNil);
    wanted.values().removeIf(XmlElement::isNil);
    List<XmlElement> changed = new ArrayList<>();
    for (String field : Sets.filter(Sets.union(wanted.keySet(), old.keySet()), counts::test)) {
      XmlElement from = old.get(field);
      XmlElement to = wanted.get(field);
      XmlElement target = present.get(field);
      if (to == null) {
        Optional.ofNullable(target).ifPresent(XmlChanges::clear);
      } else if (from == null || !from.xml().equals(to.xml())) {
        changed.add(to);
        if (target == null) {
          insert(to.name(), to.xml());
        } else if (from != null && !to.children().isEmpty()) {
          new XmlChanges(target, from, to).carry(name -> true);
        } else {
          target.set(to.content());
        }
      }
    }
    return changed;
  }

  /** MPXJ leaves out an amount of 0, which the tools state. */
  private static void clear(XmlElement field) {
    if (field.content().startsWith("PT")) {
      field.set("PT0H0M0S");
    } else if (field.name().endsWith("Cost") || field.name().endsWith("Delay")) {
      field.set("0");
    } else if (!field.isNil()) {
      field.remove();
    }
  }

  /** The children by name, and where there may be several, by what tells them apart. */
  private static Map<String, XmlElement> fields(XmlElement part) {
    Map<String, XmlElement> fields = new LinkedHashMap<>();
    for (XmlElement child : part.children()) {
      String key =
          switch (child.name()) {
            case "PredecessorLink" -> child.get("PredecessorUID");
            case "ExtendedAttribute" -> child.get("FieldID");
            case "UDF" -> child.get("TypeObjectId");
            default -> "";
          };
      fields.putIfAbsent(child.name() + key, child);
    }
    return fields;
  }

  /**
   * Adds children of one name. The tools skip what is out of order, so they go where MPXJ's are.
   */
  void insert(String name, String xml) {
    List<String> order = now.children().stream().map(XmlElement::name).toList();
    Set<String> earlier = Set.copyOf(order.subList(0, order.lastIndexOf(name) + 1));
    own.children().stream()
        .filter(child -> earlier.contains(child.name()))
        .reduce((first, last) -> last)
        .ifPresentOrElse(last -> last.addAfter(xml), () -> own.addFirst(xml));
  }
}
