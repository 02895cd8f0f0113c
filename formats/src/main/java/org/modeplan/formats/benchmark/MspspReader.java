package org.modeplan.formats.benchmark;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** Reads a file of the MSPSP library: activities that need skills, and people who master some. */
final class MspspReader {
  private static final Pattern SIGN =
      Pattern.compile("(?m)(?:^|;)[ \\t]*(?:nActs|sreq|mastery)\\s*=");

  /** What is read, and what the library works out from that for its own model. */
  private static final Set<String> KNOWN =
      Set.of(
          "nActs",
          "dur",
          "nSkills",
          "sreq",
          "nResources",
          "mastery",
          "nPrecs",
          "pred",
          "succ",
          "mint",
          "nUnrels",
          "unpred",
          "unsucc",
          "USEFUL_RES",
          "POTENTIAL_ACT");

  /** The counts come first, after a few comments. */
  private static final int HEAD = 4000;

  private final MiniZincData data;
  private final Source source;
  private final ProjectDraft draft;

  MspspReader(String text, Source source) {
    this.source = source;
    data = new MiniZincData(text, source);
    draft = new ProjectDraft(source);
  }

  static boolean recognises(String text) {
    return text.contains("nSkills")
        && SIGN.matcher(text).region(0, Math.min(HEAD, text.length())).find();
  }

  Project read() {
    source.options().period().ifPresent(draft.settings()::period);
    int skills = data.count("nSkills", Limit.SKILLS);
    readPeople(skills);
    List<Activity.Builder> activities = readActivities(skills);
    readLinks(activities);
    Place place = data.placeOf("dur");
    Place linkPlace = data.placeOf("pred");
    activities.forEach(activity -> draft.activity(activity.build(), place, linkPlace));
    for (String name : data.names()) {
      if (!KNOWN.contains(name)) {
        source.warn(data.placeOf(name), "%q was not used.", name);
      }
    }
    return draft.build();
  }

  private void readPeople(int skills) {
    int people = data.count("nResources", Limit.RESOURCES);
    BitSet mastery = data.truths("mastery", (long) people * skills, "nResources times nSkills");
    for (int person = 0; person < people; person++) {
      List<String> own =
          mastery.get(person * skills, (person + 1) * skills).stream()
              .mapToObj(MspspReader::skill)
              .toList();
      draft.resource(
          Resource.builder("P" + (person + 1), Resource.Kind.RENEWABLE, 1).skills(own).build(),
          Place.NONE);
    }
  }

  private static String skill(int index) {
    return "K" + (index + 1);
  }

  private List<Activity.Builder> readActivities(int skills) {
    int count = data.count("nActs", Limit.ACTIVITIES);
    int[] durations = data.wholes("dur", count, "nActs", Whole.TIME);
    int[] needs = data.wholes("sreq", (long) count * skills, "nActs times nSkills", Whole.UNITS);
    List<Activity.Builder> activities = new ArrayList<>();
    for (int activity = 0; activity < count; activity++) {
      Mode.Builder mode = Mode.builder(durations[activity]);
      for (int skill = 0; skill < skills; skill++) {
        mode.needs(skill(skill), needs[activity * skills + skill]);
      }
      activities.add(Activity.builder(Integer.toString(activity + 1)).mode(mode.build()));
    }
    return activities;
  }

  private void readLinks(List<Activity.Builder> activities) {
    int count = data.count("nPrecs", Limit.LINKS);
    int[] before = numbers("pred", count, activities.size());
    int[] after = numbers("succ", count, activities.size());
    for (int link = 0; link < count; link++) {
      activities.get(after[link] - 1).after(Integer.toString(before[link]));
    }
  }

  private int[] numbers(String name, int count, int activities) {
    int[] numbers = data.wholes(name, count, "nPrecs", Whole.UNITS);
    for (int number : numbers) {
      if (number < 1 || number > activities) {
        throw source.error(
            data.placeOf(name),
            "%q holds the unknown activity %s. Give one from 1 to %s.",
            name,
            number,
            activities);
      }
    }
    return numbers;
  }
}
