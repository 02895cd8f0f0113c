package org.modeplan.search.staff;

/** What {@link Filling} is for pools, for the seats of one word: a matching grown seat by seat. */
final class Seating {
  /**
   * By what is asked for: its seats so far. Each asks for at least one, so a word's size will do.
   */
  private final long[] seated = new long[Long.SIZE];

  private long[] able = {};
  private int[] counts = {};
  private long reached;
  private int lacking;

  /** The seats that have been taken. */
  long taken;

  void reset(long[] sets, int[] numbers) {
    able = sets;
    counts = numbers;
    taken = 0;
    lacking = 0;
    for (int need = 0; need < counts.length; need++) {
      seated[need] = 0;
      lacking += counts[need];
    }
  }

  /** Takes those that are of use, from one bit round to it again; says whether none is lacking. */
  boolean offer(long seats, int firstBit) {
    long left = Long.rotateRight(seats & ~taken, firstBit);
    for (; left != 0 && lacking > 0; left &= left - 1) {
      long seat = Long.rotateLeft(Long.lowestOneBit(left), firstBit);
      reached = 0;
      if (place(seat)) {
        taken |= seat;
        lacking--;
      }
    }
    return lacking == 0;
  }

  private boolean place(long seat) {
    for (int need = 0; need < counts.length; need++) {
      if ((able[need] & seat) != 0 && Long.bitCount(seated[need]) < counts[need]) {
        seated[need] |= seat;
        return true;
      }
    }
    for (int need = 0; need < counts.length; need++) {
      if ((able[need] & seat) != 0 && (reached >>> need & 1) == 0) {
        reached |= 1L << need;
        for (long others = seated[need]; others != 0; others &= others - 1) {
          long other = Long.lowestOneBit(others);
          if (place(other)) {
            seated[need] ^= seat | other;
            return true;
          }
        }
      }
    }
    return false;
  }
}
