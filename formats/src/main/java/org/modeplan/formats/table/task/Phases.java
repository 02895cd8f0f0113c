package org.modeplan.formats.table.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.modeplan.formats.table.grid.Cell;
import org.modeplan.formats.table.header.Column;
import org.modeplan.formats.table.header.ColumnOption;
import org.modeplan.formats.table.header.NamedColumns;
import org.modeplan.formats.table.task.Spans.Span;
import org.modeplan.formats.table.value.Findings;
import org.modeplan.formats.table.value.Values;
import org.modeplan.formats.table.word.Vocabulary;
import org.modeplan.formats.text.Source;

/**
 * Finds the summaries of a table that has lost its outline: rows whose time the rows below fill
 * exactly. As tasks they would hold the plan to its old length. But a task may run beside others by
 * chance, so the rest of the table has to bear a summary out; otherwise the user is asked.
 */
final class Phases {
  /** A row with those that it would sum up, and the time that they take. */
  private record Block(Task head, List<Block> parts, @Nullable Span span, int size, int depth) {
    Block(Task head, List<Block> parts, @Nullable Span span) {
      this(
          head,
          parts,
          span,
          parts.stream().mapToInt(part -> part.size + 1).sum(),
          parts.stream().mapToInt(part -> part.depth + 1).max().orElse(0));
    }

    Stream<Task> below() {
      return parts.stream().flatMap(part -> Stream.concat(Stream.of(part.head), part.below()));
    }
  }

  // These keep the time linear, also where all rows have the same dates.
  private static final int MOST_PARTS = 500;
  private static final int MOST_AS_LONG = 20;
  private static final int DEEPEST = 12;

  /** Two tasks in a row often last as long as one beside them. */
  private static final int PARTS_BEYOND_CHANCE = 3;

  private final Tasks tasks;
  private final Values values;
  private final Spans spans;

  /** Whether the table begins with one of several rows that look like headings. */
  private final boolean isHeaded;

  private Phases(Tasks tasks, Values values) {
    this.tasks = tasks;
    this.values = values;
    spans = new Spans(tasks, values);
    isHeaded =
        tasks.work.stream().limit(2).anyMatch(this::isLabel)
            && tasks.work.stream().filter(this::isLabel).count() > 1;
  }

  /** Makes summaries of such rows, and tells whether there were any. */
  static boolean adopt(Tasks tasks, ColumnOption.@Nullable Phases given, Values values) {
    // modeplan writes these very headers, and never a summary.
    boolean isOurs =
        !tasks.columns.has(Column.FINISH)
            && Stream.of(Column.ACTIVITY, Column.DURATION)
                .allMatch(it -> tasks.columns.is(it, own -> own.cell().text().equals(it.header())));
    return given != ColumnOption.Phases.NONE
        && (given != null || !isOurs)
        && new Phases(tasks, values).adopt(given != null);
  }

  private boolean adopt(boolean all) {
    List<Block> likely = find(this::isLikely);
    // One task that lasts the whole project covers every row, and shows no pattern.
    List<Block> lowest = likely.stream().filter(block -> block.depth == 1).toList();
    int covered = likely.size() + lowest.stream().mapToInt(Block::size).sum();
    // Without dates or links there are only sums, which agree by chance too often.
    int needed = spans.areDated || spans.areLinked ? tasks.work.size() / 2 + 1 : tasks.work.size();
    boolean isPattern = lowest.size() > 1 && covered >= needed;
    boolean haveOwners = 2 * likely.stream().filter(it -> uses(it.head)).count() > likely.size();
    List<Block> phases =
        find(
            block ->
                (all && isLikely(block))
                    || (isPattern
                        ? (haveOwners || !uses(block.head)) && (isLikely(block) || isApart(block))
                        : isSureAlone(block)));
    for (Block phase : phases) {
      phase.parts.forEach(part -> Hierarchy.adopt(part.head, phase.head));
    }
    tell(phases, "was read as a summary", "were read as summaries", "If not, give %s.", "none");
    if (spans.areDated || spans.areLinked) {
      List<Block> open = likely.stream().filter(block -> block.head.isWork()).toList();
      tell(open, "was read as a task", "were read as tasks", "For summaries, give %s.", "all");
    }
    return !phases.isEmpty();
  }

  private void tell(List<Block> rows, String one, String several, String advice, String other) {
    if (!rows.isEmpty()) {
      Task first = rows.get(0).head;
      String rest =
          rows.size() == 1
              ? "spans the rows below, and " + one
              : "and " + (rows.size() - 1) + " more span the rows below them, and " + several;
      values
          .findings()
          .adviseFirst(
              first.place(),
              Source.words("%q %s.", first.name, rest),
              new Findings.Advice(advice, "phases=" + other));
    }
  }

  /** From the last row up, so that a summary of summaries finds them. In the table's order. */
  private List<Block> find(Predicate<Block> isPhase) {
    Deque<Block> below = new ArrayDeque<>();
    Deque<Block> phases = new ArrayDeque<>();
    for (int i = tasks.work.size() - 1; i >= 0; i--) {
      Task task = tasks.work.get(i);
      Block block = filled(task, below);
      if (block.parts.isEmpty() && isHeaded && isLabel(task)) {
        block = headed(task, below);
      }
      if (block.size > 0 && block.depth <= DEEPEST && isPhase.test(block)) {
        block.parts.forEach(part -> below.pop());
        phases.push(block);
      } else {
        block = new Block(task, List.of(), spans.of(task));
      }
      below.push(block);
    }
    return List.copyOf(phases);
  }

  /** A row with those that fill its time, if any do. */
  private Block filled(Task task, Deque<Block> below) {
    Span own = spans.of(task);
    List<Block> parts = new ArrayList<>();
    Span all = null;
    boolean isFull = false;
    int asLong = 0;
    for (Block next : below) {
      if (own == null || next.span == null || !isSibling(next, task) || parts.size() > MOST_PARTS) {
        break;
      }
      Span more = all == null ? next.span : all.plus(next.span);
      if (!spans.fits(more, own) || (isFull && (!next.parts.isEmpty() || isLabel(next.head)))) {
        break;
      }
      parts.add(next);
      all = more;
      isFull = own.sum() > 0 && spans.fills(all, own);
      if (spans.fills(next.span, own) && ++asLong == MOST_AS_LONG) {
        break;
      }
    }
    return new Block(task, isFull ? parts : List.of(), all);
  }

  /** A heading with the rows down to the next, if none of them is longer than it. */
  private Block headed(Task task, Deque<Block> below) {
    List<Block> parts =
        below.stream()
            .takeWhile(next -> isSibling(next, task) && !isLabel(next.head))
            .limit(MOST_PARTS)
            .toList();
    Span own = spans.of(task);
    List<Span> times = parts.stream().map(Block::span).filter(Objects::nonNull).toList();
    boolean holds = own == null || times.stream().allMatch(time -> spans.fits(time, own));
    return new Block(
        task, holds ? parts : List.of(), times.stream().reduce(Span::plus).orElse(own));
  }

  private static boolean isSibling(Block block, Task task) {
    return Objects.equals(block.head.parent, task.parent);
  }

  /** Called a phase, or without the dates that the others have; and with nothing of its own. */
  private boolean isLabel(Task task) {
    return !task.isLinked() && !uses(task) && (isNamed(task) || spans.of(task) == null);
  }

  /** "Phase 2", "Stage II: Walls" or "Design phase", but not "Stage lighting". */
  private static boolean isNamed(Task task) {
    List<String> words = Vocabulary.words(task.name);
    for (int i = 0; i < words.size(); i++) {
      if (Vocabulary.says("phase", words.get(i))) {
        return i == words.size() - 1
            ? Vocabulary.says("summary", words.get(i))
            : i == 0 && words.get(1).matches("\\d+|[ivx]+|\\p{L}");
      }
    }
    return false;
  }

  /** Whether a row looks like a summary, before the rest of the table is asked. */
  private boolean isLikely(Block block) {
    Task head = block.head;
    Span own = spans.of(head);
    if (own == null) {
      return true;
    }
    if (isNamed(head) && block.parts.stream().noneMatch(part -> isNamed(part.head))) {
      return block.size > 1 || spans.areDated || isHeaded;
    }
    // Durations alone say little of a row that is linked like any task.
    return block.size > 1
        && (spans.areDated || !head.isLinked())
        && block.parts.stream()
            .noneMatch(part -> part.size == 0 && part.span != null && spans.fills(part.span, own))
        && !isPeer(block);
  }

  private boolean isSureAlone(Block block) {
    if (!isLikely(block) || uses(block.head)) {
      return false;
    }
    boolean isBorneOut =
        block.size == tasks.work.size() - 1
            ? !block.head.isLinked() && (spans.areDated || spans.areLinked)
            : spans.areDated && isApart(block);
    return isNamed(block.head) || (isBorneOut && block.size >= PARTS_BEYOND_CHANCE);
  }

  /** Whether a row lacks the links or the resources that each task below it has. */
  private boolean isApart(Block block) {
    return !block.head.isLinked()
        && !uses(block.head)
        && (block.below().allMatch(Task::isLinked)
            || (block.size > 1 && block.below().allMatch(this::uses)));
  }

  /** Whether the links put a row beside those below it: they fork or join, or start together. */
  private boolean isPeer(Block block) {
    Task head = block.head;
    if (!head.isLinked()) {
      return false;
    }
    Set<Task> below = block.below().collect(Collectors.toSet());
    return head.ties.stream()
            .anyMatch(tie -> tie.predecessor().successors.stream().anyMatch(below::contains))
        || head.successors.stream()
            .anyMatch(
                next ->
                    below.contains(next)
                        || next.ties.stream().anyMatch(tie -> below.contains(tie.predecessor())));
  }

  private boolean uses(Task task) {
    for (Cell cell : task.row().cells()) {
      NamedColumns.Named named = tasks.columns.named().at(cell.column());
      if (named != null && named.role() == NamedColumns.Role.USE && Options.isPositive(cell)) {
        return true;
      }
    }
    return Stream.of(Column.RESOURCES, Column.SKILL, Column.DEMAND)
        .anyMatch(column -> tasks.columns.cell(task.row(), column) != null);
  }
}
