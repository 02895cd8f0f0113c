package org.modeplan.search.kernel.portfolio;

import java.util.List;
import org.modeplan.search.Search;

/** Methods of another engine that may join a {@link Portfolio} whose shares add up to 1. */
public interface Partners {
  List<MethodPool> poolsFor(Search search);
}
