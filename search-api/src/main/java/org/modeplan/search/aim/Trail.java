package org.modeplan.search.aim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.modeplan.model.Objective;
import org.modeplan.search.Progress;
import org.modeplan.search.SearchListener;

/** Keeps the last schedules that a solve passes on its way to the best, and hands all news on. */
public final class Trail implements SearchListener {
  /** Earlier ones are too poor to be worth listing. */
  private static final int LONGEST = 20;

  private final Deque<Progress> passed = new ArrayDeque<>();
  private final @Nullable SearchListener next;

  public Trail(@Nullable SearchListener next) {
    this.next = next;
  }

  @Override
  public void onProgress(Progress progress) {
    if (passed.isEmpty() || !passed.getFirst().value().equals(progress.value())) {
      passed.addFirst(progress);
    }
    if (passed.size() > LONGEST) {
      passed.removeLast();
    }
    if (next != null) {
      next.onProgress(progress);
    }
  }

  @Override
  public void onStep(Objective step, Progress progress) {
    if (next != null) {
      next.onStep(step, progress);
    }
  }

  /** Best first. Each is made only when it is asked for. */
  public List<Progress> passed() {
    return List.copyOf(passed);
  }
}
