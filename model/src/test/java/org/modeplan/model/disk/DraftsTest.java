package org.modeplan.model.disk;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DraftsTest {
  @TempDir Path folder;

  /** As if a process that cannot exist had made it. */
  private static Path abandon(Path draft) throws IOException {
    String name = String.valueOf(draft.getFileName());
    String owner = "-" + ProcessHandle.current().pid() + "-";
    return Files.move(draft, draft.resolveSibling(name.replace(owner, "-999999999-")));
  }

  @Test
  void removesOnlyThisFilesDraftsWhoseProcessIsGone() throws IOException {
    Path plan = folder.resolve("plan.csv");
    abandon(Drafts.beside(plan));
    Set<Path> kept =
        Set.of(Drafts.beside(plan), abandon(Drafts.beside(folder.resolve("other.csv"))));
    Drafts.removeAbandoned(plan);
    try (Stream<Path> left = Files.list(folder)) {
      assertEquals(kept, left.collect(Collectors.toSet()));
    }
  }
}
