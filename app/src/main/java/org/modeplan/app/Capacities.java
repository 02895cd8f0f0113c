package org.modeplan.app;

import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.modeplan.app.option.Options;
import org.modeplan.app.option.RequestSetup;
import org.modeplan.formats.ReadOptions;
import org.modeplan.model.Note;
import org.modeplan.model.Project;
import org.modeplan.model.Remedy;
import org.modeplan.model.Resource;
import org.modeplan.model.Time;

/** The capacities that a request replaces or lifts. */
final class Capacities {
  private static final String UNLIMITED = "unlimited";
  private static final BigDecimal MOST = BigDecimal.valueOf(Resource.UNLIMITED);

  /** More than any resource's scale can tell apart; it keeps 1e-999999999 from being worked out. */
  private static final int MOST_DECIMALS = 12;

  private static final int MOST_LISTED = 20;

  boolean ignored;
  private final Map<String, String> amounts = new LinkedHashMap<>();

  void add(String resource, String given, ReadOptions.Builder reader) {
    String amount = given.strip().toLowerCase(Locale.ROOT);
    if (!amount.equals(UNLIMITED) && wholes(amount).isEmpty()) {
      throw Failure.invalid("capacity", resource + "=" + given, RequestSetup.CAPACITY_FIX);
    }
    if (amounts.put(resource.strip(), amount) != null) {
      throw Failure.invalid(
          "capacity", resource + "=" + given, "That resource is given twice. Leave one out.");
    }
    if (!isAddition(amount)) {
      reader.capacity(resource.strip(), amount);
    }
  }

  private static boolean isAddition(String amount) {
    return amount.startsWith("+");
  }

  private static Optional<BigDecimal> wholes(String amount) {
    return Options.share(amount)
        .filter(number -> number.compareTo(MOST) <= 0 && number.scale() <= MOST_DECIMALS);
  }

  boolean isEmpty() {
    return !ignored && amounts.isEmpty();
  }

  /** A capacity that is given holds even if the others are ignored. */
  Collection<Resource> apply(String file, Project project, List<Note> notes) {
    Map<String, Resource> resources = new LinkedHashMap<>();
    for (Resource resource : project.resources()) {
      resources.put(resource.id(), ignored ? resource.unlimited() : resource);
    }
    for (Map.Entry<String, String> amount : amounts.entrySet()) {
      Resource resource = find(file, project, "capacity", amount.getKey(), List.of());
      resources.put(resource.id(), replaced(resource, amount.getValue(), notes));
    }

    if (ignored && !resources.isEmpty()) {
      notes.add(Note.of("Capacities are ignored, as asked, so the plan may overbook resources."));
    }
    return resources.values();
  }

  private static Resource replaced(Resource resource, String amount, List<Note> notes) {
    if (amount.equals(UNLIMITED)) {
      return resource.unlimited();
    }
    // Every use is a whole number of units, so a part of one would serve nobody.
    BigDecimal exact = wholes(amount).orElseThrow().multiply(BigDecimal.valueOf(resource.scale()));
    int units = exact.setScale(0, RoundingMode.FLOOR).min(MOST).intValue();
    if (isAddition(amount)) {
      return resource.withCapacities(given -> Ints.saturatedCast((long) given + units));
    }
    if (!resource.givenChanges().isEmpty()) {
      Time change = resource.givenChanges().get(0).time();
      String what = "The capacity given for \"" + resource.id() + "\"";
      notes.add(Note.of(what, " holds until the file changes it, from ", change, " on."));
    }
    return resource.withCapacity(units);
  }

  /**
   * The resource that an option names, by its id or else in other capitals. The option may name a
   * skill instead, if any is given.
   */
  static Resource find(
      String file, Project project, String option, String id, Collection<String> skills) {
    List<String> known = new ArrayList<>(skills);
    List<Resource> alike = new ArrayList<>();
    for (Resource resource : project.resources()) {
      if (resource.id().equals(id)) {
        return resource;
      }
      if (resource.id().equalsIgnoreCase(id)) {
        alike.add(resource);
      }
      known.add(resource.id());
    }
    if (alike.size() == 1) {
      return alike.get(0);
    }
    String listed = String.join(", ", known.subList(0, Math.min(known.size(), MOST_LISTED)));
    String fix =
        known.isEmpty()
            ? "The project has none."
            : "Choose one of: " + listed + (known.size() > MOST_LISTED ? ", ..." : ".");
    throw Failure.badInput(
        file,
        ": there is no resource " + (skills.isEmpty() ? "" : "or skill ") + "\"" + id + "\" for ",
        Remedy.of(option),
        ". ",
        fix);
  }
}
