package org.modeplan.model;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** How a mode differs from one block of work: its splits and part uses, each in order. */
record Pieces(List<Split> splits, List<PartUse> parts) {
  static final Pieces NONE = new Pieces(List.of(), List.of());

  static Pieces of(Collection<Split> splits, Collection<PartUse> parts, int duration) {
    if (splits.isEmpty() && parts.isEmpty()) {
      return NONE;
    }
    Pieces pieces =
        new Pieces(
            ImmutableList.sortedCopyOf(Comparator.comparingInt(Split::after), splits),
            ImmutableList.sortedCopyOf(
                Comparator.comparing(PartUse::resource).thenComparingInt(PartUse::from), parts));
    pieces.checkSplits(duration);
    pieces.checkParts(duration);
    return pieces;
  }

  private void checkSplits(int duration) {
    int last = -1;
    long span = duration;
    for (Split split : splits) {
      String where = "A split comes after " + split.after() + " periods";
      if (split.after() >= duration) {
        throw Ranges.invalid(
            "splits", where + ", but the duration is " + duration + ". Move or remove it.");
      }
      if (split.after() == last) {
        throw Ranges.invalid("splits", where + " twice. Give one, with the sum of the gaps.");
      }
      last = split.after();
      span += split.gap();
    }
    if (span > Project.MAX_TIME) {
      throw Ranges.invalid(
          "splits",
          "With its splits the mode takes "
              + span
              + " periods. Keep it within "
              + Project.MAX_TIME
              + ".");
    }
  }

  private void checkParts(int duration) {
    PartUse last = null;
    for (PartUse part : parts) {
      String what = "\"" + part.resource() + "\" is used from " + part.from() + " to " + part.to();
      if (part.to() > duration) {
        throw Ranges.invalid(
            "use", what + ", but the duration is " + duration + ". Give an earlier \"to\".");
      }
      if (last != null && last.resource().equals(part.resource()) && last.to() > part.from()) {
        throw Ranges.invalid(
            "use", what + ", and also until " + last.to() + ". Give parts that do not overlap.");
      }
      last = part;
    }
  }

  boolean isEmpty() {
    return splits.isEmpty() && parts.isEmpty();
  }

  /** The working time before the period that follows {@code worked} others. */
  int offsetOf(int worked) {
    int offset = worked;
    for (int i = 0; i < splits.size() && splits.get(i).after() <= worked; i++) {
      offset += splits.get(i).gap();
    }
    return offset;
  }

  /** The periods worked within so much working time, if the work never ended. */
  int workedWithin(int time) {
    int worked = time;
    for (Split split : splits) {
      worked -= Math.max(0, Math.min(split.gap(), worked - split.after()));
    }
    return worked;
  }

  /** The same for another duration. What ran to the end still does, and no resource is lost. */
  Pieces lasting(int old, int duration) {
    List<PartUse> kept = new ArrayList<>();
    String last = null;
    for (PartUse part : parts) {
      if (duration > 0 && (part.from() < duration || !part.resource().equals(last))) {
        int to = part.to() == old ? duration : Math.min(part.to(), duration);
        kept.add(new PartUse(part.resource(), Math.min(part.from(), to - 1), to, part.units()));
      }
      last = part.resource();
    }
    return new Pieces(splits.stream().filter(split -> split.after() < duration).toList(), kept);
  }

  /** Given the most that is used of each resource. */
  List<Stretch> stretches(int duration, Map<String, Integer> peaks) {
    TreeSet<Integer> ends = new TreeSet<>(List.of(duration));
    Map<String, Integer> throughout = new LinkedHashMap<>(peaks);
    splits.forEach(split -> ends.add(split.after()));
    for (PartUse part : parts) {
      ends.addAll(List.of(part.from(), part.to()));
      throughout.remove(part.resource());
    }
    ImmutableList.Builder<Stretch> stretches = ImmutableList.builder();
    int from = 0;
    for (int to : ends.tailSet(0, false)) {
      ImmutableMap.Builder<String, Integer> use = ImmutableMap.builder();
      use.putAll(throughout);
      for (PartUse part : parts) {
        if (part.from() <= from && from < part.to()) {
          use.put(part.resource(), part.units());
        }
      }
      stretches.add(new Stretch(offsetOf(from), to - from, use.buildOrThrow()));
      from = to;
    }
    return stretches.build();
  }
}
