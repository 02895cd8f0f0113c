package org.modeplan.search.auto.tree;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.Search;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.bound.domain.Goal;
import org.modeplan.search.bound.relaxation.Prices;
import org.modeplan.search.kernel.Instance;
import org.modeplan.search.resume.Bytes;

/** The whole problem as the exact methods share it. */
public final class RootNode {
  /** With short periods, states multiply so fast that splitting pays sooner. */
  private static final int FINE_NARROWING = 3;

  public final Goal goal;
  public final OpenSubproblems open;
  final PseudoCosts pseudoCosts;
  final SweepForecast forecast;

  /** The tightest domain and prices so far. The domain is never changed. */
  public volatile Subproblem latest;

  /** Whether {@link #latest} is tight enough for splitting and re-solving to start from. */
  public volatile boolean isRipe;

  public RootNode(Search search, int partWidth) {
    Instance instance = Instance.of(search.problem());
    goal = Goal.cheapest(search, instance);
    open = new OpenSubproblems(goal);
    pseudoCosts = new PseudoCosts(instance);
    forecast = new SweepForecast(goal.grain > 1 ? partWidth / FINE_NARROWING : partWidth);
    Domain domain = new Domain(instance);
    latest = new Subproblem(List.of(), domain, Prices.zero(goal, domain), Double.NEGATIVE_INFINITY);
  }

  public void ripen() {
    open.add(new Subproblem(List.of(), latest.domain().copy(), latest.prices(), latest.bound()));
    isRipe = true;
  }

  /** Opens these branches alone, in place of the whole problem. */
  public void resume(List<Branch> branches) {
    Subproblem whole = latest;
    for (Branch branch : branches) {
      Domain domain = whole.domain().copy();
      for (Decision decision : branch.decisions()) {
        decision.apply(goal.instance, domain);
      }
      Prices prices = latest.prices();
      if (branch.warmStart().length > 0) {
        prices = Bytes.read(branch.warmStart(), in -> readWarmStart(in, domain, whole.prices()));
        latest = new Subproblem(List.of(), whole.domain(), prices, whole.bound());
      }
      open.add(new Subproblem(branch.decisions(), domain, prices, branch.bound()));
    }
    isRipe = true;
  }

  /** What is open, least bound first, with warm starts until those take so many bytes. */
  public List<Branch> toBranches(long warmBytes) {
    List<Subproblem> all = open.all();
    all.sort(null);
    List<Branch> branches = new ArrayList<>();
    long room = warmBytes;
    for (Subproblem each : all) {
      if (each.bound() <= goal.cutoff()) {
        byte[] warmStart = room > 0 ? Bytes.of(out -> writeWarmStart(each, out)) : new byte[0];
        room -= warmStart.length;
        branches.add(
            new Branch(each.decisions(), Math.max(each.bound(), goal.search.bound()), warmStart));
      }
    }
    return branches;
  }

  private void writeWarmStart(Subproblem subproblem, DataOutput out) throws IOException {
    pseudoCosts.write(out);
    forecast.write(out);
    subproblem.domain().write(out);
    byte[] prices = subproblem.prices().toBytes();
    out.writeInt(prices.length);
    out.write(prices);
  }

  private Prices readWarmStart(DataInput in, Domain domain, Prices zero) throws IOException {
    pseudoCosts.read(in);
    forecast.read(in);
    domain.retain(in);
    byte[] prices = new byte[in.readInt()];
    in.readFully(prices);
    return zero.fromBytes(goal, prices);
  }
}
