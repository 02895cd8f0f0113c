package org.modeplan.search.resume;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DealerTest {
  private static final byte[] MEGABYTE = new byte[1 << 20];

  private static List<OpenPart> parts(int count) {
    return new ArrayList<>(
        IntStream.range(0, count).mapToObj(bound -> new OpenPart(bound, MEGABYTE)).toList());
  }

  private static List<Integer> bounds(List<OpenPart> parts) {
    return parts.stream().map(part -> (int) part.bound()).toList();
  }

  @Test
  void aFreeSlotGetsItsShareOfTheBestAndTheRestWait() {
    List<OpenPart> waiting = parts(9);
    List<List<OpenPart>> hands = new Dealer(Long.MAX_VALUE).deal(waiting, 2, 1);
    assertEquals(List.of(List.of(0, 2, 4)), hands.stream().map(DealerTest::bounds).toList());
    assertEquals(List.of(1, 3, 5, 6, 7, 8), bounds(waiting));
  }

  @Test
  void whenTooMuchWaitsTheWorstGoFirst() {
    assertEquals(List.of(8, 7, 6), bounds(new Dealer(8 << 20).deal(parts(9), 1, 1).get(0)));
  }

  @Test
  void aPartLargerThanAHandIsStillDealt() {
    List<OpenPart> waiting = parts(1);
    waiting.add(new OpenPart(-1, new byte[20 << 20]));
    assertEquals(2, new Dealer(Long.MAX_VALUE).deal(waiting, 3, 3).size());
    assertEquals(List.of(), waiting);
  }

  @Test
  void handsGrowUpToALimitWhileTheyAreClosedAndThenShrink() {
    Dealer dealer = new Dealer(Long.MAX_VALUE);
    List<Integer> sizes = new ArrayList<>();
    for (int turn = 0; turn < 8; turn++) {
      List<OpenPart> hand = dealer.deal(parts(20), 1, 1).get(0);
      sizes.add(hand.size());
      dealer.note(hand, turn < 5 ? List.of() : hand);
    }
    assertEquals(List.of(3, 5, 7, 11, 12, 12, 9, 7), sizes);
  }
}
