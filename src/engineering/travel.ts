// How far one shaft must be able to move: inwards to put the belt on, and outwards to tension it.
import { tidy } from "../base/format";
import { SLACK } from "../base/lookup";
import { makerOf, type Cited } from "../parts/makers";
import { pitchDiameter } from "../parts/profiles";
import { flangeDiameter } from "../parts/pulleys";
import { borrowsLists } from "../parts/stock";
import { inchBand } from "../parts/tolerances";
import type { Drive } from "./drive";
import type { Section } from "./rating/section";

/** A travel in mm. */
export interface Allowance extends Cited {
  value: number;
  /** Set when it is a share of the centre distance. */
  share?: number;
  /** The pitch that it is printed for, where that is not the belt's. */
  pitch?: number;
}

/** A figure is undefined where no source covers the belt. */
export interface Travel {
  /** How many pulleys have flanges that the belt must pass. */
  flanged: 1 | 2;
  /** Inwards, over those flanges. */
  fitting?: Allowance;
  /** Inwards, if only one pulley had flanges. */
  overOne?: Allowance;
  /** Inwards, with the flanged pulleys taken off their shafts. */
  pulleysOff?: Allowance;
  /** Outwards. */
  tensioning?: Allowance;
  /** The pulleys would touch before the shaft had moved by `fitting`. */
  cramped: boolean;
}

type Figure = Omit<Allowance, "borrowed">;

/** One maker's way to each figure. */
interface Maker {
  /** The id of its table of travel over flanges. */
  overFlanges: string;
  /** Whether that is on top of the travel with the pulleys off. */
  adds: boolean;
  pulleysOff(drive: Drive): Figure | undefined;
  tensioning(drive: Drive): Figure | undefined;
}

function upTo({ section }: Drive, id: string, size: number, column: string): Figure | undefined {
  const row = section.catalogue.table(id).rows.find((band) => size <= band.number("Up to (mm)") + SLACK);
  return row && { value: row.number(column), source: row.cite(column) };
}

function shareOfCentre({ section, geometry }: Drive): Figure {
  const rules = section.catalogue.table("fit.takeUp.optibelt");
  const share = rules.rule("Take-up / centre");
  return { value: share * geometry.centre, share, source: rules.cite };
}

const MAKERS: Record<string, Maker> = {
  gates: {
    overFlanges: "fit.flangeTravel.gates",
    adds: true,
    pulleysOff: (drive) => upTo(drive, "fit.travel.gates", drive.geometry.length, "Fitting (mm)"),
    tensioning: (drive) => upTo(drive, "fit.travel.gates", drive.geometry.length, "Tensioning (mm)"),
  },
  optibelt: {
    overFlanges: "fit.flangeTravel.optibelt",
    adds: false,
    pulleysOff: (drive) => upTo(drive, "fit.travel.optibelt", drive.geometry.centre, "Fitting (mm)"),
    tensioning: shareOfCentre,
  },
};

const greatest = (figures: (Allowance | undefined)[]): Allowance | undefined =>
  figures.flatMap((figure) => figure ?? []).sort((a, b) => b.value - a.value)[0];

/** The figure of the belt's own maker, or else the greater of the two makers'. */
function ownOrGreater(section: Section, figureOf: (maker: Maker) => Figure | undefined): Allowance | undefined {
  const marked = (maker: Maker | undefined, borrowed: boolean): Allowance | undefined => {
    const figure = maker && figureOf(maker);
    return figure && { ...figure, borrowed };
  };
  return (
    marked(MAKERS[makerOf(section) ?? ""], false) ?? greatest(Object.values(MAKERS).map((any) => marked(any, true)))
  );
}

function overFlanges(drive: Drive, flanged: 1 | 2): Allowance | undefined {
  const { catalogue, profile } = drive.section;
  const printed = Object.values(MAKERS).flatMap((maker) => catalogue.table(maker.overFlanges).numbers("Pitch (mm)"));
  const pitch = Math.min(...printed.filter((other) => other >= profile.pitch));
  return ownOrGreater(drive.section, (maker) => {
    const [row] = catalogue.table(maker.overFlanges).where("Pitch (mm)", pitch);
    const base = maker.adds ? maker.pulleysOff(drive)?.value : 0;
    if (!row || base === undefined) return undefined;
    const value = tidy(base + row.number(flanged === 2 ? "Both flanged (mm)" : "One pulley flanged (mm)"));
    return { value, source: row.cite(), pitch: pitch === profile.pitch ? undefined : pitch };
  });
}

/** The handbook gives a take-up of its own for its polyurethane inch belts. */
function inchTakeUp({ section, geometry }: Drive): Allowance | undefined {
  const row = borrowsLists(section) ? inchBand(section.catalogue, geometry.length) : undefined;
  return row && { value: row.number("Take-up (mm)"), source: row.cite(), borrowed: false };
}

/** How far a shaft can move inwards before a flange meets the other pulley. */
function room({ section, geometry, width }: Drive, flanged: 1 | 2): number {
  const [small, large] = [Math.min(geometry.z1, geometry.z2), Math.max(geometry.z1, geometry.z2)];
  const across = (teeth: number, hasFlanges: boolean): number =>
    (hasFlanges ? flangeDiameter(section, teeth, width)?.value : undefined) ??
    pitchDiameter(section.profile.pitch, teeth);
  return geometry.centre - (across(small, true) + across(large, flanged === 2)) / 2;
}

export function travelOf(drive: Drive, bothFlanged: boolean): Travel {
  const { section } = drive;
  const flanged = bothFlanged ? 2 : 1;
  const fitting = overFlanges(drive, flanged);
  return {
    flanged,
    fitting,
    overOne: overFlanges(drive, 1),
    pulleysOff: ownOrGreater(section, (maker) => maker.pulleysOff(drive)),
    tensioning: inchTakeUp(drive) ?? ownOrGreater(section, (maker) => maker.tensioning(drive)),
    cramped: !!fitting && fitting.value > room(drive, flanged),
  };
}
