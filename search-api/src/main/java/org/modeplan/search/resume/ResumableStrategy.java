package org.modeplan.search.resume;

import java.util.List;
import org.modeplan.search.Search;
import org.modeplan.search.SearchStrategy;

/** A strategy whose search can be stopped and taken up again, here or on another machine. */
public interface ResumableStrategy extends SearchStrategy {
  /** One search of some parts. Its bounds, and its being exhausted, speak only of those. */
  interface Run {
    /** As {@link SearchStrategy#search}. */
    void search();

    /**
     * Parts that hold every schedule of the given ones that beats the best so far. It may be asked
     * from any thread at any time. Read the best schedule after this, not before.
     */
    List<OpenPart> open();
  }

  @Override
  default void search(Search search) {
    prepare(search, List.of(OpenPart.whole(search.bound()))).search();
  }

  /** Offers a schedule if one is quickly found, so that there is one whatever a cluster does. */
  void findFirst(Search search);

  /** There is at least one part. */
  Run prepare(Search search, List<OpenPart> parts);

  /**
   * Parts that hold one's schedules between them, for a cluster that has too few. A strategy whose
   * search splits them anyway returns it whole.
   */
  default List<OpenPart> split(Search search, OpenPart part) {
    return List.of(part);
  }
}
