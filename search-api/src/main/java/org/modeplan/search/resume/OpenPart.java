package org.modeplan.search.resume;

import java.util.List;

/**
 * A part of a problem that is still to be searched, in bytes that only its strategy understands.
 *
 * @param bound no schedule in it that beats the best so far costs less
 * @param data not to be changed
 */
@SuppressWarnings("ArrayRecordComponent") // Each part has an array of its own.
public record OpenPart(double bound, byte[] data) implements Comparable<OpenPart> {

  /** The whole problem, which every strategy knows by its having no bytes. */
  public static OpenPart whole(double bound) {
    return new OpenPart(bound, new byte[0]);
  }

  static double leastBound(List<OpenPart> parts) {
    return parts.stream().mapToDouble(OpenPart::bound).min().orElse(Double.POSITIVE_INFINITY);
  }

  public boolean isWhole() {
    return data.length == 0;
  }

  @Override
  public int compareTo(OpenPart other) {
    return Double.compare(bound, other.bound);
  }
}
