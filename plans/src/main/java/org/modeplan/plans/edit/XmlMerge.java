package org.modeplan.plans.edit;

import com.google.common.primitives.Ints;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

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
    XmlChanges project = new XmlChanges(original, XmlElement.root(before), XmlElement.root(after));
    project.carry(SETTINGS::contains);
    List<XmlElement> fields = added(project, "ExtendedAttribute", part -> part.get("FieldID"));
    add(project, "ExtendedAttribute", fields);
    merge(project, "Task", XmlMerge::uid);
    add(project, "Resource", added(project, "Resource", XmlMerge::uid));
    merge(project, "Assignment", XmlMerge::pair);
    // MPXJ makes up calendars for resources that have none of their own, each time with new ids.
    all(original, "Calendar").forEach(calendar -> followed.remove(uid(calendar)));
    add(
        project,
        "Calendar",
        all(project.now(), "Calendar").stream()
            .filter(calendar -> followed.contains(uid(calendar)))
            .toList());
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

  private void merge(XmlChanges project, String kind, Function<XmlElement, String> key) {
    for (XmlChanges part :
        XmlChanges.match(
            all(original, kind), all(project.was(), kind), all(project.now(), kind), key)) {
      part.carry(field -> !DERIVED.contains(field)).forEach(field -> follow(part.own(), field));
    }
    add(project, kind, added(project, kind, key));
  }

  private List<XmlElement> added(
      XmlChanges project, String kind, Function<XmlElement, String> key) {
    return XmlChanges.added(
        all(original, kind), all(project.was(), kind), all(project.now(), kind), key);
  }

  private void add(XmlChanges project, String kind, List<XmlElement> parts) {
    parts.forEach(part -> followed.add(part.get("CalendarUID")));
    String xml = parts.stream().map(XmlElement::xml).collect(Collectors.joining());
    String list = kind + "s";
    if (!parts.isEmpty()) {
      original
          .child(list)
          .ifPresentOrElse(
              own -> own.addLast(xml),
              () -> project.insert(list, "<" + list + ">" + xml + "</" + list + ">"));
    }
  }

  /** MS Project writes the dates of a manual task twice, and does so for the others too. */
  private void follow(XmlElement part, XmlElement changed) {
    if (!part.get("Manual").equals("1")) {
      part.child("Manual" + changed.name()).ifPresent(twin -> twin.set(changed.content()));
    }
    if (changed.name().equals("CalendarUID")) {
      followed.add(changed.content());
    }
  }
}
