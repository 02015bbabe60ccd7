// A row's old belt or chain, from its one cell or from several.
import { memoise } from "../../base/lookup";
import { INCH } from "../../base/units";
import type { OldKind } from "../../engineering/retrofit/old";
import { isTimingBelt } from "../lists/belt";
import { unread } from "../lists/causes";
import type { Cells } from "../lists/place";
import { countIn } from "../lists/quantity";
import type { RowReader } from "../lists/row";
import { readLength, wholeNumber, type Reader } from "../read";
import type { OwnField } from "./fields";
import { keptDrive, kindNamed, oldKindOf, readOldBelt, type Kept } from "./oldBelt";
import type { WrittenBelt } from "./vBelt";

export type OldReader = RowReader<OwnField>;

const BELT_FIELDS = ["belt", "profile"] as const;

const readLinks = wholeNumber(10, 2000);

/** What a V-belt's designation has after its section, from a column of lengths. */
const numberOf =
  ({ section, name: written }: WrittenBelt & { kind: "V-belt" }): Reader<string> =>
  (cell, name, notation) => {
    if (typeof cell === "string" && /L[dpwia]\s*$/i.test(cell)) return cell;
    const [length, bare] = [readLength(cell, name, notation), readLength(cell, name, { ...notation, scale: 1 })];
    const hasUnit = notation?.scale !== undefined || (typeof cell === "string" && /[a-z"]/i.test(cell));
    if (!hasUnit) return String(bare);
    if (/[NJ]$/.test(written)) return String(Math.round(length));
    if (section.family === "narrow" || /^\dL/.test(written)) return String(Math.round((10 * length) / INCH));
    const line = /inside|inner|innen|\bli\b/i.test(name) ? "Li" : /datum|pitch|wirk|\bl[dpw]\b/i.test(name) ? "Ld" : "";
    const isNumber =
      section.family === "classical" && line !== "Ld" && (notation?.scale === INCH || /in|"/i.test(String(cell)));
    return isNumber ? String(Math.round((2 * length) / INCH) / 2) : `${Math.round(length)} ${line}`;
  };

function withLength(reader: OldReader, cells: Cells, belt: WrittenBelt, name: string): WrittenBelt {
  if (belt.length !== undefined || belt.doubt) return belt;
  if (belt.kind === "chain") {
    const links = reader.optional(cells, "links", readLinks);
    return links ? { ...belt, name: `${belt.name}, ${links} links`, length: links * belt.size.pitch } : belt;
  }
  const number = belt.kind === "V-belt" && reader.optional(cells, "length", numberOf(belt));
  if (!number || belt.kind !== "V-belt") return belt;
  const whole = readOldBelt(reader.catalogue, `${belt.name} ${number}`, name, belt.notched ? "notched" : undefined);
  return { ...whole, ...(belt.count && { count: belt.count }) };
}

function withCount(reader: OldReader, cells: Cells, belt: WrittenBelt): WrittenBelt {
  const [place, cell] = [reader.place("beltCount"), reader.cell(cells, "beltCount")];
  if (belt.kind !== "V-belt" || !place || place.isEmpty(cells)) return belt;
  const count = countIn(cell);
  // A banded belt of three ribs is one belt.
  if (belt.count && count > 1 && count !== belt.count)
    reader.warnings.push(`${place.name} gives ${count} belts, but the belt's designation gives ${belt.count}.`);
  return { ...belt, count: belt.count ?? count };
}

function requireAgreement(reader: OldReader, cells: Cells, field: "belt" | "profile", found: OldKind | Kept): void {
  const type = reader.cell(cells, "driveType");
  const stated = typeof type === "string" ? (kindNamed(type) ?? keptDrive(type)) : undefined;
  // A gearbox or a coupling may stand beside a belt.
  if (!stated || stated === found || stated === "no belt") return;
  const facts = `${reader.said(cells, "driveType")}, but ${reader.said(cells, field)}, which is a ${found}.`;
  throw unread("conflict", reader.place("driveType")?.name, facts);
}

/** The reader of a list's old belts. It gives what a row has instead, where there is nothing to replace. */
export function oldBeltReader(reader: OldReader): (cells: Cells) => WrittenBelt | Kept {
  const { catalogue } = reader;
  // A plant has few different belts, so each is worked out once.
  const readerFor = memoise((type: unknown): Reader<WrittenBelt> => {
    const known = memoise((name: string) => memoise((cell: unknown) => readOldBelt(catalogue, cell, name, type)));
    return (cell, name) => known(name)(cell);
  });
  return (cells) => {
    const type = reader.cell(cells, "driveType");
    const field = BELT_FIELDS.find((one) => reader.place(one)?.isEmpty(cells) === false);
    if (!field) {
      const kind = typeof type === "string" ? kindNamed(type) : undefined;
      if (kind === "flat belt" || kind === "ribbed belt") return { kind, name: kind };
      return keptDrive(type) ?? reader.missing(cells, BELT_FIELDS, readerFor(type));
    }
    const cell = reader.cell(cells, field);
    const isOld = oldKindOf(catalogue, cell) !== undefined;
    if (!isOld && isTimingBelt(catalogue, cell)) {
      requireAgreement(reader, cells, field, "timing belt");
      return "timing belt";
    }
    const kept = !isOld && (keptDrive(type) === "timing belt" ? "timing belt" : keptDrive(cell));
    if (kept) return kept;
    const belt = reader.required(cells, field, readerFor(type));
    requireAgreement(reader, cells, field, belt.kind);
    return withCount(reader, cells, withLength(reader, cells, belt, reader.place(field)?.name ?? ""));
  };
}
