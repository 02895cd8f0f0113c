package org.modeplan.formats.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.modeplan.model.Activity;
import org.modeplan.model.InvalidProjectException;
import org.modeplan.model.Link;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;
import org.modeplan.model.WorkCalendar;

/** A project being read. It keeps where each part stood, to locate faults between the parts. */
public final class ProjectDraft {
  private final Source source;
  private final Project.Builder project;
  private final Map<String, Place> resourcePlaces = new LinkedHashMap<>();
  private final Map<String, Place> activityPlaces = new LinkedHashMap<>();
  private final Map<String, Place> linkPlaces = new HashMap<>();
  private final Map<String, Place> firstUses = new LinkedHashMap<>();
  private final Map<String, Place> calendarPlaces = new LinkedHashMap<>();
  private final Map<String, Place> calendarUses = new LinkedHashMap<>();
  private final Map<String, Place> fieldPlaces = new HashMap<>();
  private final List<Activity> activities = new ArrayList<>();
  private int modes;
  private int links;

  public ProjectDraft(Source source) {
    this(source, Project.builder());
  }

  /** Goes on from settings that are there already. */
  public ProjectDraft(Source source, Project.Builder project) {
    this.source = source;
    this.project = project;
  }

  /** For the name, the deadline, the discount and the bonus. */
  public Project.Builder settings() {
    return project;
  }

  public void resource(Resource resource, Place place) {
    requireNew("resource", resource.id(), place, resourcePlaces);
    Limit.RESOURCES.check(resourcePlaces.size(), source, place);
    project.resource(resource);
  }

  public void calendar(WorkCalendar calendar, Place place) {
    requireNew("calendar", calendar.id(), place, calendarPlaces);
    Limit.CALENDARS.check(calendarPlaces.size(), source, place);
    field("calendars", place);
    project.calendar(calendar);
  }

  /** Notes a mention of a calendar, which the file may declare later or never. */
  public void calendarUse(String calendar, Place place) {
    calendarUses.putIfAbsent(calendar, place);
  }

  /** Notes where a field of the project stood, under its name in JSON. */
  public void field(String name, Place place) {
    fieldPlaces.putIfAbsent(name, place);
  }

  public boolean hasUseOf(String resource) {
    return firstUses.containsKey(resource);
  }

  /** Notes the first use of a resource, which the file may declare later or never. */
  public void firstUse(String resource, Place place) {
    firstUses.put(resource, place);
    Limit.RESOURCES.check(firstUses.size(), source, place);
  }

  public void activity(Activity activity, Place place, Place linkPlace) {
    requireNew("activity", activity.id(), place, activityPlaces);
    linkPlaces.put(activity.id(), linkPlace);
    activities.add(activity);
    modes += activity.modes().size();
    links += activity.links().size();
    Limit.ACTIVITIES.check(activities.size(), source, place);
    Limit.MODES_PER_ACTIVITY.check(activity.modes().size(), source, place);
    Limit.MODES.check(modes, source, place);
    Limit.LINKS.check(links, source, linkPlace);
  }

  private void requireNew(String what, String id, Place place, Map<String, Place> places) {
    Place first = places.putIfAbsent(id, place);
    if (first != null) {
      throw source.error(place, Spelling.taken(what, id, first) + ". Rename or remove one.");
    }
  }

  public Project build() {
    requireKnown("resource", firstUses, resourcePlaces.keySet());
    if (calendarPlaces.isEmpty()) {
      // Asked only if needed: making the standard calendar slows the start of a small solve.
      calendarUses.keySet().removeIf(id -> id.equals(WorkCalendar.STANDARD.id()));
    }
    requireKnown("calendar", calendarUses, calendarPlaces.keySet());
    for (Activity activity : activities) {
      for (Link link : activity.links()) {
        String id = link.predecessor();
        if (!activityPlaces.containsKey(id)) {
          Place place = linkPlaces.getOrDefault(activity.id(), Place.NONE);
          throw source.error(place, Spelling.unknown("activity", id, activityPlaces.keySet()));
        }
      }
    }
    try {
      source.options().start().ifPresent(project::start);
      return project.activities(activities).build();
    } catch (InvalidProjectException e) {
      throw source.error(placeOf(e), e.note());
    }
  }

  private void requireKnown(String what, Map<String, Place> uses, Set<String> known) {
    for (Map.Entry<String, Place> use : uses.entrySet()) {
      if (!known.contains(use.getKey())) {
        throw source.error(use.getValue(), Spelling.unknown(what, use.getKey(), known));
      }
    }
  }

  private Place placeOf(InvalidProjectException fault) {
    if (fault.activity().isEmpty()) {
      return fieldPlaces.getOrDefault(fault.field(), Place.NONE);
    }
    Map<String, Place> places = fault.field().equals("predecessors") ? linkPlaces : activityPlaces;
    return places.getOrDefault(fault.activity().get(), Place.NONE);
  }
}
