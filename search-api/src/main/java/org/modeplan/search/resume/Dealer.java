package org.modeplan.search.resume;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Shares waiting parts out among a cluster's slots. */
final class Dealer {
  private static final int MOST_PARTS_A_HAND = 512;

  // Parts that a turn does not reach travel back for nothing, and a turn cut short wastes a task.
  private static final long LEAST_BYTES_A_HAND = 3 << 20;
  private static final long MOST_BYTES_A_HAND = 12 << 20;

  private final long mostBytesWaiting;
  private long bytesAHand = LEAST_BYTES_A_HAND;

  /** Past so many bytes, the least promising parts go first: they close soonest. */
  Dealer(long mostBytesWaiting) {
    this.mostBytesWaiting = mostBytesWaiting;
  }

  static long bytes(Collection<OpenPart> parts) {
    return parts.stream().mapToLong(part -> part.data().length).sum();
  }

  /** Deals the best parts in turn to all slots, and leaves those of the busy ones waiting. */
  List<List<OpenPart>> deal(Collection<OpenPart> waiting, int slots, int freeSlots) {
    List<List<OpenPart>> hands = new ArrayList<>();
    while (hands.size() < Math.min(waiting.size(), freeSlots)) {
      hands.add(new ArrayList<>());
    }
    if (hands.isEmpty()) {
      return hands;
    }
    List<OpenPart> deck = new ArrayList<>(waiting);
    deck.sort(bytes(deck) > mostBytesWaiting ? Comparator.reverseOrder() : null);
    waiting.clear();
    long room = slots * bytesAHand;
    for (int card = 0; card < deck.size(); card++) {
      boolean isDealt = card < slots || (room > 0 && card < slots * MOST_PARTS_A_HAND);
      room -= deck.get(card).data().length;
      (isDealt && card % slots < hands.size() ? hands.get(card % slots) : waiting)
          .add(deck.get(card));
    }
    return hands;
  }

  /** Hands grow while full ones are closed within a turn, and shrink again when they are not. */
  void note(List<OpenPart> hand, List<OpenPart> left) {
    if (!left.isEmpty()) {
      bytesAHand = Math.max(LEAST_BYTES_A_HAND, bytesAHand * 3 / 4);
    } else if (2 * bytes(hand) > bytesAHand) {
      bytesAHand = Math.min(MOST_BYTES_A_HAND, bytesAHand * 3 / 2);
    }
  }
}
