#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError } from "commander";
import type { ListKind } from "../src/api/headings";
import { Problem } from "../src/api/values";
import type { ListFlags } from "./inputs";
import { runList } from "./list";
import { runManifest } from "./manifest";
import { DEFAULT_PORT, VERSION } from "./package";
import { addPulleyCommand } from "./pulley";
import { runServe } from "./serve";

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number up to 65535.");
}

const program = new Command("beltwright")
  .description("Design and check timing belt drives.")
  .version(VERSION)
  .exitOverride();

program
  .command("serve")
  .description("serve the try-it page on this computer; with --https, the add-in for sideloading")
  .option("--port <number>", "the port; 0 takes any that is free", port, DEFAULT_PORT)
  .option("--https", "serve over HTTPS, as Excel needs")
  .option("--cert <file>", "your own certificate for localhost")
  .option("--key <file>", "its private key")
  .action(runServe);

program
  .command("manifest")
  .description("write the manifest for a hosted copy of dist/")
  .requiredOption("--url <address>", "where it is hosted, as in https://host/path")
  .option("--out <file>", "write to a file instead of standard output")
  .option("--site <folder>", "write a copy of dist/ for that address, with its manifest and help links")
  .action(runManifest);

const listCommand = (kind: ListKind, description: string): Command =>
  program
    .command(kind)
    .description(description)
    .argument("<file>", "the list: CSV, TSV, xlsx, xls or ods, of up to a million rows and 200 MB")
    .option("--out <file>", "write the list with its results to a .csv, .tsv or .xlsx file")
    .option("--strict", "exit with status 1 when a row is FAIL or ERROR")
    .option("--options <text>", 'options as in a cell, such as "service=1.4; decimal=comma"')
    .option("--ratings <file>", "your own rating cards, as CSV or xlsx")
    .option("--sheet <name>", "the sheet of a workbook to read")
    .option("--encoding <name>", "the code page of the text files that are not Unicode, such as windows-1251")
    .action(async (file: string, flags: ListFlags) => {
      process.exitCode = await runList(kind, file, flags);
    });

listCommand("check", "give a verdict on each existing drive in a list");
listCommand("design", "design a drive for each duty in a list").option(
  "--stock <file>",
  "a list of the only belts to use",
);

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
