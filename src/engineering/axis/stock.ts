// The profiles that an axis can have, with their belts, their pulleys and what their teeth carry.
import { at, memoise, SLACK } from "../../base/lookup";
import { Catalogue, perCatalogue } from "../../parts/catalogue";
import type { Sourced } from "../../parts/figures";
import {
  polyurethaneBelts,
  polyurethaneBending,
  rubberBelts,
  ToothForces,
  type Bending,
  type OpenBelt,
} from "../../parts/openBelts";
import type { Profile } from "../../parts/profiles";
import { stockPulleys } from "../../parts/pulleys";
import { sameWidth } from "../../parts/stock";
import { Fault } from "../checks";
import { beltSpeed } from "../mechanics";
import type { Breach, Point, Section } from "../rating/section";
import { sectionOf } from "../rating/sections";
import { tableWidths } from "../rating/table";
import type { AxisKind } from "./duty";

/** What a profile lacks for a kind of axis. */
export type Lack = "belt" | "welding" | "reverseBending";

export interface StockCauses {
  unfitProfile: { profile: Profile; lack: Lack; others: Profile[] };
  unlistedWidth: { profile: Profile; width: number; widths: number[] };
}

/** What the teeth in mesh carry, in N: `scale × curve[i]` on the i-th belt. */
export interface ToothRating {
  scale: number;
  curve: readonly number[];
  source: string;
  /** On a polyurethane belt's tooth, in N per cm of width. */
  specific?: number;
}

/** The open belts of one profile. */
export interface Stock extends Bending {
  /** The profile's default one, which has its pulleys. It rates only a rubber belt. */
  section: Section;
  rubber: boolean;
  belts: readonly OpenBelt[];
  /** The teeth of those that a search tries, ascending. */
  pulleys: readonly number[];
  /** With the teeth in mesh that count. */
  rate(point: Point): ToothRating | Breach;
}

export interface StockChecks {
  pulleySpeed: { needed: number; allowed: number; unit: "rpm" };
}

/** Past the teeth that count, a larger pulley gains little and asks for more torque. */
const MOST_TEETH = 72;

function pulleysOf(section: Section, fewest: number, otherwise?: readonly number[]): number[] {
  const listed = stockPulleys(section);
  const any = otherwise ?? Array.from({ length: MOST_TEETH }, (_, index) => index + 1);
  return (listed.length > 0 ? listed : any).filter((teeth) => teeth >= fewest && teeth <= MOST_TEETH);
}

function polyurethane(section: Section, belts: OpenBelt[]): Stock {
  const bending = polyurethaneBending(section);
  const forces = new ToothForces(section);
  const { value: allowed, basis: source } = forces.fastest;
  const curve = belts.map(({ width }) => width / 10);
  return {
    ...bending,
    section,
    rubber: false,
    belts,
    pulleys: pulleysOf(section, bending.leastTeeth.value),
    rate({ teeth, rpm, teethInMesh }) {
      if (rpm > allowed)
        return () => ({ check: "pulleySpeed", severity: "fail", needed: rpm, allowed, unit: "rpm", source });
      const { value, basis } = forces.at(rpm, beltSpeed(section.profile.pitch, teeth, rpm) + SLACK);
      return { scale: value * teethInMesh, curve, source: basis, specific: value };
    },
  };
}

/** By the rated torque. Half of the least pulley is the six teeth that it needs, and no length factor is taken. */
function rubber(section: Section, belts: OpenBelt[]): Stock {
  const widths = tableWidths(section);
  const { grid } = at(widths, 0);
  const leastTeeth: Sourced = { value: at(grid.teeth, 0), basis: grid.table.cite };
  const { backIdler, basis = "" } = section.rater.bending ?? {};
  const curve = belts.map(({ width }) => widths.find((rated) => rated.width === width)?.factor ?? NaN);
  return {
    section,
    rubber: true,
    belts,
    leastTeeth,
    reversed: backIdler ? { leastTeeth, idler: { value: backIdler, basis } } : undefined,
    pulleys: pulleysOf(section, leastTeeth.value, grid.teeth),
    rate(point) {
      const scale = grid.pullAt(point, false);
      return Number.isNaN(scale) ? grid.outside(point, section) : { scale, curve, source: grid.table.cite };
    },
  };
}

const stocks = perCatalogue((catalogue) =>
  memoise((name: string): Stock | null => {
    const construction = { catalogue, profile: catalogue.profile(name) };
    const steel = polyurethaneBelts(construction);
    const isRubber = catalogue.table("linear.workingTensions").where("Profile", name).length > 0;
    const section = (steel.length > 0 || isRubber) && sectionOf(catalogue, construction.profile);
    if (!section) return null;
    return isRubber ? rubber(section, rubberBelts(section)) : polyurethane(section, steel);
  }),
);

function stockOrLack(catalogue: Catalogue, profile: Profile, kind: AxisKind): Stock | Lack {
  const stock = profile.style !== "bare" && stocks(catalogue)(profile.name);
  if (!stock) return "belt";
  if (kind === "conveyor" && stock.rubber) return "welding";
  return kind === "omega" && !stock.reversed ? "reverseBending" : stock;
}

const usable = (catalogue: Catalogue, profiles: readonly Profile[], kind: AxisKind): Stock[] => [
  ...new Set(profiles.map((profile) => stockOrLack(catalogue, profile, kind)).filter((one) => typeof one !== "string")),
];

const everyStock = perCatalogue((catalogue) =>
  memoise((kind: AxisKind) =>
    usable(catalogue, catalogue.profiles, kind).sort((a, b) => a.section.profile.pitch - b.section.profile.pitch),
  ),
);

/** Those of some profiles that suit a kind of axis, or all that do. When none does, it throws what the first lacks. */
export function stocksFor(catalogue: Catalogue, kind: AxisKind, profiles?: readonly Profile[]): readonly Stock[] {
  if (!profiles?.length) return everyStock(catalogue)(kind);
  const found = usable(catalogue, profiles, kind);
  if (found.length > 0) return found;
  const profile = at(profiles, 0);
  const others = everyStock(catalogue)(kind).map(({ section }) => section.profile);
  const lack = stockOrLack(catalogue, profile, kind) as Lack;
  throw new Fault("unavailable", { cause: "unfitProfile", profile, lack, others });
}

export const leastTeethOf = (stock: Stock, kind: AxisKind): Sourced =>
  ((kind === "omega" && stock.reversed) || stock).leastTeeth;

/** Cords come in whole numbers, so no figure is interpolated between two widths. */
export function beltAt({ section: { profile }, belts }: Stock, width: number): OpenBelt {
  const belt = belts.find((listed) => sameWidth(listed.width, width));
  if (belt) return belt;
  throw new Fault("unavailable", { cause: "unlistedWidth", profile, width, widths: belts.map((one) => one.width) });
}
