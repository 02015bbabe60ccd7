import type { Erratum } from "../types";

export const ERRATA: Erratum[] = [
  {
    source: "iso13050",
    where: "Tables 2, 11 and 20",
    printed: "plus and minus on separate rows",
    used: "one tolerance for the widths of both rows",
    why: "The scan split merged cells.",
  },
  {
    source: "iso13050",
    where: "Table A.1, 2800 mm",
    printed: "tolerances under 8M only",
    used: "the same for 14M",
    why: "The row gives teeth for both pitches.",
  },
  {
    source: "iso13050",
    where: "Table 15, R8M",
    printed: "22 to 37 teeth; 38 and over",
    used: "as printed",
    why: "Tables 14 and 16 divide at 27 and 28 teeth instead. Confirm the groove with the supplier for 28 to 37 teeth.",
  },
  { source: "iso13050", where: "Table 21, second row", printed: "14SM", used: "S14M", why: "Letters transposed." },
];
