import { randomUUID } from "node:crypto";
import { createWriteStream, existsSync, renameSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { badInput } from "../src/api/values";

export type Content = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

/** Refuses a target that is one of the inputs, under any name or link. */
export function requireWritable(target: string, inputs: readonly string[]): void {
  if (!existsSync(dirname(target))) throw badInput(`The folder of ${target} does not exist.`);
  const existing = statSync(target, { throwIfNoEntry: false, bigint: true });
  if (!existing) return;
  if (!existing.isFile()) throw badInput(`${target} is not a file. Give --out the name of one.`);
  const isTarget = (input: string): boolean => {
    const { dev, ino } = statSync(input, { bigint: true });
    return dev === existing.dev && ino === existing.ino;
  };
  if (inputs.some(isTarget)) throw badInput(`${target} is the input, which is never overwritten. Choose another name.`);
}

/** Writes under a temporary name and then renames, so that a run that fails or is stopped leaves no partial file. */
export async function writeWhole(target: string, content: Content): Promise<void> {
  const temporary = join(dirname(target), `.beltwright-${randomUUID()}.tmp`);
  const stop = (signal: NodeJS.Signals): void => {
    rmSync(temporary, { force: true });
    process.kill(process.pid, signal);
  };
  const signals = ["SIGINT", "SIGTERM"] as const;
  for (const signal of signals) process.once(signal, stop);
  try {
    await pipeline(content, createWriteStream(temporary, { flags: "wx" }));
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
