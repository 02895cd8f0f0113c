package org.modeplan.network.constraint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Resource;
import org.modeplan.network.Needs;
import org.modeplan.network.ProjectNetwork;

/** What the constraints of the resources of one kind have in common. */
public abstract class ResourceConstraint implements Constraint {
  protected final Candidates candidates;
  protected final ProjectNetwork network;

  /** The places of its resources among the project's. */
  protected final int[] own;

  /** By place, for its own resources: what started work leaves. */
  protected final Capacity[] capacity;

  private final String name;

  /** By place, then mode. Made when first needed, since placing activities does without. */
  private int @Nullable [][] use;

  protected ResourceConstraint(String name, Resource.Kind kind, Candidates candidates) {
    this.name = name;
    this.candidates = candidates;
    network = candidates.network;
    capacity = new Capacity[network.project.resources().size()];
    int[] places = new int[capacity.length];
    int count = 0;
    for (int place = 0; place < places.length; place++) {
      if (resource(place).kind() == kind && !network.stocks.get(place)) {
        places[count++] = place;
      }
    }
    own = Arrays.copyOf(places, count);
  }

  protected final Resource resource(int place) {
    return network.project.resources().get(place);
  }

  /** What each mode uses of one of its resources. */
  protected final int[] useOf(int resource) {
    if (use == null) {
      use = new int[capacity.length][];
      for (int place : own) {
        use[place] = new int[network.modes];
      }
      for (int mode = 0; mode < network.modes; mode++) {
        Needs needs = network.needs[mode];
        for (int need = 0; need < needs.units.length; need++) {
          if (use[needs.resources[need]] != null) {
            use[needs.resources[need]][mode] = needs.units[need];
          }
        }
      }
    }
    return use[resource];
  }

  /** What all activities use together if each takes its most. */
  protected final long mostUse(int resource) {
    int[] units = useOf(resource);
    long total = 0;
    for (int activity = 0; activity < network.activities; activity++) {
      int most = 0;
      for (int mode : candidates.of(activity)) {
        most = Math.max(most, units[mode]);
      }
      total += most;
    }
    return total;
  }

  @Override
  public final boolean dropAmple() {
    boolean changed = false;
    for (int resource : own) {
      if (!candidates.ample.get(resource) && mostUse(resource) <= capacity[resource].least) {
        candidates.ample.set(resource);
        changed = true;
      }
    }
    return changed;
  }

  @Override
  public final boolean allowsInPlaceOf(int stronger, int weaker) {
    for (int resource : own) {
      int[] units = useOf(resource);
      if (units[stronger] > units[weaker] && !candidates.ample.get(resource)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int lastChange() {
    int last = 0;
    for (int resource : own) {
      last = Math.max(last, candidates.ample.get(resource) ? 0 : capacity[resource].lastChange());
    }
    return last;
  }

  @Override
  public final Rows rows(int[] modes) {
    int[] binding = new int[own.length];
    int count = 0;
    for (int resource : own) {
      if (!candidates.ample.get(resource)) {
        binding[count++] = resource;
      }
    }
    Rows rows = new Rows(name, new Capacity[count], new int[(modes.length + 1) * count]);
    for (int row = 0; row < count; row++) {
      rows.capacity[row] = capacity[binding[row]];
      int[] units = useOf(binding[row]);
      for (int mode = 0; mode < modes.length; mode++) {
        rows.use[mode * count + row] = units[modes[mode]];
      }
    }
    return rows;
  }
}
