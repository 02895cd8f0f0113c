package org.modeplan.search.bound.relaxation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.network.Network;
import org.modeplan.network.Precedence;
import org.modeplan.preprocess.Problem;
import org.modeplan.search.bound.domain.Domain;
import org.modeplan.search.kernel.Instance;

/**
 * Divides the links in two. Each activity keeps the link from an earlier-numbered activity that
 * holds it back most, and the relaxation obeys these exactly. The other links are priced.
 */
public final class Forest {
  /** Beyond about this many rows, the links least likely to bind are ignored, for fast steps. */
  private static final long MOST_LINK_ROWS = 1_000_000;

  /** By activity: the link that it keeps, or null for a root. */
  public final @Nullable Precedence[] parent;

  final Precedence[][] children;
  final Precedence[] priced;

  /** By activity: positions in {@link #priced}. */
  final int[][] pricedFrom;

  final int[][] pricedInto;

  public Forest(Instance instance, Domain domain) {
    int activities = instance.activities;
    parent = new Precedence[activities];
    int mostPriced = mostPricedLinks(instance.problem);
    List<Precedence> others = new ArrayList<>();
    Deque<Precedence> tree = new ArrayDeque<>();
    for (int activity = 0; activity < activities; activity++) {
      List<Precedence> links = linksBySlack(instance, domain, activity);
      int kept = links.size() - 1;
      while (kept >= 0 && links.get(kept).from >= activity) {
        kept--;
      }
      if (kept >= 0) {
        parent[activity] = links.get(kept);
        tree.push(links.remove(kept));
      }
      others.addAll(links.subList(Math.max(0, links.size() - mostPriced), links.size()));
    }
    priced = others.toArray(new Precedence[0]);
    int[] tails = new int[priced.length];
    int[] heads = new int[priced.length];
    for (int link = 0; link < priced.length; link++) {
      tails[link] = priced[link].from;
      heads[link] = priced[link].to;
    }
    pricedFrom = invert(tails, activities);
    pricedInto = invert(heads, activities);
    children = Precedence.group(tree.toArray(new Precedence[0]), activities, true);
  }

  /** How many links into one activity are priced, at the most. */
  static int mostPricedLinks(Problem problem) {
    return (int) Math.max(1, MOST_LINK_ROWS / ((problem.horizon() + 2L) * problem.activityCount()));
  }

  /** The links into an activity, those with the most slack at the earliest times first. */
  private static List<Precedence> linksBySlack(Instance instance, Domain domain, int activity) {
    int[] before = instance.predecessors[activity];
    Precedence[] links =
        Arrays.copyOf(
            instance.lagsInto[activity], instance.lagsInto[activity].length + before.length);
    for (int i = 0; i < before.length; i++) {
      links[links.length - before.length + i] = new Precedence(before[i], activity);
    }
    int span = domain.earliestFinish(activity) - domain.earliestStart(activity);
    int[] starts = new int[links.length];
    for (int i = 0; i < links.length; i++) {
      Precedence link = links[i];
      int end =
          link.fromFinish ? domain.earliestFinish(link.from) : domain.earliestStart(link.from);
      starts[i] = link.earliest(end) - (link.toFinish ? span : 0);
    }
    List<Precedence> sorted = new ArrayList<>();
    for (int place : Network.sortedBy(starts)) {
      sorted.add(links[place]);
    }
    return sorted;
  }

  /** For each activity, the positions at which it stands in {@code owners}. */
  private static int[][] invert(int[] owners, int activities) {
    int[] counts = new int[activities];
    for (int owner : owners) {
      counts[owner]++;
    }
    int[][] lists = new int[activities][];
    for (int activity = 0; activity < activities; activity++) {
      lists[activity] = new int[counts[activity]];
    }
    for (int i = 0; i < owners.length; i++) {
      lists[owners[i]][--counts[owners[i]]] = i;
    }
    return lists;
  }
}
