// Roller chains as plants write them: 12B-1 x 96, ANSI 80-1 110 links, #50 chain.
import type { OldBelt } from "../../engineering/retrofit/old";
import type { Catalogue } from "../../parts/catalogue";
import { findChain } from "../../parts/retrofit/chains";

const STRANDS = ["SIMPLEX", "DUPLEX", "TRIPLEX"];
const ISO = /(?<![\dA-Z.])(?:ISO|BS|DIN)?(\d\d[ABC]|[568]B)(?:[\s-]?([1-4]))?(?![\dA-WYZ])/;
const ANSI = /(?<![\dA-Z.])(?:ANSI|ASA|RS)?(\d{2,3})H?(?:-([1-6])R?)?(?![\dA-WYZ.])/;
const SAYS_ANSI = /#|\b(ANSI|ASA|RS)(?![A-Z])|^\d{2,3}H?-[1-6]\b/;
const LINKS = /(\d{2,3})\s?(?:LINKS?|L|LKS?|PITCHES|GLIEDER|GL|MAILLONS|ESLABONES|MAGLIE|SCHAKELS)\b|X\s?(\d{2,3})$/;
/** The numbers of standards, and the length of a roll, say nothing of the drive. */
const ASIDE = /\b(ISO\s?606|DIN\s?818[78]|BS\s?228|B29\.1)\b|(X\s?)?\d+([.,]\d+)?\s?(M|FT)\b/g;

/** The chain in a text of capitals. A bare ANSI number counts only where something else says that it is a chain. */
export function chainIn(catalogue: Catalogue, capitals: string, saidToBe: boolean): OldBelt | undefined {
  const text = capitals.replace(ASIDE, " ").trim();
  const links = LINKS.exec(text);
  const bare = text.replace(links?.[0] ?? "", " ").trim();
  const match = ISO.exec(bare) ?? (saidToBe || SAYS_ANSI.test(bare) ? ANSI.exec(bare) : null);
  if (!match || /\d/.test(bare.replace(match[0], ""))) return undefined;
  const [, number = "", figure] = match;
  const size = findChain(catalogue, number.replace(/^(?=\dB)/, "0"));
  if (!size) return undefined;
  const strands = Number(figure ?? STRANDS.findIndex((word) => text.includes(word)) + 1) || 1;
  const count = Number(links?.[1] ?? links?.[2]) || undefined;
  const name = `${size.name.endsWith("B") ? "" : "ANSI "}${size.name}-${strands} chain`;
  return { kind: "chain", name: count ? `${name}, ${count} links` : name, size, length: count && count * size.pitch };
}
