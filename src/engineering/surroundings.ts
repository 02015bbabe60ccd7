// What a belt's surroundings ask of it: heat and cold, oil, static charge and quiet.
import type { Range } from "../../catalog/types";
import { perConstruction } from "../parts/catalogue";
import type { Row } from "../parts/table";
import type { Finding } from "./checks";
import type { Plain } from "./finding";
import type { RatedBelt } from "./judge";
import type { Section } from "./rating/section";

export interface Surroundings {
  /** In °C. */
  temperature?: number;
  oil?: boolean;
  antistatic?: boolean;
}

/** In °C. They are `borrowed` when no source gives the range's own. */
export interface TemperatureLimits {
  least: number;
  most: number;
  borrowed: boolean;
  source: string;
}

export interface SurroundingChecks {
  temperature: TemperatureLimits & { temperature: number; section: Section };
  oil: Plain;
  /** It is a note where the maker states that the belt conducts, and else a warning. */
  antistatic: Plain;
  noisy: { from: number };
}

/** A card may have the name of a built-in range, but is not that maker's belt. */
const rowsOf = ({ catalogue, range }: Section, table: string): Row[] =>
  range.card ? [] : catalogue.table(`environment.${table}`).where("Range", range.name);

const profileRows = (section: Section, table: string): Row[] =>
  rowsOf(section, table).filter((row) => row.text("Profile") === section.profile.name);

const placeOf = (row: Row): string => `${row.cite()}, ${row.text("Where")}`;

const temperatureLimits = perConstruction((construction): TemperatureLimits => {
  const { catalogue, range } = construction as Section;
  const [own] = rowsOf(construction as Section, "temperatures");
  if (own)
    return { least: own.number("From (°C)"), most: own.number("To (°C)"), borrowed: false, source: placeOf(own) };
  const alike = catalogue.table("environment.temperatures").where("Material", range.material);
  const coldest = alike.reduce((a, b) => (b.number("From (°C)") > a.number("From (°C)") ? b : a));
  const hottest = alike.reduce((a, b) => (b.number("To (°C)") < a.number("To (°C)") ? b : a));
  const source = `Borrowed: ${[...new Set([coldest, hottest])].map(placeOf).join("; ")}`;
  return { least: coldest.number("From (°C)"), most: hottest.number("To (°C)"), borrowed: true, source };
});

function temperatureFinding(section: Section, temperature: number): Finding {
  const limits = temperatureLimits(section);
  const within = temperature >= limits.least && temperature <= limits.most;
  const severity = within ? "ok" : limits.borrowed ? "warn" : "fail";
  return { check: "temperature", severity, ...limits, temperature, section };
}

const oilFinding = ({ material }: Range): Finding => ({
  check: "oil",
  severity: material === "rubber" ? "warn" : "ok",
});

function antistaticFinding({ section, width, sides }: RatedBelt): Finding {
  const stated = profileRows(section, "antistatic").find((row) => sides === 1 && width > row.number("Wider than (mm)"));
  return { check: "antistatic", severity: stated ? "note" : "warn", source: stated && placeOf(stated) };
}

/** They depend on the belt alone, and not on its pulleys or its length. */
export function surroundingFindings(belt: RatedBelt, { temperature, oil, antistatic }: Surroundings): Finding[] {
  const findings: Finding[] = temperature === undefined ? [] : [temperatureFinding(belt.section, temperature)];
  if (oil) findings.push(oilFinding(belt.section.range));
  if (antistatic) findings.push(antistaticFinding(belt));
  return findings;
}

const noisyRows = perConstruction((construction) => profileRows(construction as Section, "noise"));

/** `rpm` is that of the fastest pulley. A width between two listed ones counts as the wider. */
export function noiseFinding({ section, width }: RatedBelt, rpm: number): Finding | undefined {
  const row = noisyRows(section).find((listed) => listed.number("Width (mm)") >= width);
  if (!row || rpm < row.number("From (rpm)")) return undefined;
  return { check: "noisy", severity: "note", from: row.number("From (rpm)"), source: row.cite() };
}
