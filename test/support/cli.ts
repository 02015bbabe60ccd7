import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";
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

/** The same without the cost of a new process, for a command that reads and writes files and then ends. */
export async function command(...args) {
  // The package's own files are found from the built module.
  jest.doMock("../../cli/package", () => jest.requireActual("../../lib/cli/package"));
  const { run } = await import("../../cli/program");
  const [output, pieces, home] = [new PassThrough(), [], process.cwd()];
  let stderr = "";
  output.on("data", (piece) => pieces.push(piece));
  const spies = [
    jest.spyOn(process, "stdout", "get").mockReturnValue(output),
    jest.spyOn(console, "error").mockImplementation((line) => (stderr += `${line}\n`)),
  ];
  process.chdir(folder);
  try {
    const status = await run(args);
    return { status, stdout: Buffer.concat(pieces).toString(), stderr };
  } finally {
    process.chdir(home);
    for (const spy of spies) spy.mockRestore();
  }
}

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
