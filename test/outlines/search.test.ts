// What the Catalogue view is given for a search.
import { comparisonFor } from "../../src/api/comparison";
import { pulleySearch, pulleySteps, readQuery, tableFor } from "../../src/api/lookups";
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
