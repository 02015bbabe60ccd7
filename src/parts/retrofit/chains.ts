// Roller chains and their sprockets.
import type { Catalogue } from "../catalogue";
import type { Wheel } from "./vBelts";

export interface ChainSize {
  /** "60" or "12B". */
  name: string;
  pitch: number;
}

/** A chain by its ANSI number or its ISO name. */
export function findChain(catalogue: Catalogue, name: string): ChainSize | undefined {
  const chains = catalogue.table("retrofit.chains");
  const [row] = [...chains.where("Chain", name), ...chains.where("ISO name", name)];
  return row && { name: row.text("Chain"), pitch: row.number("Pitch (mm)") };
}

/** d = p / sin(180°/z). No source gives the tips, so the outside is taken as the pitch diameter. */
export function sprocketOf({ pitch }: ChainSize, teeth: number): Wheel {
  const diameter = pitch / Math.sin(Math.PI / teeth);
  return { datum: diameter, pitch: diameter, outside: diameter, teeth };
}
