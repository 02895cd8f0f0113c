package org.modeplan.search.core.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.modeplan.search.core.state.MemoryReservation;
import org.modeplan.search.kernel.Meter;

/**
 * Looks for a schedule between two times. Activities start in order of time, a layer of states for
 * each, so every state of the last layer is a schedule. A layer that grows past a width keeps only
 * the states with most time to spare; if none does, a sweep that finds nothing is a proof.
 */
final class LayeredSweep {
  /** The rules that tests turn off one by one. */
  enum Rule {
    GAPS,
    DOMINANCE,
    OVERTAKING,
    PROGRAMS
  }

  final Direction direction;
  final int deadline;

  /** Whether no state has been dropped for lack of width or memory. */
  boolean isExhaustive = true;

  boolean ranShortOfMemory;

  long kept;
  long mostInALayer;
  final Extension extension;

  private final Outlook outlook;
  private final Set<Rule> rules;
  private final Meter meter;
  private final MemoryReservation memory;
  private final GroupBound bound;
  private final CutSets candidates;

  /** By layer, the parents and the moves of its states. */
  private final List<int[]> parents = new ArrayList<>();

  private final List<int[]> moves = new ArrayList<>();
  private int width;
  private CutSets before;
  private CutSets layer;
  private CutSetDominance dominance;
  private List<Group> groups = new ArrayList<>();
  private Descents descents;
  private int nextGroup;

  /** By state of the layer before: whether one of this layer stands in for it. */
  private boolean[] isOvertaken = {};

  private long fixedBytes;

  LayeredSweep(
      Direction direction,
      int deadline,
      int width,
      Set<Rule> rules,
      MemoryReservation memory,
      Meter meter) {
    this.direction = direction;
    this.deadline = deadline;
    outlook = direction.outlook;
    this.meter = meter;
    int begin = direction.begin(deadline);
    int end = begin + deadline;
    this.width = width;
    this.rules = rules;
    this.memory = memory;
    before = new CutSets(outlook);
    layer = new CutSets(outlook);
    candidates = new CutSets(outlook);
    bound =
        new GroupBound(
            outlook, layer, direction.hasProgram && rules.contains(Rule.PROGRAMS), end, meter);
    extension = new Extension(outlook, layer, bound, end, rules.contains(Rule.GAPS), meter);
    Group root = new Group(outlook, direction.rates);
    extension.addRoot(root, begin, layer);
    root.end = layer.size;
    groups.add(root);
    beginLayer();
  }

  boolean isDone() {
    return before.size == 0 || hasSchedule();
  }

  boolean hasSchedule() {
    return before.size > 0 && moves.size() > outlook.activities;
  }

  /** Goes on until it is done, or the meter shows so many ticks. */
  void advance(long until) {
    while (!isDone() && meter.ticks() < until && !meter.isOver()) {
      if (nextGroup < descents.groups) {
        fill(descents.first[nextGroup++]);
      } else {
        endLayer();
        beginLayer();
      }
    }
  }

  private void beginLayer() {
    while (layer.size > 0 && !hasRoom(Descents.BYTES_EACH * (long) Descents.countFrom(groups))) {
      narrow();
    }
    parents.add(Arrays.copyOf(layer.parent, layer.size));
    moves.add(Arrays.copyOf(layer.move, layer.size));
    descents = new Descents(groups);
    meter.charge(500 + 30L * descents.from.length);
    fixedBytes += 2L * Integer.BYTES * layer.size;
    CutSets spare = before;
    before = layer;
    layer = spare;
    layer.size = 0;
    dominance = new CutSetDominance(outlook, layer, meter);
    groups = new ArrayList<>();
    nextGroup = 0;
    isOvertaken = new boolean[before.size];
    bound.mostExcess = 0;
  }

  private void fill(int firstDescent) {
    Group group = new Group(outlook, descents.from[firstDescent], descents.activity[firstDescent]);
    candidates.size = 0;
    for (int descent = firstDescent; descent != Descents.NONE; descent = descents.next[descent]) {
      Group parent = descents.from[descent];
      int made = candidates.size;
      bound.inherit(parent, descents.activity[descent]);
      for (int state = parent.first; state < parent.end; state++) {
        if (!isOvertaken[state]) {
          extension.extend(before, state, descents.activity[descent], group, candidates);
        }
      }
      meter.charge(60 + 15L * parent.size());
      group.credit +=
          parent.credit / 2 * Math.min(1, (candidates.size - made) / (double) parent.size());
    }
    meter.charge(100);
    if (candidates.size == 0) {
      return;
    }
    meter.charge(400);
    group.first = layer.size;
    sift(group, firstDescent);
    group.end = layer.size;
    bound.apply(group, layer, descents, firstDescent);
    if (group.size() > 0) {
      groups.add(group);
    }
    if (layer.size / 2 > width) {
      trim();
    }
    while (layer.size > 0 && !hasRoom(0)) {
      narrow();
    }
  }

  private void sift(Group group, int firstDescent) {
    if (!rules.contains(Rule.DOMINANCE)) {
      for (int state = 0; state < candidates.size; state++) {
        layer.add(candidates, state);
      }
      return;
    }
    dominance.sift(candidates);
    for (int descent = firstDescent;
        descent != Descents.NONE && rules.contains(Rule.OVERTAKING);
        descent = descents.next[descent]) {
      for (int state = descents.from[descent].first; state < descents.from[descent].end; state++) {
        isOvertaken[state] =
            isOvertaken[state]
                || dominance.overtakes(before, state, descents.activity[descent], group);
      }
    }
  }

  private void endLayer() {
    if (rules.contains(Rule.OVERTAKING)) {
      retain(state -> layer.isStandIn[state] || !isOvertaken[layer.parent[state]]);
    }
    if (layer.size > width) {
      trim();
    }
    kept += layer.size;
    mostInALayer = Math.max(mostInALayer, layer.size);
  }

  private boolean hasRoom(long more) {
    long held =
        (long) Group.BYTES * groups.size() + before.bytes() + layer.bytes() + candidates.bytes();
    return memory.cover(fixedBytes + held + more);
  }

  private void narrow() {
    ranShortOfMemory = true;
    width = layer.size / 2;
    trim();
  }

  /** Keeps the states with the least excess, and no later one with more. */
  private void trim() {
    isExhaustive = false;
    float[] sorted = Arrays.copyOf(layer.excess, layer.size);
    Arrays.sort(sorted);
    meter.charge(60L * layer.size);
    float edge = width == 0 ? Float.NEGATIVE_INFINITY : sorted[width - 1];
    bound.mostExcess = Math.min(bound.mostExcess, edge);
    int[] ties = new int[1];
    while (ties[0] < width && sorted[width - 1 - ties[0]] == edge) {
      ties[0]++;
    }
    retain(state -> layer.excess[state] < edge || (layer.excess[state] == edge && ties[0]-- > 0));
  }

  private void retain(IntPredicate stays) {
    int size = 0;
    for (Group group : groups) {
      int first = size;
      for (int state = group.first; state < group.end; state++) {
        if (stays.test(state)) {
          layer.keep(state, size++);
        }
      }
      group.first = first;
      group.end = size;
    }
    meter.charge(15L * layer.size);
    layer.size = size;
    groups.removeIf(group -> group.size() == 0);
  }

  /** Writes the mode and the start of each activity in the shortest schedule that was found. */
  void readSchedule(int[] modes, int[] starts) {
    int best = 0;
    for (int state = 1; state < before.size; state++) {
      best = lastFinish(state) < lastFinish(best) ? state : best;
    }
    for (int depth = moves.size() - 1; depth > 0; depth--) {
      int mode = moves.get(depth)[best] & before.modeMask;
      modes[outlook.instance.activityOf[mode]] = mode;
      starts[outlook.instance.activityOf[mode]] = moves.get(depth)[best] >> before.modeBits;
      best = parents.get(depth)[best];
    }
  }

  private int lastFinish(int state) {
    int record = before.at[state];
    int length = before.records[record + CutSets.LENGTH];
    return length == before.firstRunning
        ? before.records[record + CutSets.CLOCK]
        : before.records[record + length - 1] >> before.modeBits;
  }
}
