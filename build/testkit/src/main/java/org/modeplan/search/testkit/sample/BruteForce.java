package org.modeplan.search.testkit.sample;

import java.util.ArrayList;
import java.util.List;
import org.modeplan.preprocess.Problem;

/** Lists every valid schedule within a domain, and gives up if there are too many. */
final class BruteForce extends Descent {
  private static final int MOST_SOLUTIONS = 1500;

  /** Dead ends take time too. */
  private static final int MOST_VISITS = 5 * MOST_SOLUTIONS;

  final List<Solution> found = new ArrayList<>();
  private int visits;

  BruteForce(Problem problem, Starts domain) {
    super(problem, domain);
  }

  @Override
  protected boolean visit(int count, double cost) {
    if (count == modes.length) {
      found.add(new Solution(modes.clone(), starts.clone(), cost));
    }
    hasGivenUp = ++visits > MOST_VISITS || found.size() > MOST_SOLUTIONS;
    return count < modes.length;
  }
}
