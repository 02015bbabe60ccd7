import type { Erratum } from "../types";

export const ERRATA: Erratum[] = [
  {
    source: "optibelt-manual",
    where: "Mass of the L pulley of 10 teeth for 25.4 mm belts",
    printed: "0.81",
    used: "none",
    why: "The next larger pulley weighs 0.29 kg.",
    corrects: { "fit.pulleys.L": [[[25.4, 10], "Mass (kg)", 0.81, null]] },
  },
  {
    source: "gates-gt3",
    where: "Flange diameter of P90-8MGT-12",
    printed: "8.97",
    used: "no flange",
    why: "That is the pulley's outside diameter, and its design type has no flange.",
    corrects: { "fit.pulleys.8MGT": [[[12, 90], "Flange diameter (in)", 8.97, null]] },
  },
  {
    source: "gates-gt3",
    where: "Table 4, tensioning allowance for belts of 1000 to 1780 mm",
    printed: "0.8",
    used: "1.0",
    why: "It stands beside 0.04 in, which is 1.0 mm. The greater is taken.",
    corrects: { "fit.travel.gates": [[1780, "Tensioning (mm)", 0.8, 1]] },
  },
  {
    source: "gates-gt3",
    where: "Least pulley on a motor of 5 hp and 2 poles",
    printed: "2.2",
    used: "2.4",
    why: "Page 170 asks 2.4 in for that motor in frame 182T. The greater is taken.",
    unsafe: true,
    corrects: { "fit.leastPulleys": [[5, "2 poles (in)", 2.2, 2.4]] },
  },
  {
    source: "gates-gt3",
    where: "Bushes 4535 and 4545, largest bore with a standard key",
    printed: "4.500",
    used: "4.250",
    why: "Page 158 ends the standard keyway at 4.250 in. The lesser is taken.",
    corrects: {
      "fit.bushes.inch": [
        ["4535", "Largest bore with a standard key (in)", 4.5, 4.25],
        ["4545", "Largest bore with a standard key (in)", 4.5, 4.25],
      ],
    },
  },
];
