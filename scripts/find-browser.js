const { existsSync } = require("node:fs");
const { delimiter, join } = require("node:path");
const { chromium } = require("playwright-core");

/** The path of Chrome, Edge or Chromium on this computer, if there is one. */
function findBrowser() {
  const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA } = process.env;
  const onPath = ["google-chrome", "google-chrome-stable", "chromium", "chromium-browser", "microsoft-edge"].flatMap(
    (name) => PATH.split(delimiter).map((folder) => join(folder, name)),
  );
  const onMac = ["Google Chrome", "Microsoft Edge", "Chromium"].map(
    (name) => `/Applications/${name}.app/Contents/MacOS/${name}`,
  );
  const onWindows = [PROGRAMFILES, process.env["PROGRAMFILES(X86)"], LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) =>
      ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((path) =>
        join(folder, path),
      ),
    );
  return [CHROME_PATH, ...onPath, ...onMac, ...onWindows, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

module.exports = { findBrowser };
