#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import type { ListKind } from "../src/api/headings";
import { Problem } from "../src/api/values";
import type { ListFlags } from "./inputs";
import { runList, runSpares } from "./list";
import { runManifest } from "./manifest";
import { VERSION } from "./package";
import { addPulleyCommand } from "./pulley";
import { addServeCommand } from "./serve";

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

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

const readingList = (name: string, description: string, written: string): Command =>
  program
    .command(name)
    .description(description)
    .argument("<file>", "the list: CSV, TSV, xlsx, xls or ods, of up to a million rows and 200 MB")
    .option("--out <file>", `write ${written} to a .csv, .tsv or .xlsx file`)
    .option("--options <text>", 'options as in a cell, such as "service=1.4; decimal=comma"')
    .option("--map <heading=field>", 'what a heading means, as in "Riem=belt"; may be repeated', collect)
    .option("--ratings <file>", "your own rating cards, as CSV or xlsx")
    .option("--sheet <name>", "the sheet of a workbook to read")
    .option("--encoding <name>", "the code page of the text files that are not Unicode, such as windows-1251");

const listCommand = (kind: ListKind, description: string): Command =>
  readingList(kind, description, "the list with its results")
    .option("--strict", "exit with status 1 when a row is FAIL or ERROR")
    .action(async (file: string, flags: ListFlags) => {
      process.exitCode = await runList(kind, file, flags);
    });

listCommand("check", "give a verdict on each existing drive in a list");
listCommand("design", "design a drive for each duty in a list").option(
  "--stock <file>",
  "a list of the only belts to use",
);
readingList("spares", "find the fewest different belts that cover a list of drives", "the belts").action(runSpares);

addPulleyCommand(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    return;
  }
  // An error with a code comes from the system, as when a file is locked. Anything else is a bug, and keeps its stack.
  const expected = error instanceof Problem || (error instanceof Error && "code" in error);
  console.error(expected ? `beltwright: ${error.message}` : error);
  process.exitCode = 2;
});
