// The commands, and what their failures come to.
import { Command, CommanderError } from "commander";
import { listKinds, type ListKind } from "../src/api/lists";
import { Problem } from "../src/api/values";
import type { ListFlags } from "./inputs";
import { runList } from "./list";
import { runManifest } from "./manifest";
import { VERSION } from "./package";
import { addPulleyCommand } from "./pulley";
import { addServeCommand } from "./serve";

/** A row failed under --strict; and the command could not do its work. */
const [FAILED, REFUSED] = [1, 2];

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function addListCommand(program: Command, kind: ListKind, failed: () => void): void {
  const written = kind.gives === "rows" ? "the list with its results" : "the result";
  const command = program
    .command(kind.name)
    .description(kind.words.about)
    .argument("<file>", "the list: CSV, TSV, xlsx, xls or ods, of up to a million rows and 200 MB")
    .option("--out <file>", `write ${written} to a .csv, .tsv or .xlsx file`)
    .option("--options <text>", `options as in a cell, such as "${kind.words.example}"`)
    .option("--map <heading=field>", 'what a heading means, as in "Riem=belt"; may be repeated', collect)
    .option("--ratings <file>", "your own rating cards, as CSV or xlsx")
    .option("--sheet <name>", "the sheet of a workbook to read")
    .option("--encoding <name>", "the code page of the text files that are not Unicode, such as windows-1251")
    .action(async (file: string, flags: ListFlags) => {
      const { FAIL, ERROR } = await runList(kind, file, flags);
      if (flags.strict && FAIL + ERROR > 0) failed();
    });
  if (kind.gives === "rows") command.option("--strict", "exit with status 1 when a row is FAIL or ERROR");
  if (kind.takesStock) command.option("--stock <file>", "your stock or price list");
}

/** Returns the exit status. */
export async function run(words: readonly string[]): Promise<number> {
  let status = 0;
  const program = new Command("beltwright")
    .description("Design and check timing belt drives.")
    .version(VERSION)
    .exitOverride();
  addServeCommand(program);
  program
    .command("manifest")
    .description("write the manifest for a hosted copy of dist/")
    .requiredOption("--url <address>", "where it is hosted, as in https://host/path")
    .option("--out <file>", "write to a file instead of standard output")
    .option("--site <folder>", "write a copy of dist/ for that address, with its manifest and help links")
    .action(runManifest);
  for (const kind of listKinds()) addListCommand(program, kind, () => (status = FAILED));
  addPulleyCommand(program);

  try {
    await program.parseAsync(words, { from: "user" });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : REFUSED;
    // An error with a code comes from the system, as when a file is locked. Anything else is a bug, and keeps its stack.
    const expected = error instanceof Problem || (error instanceof Error && "code" in error);
    console.error(expected ? `beltwright: ${error.message}` : error);
    return REFUSED;
  }
}
