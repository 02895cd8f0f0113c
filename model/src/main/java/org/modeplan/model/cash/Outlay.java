package org.modeplan.model.cash;

import org.modeplan.model.Activity;
import org.modeplan.model.Mode;
import org.modeplan.model.NonAdditive;

/**
 * The overdraft that a project needs, for a restatement of it whose own modes have no cash. A limit
 * on this stands for the overdraft there.
 */
public interface Outlay extends NonAdditive {
  /** Lists the cash of one of the restatement's activities. */
  void ofActivity(Activity activity, Mode mode, int start, Flows.Sink sink);

  void ofCompletion(int completion, Flows.Sink sink);
}
