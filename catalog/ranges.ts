import type { Range } from "./types";

const INCH = ["MXL", "XL", "L", "H"];
const METRIC = ["T2.5", "T5", "T10", "T20", "AT5", "AT10", "AT20"];
const HTD = ["3M", "5M", "8M", "14M"];

export const RANGES: Range[] = [
  {
    name: "synchrobelt",
    material: "rubber",
    method: "synchrobelt",
    service: "synchrobelt",
    profiles: [...INCH, "XH"],
    defaultFor: [...INCH, "XH"],
  },
  {
    name: "synchroflex",
    material: "polyurethane",
    method: "polyurethane",
    service: "synchroflex",
    borrowsFrom: "pu22052",
    profiles: [...METRIC, ...INCH],
    defaultFor: METRIC,
  },
  {
    name: "pu22052",
    material: "polyurethane",
    method: "polyurethane",
    service: "pu22052",
    borrowsFrom: "synchroflex",
    profiles: ["T5", "T10", "AT5", "AT10"],
    defaultFor: [],
  },
  { name: "htd", material: "rubber", method: "htd", service: "htd", profiles: HTD, defaultFor: HTD },
];
