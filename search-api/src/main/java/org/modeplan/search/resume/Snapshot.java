package org.modeplan.search.resume;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.modeplan.preprocess.Plan;
import org.modeplan.search.Search;

/** A search's best schedule, empty if it has none, and the parts that may hold a better one. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Snapshot(int[] modes, int[] starts, List<OpenPart> parts) {

  /** The parts must have been listed first: they were pruned against the best of that moment. */
  public static Snapshot of(List<OpenPart> parts, Search search) {
    double bound = search.bound();
    Plan best = search.best().orElse(null);
    List<OpenPart> open = new ArrayList<>();
    for (OpenPart part : parts) {
      open.add(part.bound() >= bound ? part : new OpenPart(bound, part.data()));
    }
    return best == null
        ? new Snapshot(new int[0], new int[0], open)
        : new Snapshot(best.modes(), best.starts(), open);
  }

  /**
   * Offers the schedule to a search of the same problem, and returns the parts that may beat its
   * best.
   */
  public List<OpenPart> takeUp(Search search) {
    if (modes.length > 0) {
      search.offer(modes, starts);
    }
    List<OpenPart> open = new ArrayList<>(parts);
    open.removeIf(part -> part.bound() > search.cutoff());
    return open;
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(modes.length);
    for (int activity = 0; activity < modes.length; activity++) {
      out.writeInt(modes[activity]);
      out.writeInt(starts[activity]);
    }
    out.writeInt(parts.size());
    for (OpenPart part : parts) {
      out.writeDouble(part.bound());
      out.writeInt(part.data().length);
      out.write(part.data());
    }
  }

  public static Snapshot read(DataInput in) throws IOException {
    int[] modes = new int[in.readInt()];
    int[] starts = new int[modes.length];
    for (int activity = 0; activity < modes.length; activity++) {
      modes[activity] = in.readInt();
      starts[activity] = in.readInt();
    }
    List<OpenPart> parts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      double bound = in.readDouble();
      byte[] data = new byte[in.readInt()];
      in.readFully(data);
      parts.add(new OpenPart(bound, data));
    }
    return new Snapshot(modes, starts, parts);
  }
}
