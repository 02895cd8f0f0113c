package org.modeplan.report.view;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.modeplan.model.Activity;
import org.modeplan.model.Project;

/** What people call the activities. Where several share a name, their group tells them apart. */
final class Names {
  /** A list names this many, and counts the rest. */
  private static final int MOST_LISTED = 3;

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private final Project project;
  private final Map<String, Integer> bearers = new HashMap<>();

  Names(Project project) {
    this.project = project;
    for (Activity activity : project.activities()) {
      bearers.merge(own(activity), 1, Integer::sum);
      if (!activity.group().isEmpty()) {
        bearers.merge(withGroup(activity), 1, Integer::sum);
      }
    }
  }

  /** Its name alone, for where the group is in sight. */
  static String own(Activity activity) {
    return activity.name().filter(name -> !name.isBlank()).orElse(activity.id());
  }

  /** A name that no other activity has. */
  String of(Activity activity) {
    if (bearers.getOrDefault(own(activity), 0) == 1) {
      return own(activity);
    }
    boolean groupTells =
        !activity.group().isEmpty() && bearers.getOrDefault(withGroup(activity), 0) == 1;
    return groupTells ? withGroup(activity) : own(activity) + " (" + activity.id() + ")";
  }

  String of(String id) {
    return project.activity(id).map(this::of).orElse(id);
  }

  private static String withGroup(Activity activity) {
    return own(activity) + " (" + activity.group().get(activity.group().size() - 1) + ")";
  }

  /** {@code a, b and c}, or {@code a, b, c and 4 more}. */
  static String listed(List<String> items) {
    int last = items.size() - 1;
    if (last < 1) {
      return String.join("", items);
    }
    return String.join(", ", items.subList(0, Math.min(last, MOST_LISTED)))
        + " and "
        + (last > MOST_LISTED ? items.size() - MOST_LISTED + " more" : items.get(last));
  }

  /** The sentences of the checker and the diagnosis, with names for the ids that they quote. */
  List<String> in(List<String> sentences) {
    return sentences.stream().map(this::in).toList();
  }

  private String in(String sentence) {
    StringBuilder named = new StringBuilder();
    int done = 0;
    for (Matcher quoted = QUOTED.matcher(sentence); quoted.find(done); ) {
      String id = quoted.group(1);
      Activity activity = project.activity(id).orElse(null);
      named.append(sentence, done, quoted.start());
      done = quoted.end();
      // Modes and resources are quoted too, and may have an activity's id.
      if (activity == null
          || project.resource(id).isPresent()
          || sentence.startsWith("mode ", quoted.start() - "mode ".length())) {
        named.append(quoted.group());
      } else {
        named.append('"').append(of(activity)).append('"');
        String aside = " (" + own(activity) + ")";
        done += sentence.startsWith(aside, done) ? aside.length() : 0;
      }
    }
    return named.append(sentence, done, sentence.length()).toString();
  }
}
