package org.modeplan.search.learn.cube;

import static org.modeplan.search.learn.engine.Literals.not;
import static org.modeplan.search.learn.engine.Literals.viewOf;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.modeplan.search.learn.engine.Encoding;
import org.modeplan.search.learn.engine.LongList;

/**
 * The schedules that meet some nogoods, of which the shortest are splits and facts. Immutable.
 *
 * @param deadline the one for which the literals were numbered
 * @param nogoods records of a glue, a size and the literals
 */
public record Cube(int deadline, int fingerprint, int nogoodLimit, LongList nogoods) {
  public Cube(int deadline, Encoding encoding, int nogoodLimit, LongList nogoods) {
    this(deadline, fingerprint(encoding), nogoodLimit, nogoods);
  }

  /** Whether its literals mean the same there. Another build may number them otherwise. */
  public boolean suits(Encoding encoding) {
    return fingerprint == fingerprint(encoding);
  }

  private static int fingerprint(Encoding encoding) {
    return Arrays.deepHashCode(
        new Object[] {
          encoding.start,
          encoding.finish,
          encoding.chosen,
          encoding.pairs,
          encoding.instance.problemMode
        });
  }

  /** Two cubes that hold its schedules between them; or itself, while too little is learned. */
  public List<Cube> split() {
    long literal = SplitChoice.among(nogoods);
    return literal == SplitChoice.NONE
        ? List.of(this)
        : List.of(where(not(literal)), where(literal));
  }

  private Cube where(long fact) {
    LongList kept = new LongList();
    kept.add(1);
    kept.add(1);
    kept.add(not(fact));
    long[] items = nogoods.items;
    for (int at = 0, end; at < nogoods.size; at = end) {
      end = at + 2 + (int) items[at + 1];
      boolean isMet = false;
      for (int i = at + 2; i < end; i++) {
        isMet |= viewOf(not(items[i])) == viewOf(fact) && not(items[i]) <= fact;
      }
      for (int i = at; i < end && !isMet; i++) {
        kept.add(items[i]);
      }
    }
    return new Cube(deadline, fingerprint, nogoodLimit, kept);
  }

  /** Views and values are small, so a literal takes about three bytes. */
  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(12 + 10 * nogoods.size);
    out.putInt(deadline).putInt(fingerprint).putInt(nogoodLimit);
    for (int at = 0; at < nogoods.size; ) {
      put(out, (int) nogoods.items[at++]);
      int size = (int) nogoods.items[at++];
      put(out, size);
      for (int end = at + size; at < end; at++) {
        int view = viewOf(nogoods.items[at]);
        put(out, view);
        put(out, (int) nogoods.items[at] ^ origin(view));
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  public static Cube of(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    Cube cube = new Cube(in.getInt(), in.getInt(), in.getInt(), new LongList());
    while (in.hasRemaining()) {
      cube.nogoods.add(get(in));
      int size = get(in);
      cube.nogoods.add(size);
      for (; size > 0; size--) {
        int view = get(in);
        cube.nogoods.add(
            (long) view << Integer.SIZE | Integer.toUnsignedLong(get(in) ^ origin(view)));
      }
    }
    return cube;
  }

  /** The low half of "at least 0", or of its negation. */
  private static int origin(int view) {
    return view % 2 == 0 ? Integer.MIN_VALUE : Integer.MAX_VALUE;
  }

  private static void put(ByteBuffer out, int number) {
    int rest = number;
    for (; rest >>> 7 != 0; rest >>>= 7) {
      out.put((byte) (rest | 0x80));
    }
    out.put((byte) rest);
  }

  private static int get(ByteBuffer in) {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = in.get();
      number |= (next & 0x7f) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
