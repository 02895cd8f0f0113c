package org.modeplan.cli.terminal;

import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;
import org.modeplan.app.Job;
import org.modeplan.report.text.Numbers;
import org.modeplan.search.Progress;

/** Keeps one line on the terminal up to date while a search runs. It shows nothing in a pipe. */
public final class LiveLine implements Job.Listener, AutoCloseable {
  /** A quick solve shows nothing, rather than a flicker. */
  private static final long DELAY_MILLIS = 1000;

  private static final long REFRESH_MILLIS = 200;
  private static final int BAR_WIDTH = 20;

  private final Terminal terminal;
  private final long started = System.nanoTime();
  private final @Nullable Timer timer;
  private volatile @Nullable Progress progress;
  private volatile String step = "";
  private boolean closed;

  public LiveLine(Terminal terminal) {
    this.terminal = terminal;
    timer = terminal.showsProgress() ? new Timer("modeplan-progress", true) : null;
    if (timer != null) {
      timer.schedule(new Refresh(), DELAY_MILLIS, REFRESH_MILLIS);
    }
  }

  @Override
  public void onProgress(Progress progress) {
    this.progress = progress;
  }

  @Override
  public void onSeekingCures() {
    begin("No schedule exists. Looking for the smallest cure:");
  }

  /** Names the work that follows, and forgets the progress of the work before. */
  public void begin(String step) {
    this.step = step;
    progress = null;
  }

  /** Shows a bar for a batch that has finished {@code done} files. */
  public void beginFile(int done, int files) {
    int filled = (int) ((long) BAR_WIDTH * done / files);
    begin("[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + done + "/" + files);
  }

  public String text() {
    StringBuilder line = new StringBuilder(step.isEmpty() ? "" : step + "  ");
    line.append(Numbers.fixed((System.nanoTime() - started) / 1e9, 1)).append(" s");
    Progress latest = progress;
    if (latest != null) {
      line.append("  best ").append(Numbers.amount(latest.value()));
      line.append("  bound ").append(Numbers.amount(latest.bound()));
      line.append("  gap ").append(Numbers.percent(latest.gap()));
    }
    return line.toString();
  }

  private synchronized void refresh() {
    if (!closed) {
      terminal.showStatus(text());
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (timer != null) {
      timer.cancel();
      terminal.clearStatus();
    }
  }

  private final class Refresh extends TimerTask {
    @Override
    public void run() {
      refresh();
    }
  }
}
