package org.modeplan.plans.edit;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** A {@link Merge} for MS Project's XML. */
public final class XmlMerge implements Merge {
  private static final List<String> LISTS = List.of("Calendar", "Task", "Resource", "Assignment");
  private static final Set<String> SETTINGS =
      Set.of("ScheduleFromStart", "StartDate", "FinishDate", "StatusDate");

  /** The tool works these out on opening, and MPXJ only guesses them. */
  private static final Set<String> DERIVED =
      Set.of("Critical", "StartVariance", "FinishVariance", "WorkVariance", "CostVariance");

  private final XmlElement original;

  /** The calendars that something new or changed follows. */
  private final Set<String> followed = new HashSet<>();

  /** Takes the user's file. */
  public XmlMerge(byte[] bytes) {
    original = XmlElement.root(bytes);
  }

  @Override
  public int lastNumber() {
    return LISTS.stream()
        .flatMap(kind -> all(original, kind).stream())
        .map(part -> Optional.ofNullable(Ints.tryParse(part.get("UID"))).orElse(0))
        .reduce(0, Math::max);
  }

  @Override
  public byte[] apply(byte[] before, byte[] after) {
    XmlElement was = XmlElement.root(before);
    XmlElement now = XmlElement.root(after);
    change(original, was, now, SETTINGS::contains);
    merge("Task", was, now, XmlMerge::uid);
    Set<String> resources = Set.copyOf(all(was, "Resource").stream().map(XmlMerge::uid).toList());
    add("Resource", now, resource -> !resources.contains(uid(resource)));
    merge("Assignment", was, now, XmlMerge::pair);
    // MPXJ makes up calendars for resources that have none of their own, each time with new ids.
    all(original, "Calendar").forEach(calendar -> followed.remove(uid(calendar)));
    add("Calendar", now, calendar -> followed.contains(uid(calendar)));
    return original.bytes();
  }

  /** The tasks, resources, assignments or calendars of a project. */
  public static List<XmlElement> all(XmlElement project, String kind) {
    return project.child(kind + "s").map(list -> list.children(kind)).orElse(List.of());
  }

  private static String uid(XmlElement part) {
    return part.get("UID");
  }

  private static String pair(XmlElement assignment) {
    return pair(assignment.get("TaskUID"), assignment.get("ResourceUID"));
  }

  /** What tells assignments apart. Any number below 0 means no resource. */
  public static String pair(String task, String resource) {
    return resource.startsWith("-") ? task : task + " " + resource;
  }

  private void merge(
      String kind, XmlElement was, XmlElement now, Function<XmlElement, String> key) {
    ListMultimap<String, XmlElement> own = Multimaps.index(all(original, kind), key::apply);
    ListMultimap<String, XmlElement> old = Multimaps.index(all(was, kind), key::apply);
    ListMultimap<String, XmlElement> wanted = Multimaps.index(all(now, kind), key::apply);
    for (String id : old.keySet()) {
      for (XmlElement target : own.get(id)) {
        if (wanted.containsKey(id)) {
          change(
              target, old.get(id).get(0), wanted.get(id).get(0), name -> !DERIVED.contains(name));
        } else {
          target.remove();
        }
      }
    }
    add(kind, now, part -> !old.containsKey(key.apply(part)) && !own.containsKey(key.apply(part)));
  }

  private void add(String kind, XmlElement now, Predicate<XmlElement> isNew) {
    StringBuilder xml = new StringBuilder();
    for (XmlElement part : all(now, kind).stream().filter(isNew).toList()) {
      xml.append(part.xml());
      followed.add(part.get("CalendarUID"));
    }
    String list = kind + "s";
    if (!xml.isEmpty()) {
      original
          .child(list)
          .ifPresentOrElse(
              own -> own.addLast(xml.toString()),
              () -> insert(original, now, list, "<" + list + ">" + xml + "</" + list + ">"));
    }
  }

  private void change(XmlElement target, XmlElement was, XmlElement now, Predicate<String> counts) {
    Map<String, XmlElement> old = fields(was);
    Map<String, XmlElement> wanted = fields(now);
    Map<String, XmlElement> own = fields(target);
    for (String field : Sets.filter(Sets.union(wanted.keySet(), old.keySet()), counts::test)) {
      XmlElement from = old.get(field);
      XmlElement to = wanted.get(field);
      XmlElement present = own.get(field);
      if (to == null) {
        Optional.ofNullable(present).ifPresent(XmlMerge::clear);
      } else if (from == null || !from.xml().equals(to.xml())) {
        if (present == null) {
          insert(target, now, to.name(), to.xml());
        } else if (from != null && !to.children().isEmpty()) {
          change(present, from, to, counts);
        } else {
          present.set(to.content());
        }
        follow(field, to, own);
      }
    }
  }

  /** MS Project keeps a manual task's dates twice, and writes them twice for all tasks. */
  private void follow(String field, XmlElement changed, Map<String, XmlElement> own) {
    XmlElement twin = own.get("Manual" + field);
    XmlElement manual = own.get("Manual");
    if (twin != null && (manual == null || !manual.content().equals("1"))) {
      twin.set(changed.content());
    }
    if (field.equals("CalendarUID")) {
      followed.add(changed.content());
    }
  }

  /** MPXJ leaves out an amount of 0, which the tools state. */
  private static void clear(XmlElement field) {
    if (field.content().startsWith("PT")) {
      field.set("PT0H0M0S");
    } else if (field.name().endsWith("Cost") || field.name().endsWith("Delay")) {
      field.set("0");
    } else {
      field.remove();
    }
  }

  /** The children by name. Links are told apart by their predecessor. */
  private static Map<String, XmlElement> fields(XmlElement part) {
    Map<String, XmlElement> fields = new LinkedHashMap<>();
    for (XmlElement child : part.children()) {
      boolean isLink = child.name().equals("PredecessorLink");
      fields.putIfAbsent(child.name() + (isLink ? child.get("PredecessorUID") : ""), child);
    }
    return fields;
  }

  /** MS Project skips an element that is out of order, so it goes where the model has it. */
  private static void insert(XmlElement target, XmlElement model, String name, String xml) {
    List<String> order = model.children().stream().map(XmlElement::name).toList();
    Set<String> earlier = Set.copyOf(order.subList(0, order.lastIndexOf(name) + 1));
    target.children().stream()
        .filter(child -> earlier.contains(child.name()))
        .reduce((first, last) -> last)
        .ifPresentOrElse(last -> last.addAfter(xml), () -> target.addFirst(xml));
  }
}
