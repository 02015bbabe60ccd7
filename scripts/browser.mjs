// Makes sure that there is a browser for the tests, and fails when it cannot get one.
import { spawnSync } from "node:child_process";
import { findBrowser } from "./find-browser.js";

const run = (command, ...args) => spawnSync(command, args, { stdio: ["ignore", "ignore", "inherit"] }).status === 0;

if (!findBrowser() && process.getuid?.() === 0) {
  console.error("Installing Chromium with apt…");
  process.env.DEBIAN_FRONTEND = "noninteractive";
  if (run("apt-get", "update"))
    run("apt-get", "install", "-y", "--no-install-recommends", "chromium", "fonts-liberation");
}
if (!findBrowser()) {
  console.error("Downloading Chromium with Playwright…");
  run(process.execPath, "node_modules/playwright-core/cli.js", "install", "chromium");
}
if (!findBrowser()) {
  console.error("The tests need Chrome, Edge or Chromium. Install one, or set CHROME_PATH to it.");
  process.exit(1);
}
