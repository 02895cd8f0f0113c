package org.modeplan.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
  @TempDir private Path folder;

  private Run serve(Object file, int port) {
    return Run.interrupted("serve", file, "--port", port, "--data", folder, "--no-browser");
  }

  @Test
  void printsItsAddressFirstAndKeepsTheFile() throws IOException {
    Run run = serve(Files.writeString(folder.resolve("shed.csv"), "activity,duration\na,1\n"), 0);
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.out().matches("http://127\\.0\\.0\\.1:\\d+/\\?token=\\w{32,}\n"), run.out());
    assertTrue(Files.isDirectory(folder.resolve("projects")));
  }

  @Test
  void needsNoFileAndThenWritesNothing() {
    Run run = Run.interrupted("serve", "--port", 0, "--data", folder.resolve("d"), "--no-browser");
    assertEquals(0, run.exitCode(), run.err());
    assertFalse(Files.exists(folder.resolve("d")));
  }

  @Test
  void aMissingFileOrATakenPortIsBadInput() throws IOException {
    Run missing = serve(folder.resolve("none.csv"), 0);
    assertEquals(2, missing.exitCode());
    assertTrue(missing.err().contains("no such file"), missing.err());
    try (ServerSocket own = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Run taken = serve(folder.resolve("none.csv"), own.getLocalPort());
      assertEquals(2, taken.exitCode());
      assertTrue(taken.err().contains("is in use"), taken.err());
    }
  }
}
