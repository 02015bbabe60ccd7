import { readFileSync } from "node:fs";
import { join } from "node:path";
import { BELT, records } from "../support/belt";

export const PLANT_FILE = join(__dirname, "plant.csv");

export const PLANT = readFileSync(PLANT_FILE, "utf8")
  .trim()
  .split(/\r?\n/)
  .map((line) => line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)));

export const FAN = {
  Machine: "Supply fan",
  Belt: "2 x SPA 1800",
  "Driver pulley": 140,
  "Driven pulley": 224,
  "Power (kW)": 7.5,
  "Speed (rpm)": 1455,
  "Hours a day": 16,
};

export const CHAIN = {
  ...FAN,
  Machine: "Pallet conveyor",
  Belt: "12B-1 x 96",
  "Driver pulley": 19,
  "Driven pulley": 38,
  "Power (kW)": 0.75,
  "Speed (rpm)": 90,
};

/** A list of these rows. A column that is undefined in the first is left out. */
export function listOf(...rows) {
  const headings = Object.keys(rows[0]).filter((heading) => rows[0][heading] !== undefined);
  return [headings, ...rows.map((row) => headings.map((heading) => row[heading] ?? ""))];
}

export const retrofit = (row, ...others) => records(BELT.RETROFIT(listOf(row), ...others))[0];
