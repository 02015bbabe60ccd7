// The pulleys that makers and ISO 13050 list, by teeth and belt width.
import { tidy } from "../base/format";
import { memoise, sortedSet } from "../base/lookup";
import { Problem } from "../base/problem";
import { INCH, POUND } from "../base/units";
import { pulleyDesignation } from "./belt";
import { perConstruction, type Construction } from "./catalogue";
import { outsideDiameter, sourced, type Sourced } from "./figures";
import { makerOf } from "./makers";
import { isoTableId, pitchDiameter } from "./profiles";
import { isoWidthRows, sameWidth, type Availability } from "./stock";
import { Row, Table } from "./table";

/** A pulley as a source lists it, in mm and kg. A standard or a rating card gives no figures. */
export interface ListedPulley {
  /** The number of its taper bush. Without one it has a plain bore. */
  bush?: string;
  /** The pilot bore, or the least bore of the bush. */
  leastBore?: number;
  largestBore?: number;
  flangeDiameter?: number;
  hubDiameter?: number;
  /** Without the bush. */
  mass?: number;
  basis: string;
}

/** All that is listed for one number of teeth and one belt width. */
interface Listing {
  /** Undefined when it holds for every width. */
  width?: number;
  /** Greatest bore first. They are those from stock, where there are any. */
  variants: ListedPulley[];
  /** The first of them, when a source lists the size without marking it as unusual. */
  stock?: ListedPulley;
}

/** A range with grooves of its own has pulleys of its own, and those of the profile do not fit it. */
const ownTable = ({ catalogue, profile, range }: Construction): Table | undefined =>
  range && catalogue.findTable(`${range.name}.pulleys.${profile.name}`);

const makersTable = (construction: Construction): Table | undefined =>
  ownTable(construction) ?? construction.catalogue.findTable(`fit.pulleys.${construction.profile.name}`);

/** Rows that give teeth and no width: ISO's standard sizes, or a supplier's list. */
export function pulleyRows(construction: Construction): readonly Row[] {
  const { catalogue, profile } = construction;
  if (ownTable(construction)) return [];
  return profile.iso
    ? catalogue.table(isoTableId(profile, "pulleys")).where("Profile", profile.iso)
    : (catalogue.findTable(`supplement.pulleys.${profile.name}`)?.rows ?? []);
}

function variantIn(row: Row): ListedPulley {
  const converted = (column: string, factor: number): number | undefined => {
    const printed = row.optional(column);
    return printed && tidy(printed * factor);
  };
  const size = (name: string) => row.optional(`${name} (mm)`) ?? converted(`${name} (in)`, INCH);
  const bush = row.text("Bush") || undefined;
  const [metricBush] = bush ? row.table.catalogue.table("fit.bushes.metric").where("Bush", bush) : [];
  return {
    bush,
    leastBore: size("Least bore") ?? metricBush?.number("Least bore (mm)") ?? size("Pilot bore"),
    largestBore: size("Largest bore"),
    flangeDiameter: size("Flange diameter"),
    hubDiameter: size("Hub diameter"),
    mass: row.optional("Mass (kg)") ?? converted("Mass (lb)", POUND),
    basis: row.cite(),
  };
}

const holdsFor = (listing: Listing, width: number | undefined): boolean =>
  listing.width === undefined || (width !== undefined && sameWidth(listing.width, width));

/** Of two with the same bore, the one with a bush needs no machining. */
const byBore = (a: ListedPulley, b: ListedPulley): number =>
  (b.largestBore ?? 0) - (a.largestBore ?? 0) || Number(!a.bush) - Number(!b.bush);

const listingsOf = perConstruction((construction): Map<number, Listing[]> => {
  const { catalogue, profile } = construction;
  const byTeeth = new Map<number, Listing[]>();
  const listingFor = (row: Row, width: number | undefined): Listing => {
    const teeth = row.number("Teeth");
    const listings = byTeeth.get(teeth) ?? [];
    let listing = listings.find((known) => holdsFor(known, width));
    if (!listing) byTeeth.set(teeth, [...listings, (listing = { width, variants: [] })]);
    return listing;
  };

  const narrower = catalogue.table("fit.narrowerBelts").where("Profile", profile.name);
  const widthsServed = (width: number | undefined) => [
    ...narrower.filter((row) => row.number("Pulleys of width (mm)") === width).map((row) => row.number("Width (mm)")),
    width,
  ];
  for (const row of makersTable(construction)?.rows ?? []) {
    const fromStock = row.text("Stock") !== "no";
    for (const width of widthsServed(row.optional("Width (mm)"))) {
      const listing = listingFor(row, width);
      if (listing.stock && !fromStock) continue;
      const kept = fromStock && !listing.stock ? [] : listing.variants;
      listing.variants = [...kept, variantIn(row)].sort(byBore);
      if (fromStock) listing.stock = listing.variants[0];
    }
  }

  // ISO marks the sizes that are usually not made in every standard width, so the others are.
  for (const row of pulleyRows(construction).filter((size) => size.text("Usual in all widths") === "yes")) {
    for (const standard of isoWidthRows(construction)) {
      const listing = listingFor(row, standard.number("Width (mm)"));
      const [example] = listing.variants;
      listing.stock ??= { ...example, basis: example ? `${row.cite()}; figures from ${example.basis}` : row.cite() };
    }
  }
  return byTeeth;
});

function listingAt(construction: Construction, teeth: number, width: number): Listing | undefined {
  const listings = listingsOf(construction).get(teeth);
  if (listings) for (const listing of listings) if (holdsFor(listing, width)) return listing;
  return undefined;
}

const stockListings = (construction: Construction, teeth: number): Listing[] =>
  (listingsOf(construction).get(teeth) ?? []).filter(({ stock }) => stock);

/** The stock pulley with the greatest bore, where a source lists one for that belt width. */
export const listedPulley = (construction: Construction, teeth: number, width: number): ListedPulley | undefined =>
  listingAt(construction, teeth, width)?.stock;

/** Every make of a size that a maker gives figures for, from stock or not. The greatest bore is first. */
export const pulleyVariants = (construction: Construction, teeth: number, width: number): readonly ListedPulley[] =>
  listingAt(construction, teeth, width)?.variants ?? [];

/** Inch bores are printed to a thousandth: 1.062 in takes a shaft of 1 1/16. */
const BORE_ROUNDING = 0.02;

export function boreFit(make: ListedPulley, shaft: number): "fits" | "too thick" | "too thin" {
  if (shaft > (make.largestBore ?? Infinity) + BORE_ROUNDING) return "too thick";
  return shaft < (make.leastBore ?? 0) - BORE_ROUNDING ? "too thin" : "fits";
}

/**
 * The make to order, whose bore both the check and the parts give. A bush spares the machining, so it is preferred
 * wherever it takes the shaft. Where no make does, it is the one with the greatest bore.
 */
export function makeFor(
  construction: Construction,
  teeth: number,
  width: number,
  shaft?: number,
): ListedPulley | undefined {
  const makes = pulleyVariants(construction, teeth, width);
  const fits = (make: ListedPulley): boolean => shaft !== undefined && boreFit(make, shaft) === "fits";
  return (
    makes.find((make) => make.largestBore && make.bush && fits(make)) ??
    makes.find((make) => make.largestBore && fits(make)) ??
    makes.find((make) => make.largestBore)
  );
}

/** The bore with which small pulleys are commonly sold. One with more teeth takes it too. */
export function standardBore({ catalogue, profile }: Construction, teeth: number): Sourced | undefined {
  const [row] = catalogue.table("purchasing.bores").where("Profile", profile.name);
  return row && teeth >= row.number("From teeth") ? sourced(row, "Bore (mm)") : undefined;
}

/** The belt widths for which a pulley is stock, ascending. Empty too where its list names no widths. */
export const pulleyWidths = (construction: Construction, teeth: number): number[] =>
  sortedSet(stockListings(construction, teeth).flatMap(({ width }) => width ?? []));

/**
 * Teeth of the pulleys that a search tries, ascending; empty when no source has a list. A maker's further sizes join a
 * profile's list only for that maker's ranges, since new data must not change the answer of an old formula.
 */
export const stockPulleys = perConstruction((construction): number[] => {
  const usual = pulleyRows(construction).map((row) => row.number("Teeth"));
  if (usual.length > 0 && !makerOf(construction)) return usual;
  const listed = [...listingsOf(construction).keys()].filter((teeth) => stockListings(construction, teeth).length > 0);
  return sortedSet([...usual, ...listed]);
});

/** Without a width, whether it is stock at some width. */
export function pulleyAvailability(construction: Construction, teeth: number, width?: number): Availability {
  if (width !== undefined && listedPulley(construction, teeth, width)) return "stock";
  if (stockListings(construction, teeth).length > 0) return width === undefined ? "stock" : "made to order";
  const list = stockPulleys(construction);
  if (list.length === 0) return "availability unknown";
  if (!list.includes(teeth)) return "made to order";
  // What is left is in a supplier's list that names no widths, or marked in ISO's.
  if (width === undefined) return construction.profile.iso ? "availability unknown" : "stock";
  return makersTable(construction) ? "made to order" : "availability unknown";
}

/** The sources that list a pulley at some width, or else those that might have. Empty when there is no list. */
export function pulleyLists(construction: Construction, teeth: number): string[] {
  const naming = (rows: readonly Row[]) => rows.find((row) => row.number("Teeth") === teeth);
  const lists = [pulleyRows(construction), makersTable(construction)?.rows ?? []];
  const found = lists.flatMap((rows) => naming(rows) ?? []);
  return (found.length > 0 ? found : lists.flatMap((rows) => rows[0] ?? [])).map((row) => row.cite());
}

/** What a pulley is ordered as. Poly Chain's are "14MX-40S-20": under the profile's name they would have GT3's grooves. */
export function pulleyName({ profile, range }: Construction, teeth: number, width?: number): string {
  if (range?.name !== "polychain") return pulleyDesignation(profile, teeth, width);
  return `${profile.pitch}MX-${teeth}S${width ? `-${tidy(width)}` : ""}`;
}

/** The profile's own allowance, or the greatest of the nearest pitch above. */
function flangeAllowance({ catalogue, profile }: Construction): Row | undefined {
  const allowances = catalogue.table("fit.flangeAllowances");
  const pitchOf = (row: Row): number => catalogue.profile(row.text("Profile")).pitch;
  const nearest = allowances.rows
    .filter((row) => pitchOf(row) >= profile.pitch)
    .sort((a, b) => pitchOf(a) - pitchOf(b) || b.number("Allowance (mm)") - a.number("Allowance (mm)"));
  return allowances.where("Profile", profile.name)[0] ?? nearest[0];
}

const estimatedFlanges = perConstruction((construction) => {
  const allowance = flangeAllowance(construction);
  if (!allowance) return undefined;
  return memoise((teeth: number): Sourced => {
    const outside = outsideDiameter(construction, teeth);
    const [rim, name] =
      outside instanceof Problem ? [pitchDiameter(construction.profile.pitch, teeth), "d"] : [outside.value, "d_o"];
    return {
      value: rim + allowance.number("Allowance (mm)"),
      basis: `Derived: ${name} + what the largest flanges of Optibelt's ${allowance.text("Profile")} pulleys add`,
    };
  });
});

/** The greatest that is listed, or else an estimate on the large side. */
export function flangeDiameter(construction: Construction, teeth: number, width: number): Sourced | undefined {
  let greatest: Sourced | undefined;
  for (const { flangeDiameter: value = 0, basis } of pulleyVariants(construction, teeth, width)) {
    if (value > (greatest?.value ?? 0)) greatest = { value, basis };
  }
  return greatest ?? estimatedFlanges(construction)?.(teeth);
}
