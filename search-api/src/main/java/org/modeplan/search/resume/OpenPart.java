package org.modeplan.search.resume;

import java.util.List;

/**
 * A part of a problem that is still to be searched, in bytes that only its strategy understands.
 */
public final class OpenPart implements Comparable<OpenPart> {
  private final double bound;
  private final byte[] data;

  /** The array becomes the part's own. */
  public OpenPart(double bound, byte[] data) {
    this.bound = bound;
    this.data = data;
  }

  /** The whole problem, which every strategy knows by its having no bytes. */
  public static OpenPart whole(double bound) {
    return new OpenPart(bound, new byte[0]);
  }

  static double leastBound(List<OpenPart> parts) {
    return parts.stream().mapToDouble(OpenPart::bound).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** No schedule in it that beats the best so far costs less. */
  public double bound() {
    return bound;
  }

  /** Not to be changed. */
  public byte[] data() {
    return data;
  }

  public boolean isWhole() {
    return data.length == 0;
  }

  @Override
  public int compareTo(OpenPart other) {
    return Double.compare(bound, other.bound);
  }
}
