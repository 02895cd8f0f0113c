package org.modeplan.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens pages in headless Chromium, and asks a script what it sees. */
class BrowserTest {
  /** The narrowest window that headless Chromium opens; the page's phone layout applies to it. */
  private static final int PHONE_WIDTH = 500;

  private static final String PROBE =
      """
      const box = element => element.getBoundingClientRect();
      const tips = all("[title]").map(element => {
        element.dispatchEvent(new PointerEvent("pointermove", {bubbles: true}));
        return box(document.getElementById("tip")).height > 0 ? document.getElementById("tip").textContent : "";
      });
      const lastBar = box(all(".row .bar").pop());
      const lastLink = box(all("line.link").pop());
      const facts = [
        document.title,
        document.querySelector(".row .name").textContent,
        tips[0].split("\\n")[0],
        "injected: " + all("b").length,
        "empty tips: " + tips.filter(tip => !tip).length,
        "rows: " + all(".row").filter(row => box(row).height === 24).length,
        "scrolls sideways: " + (document.documentElement.scrollWidth > innerWidth),
        "link meets bar: " + (Math.hypot(lastLink.left - lastBar.left, lastLink.bottom - lastBar.top) < 2),
      ];
      """;

  private static final String FILTERING =
      """
      const shown = () =>
          all(".row").filter(row => row.offsetHeight).map(row => row.querySelector(".name").textContent).join(" ");
      const click = selector => {
        document.querySelector(selector).click();
        return shown();
      };
      const set = (id, value) => {
        document.getElementById(id).value = value;
        document.getElementById(id).dispatchEvent(new Event("input", {bubbles: true}));
        return shown();
      };
      const facts = [
        shown(), click(".group button"), click("#fold"), click("#critical"),
        document.querySelector(".shown").textContent, "table rows: " + all("[data-row]:not([hidden])").length,
        click("#critical"), set("search", "FIN"), set("resource", "0"),
      ];
      """;

  /** The probe leaves its findings in {@code facts}. */
  private static final String SCRIPT =
      """
      <script>
      const all = selector => [...document.querySelectorAll(selector)];
      %s
      document.documentElement.innerHTML = "FACTS" + encodeURIComponent(facts.join("\\n")) + "FACTS";
      </script>
      """;

  @TempDir Path folder;

  private static Path chromium() {
    String given = System.getenv().getOrDefault("CHROME_BIN", "");
    if (!given.isEmpty()) {
      return Path.of(given);
    }
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .flatMap(
            directory ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(directory, name)))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () ->
                new AssertionError(
                    "No Chromium is on the PATH. Run build/test, or set CHROME_BIN to a browser."));
  }

  private List<String> factsOf(String page, String probe, int width)
      throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve("page.html"), page + SCRIPT.formatted(probe));
    List<String> command =
        new ArrayList<>(
            List.of(
                chromium().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--user-data-dir=" + folder.resolve("profile"),
                "--window-size=" + width + ",900",
                "--dump-dom"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(file.toUri().toString());
    Path dump = folder.resolve("dump.html");
    Path log = folder.resolve("log.txt");
    Process browser =
        new ProcessBuilder(command)
            .redirectOutput(dump.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertTrue(browser.waitFor(90, TimeUnit.SECONDS), "Chromium did not finish");
    } finally {
      browser.destroyForcibly();
    }
    assertEquals(0, browser.exitValue(), Files.readString(log));
    return URLDecoder.decode(Files.readString(dump).split("FACTS")[1], StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  @Test
  void awkwardNamesShowAsTypedOnAPhone() throws IOException, InterruptedException {
    String name = "Dig" + Samples.AWKWARD;
    assertEquals(
        List.of(
            "Warehouse" + Samples.AWKWARD,
            name,
            name + " (dig" + Samples.AWKWARD + ")",
            "injected: 0",
            "empty tips: 0",
            "rows: 3",
            "scrolls sideways: false",
            "link meets bar: true"),
        factsOf(Samples.awkwardPage(), PROBE, PHONE_WIDTH));
  }

  @Test
  void groupsFoldAndFiltersNarrow() throws IOException, InterruptedException {
    assertEquals(
        List.of(
            "Ground dig pipe Finish fence pave",
            "Ground Finish fence pave",
            "Ground Finish",
            "Ground dig pipe Finish pave",
            "3 of 4 activities are on the critical chain.",
            "table rows: 5",
            "Ground dig pipe Finish fence pave",
            "Finish fence pave",
            "Finish pave"),
        factsOf(Samples.datedPage(), FILTERING, 1280));
  }

  @Test
  void threeHundredActivitiesLineUp() throws IOException, InterruptedException {
    assertEquals(
        List.of(
            "Project plan",
            "a0",
            "a0",
            "injected: 0",
            "empty tips: 0",
            "rows: 300",
            "scrolls sideways: false",
            "link meets bar: true"),
        factsOf(Samples.chainPage(300, 2), PROBE, 1280));
  }
}
