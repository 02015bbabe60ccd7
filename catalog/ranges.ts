import type { Range } from "./types";

const INCH = ["MXL", "XL", "L", "H"];
const METRIC = ["T2.5", "T5", "T10", "T20", "AT5", "AT10", "AT20"];
const HTD = ["3M", "5M", "8M", "14M"];

const GATES = { material: "rubber", method: "table", tension: "gates", service: "gates" } as const;
const OMEGA = {
  family: "HTD and OMEGA",
  source: "optibelt-manual",
  material: "rubber",
  method: "table",
  tension: "halfShaftLoad",
  service: "optibelt",
} as const;
const POLYURETHANE = { family: "T and AT polyurethane", material: "polyurethane", method: "polyurethane" } as const;
const MULCO = { ...POLYURETHANE, source: "mulco", service: "synchroflex", borrowsFrom: "synchroflex" } as const;

const SYNCHROCHAIN = {
  family: "Synchrochain",
  source: "conti-synchrochain",
  ...GATES,
  material: "polyurethane",
  borrowsFrom: "gt3",
  byName: true,
} as const;
const CTD = ["C8M", "C14M"];

/** New ranges go last, so that the rows of CATALOG keep their places. */
export const RANGES: Range[] = [
  {
    name: "synchrobelt",
    title: "ContiTech Synchrobelt",
    family: "Inch trapezoidal",
    source: "synchrobelt",
    material: "rubber",
    method: "synchrobelt",
    service: "synchrobelt",
    profiles: [...INCH, "XH"],
    defaultFor: [...INCH, "XH"],
  },
  {
    name: "synchroflex",
    title: "Synchroflex polyurethane",
    ...POLYURETHANE,
    source: "handbook",
    service: "synchroflex",
    borrowsFrom: "pu22052",
    profiles: [...METRIC, ...INCH],
    defaultFor: METRIC,
  },
  {
    name: "pu22052",
    title: "Polyurethane 22052",
    ...POLYURETHANE,
    source: "pu22052",
    service: "pu22052",
    borrowsFrom: "synchroflex",
    profiles: ["T5", "T10", "AT5", "AT10"],
    defaultFor: [],
  },
  {
    name: "htd",
    title: "Standard HTD",
    family: "HTD and OMEGA",
    source: "handbook",
    material: "rubber",
    method: "table",
    tension: "shaftLoad",
    service: "htd",
    profiles: HTD,
    defaultFor: HTD,
  },
  {
    name: "gt2",
    title: "Gates PowerGrip GT2",
    family: "GT",
    source: "sdp-si",
    ...GATES,
    service: "gt2",
    borrowsFrom: "gt3",
    profiles: ["2GT", "3GT", "5GT"],
    defaultFor: ["2GT", "3GT", "5GT"],
    oftenUnbranded: ["2GT", "3GT"],
  },
  {
    name: "gt3",
    title: "Gates PowerGrip GT3",
    family: "GT",
    source: "gates-gt3",
    ...GATES,
    profiles: ["5GT", "8MGT", "14MGT"],
    defaultFor: ["8MGT", "14MGT"],
  },
  {
    name: "powergrip",
    title: "Gates PowerGrip HTD",
    family: "HTD and OMEGA",
    source: "gates-gt3",
    ...GATES,
    borrowsFrom: "gt3",
    profiles: ["20M"],
    defaultFor: ["20M"],
  },
  {
    name: "polychain",
    title: "Gates Poly Chain GT2",
    family: "Poly Chain",
    source: "gates-polychain",
    ...GATES,
    material: "polyurethane",
    service: "polychain",
    profiles: ["8MGT", "14MGT"],
    defaultFor: [],
  },
  {
    name: "omega",
    title: "Optibelt OMEGA",
    ...OMEGA,
    leastPulleysOf: "htd",
    profiles: ["2M", ...HTD],
    defaultFor: ["2M"],
  },
  { name: "omega-hp", title: "Optibelt OMEGA HP", ...OMEGA, borrowsFrom: "omega", profiles: HTD, defaultFor: [] },
  {
    name: "omega-hl",
    title: "Optibelt OMEGA HL",
    ...OMEGA,
    borrowsFrom: "omega",
    profiles: ["8M", "14M"],
    defaultFor: [],
  },
  {
    name: "mulco",
    title: "Mulco Synchroflex",
    ...MULCO,
    profiles: ["AT3", "T2", "ATP10", "ATP15"],
    defaultFor: ["AT3", "T2", "ATP10", "ATP15"],
  },
  {
    name: "gen3",
    title: "Mulco Synchroflex GEN III",
    ...MULCO,
    profiles: ["AT3", "AT5", "AT10", "ATP10"],
    defaultFor: [],
  },
  { name: "synchrochain", title: "ContiTech Synchrochain", ...SYNCHROCHAIN, profiles: CTD, defaultFor: CTD },
  {
    name: "synchrochain-carbon",
    title: "ContiTech Synchrochain Carbon",
    ...SYNCHROCHAIN,
    profiles: CTD,
    defaultFor: [],
  },
];
