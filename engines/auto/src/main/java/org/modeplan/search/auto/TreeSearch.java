package org.modeplan.search.auto;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.search.Search;
import org.modeplan.search.auto.tree.Branch;
import org.modeplan.search.auto.tree.RootNode;
import org.modeplan.search.local.FirstSchedule;
import org.modeplan.search.resume.OpenPart;
import org.modeplan.search.resume.ResumableStrategy;

/**
 * A search that can be stopped and taken up again, here or on another machine. It works for every
 * objective and feature. The search's bound, and its being exhausted, speak only of the branches
 * that it was given: all others must be closed, or searched elsewhere.
 */
final class TreeSearch implements ResumableStrategy.Run {
  /** More than one turn on a cluster leaves open, and little for a checkpoint. */
  private static final long WARM_BYTES = 24 << 20;

  private final Search search;
  private final List<Branch> branches;
  private final WorkShares shares;
  private final AutoPortfolio portfolio;

  static TreeSearch of(Search search, List<OpenPart> parts, WorkShares shares) {
    List<Branch> branches = new ArrayList<>();
    for (OpenPart part : parts) {
      branches.add(part.isWhole() ? Branch.whole(part.bound()) : Branch.read(part.data()));
    }
    return new TreeSearch(search, branches, shares);
  }

  TreeSearch(Search search, List<Branch> branches, WorkShares shares) {
    this.search = search;
    this.branches = List.copyOf(branches);
    this.shares = shares;
    portfolio = new AutoPortfolio(search, shares, this.branches);
  }

  /** Searches on all of the search's threads until it is over. */
  @Override
  public void search() {
    double least = Double.POSITIVE_INFINITY;
    for (Branch branch : branches) {
      least = Math.min(least, branch.bound());
    }
    search.raiseBound(least);
    if (shares.shares().containsKey(MethodKind.LOCAL_SEARCH)) {
      FirstSchedule.find(search);
    }
    portfolio.run(shares.workAlone());
  }

  @Override
  public List<OpenPart> open() {
    return open(WARM_BYTES).stream().map(Branch::packed).toList();
  }

  /**
   * Branches that hold every schedule of the given ones that beats the best so far, least bound
   * first; none after a proof. It may be asked from any thread, during the run or after it. Read
   * the best schedule after this, not before.
   *
   * @param warmBytes the room for the first ones' warm starts, which take some 30 kB each
   */
  List<Branch> open(long warmBytes) {
    if (search.bound() > search.cutoff()) {
      return List.of();
    }
    RootNode root = portfolio.root;
    if (root != null && root.isRipe) {
      return root.toBranches(warmBytes);
    }
    return AutoPortfolio.isWhole(branches) ? List.of(Branch.whole(search.bound())) : branches;
  }
}
