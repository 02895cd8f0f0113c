package org.modeplan.search.auto.tree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.resume.Bytes;
import org.modeplan.search.resume.OpenPart;

/**
 * An open subproblem as plain data, which another search of the same problem can take up: the
 * decisions that lead to it, a bound on its schedules, and perhaps a warm start. Without the domain
 * and prices in that, closing it takes twice as long.
 *
 * @param bound no schedule in it that beats the best so far costs less
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Branch(List<Decision> decisions, double bound, byte[] warmStart) {
  public static Branch whole(double bound) {
    return new Branch(List.of(), bound, new byte[0]);
  }

  public OpenPart packed() {
    return new OpenPart(bound, Bytes.of(this::write));
  }

  private void write(DataOutput out) throws IOException {
    out.writeDouble(bound);
    out.writeInt(decisions.size());
    for (Decision decision : decisions) {
      out.writeInt(decision.activity());
      out.writeInt(decision.mode());
      out.writeInt(decision.time());
      out.writeBoolean(decision.holds());
    }
    out.writeInt(warmStart.length);
    out.write(warmStart);
  }

  /** Reads the data of {@link #packed}. Damage would make a proof false, so check for it first. */
  public static Branch read(byte[] data) {
    return Bytes.read(data, Branch::read);
  }

  private static Branch read(DataInput in) throws IOException {
    double bound = in.readDouble();
    List<Decision> decisions = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      decisions.add(new Decision(in.readInt(), in.readInt(), in.readInt(), in.readBoolean()));
    }
    byte[] warmStart = new byte[in.readInt()];
    in.readFully(warmStart);
    return new Branch(decisions, bound, warmStart);
  }
}
