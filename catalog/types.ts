/** A cell of a catalogue table; `null` where the source prints nothing. */
export type Figure = string | number | null;

export type RatingUnit = "kW" | "W" | "hp" | "Nm" | "lbf·in";

/** A table as its source prints it, misprints included. The errata correct it on loading. */
export interface PrintedTable {
  title: string;
  /** A key of `SOURCES`, or "several" when each row names its own in a `Source` column. */
  source: string;
  /** Where in the source it stands. */
  ref: string;
  /** Set when the whole table is about one profile. */
  profile?: string;
  /** The belt width, in mm, that a rating table holds for. */
  width?: number;
  /** The unit of a rating table's cells. */
  unit?: string;
  /** Below this speed a rating table is printed too coarsely to use, and the torque is held constant. */
  slowest?: number;
  note?: string;
  /** How a table of length bands goes on past its last row: `add` mm for each further `per` mm. */
  beyond?: { add: number; per: number };
  columns: string[];
  rows: Figure[][];
}

/** One corrected cell. The row is named by its leading cells as printed. */
export type Correction = [row: Figure | Figure[], column: string, printed: Figure, used: Figure];

export interface Erratum {
  source: string;
  where: string;
  printed: string;
  used: string;
  why: string;
  /** The printed value would oversell a belt. */
  unsafe?: true;
  /** The tables that change, by id. Absent when the misprint is in text or in a figure that we compute. */
  corrects?: Record<string, Correction[]>;
}

/** One source's ratings for some profiles. Its tables have ids that start with its name. */
export interface Range {
  name: string;
  /** What people call it, as in "Gates PowerGrip GT3". */
  title: string;
  /** The kind of belt, for grouping ranges in a list. */
  family: string;
  /** The publication of its ratings. Each card of a user's range has its own. */
  source?: string;
  material: "rubber" | "polyurethane";
  method: "synchrobelt" | "polyurethane" | "table";
  /** The rule for static tension of a range with the table method. */
  tension?: "shaftLoad" | "halfShaftLoad" | "gates";
  service: "synchrobelt" | "synchroflex" | "pu22052" | "htd" | "optibelt" | "gates" | "polychain" | "gt2";
  /** The range whose tables stand in for those that this one lacks. */
  borrowsFrom?: string;
  profiles: string[];
  defaultFor: string[];
  /** The range whose recommended least pulleys hold for this one, since it prints the same ratings. */
  leastPulleysOf?: string;
  /** Profiles that are mostly sold as copies, which may carry less than the maker's own. */
  oftenUnbranded?: string[];
  /** No search tries it unless it is named, not even one of every range. A card of that name or profile comes first. */
  byName?: true;
  /** It comes from a user's rating cards. */
  card?: true;
}

export interface ProfileEntry {
  name: string;
  /** Tooth pitch in mm. */
  pitch: number;
  /** How its belts are written: `1000 H 100`, `32 T10-1200`, `1200-8M-30` or `400-S14M-1400`. */
  style: "inch" | "metric" | "curvilinear" | "isoS";
  /** Its name in ISO 13050. */
  iso?: string;
  /** Its belts are sold in most tooth counts, so a maker's list holds only where the range is named. */
  anyLength?: true;
  /** The source of the pitch. */
  source: string;
}

/** A publication: a short name for tables of results, and the full citation. */
export interface Source {
  name: string;
  citation: string;
}

/** The tables of one folder by id, with their misprints, and the publications that no other folder cites. */
export interface Volume {
  /** In the bundles each is a function that unpacks it. */
  tables: Record<string, PrintedTable | (() => PrintedTable)>;
  errata?: Erratum[];
  sources?: Record<string, Source>;
}

/** What a catalogue is made from. */
export interface Contents extends Required<Volume> {
  profiles: ProfileEntry[];
  ranges: Range[];
}
