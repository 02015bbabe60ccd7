// The belts to keep as spares for a plant. Drives with the same needs are held as one, so a long list takes little room.
import { tidy } from "../../base/format";
import { at } from "../../base/lookup";
import { teethOf, type Belt } from "../../parts/belt";
import type { Construction } from "../../parts/catalogue";
import { fewestBelts, type Need } from "./cover";
import { stockLengths, type Substitute } from "./reach";

/** Why a drive keeps its own belt, whatever its centre can do. */
export type Hindrance = "fails" | "unchecked" | "badTravel" | "doubted";

export interface Fitted {
  /** Its place in the list. */
  index: number;
  tag: string;
  quantity: number;
  choice: Construction;
  belt: Belt & { width: number };
  substitutes: readonly Substitute[];
  hindrance?: Hindrance;
}

/** Some drives, and the first few of their rows. */
export interface Roll {
  drives: number;
  rows: number;
  named: { index: number; tag: string }[];
}

interface Alike extends Need, Roll {
  /** With the greatest shift of any of them. */
  substitutes: Substitute[];
  hindrance?: Hindrance;
}

interface Family {
  choice: Construction;
  belt: Belt;
  needs: Map<string, Alike>;
}

export interface Spare {
  choice: Construction;
  belt: Belt;
  inStock: boolean;
  /** The drives that it serves, and how they come to it if it is not their own. */
  served: (Roll & { own: Belt; substitute?: Substitute; hindrance?: Hindrance })[];
}

export class Plant {
  private readonly families = new Map<string, Family>();

  /** `mostNamed` is how many rows of each kind are remembered by name. */
  constructor(private readonly mostNamed: number) {}

  add({ index, tag, quantity, choice, belt, substitutes, hindrance }: Fitted): void {
    const name = `${belt.profile.name} ${choice.range?.name} ${belt.width} ${belt.sides} ${belt.carbon}`;
    let family = this.families.get(name);
    if (!family) this.families.set(name, (family = { choice, belt, needs: new Map() }));

    // Spans are counted in teeth, which floating point cannot blur.
    const own = teethOf(belt);
    const span = [own, ...substitutes.map(({ length }) => teethOf({ ...belt, length }))];
    const key = `${span.join()} ${hindrance} ${substitutes.map(({ warns }) => Number(warns)).join("")}`;
    let alike = family.needs.get(key);
    if (!alike) {
      const [shortest, longest] = [Math.min(...span), Math.max(...span)];
      alike = { own, shortest, longest, drives: 0, rows: 0, named: [], substitutes: [...substitutes], hindrance };
      family.needs.set(key, alike);
    }
    alike.drives += quantity;
    if (alike.rows++ < this.mostNamed) alike.named.push({ index, tag });
    for (const [place, substitute] of substitutes.entries())
      if (substitute.shift > at(alike.substitutes, place).shift) alike.substitutes[place] = substitute;
  }

  /** By pitch, profile, range, width and length. */
  spares(): Spare[] {
    const order = ({ belt: a, choice }: Family, { belt: b, choice: other }: Family): number =>
      a.profile.pitch - b.profile.pitch ||
      a.profile.name.localeCompare(b.profile.name) ||
      String(choice.range?.name).localeCompare(String(other.range?.name)) ||
      (a.width ?? 0) - (b.width ?? 0);
    return [...this.families.values()].sort(order).flatMap(sparesOf);
  }
}

function sparesOf({ choice, belt, needs }: Family): Spare[] {
  const withTeeth = (teeth: number): Belt => ({
    ...belt,
    range: choice.range,
    length: tidy(teeth * belt.profile.pitch),
  });
  const teethAt = (length: number): number => teethOf({ ...belt, length });
  const stock = stockLengths(choice).map(teethAt);
  const spares = new Map<number, Spare>(
    fewestBelts(stock, [...needs.values()]).map((teeth) => [
      teeth,
      { choice, belt: withTeeth(teeth), inStock: stock.includes(teeth), served: [] },
    ]),
  );
  for (const { own, substitutes, drives, rows, named, hindrance } of needs.values()) {
    const [substitute] = (spares.has(own) ? [] : substitutes)
      .filter(({ length }) => spares.has(teethAt(length)))
      .sort((a, b) => Number(a.warns) - Number(b.warns) || a.shift - b.shift);
    const spare = spares.get(substitute ? teethAt(substitute.length) : own) as Spare;
    spare.served.push({ drives, rows, named, own: withTeeth(own), substitute, hindrance });
  }
  return [...spares.values()];
}
