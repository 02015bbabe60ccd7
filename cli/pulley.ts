import { extname } from "node:path";
import type { Command } from "commander";
import { PULLEY_FILES, type PulleyFormat } from "../src/api/pulleyFiles";
import { drawPulley, readPulley, type PulleyInput } from "../src/api/pulleys";
import { badInput, METRIC } from "../src/api/values";
import { requireWritable, writeWhole } from "./output";

type PulleyFlags = Pick<PulleyInput, "bore" | "keyway" | "flanges" | "face" | "clearance"> & { out: string };

function formatOf(file: string): PulleyFormat {
  const format = Object.keys(PULLEY_FILES).find((known) => `.${known}` === extname(file).toLowerCase());
  if (!format) throw badInput(`--out is ${file}, but its name must end in .dxf, .svg or .stl.`);
  return format as PulleyFormat;
}

async function writePulley(words: string[], { out, ...sizes }: PulleyFlags): Promise<void> {
  const write = PULLEY_FILES[formatOf(out)];
  requireWritable(out, []);
  const pulley = drawPulley({ ...readPulley(words.join(" ")), ...sizes });
  await writeWhole(out, [await write(pulley)]);
  const outside = METRIC.mm(2 * pulley.outline.outsideRadius);
  console.log([`Wrote ${pulley.designation}, of ${outside} outside diameter, to ${out}.`, ...pulley.notes].join("\n"));
}

export function addPulleyCommand(program: Command): void {
  program
    .command("pulley")
    .description("draw a pulley for machining or printing")
    .argument("<pulley...>", "its teeth, profile and belt width, as in P30-8M-30")
    .requiredOption("-o, --out <file>", "the .dxf, .svg or .stl file to write, in mm")
    .option("--bore <mm>", "a bore, with its standard keyway")
    .option("--no-keyway", "leave the bore plain")
    .option("--flanges", "a flange on each side")
    .option("--face <mm>", "the width of the teeth, in place of the one that suits the belt")
    .option("--clearance <mm>", "move the floor and flanks of each groove this far into the metal")
    .action(writePulley);
}
