package org.modeplan.app.option;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.modeplan.app.Failure;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Note;
import org.modeplan.model.Project;

/** The lags and maximum lags that a request replaces, each given as {@code dig>pour=2}. */
public final class Lags {
  private static final String FIX =
      "Give a link's two ids and a length in the file's unit, such as \"dig>pour=2\".";

  /** Forgives a length whose decimals were cut off, such as a third of a day. */
  private static final double NOISE = 1e-6;

  private static final int MOST_LISTED = 10;

  /** Each length, by the name of its link. */
  private final Map<String, Double> least = new LinkedHashMap<>();

  private final Map<String, Double> most = new LinkedHashMap<>();

  /** Such as {@code dig>pour}, and {@code dig>pour#2} for the second link between the two. */
  public static String nameOf(Activity activity, int place) {
    String from = activity.links().get(place).predecessor();
    long before =
        activity.links().subList(0, place).stream()
            .filter(it -> it.predecessor().equals(from))
            .count();
    return from + ">" + activity.id() + (before == 0 ? "" : "#" + (before + 1));
  }

  public static double periodsPerUnit(Project project) {
    return project.unit().isPresent() ? project.unit().get().periods() : 1;
  }

  /** Takes one value of {@link Option#LAG} or {@link Option#MAX_LAG}. */
  public void add(Option option, String given) {
    int equals = given.lastIndexOf('=');
    String length = given.substring(equals + 1).strip();
    if (equals < 1 || !length.matches("-?\\d{1,9}(\\.\\d+)?")) {
      throw Failure.invalid(option.word(), given, FIX);
    }
    Map<String, Double> lengths = option == Option.LAG ? least : most;
    if (lengths.put(given.substring(0, equals), new BigDecimal(length).doubleValue()) != null) {
      throw Failure.invalid(option.word(), given, "That link is given twice. Leave one out.");
    }
  }

  public boolean isEmpty() {
    return least.isEmpty() && most.isEmpty();
  }

  /** The project's activities with these lags. A part of a period is rounded to the stricter. */
  public List<Activity> apply(String file, Project project) {
    List<String> names = new ArrayList<>();
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : project.activities()) {
      List<Link> links = new ArrayList<>();
      for (Link link : activity.links()) {
        String name = nameOf(activity, links.size());
        names.add(name);
        links.add(changed(link, name, periodsPerUnit(project)));
      }
      activities.add(
          links.equals(activity.links()) ? activity : activity.toBuilder().links(links).build());
    }
    least.keySet().forEach(name -> requireLink(file, Option.LAG, name, names));
    most.keySet().forEach(name -> requireLink(file, Option.MAX_LAG, name, names));
    return activities;
  }

  private Link changed(Link link, String name, double periodsPerUnit) {
    Double lag = least.get(name);
    Double maxLag = most.get(name);
    int periods = lag == null ? link.lag() : (int) Math.ceil(lag * periodsPerUnit - NOISE);
    Link changed = Link.of(link.predecessor(), link.type(), periods);
    if (maxLag != null) {
      changed = changed.withMaxLag((int) Math.floor(maxLag * periodsPerUnit + NOISE));
    } else if (link.maxLag().isPresent()) {
      changed = changed.withMaxLag(link.maxLag().getAsInt());
    }
    return link.calendar().map(changed::withCalendar).orElse(changed);
  }

  private static void requireLink(String file, Option option, String name, List<String> names) {
    if (!names.contains(name)) {
      List<String> some = names.subList(0, Math.min(names.size(), MOST_LISTED));
      throw Failure.badInput(
          file,
          ": there is no link " + Note.quote(name) + " for ",
          option.remedy(),
          names.isEmpty()
              ? ". The project has none."
              : ". Give the ids of a predecessor and its successor, as in: "
                  + String.join(", ", some)
                  + ".");
    }
  }
}
