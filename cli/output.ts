import { randomUUID } from "node:crypto";
import {
  accessSync,
  chmodSync,
  constants,
  createWriteStream,
  existsSync,
  lstatSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { badInput } from "../src/api/values";

export type Content = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** The file that a link leads to, even one that is not there yet. */
function behindLinks(path: string): string {
  // This fails for links that lead in a circle.
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return behindLinks(resolve(realpathSync(dirname(path)), readlinkSync(path)));
}

/** What is marked read-only is left alone even by a user who could write to it. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
  } catch {
    return false;
  }
  // Windows marks folders read-only for other reasons.
  const stats = statSync(path);
  return (stats.mode & 0o222) !== 0 || (process.platform === "win32" && stats.isDirectory());
}

/** Refuses a target that cannot be written, or is one of the inputs under any name or link. */
export function requireWritable(target: string, inputs: readonly string[]): void {
  const folder = dirname(behindLinks(target));
  if (!existsSync(folder)) throw badInput(`The folder of ${target} does not exist.`);
  if (!isWritable(folder)) throw badInput(`The folder ${resolve(folder)} cannot be written to. Choose another.`);
  const existing = statSync(target, { throwIfNoEntry: false, bigint: true });
  if (!existing) return;
  if (!existing.isFile()) throw badInput(`${target} is not a file. Give --out the name of one.`);
  const isTarget = (input: string): boolean => {
    const { dev, ino } = statSync(input, { bigint: true });
    return dev === existing.dev && ino === existing.ino;
  };
  if (inputs.some(isTarget)) throw badInput(`${target} is the input, which is never overwritten. Choose another name.`);
  if (!isWritable(target)) throw badInput(`${target} is read-only. Choose another name.`);
}

/** Writes under a temporary name and then renames, so that a run that fails or is stopped leaves no partial file. */
export async function writeWhole(path: string, content: Content): Promise<void> {
  const target = behindLinks(path);
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  const temporary = join(dirname(target), `.beltwright-${randomUUID()}.tmp`);
  const stop = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  const signals = ["SIGINT", "SIGTERM"] as const;
  for (const signal of signals) process.once(signal, stop);
  try {
    await pipeline(content, createWriteStream(temporary, { flags: "wx", mode }));
    if (mode !== undefined) chmodSync(temporary, mode);
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
    for (const signal of signals) process.off(signal, stop);
  }
}

export async function writeStandardOutput(content: Content): Promise<void> {
  try {
    await pipeline(content, process.stdout, { end: false });
  } catch (error) {
    // A reader such as "head" has seen enough.
    if ((error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  }
}
