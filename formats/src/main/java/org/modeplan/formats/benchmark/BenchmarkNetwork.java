package org.modeplan.formats.benchmark;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.formats.text.Limit;
import org.modeplan.formats.text.ProjectDraft;
import org.modeplan.formats.text.Source;
import org.modeplan.formats.text.Whole;
import org.modeplan.model.Activity;
import org.modeplan.model.Link;
import org.modeplan.model.Mode;
import org.modeplan.model.Place;
import org.modeplan.model.Project;
import org.modeplan.model.Resource;

/** The jobs of a benchmark file, which are numbered in a row and list their successors. */
final class BenchmarkNetwork {
  private final Words words;
  private final Source source;
  private final List<Activity.Builder> jobs = new ArrayList<>();
  private final List<String> ids = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private final int first;
  private final List<String> resourceIds = new ArrayList<>();
  private final List<Resource> resources = new ArrayList<>();
  private int renewables;

  /** Whether a job's use of each nonrenewable is followed by what it gives. */
  private boolean hasStocks;

  private int links;

  BenchmarkNetwork(int first, int count, Words words, Source source) {
    this.first = first;
    this.words = words;
    this.source = source;
    Limit.ACTIVITIES.check(count, source, words.place());
    if (count == 0) {
      throw words.error("The project has no jobs. Add at least one.");
    }
    for (int job = first; job < first + count; job++) {
      ids.add(Integer.toString(job));
      jobs.add(Activity.builder(id(job)));
    }
  }

  private String id(int job) {
    return ids.get(job - first);
  }

  Activity.Builder job(int job) {
    return jobs.get(job - first);
  }

  /** Reads the count and the list of a job's successors. Jobs come in order. */
  void readSuccessors(int job, boolean oneLine) {
    for (int successor : successors(job, oneLine)) {
      job(successor).after(id(job));
    }
  }

  /** Reads a line's successors, and then the lag from the job's start to the start of each. */
  void readLags(int job) {
    for (int successor : successors(job, true)) {
      job(successor).link(Link.of(id(job), Link.Type.SS, words.wholeOnLine("A lag", Whole.LAG)));
    }
  }

  private int[] successors(int job, boolean oneLine) {
    int count = next("The number of successors", oneLine);
    places.add(words.place());
    Limit.LINKS.check((long) links + count, source, words.place());
    links += count;
    int[] successors = new int[count];
    for (int i = 0; i < count; i++) {
      int successor = next("A successor", oneLine);
      if (successor < first || successor >= first + jobs.size()) {
        throw words.error(
            "Job %s has the unknown successor %s. Give a job from %s to %s."
                .formatted(job, successor, first, first + jobs.size() - 1));
      }
      successors[i] = successor;
    }
    return successors;
  }

  /** Names so many renewables, and then so many nonrenewables. */
  void declare(int renewableCount, int nonrenewableCount) {
    renewables = renewableCount;
    String prefix = hasStocks ? "S" : "N";
    for (int i = 0; i < renewables + nonrenewableCount; i++) {
      resourceIds.add(i < renewables ? "R" + (i + 1) : prefix + (i - renewables + 1));
    }
  }

  void declareWithStocks(int renewableCount, int stockCount) {
    hasStocks = true;
    declare(renewableCount, stockCount);
  }

  /** Reads a mode's duration and its use of each resource. On one line, nothing may follow. */
  void readMode(int job, int number, boolean oneLine) {
    int duration =
        oneLine
            ? words.wholeOnLine("The duration", Whole.TIME)
            : words.whole("A duration", Whole.TIME);
    Mode.Builder mode = Mode.builder(duration).id(Integer.toString(number));
    for (int i = 0; i < resourceIds.size(); i++) {
      boolean isStock = hasStocks && i >= renewables;
      int units = next("A resource use", oneLine);
      int given = isStock ? next("What a job gives", oneLine) : 0;
      // The published files have amounts for their first and last jobs, which do not count.
      boolean counts = duration > 0 || !isStock;
      if (units > 0 && counts) {
        mode.use(resourceIds.get(i), units);
      }
      if (given > 0 && counts) {
        mode.gives(resourceIds.get(i), given);
      }
    }
    if (oneLine) {
      words.endOfRow("Remove it, or correct the count of resources.");
    }
    job(job).mode(mode.build());
  }

  void readCapacities(boolean oneLine) {
    for (String id : resourceIds) {
      addResource(next("The capacity of " + id, oneLine));
    }
  }

  void addResource(int capacity) {
    String id = resourceIds.get(resources.size());
    resources.add(
        resources.size() < renewables
            ? Resource.renewable(id, capacity)
            : Resource.nonrenewable(id, capacity));
  }

  private int next(String what, boolean oneLine) {
    return oneLine ? words.wholeOnLine(what, Whole.UNITS) : words.whole(what, Whole.UNITS);
  }

  Project build() {
    ProjectDraft draft = new ProjectDraft(source);
    source.options().period().ifPresent(draft.settings()::period);
    for (Resource resource : resources) {
      draft.resource(resource, Place.NONE);
    }
    for (int i = 0; i < jobs.size(); i++) {
      draft.activity(jobs.get(i).build(), places.get(i), places.get(i));
    }
    return draft.build();
  }
}
