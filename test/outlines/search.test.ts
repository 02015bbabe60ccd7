// What the Catalogue view is given for a search.
import { comparisonFor } from "../../src/api/comparison";
import { pulleySearch, pulleySteps, readQuery, tableFor } from "../../src/api/lookups";
import { drawPulley } from "../../src/api/pulleys";
import { BUILT_IN } from "../../src/api/values";

const query = (text) => readQuery(BUILT_IN, text);

test("a belt has no pulley's data sheet", () => {
  expect(() => pulleySteps(query("1200-8M-30"))).toThrow(/Search for a pulley/);
});

test("a belt of a wrong length is not taken for a pulley", () => {
  expect(() => query("963-8M-30")).toThrow(/no whole number of 8 mm teeth/);
});

test.each(["8M", "XL", "S14M", "T2.5", "omega:8M"])("a listed pulley of %s opens as itself", (text) => {
  const listed = query(text);
  const table = tableFor("pulleys", listed, "metric");
  const { choice, teeth } = query(pulleySearch(listed, table, 2)).pulley;
  expect([choice.profile, choice.range, teeth]).toEqual([listed.choice.profile, listed.choice.range, table[3][2]]);
});

test("ranges go by their titles", () => {
  expect(tableFor("widths", query("pu22052:T5"), "metric")[1][1]).toBe("Polyurethane 22052");
  expect(tableFor("profiles", query("8MGT"), "metric")[1][3]).toBe("Gates PowerGrip GT3, Gates Poly Chain GT2");
});

test("a comparison has figures for every range of a profile", () => {
  const blank = [...new Set(BUILT_IN.ranges.flatMap(({ profiles }) => profiles))].flatMap((profile) => {
    const [headings, ...rows] = comparisonFor(query(profile), "metric").table;
    return headings.flatMap((heading, column) => (rows.some((row) => row[column] > 0) ? [] : `${profile} ${heading}`));
  });
  expect(blank).toEqual([]);
});

test.each([
  ["30 tooth 8M pulley for a 30 mm belt", "8M", 30, 30],
  ["30T 8M", "8M", 30, undefined],
  ["30T 8M for 20mm belt", "8M", 30, 20],
  ["GT2 20T", "2GT", 20, undefined],
  ["GT2 20T 5mm bore", "2GT", 20, undefined],
  ["20 teeth T5", "T5", 20, undefined],
  ["pulley 24 H for 1 inch belt", "H", 24, 25.4],
])("%s is a pulley", (text, profile, teeth, width) => {
  const { pulley, topic } = query(text);
  expect([topic, pulley.choice.profile.name, pulley.teeth, pulley.width]).toEqual(["pulleys", profile, teeth, width]);
});

test.each([
  ["150T 8M", 1200],
  ["100T GT2", 200],
  ["40T 5M belt", 200],
])("%s is a belt", (text, length) => expect(query(text).belt.length).toBe(length));

test.each([
  ["T10 stock lengths", "lengths", "synchroflex:T10"],
  ["8M belts", "lengths", "htd:8M"],
  ["stock pulleys for 8M", "pulleys", "htd:8M"],
  ["HTD 8M widths", "widths", "htd:8M"],
  ["Optibelt OMEGA HP 8M ratings", "ratings", "omega-hp:8M"],
  ["OMEGA HL 14M", undefined, "omega-hl:14M"],
  ["Synchrochain Carbon", undefined, "synchrochain-carbon:C8M"],
  ["alternatives to 1200-8M-30 HP", "equivalents", "omega-hp:8M"],
])("%s asks for %s", (text, asked, section) => {
  const { topic, choice } = query(text);
  expect([topic, `${choice.range.name}:${choice.profile.name}`]).toEqual([asked, section]);
});

test.each(["24H7", "Ø24", "ø 24 H7", "24 mm", 24])("a bore of %s", (bore) =>
  expect(drawPulley({ profile: "8M", teeth: 30, bore }).bore.diameter).toBe(24),
);
