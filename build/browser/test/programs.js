// Starts modeplan and Chromium, for the tests and for the benchmark.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const root = fileURLToPath(new URL("../../..", import.meta.url));

/** The jars of `mvn package`, unless MODEPLAN names another launcher. */
export const MODEPLAN = process.env.MODEPLAN
  ? [process.env.MODEPLAN]
  : [
      process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin/java") : "java",
      "-XX:TieredStopAtLevel=1",
      "-XX:+UseSerialGC",
      "-cp",
      ["modeplan-cli.jar", "lib/*"].map((jars) => join(root, "cli/target", jars)).join(delimiter),
      "org.modeplan.cli.Main",
    ];

function findChromium() {
  const found = process.env.PATH.split(delimiter)
    .flatMap((place) =>
      ["chromium", "chromium-browser", "google-chrome"].map((it) => join(place, it)),
    )
    .find(existsSync);
  const program = process.env.CHROME_BIN || found;
  assert.ok(program, "No Chromium is on the PATH. Run build/test, or set CHROME_BIN to a browser.");
  return program;
}

export function startBrowser() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
}

/** `modeplan serve` on a free port. The caller kills its process. */
export async function startServer(data) {
  const [program, ...rest] = [...MODEPLAN, "serve", "--port", "0", "--data", data, "--no-browser"];
  const server = spawn(program, rest, { stdio: ["ignore", "pipe", "inherit"] });
  const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
  return { server, address };
}
