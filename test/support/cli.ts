import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { ROOT } from "./belt";

const MAIN = join(ROOT, "lib/cli/main.js");

let folder;
let started = [];
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "beltwright-"));
});
afterEach(async () => {
  await Promise.all(started.map(({ child, closed }) => (child.kill(), closed)));
  started = [];
  rmSync(folder, { recursive: true, force: true });
});

/** A path in this test's own folder, written when there is content. */
export function scratch(name = "", content = undefined) {
  if (content !== undefined) writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** The home folder is the scratch one, so that no certificate of the user's is found. */
const settings = () => ({ cwd: folder, env: { ...process.env, HOME: folder, USERPROFILE: folder } });

export const beltwright = (...args) =>
  spawnSync(process.execPath, [MAIN, ...args], { ...settings(), encoding: "utf8", maxBuffer: 1e9 });

/** Starts a command, and resolves once its output matches. */
export function start(args, pattern) {
  const child = spawn(process.execPath, [MAIN, ...args], settings());
  const closed = new Promise((resolve) => child.on("close", resolve));
  started.push({ child, closed });
  let output = "";
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (data) => pattern.test((output += data)) && resolve({ child, closed, output }));
    closed.then(() => reject(new Error(`It ended with: ${output}`)));
  });
}
