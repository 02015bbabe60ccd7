// A drive that is designed in a range, or on a card, is the same drive in every other function.
import { RANGES } from "../../catalog/ranges";
import { BELT, CellError, lines, near, records } from "../support/belt";
import { acmeCard, rectangle } from "../support/cards";

const NEWER = RANGES.slice(RANGES.findIndex(({ name }) => name === "gt2"));
const SECTIONS = NEWER.flatMap(({ name, profiles }) => profiles.map((profile) => [`${name}:${profile}`, null]));

test.each([...SECTIONS, ["acme:C8M", rectangle(acmeCard())]])("%s", (section, cards) => {
  const [range, profile] = section.split(":");
  const pitch = cards ? 8 : BELT.INFO(section, "pitch");
  const [power, rpm, machine] = [pitch ** 3 / 1000, 960, "centrifugal pump"];
  const options = `profile=${section}; centreTol=40; speedTol=8; motor=none`;
  const [design] = records(BELT.DESIGN(power, rpm, 640, 50 * pitch, machine, options, null, cards));
  const { Belt: belt, z1, z2, "Width (mm)": width, "Centre (mm)": centre } = design;
  const [rating, tension] = [near(design["Rating (kW)"], 1e-9), near(design["Tension (N)"], 1e-9)];
  // No source gives a Synchrochain's mass.
  const frequency = range.startsWith("synchrochain") ? { code: "#N/A" } : expect.any(Number);
  expect(design).toMatchObject({ Range: range, Profile: profile, "Frequency (Hz)": frequency });

  expect(BELT.RATING(section, z1, z2, centre, rpm, width, cards)).toEqual(rating);
  expect(BELT.WIDTH(section, z1, z2, centre, rpm, power, machine, null, cards)).toBeLessThanOrEqual(width);
  expect(BELT.TENSION(section, z1, z2, centre, rpm, power, null, machine, width, cards)).toEqual(tension);
  expect(BELT.VERDICT(section, z1, z2, belt, width, rpm, power, machine, null, cards)).toBe("OK");

  const report = BELT.REPORT(section, z1, z2, belt, width, rpm, power, machine, null, cards);
  expect(lines(report)["Static belt tension per span"].Value).toEqual(tension);
  expect(report.flat().filter((cell) => !(cell instanceof CellError) && /undefined|NaN/.test(cell))).toEqual([]);

  // The designation alone must lead back to the range.
  const drives = [
    ["Belt", "Driver teeth", "Driven teeth", "Speed (rpm)", "Power (kW)", "Machine"],
    [belt, z1, z2, rpm, power, machine],
  ];
  expect(records(BELT.CHECK(drives, null, cards))).toMatchObject([
    { Status: "OK", Range: range, "Rating (kW)": rating },
  ]);

  const duties = [
    ["kW", "n1", "n2", "Centre", "Machine"],
    [power, rpm, 640, 50 * pitch, machine],
  ];
  expect(records(BELT.DESIGNLIST(duties, options, null, cards))).toMatchObject([{ Belt: belt }]);

  const pulleys = [
    ["name", "x", "y", "teeth", "rpm", "power"],
    ["Motor", 0, 0, z1, rpm, null],
    ["Pump", centre, 0, z2, null, power],
  ];
  const [driver] = records(BELT.LAYOUT(section, pulleys, `width=${width}; service=${machine}`, cards));
  expect(driver).toMatchObject({ Status: "OK", "Rating (kW)": rating });
});
