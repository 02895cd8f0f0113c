package org.modeplan.search.resume;

import java.io.DataInput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import org.modeplan.search.Cluster;
import org.modeplan.search.PartSearch;
import org.modeplan.search.Search;

/**
 * Holds the open parts of a search on a cluster. Each free slot gets the most promising for a turn,
 * and returns what is left of them. A part counts towards the bound until that answer is in, so a
 * task that is lost or run twice costs time, but never makes a proof false.
 */
final class Driver implements ResumableStrategy.Run {
  private record Task(List<OpenPart> parts, Future<byte[]> answer, long turnEnds) {}

  private static final long POLL_NANOS = 5_000_000;
  private static final long SHORTEST_TURN_NANOS = 1_000_000;

  /** Time to bring the last answers home before the limit. */
  private static final long RETURN_NANOS = 400_000_000;

  /** While slots are idle for lack of parts, turns are this many times shorter. */
  private static final int HURRY = 4;

  /** This many tasks that fail in a row show a fault that is not in their parts. */
  private static final int MOST_FAILURES = 8;

  private final Search search;
  private final ResumableStrategy strategy;
  private final Cluster cluster;
  private final PriorityQueue<OpenPart> waiting = new PriorityQueue<>();
  private final Dealer dealer = new Dealer(Runtime.getRuntime().maxMemory() / 16);
  private final List<Task> running = new ArrayList<>();
  private final List<OpenPart> failed = new ArrayList<>();

  /** Copies of the only part, under other seeds, on slots that would be idle while it is stuck. */
  private final List<Future<byte[]>> scouts = new ArrayList<>();

  private boolean stalled;
  private int failuresInARow;
  private long sent;

  /** Doubles whenever a task is recalled, so that one that is only slow finishes in the end. */
  private long graces = 1;

  /** Grows while turns end before anything is split or closed. */
  private long leastTurn = SHORTEST_TURN_NANOS;

  Driver(Search search, List<OpenPart> parts, ResumableStrategy strategy, Cluster cluster) {
    this.search = search;
    this.strategy = strategy;
    this.cluster = cluster;
    waiting.addAll(parts);
  }

  @Override
  public void search() {
    strategy.findFirst(search);
    byte[] problem =
        Bytes.of(
            out -> {
              out.writeUTF(strategy.name());
              search.problem().write(out);
            });
    try {
      while (!search.isOver() && failuresInARow < MOST_FAILURES && send(problem)) {
        LockSupport.parkNanos(POLL_NANOS);
        collect();
        collectScouts();
        cluster.grace().ifPresent(this::recallOverdue);
      }
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } finally {
      running.forEach(task -> task.answer.cancel(true));
      recallScouts();
    }
  }

  @Override
  public synchronized List<OpenPart> open() {
    List<OpenPart> all = new ArrayList<>(waiting);
    running.forEach(task -> all.addAll(task.parts));
    all.addAll(failed);
    return all;
  }

  /** False once nothing is left to send or to wait for. */
  private synchronized boolean send(byte[] problem) {
    int slots = Math.max(1, cluster.slots());
    if (running.size() >= slots) {
      return true;
    }
    splitUpTo(slots + slots / 2);
    long turn = cluster.turn().toNanos() / (waiting.size() + running.size() < slots ? HURRY : 1);
    long left = search.timeLeft().toNanos();
    turn = Math.min(Math.max(turn, leastTurn), Math.max(left / 2, left - RETURN_NANOS));
    List<List<OpenPart>> hands = dealer.deal(waiting, slots, slots - running.size());
    for (List<OpenPart> hand : hands) {
      byte[] task = task(hand, turn);
      Future<byte[]> answer = cluster.submit(PartSearch.class, problem, task);
      running.add(new Task(hand, answer, System.nanoTime() + turn));
      search.count("tasks", 1);
    }
    if (stalled && open().size() == 1 && running.size() == 1) {
      while (1 + scouts.size() < slots) {
        scouts.add(cluster.submit(PartSearch.class, problem, task(open(), turn)));
        search.count("tasks", 1);
      }
    } else {
      recallScouts();
    }
    return !running.isEmpty();
  }

  /** The parts of a task that hangs wait for another turn. */
  private synchronized void recallOverdue(Duration grace) {
    long now = System.nanoTime();
    long allowed = graces;
    List<Task> overdue =
        running.stream().filter(task -> (now - task.turnEnds) / allowed > grace.toNanos()).toList();
    for (Task task : overdue) {
      if (task.answer.cancel(true)) {
        running.remove(task);
        waiting.addAll(task.parts);
        search.count("tasks recalled", 1);
        graces = 2 * allowed;
      }
    }
  }

  private void recallScouts() {
    scouts.forEach(scout -> scout.cancel(true));
    scouts.clear();
  }

  /** A scout had all that was open, so its bound holds for the whole. */
  private void collectScouts() throws InterruptedException {
    for (int at = scouts.size() - 1; at >= 0; at--) {
      if (!scouts.get(at).isDone()) {
        continue;
      }
      Future<byte[]> scout = scouts.remove(at);
      try {
        search.raiseBound(OpenPart.leastBound(Bytes.read(scout.get(), this::takeUp)));
      } catch (ExecutionException | CancellationException lost) {
        // The part's own task will report the fault, if it is one that lasts.
        stalled = false;
      }
    }
  }

  /** With some parts to spare, a slot that closes one need not wait for another's turn to end. */
  private void splitUpTo(int wanted) {
    int count = open().size() - failed.size();
    Deque<OpenPart> next = new ArrayDeque<>();
    while (count < wanted && !waiting.isEmpty()) {
      next.add(waiting.remove());
    }
    while (count < wanted && !next.isEmpty()) {
      List<OpenPart> pieces = strategy.split(search, next.remove());
      (pieces.size() > 1 ? next : waiting).addAll(pieces);
      count += pieces.size() - 1;
    }
    waiting.addAll(next);
  }

  private byte[] task(List<OpenPart> parts, long nanos) {
    return Bytes.of(
        out -> {
          out.writeLong(nanos);
          out.writeLong(search.seed() + sent++);
          Snapshot.of(parts, search).write(out);
        });
  }

  private List<OpenPart> takeUp(DataInput answer) throws IOException {
    for (int left = answer.readInt(); left > 0; left--) {
      search.count(answer.readUTF(), answer.readLong());
    }
    return Snapshot.read(answer).takeUp(search);
  }

  private synchronized void collect() throws InterruptedException {
    List<Task> done = running.stream().filter(task -> task.answer.isDone()).toList();
    for (Task task : done) {
      try {
        List<OpenPart> left = Bytes.read(task.answer.get(), this::takeUp);
        stalled =
            left.size() == task.parts.size() && Dealer.bytes(left) == Dealer.bytes(task.parts);
        leastTurn = stalled ? Math.max(2 * leastTurn, cluster.turn().toNanos() / 2) : leastTurn;
        leastTurn = Math.min(Long.MAX_VALUE / 4, stalled ? leastTurn : leastTurn - leastTurn / 8);
        dealer.note(task.parts, left);
        waiting.addAll(left);
        failuresInARow = 0;
      } catch (ExecutionException | CancellationException fault) {
        if (search.isOver()) {
          return;
        }
        failed.addAll(task.parts);
        failuresInARow++;
        Throwable cause = fault.getCause() == null ? fault : fault.getCause();
        search.explainNoProof(
            "A task failed on the cluster, so its part stays open: "
                + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
      }
      running.remove(task);
    }
    if (!done.isEmpty()) {
      waiting.removeIf(part -> part.bound() > search.cutoff());
      search.raiseBound(OpenPart.leastBound(open()));
    }
  }
}
