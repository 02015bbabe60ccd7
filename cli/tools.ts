// Microsoft's office-addin tools, which npx fetches when they are first wanted. They change the computer's settings.
import { spawnSync } from "node:child_process";
import { createInterface } from "node:readline/promises";

/** Without a terminal nobody can be asked, and the answer is no. */
export async function agrees(question: string): Promise<boolean> {
  if (!process.stdin.isTTY || !process.stdout.isTTY) return false;
  const terminal = createInterface({ input: process.stdin, output: process.stdout });
  // A question takes Ctrl+C for itself.
  terminal.on("SIGINT", () => process.exit(130));
  const answer = await new Promise<string>((resolve) => {
    terminal.once("close", () => resolve(""));
    terminal.question(`${question} [y/N] `).then(resolve, () => resolve(""));
  });
  terminal.close();
  return /^y(es)?$/i.test(answer.trim());
}

// On Windows npx is a batch file, which needs a shell. So a command is always a constant, with no path in it.

/** Runs a command in the user's sight. */
export const runTool = (command: string, cwd?: string): boolean =>
  spawnSync(command, { shell: true, stdio: "inherit", cwd }).status === 0;

/** What a command prints, or undefined when it fails. These tools report an error without an exit status. */
export function toolOutput(command: string, cwd?: string): string | undefined {
  const { status, stdout, stderr } = spawnSync(command, { shell: true, encoding: "utf8", cwd });
  return status === 0 && !/^Error:/m.test(stderr) ? stdout : undefined;
}
