package org.modeplan.plans.edit;

import com.google.common.primitives.Ints;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A {@link Merge} for Primavera's XML. */
public final class PrimaveraXmlMerge implements Merge {
  private static final String NUMBER = "ObjectId";
  private static final Set<String> SETTINGS =
      Set.of("DataDate", "PlannedStartDate", "StartDate", "FinishDate", "ScheduledFinishDate");

  private final XmlElement original;

  /** The file's numbers of activities by MPXJ's, which differ where a WBS node has the same. */
  private final Map<String, String> activityNumbers = new HashMap<>();

  /** Takes the user's file. */
  public PrimaveraXmlMerge(byte[] bytes) {
    original = XmlElement.root(bytes);
  }

  @Override
  public int lastNumber() {
    return original.children().stream()
        .flatMap(
            part ->
                part.name().endsWith("Project")
                    ? Stream.concat(Stream.of(part), part.children().stream())
                    : Stream.of(part))
        .map(part -> Ints.tryParse(part.get(NUMBER)))
        .filter(Objects::nonNull)
        .reduce(0, Math::max);
  }

  @Override
  public byte[] apply(byte[] before, byte[] after) {
    XmlChanges file = new XmlChanges(original, XmlElement.root(before), XmlElement.root(after));
    add(file, "UDFType", NUMBER);
    add(file, "Calendar", NUMBER);
    add(file, "Resource", NUMBER);
    // MPXJ numbers the rates anew, and only a new resource has new ones.
    int last = lastNumber();
    for (XmlElement rate : added(file, "ResourceRate", "ResourceObjectId")) {
      file.insert("ResourceRate", with(rate, NUMBER, Integer.toString(++last)));
    }
    for (XmlChanges project : match(file, "Project", NUMBER)) {
      project.carry(SETTINGS::contains);
      for (XmlChanges activity : match(project, "Activity", "Id")) {
        activityNumbers.put(activity.was().get(NUMBER), activity.own().get(NUMBER));
        activity.carry(field -> true);
      }
      match(project, "ResourceAssignment", NUMBER).forEach(part -> part.carry(field -> true));
      add(project, "Activity", "Id");
      add(project, "ResourceAssignment", NUMBER);
      add(project, "ActivityExpense", NUMBER);
    }
    return original.bytes();
  }

  private static List<XmlChanges> match(XmlChanges parent, String kind, String key) {
    return XmlChanges.match(
        parent.own().children(kind),
        parent.was().children(kind),
        parent.now().children(kind),
        by(key));
  }

  private static List<XmlElement> added(XmlChanges parent, String kind, String key) {
    return XmlChanges.added(
        parent.own().children(kind),
        parent.was().children(kind),
        parent.now().children(kind),
        by(key));
  }

  private static Function<XmlElement, String> by(String key) {
    return part -> part.get(key);
  }

  private void add(XmlChanges parent, String kind, String key) {
    for (XmlElement part : added(parent, kind, key)) {
      String activity = part.get("ActivityObjectId");
      parent.insert(
          kind, with(part, "ActivityObjectId", activityNumbers.getOrDefault(activity, activity)));
    }
  }

  /** A part as one line, with another number in one field. */
  private static String with(XmlElement part, String field, String number) {
    return part.xml()
        .replace("<" + field + ">" + part.get(field) + "<", "<" + field + ">" + number + "<");
  }
}
