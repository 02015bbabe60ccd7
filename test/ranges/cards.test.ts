// Rating cards. Expected ratings are worked from the card's own figures.
import { cardTable, catalogueWith, proofreadCards } from "../../src/api/cards";
import { centreOn, frequencyOf, ratingFor } from "../../src/api/formulas";
import { attempt, Problem } from "../../src/base/problem";
import { sectionsIn } from "../../src/engineering/rating/sections";
import { BUILT_IN } from "../../src/parts/catalogue";
import { listedLengths, offeredLengths } from "../../src/parts/stock";
import { near } from "../support/belt";
import { acmeCard, rectangle, renamed, seeded } from "../support/cards";

const rating = (catalogue, section, z1, z2, length, rpm, width) =>
  attempt(() => ratingFor(catalogue, section, z1, z2, centreOn(catalogue, section, z1, z2, length), rpm, width));

/** Of the 21 mm belt of 1200 mm, on 28 teeth at 1000 rpm: 4.12 × 2.1. */
const usual = (card) => rating(catalogueWith(card), "acme:C8M", 28, 28, 1200, 1000, 21);
const USUAL = near(8.652, 1e-9);

/** The card with a cell changed. Rows and columns are counted from 1, as the messages count them. */
function changed(row, column, value, card = acmeCard()) {
  card[row - 1][column - 1] = value;
  return card;
}
const without = (...labels) => acmeCard().filter(([label]) => !labels.includes(label));
const refusal = (card) => (attempt(() => catalogueWith(card)) as Problem).message;

describe("a card rates", () => {
  const acme = catalogueWith(acmeCard());

  test.each([
    ["a cell, by its width factor", [28, 28, 1200, 1000, 21], 4.12 * 2.1],
    ["between speeds and teeth", [25, 25, 1200, 550, 12], ((0.38 + 0.51 + 3.04 + 4.12) / 4) * 1.2],
    ["between widths", [28, 28, 1200, 1000, 28.5], 4.12 * 2.85],
    ["between lengths by the shorter", [28, 28, 1192, 1000, 10], 4.12 * 0.9],
    ["past the longest by the longest", [28, 28, 2000, 1000, 10], 4.12],
    ["below its first row at that row's torque", [22, 22, 640, 10, 10], 0.038 * 0.8],
    ["past its last column at the same belt speed", [72, 72, 1200, 500, 10], 5.67],
  ])("%s", (_, drive, expected) => expect(rating(acme, "acme:C8M", ...drive)).toEqual(near(expected, 1e-9)));

  test.each([
    [[28, 28, 1200, 1001, 21], /rated up to 1000 rpm/],
    [[20, 20, 1200, 500, 21], /rated from 22 teeth/],
    [[28, 28, 632, 500, 21], /rated from 640 mm/],
    [[28, 28, 1200, 500, 40], /from 10 to 36 mm/],
  ])("nothing outside its figures: %j", (drive, reason) =>
    expect(rating(acme, "acme:C8M", ...drive)).toMatchObject({
      kind: "unavailable",
      message: expect.stringMatching(reason),
    }),
  );

  test("in proportion to width and alike at every length, without factors", () => {
    const bare = catalogueWith(
      without("Source", "Widths", "Width factors", "Lengths", "Length factors", "Pulleys", "Mass"),
    );
    expect(rating(bare, "C8M", 28, 28, 480, 1000, 25)).toEqual(near(4.12 * 2.5, 1e-9));
  });

  test.each([
    ["W", 4120],
    ["HP", 4.12 / 0.7457],
    ["N m", 4.12 * (30 / Math.PI)],
    ["lb-in", (4.12 * (30 / Math.PI)) / 0.1129848290276],
  ])("in %s", (unit, figure) =>
    expect(usual([...changed(5, 2, unit).slice(0, 12), ["rpm", 28], [1000, figure]])).toEqual(USUAL),
  );

  test("its mass, at the table's width", () =>
    expect(frequencyOf(acme, "acme:C8M", 20, 500, 376, null)).toEqual(near(Math.sqrt(376 / 0.094), 1e-9)));

  test("a built-in profile beside its built-in ranges, whose default stays", () => {
    const both = catalogueWith(changed(2, 2, "HTD 8M"));
    expect(rating(both, "acme:8M", 28, 28, 1200, 1000, 21)).toEqual(USUAL);
    expect(rating(both, "8M", 28, 28, 1200, 1000, 20)).toBe(rating(BUILT_IN, "8M", 28, 28, 1200, 1000, 20));
  });

  test("a profile that had geometry only, as its default", () =>
    expect(rating(catalogueWith(changed(2, 2, "S8M")), "S8M", 28, 28, 1200, 1000, 21)).toEqual(USUAL));
});

describe("a card may be written", () => {
  const text = (mark) =>
    acmeCard().map((row) => row.map((cell) => (typeof cell === "number" ? `${cell}`.replace(".", mark) : cell)));
  test.each([
    [
      "with its labels in any order and case",
      [...acmeCard().slice(0, 12).reverse(), ...acmeCard().slice(12)].map(([label, ...rest]) => [
        typeof label === "string" ? `${label.toUpperCase()}:` : label,
        ...rest,
      ]),
    ],
    ["as text", text(".")],
    ["as text with decimal commas", text(",")],
    ["in a larger range", rectangle([[], ...acmeCard(), [], Array(40).fill("")], null)],
    ["with blanks that arrive as 0", rectangle([[], ...acmeCard(), []], 0)],
    ["with units on its sizes", changed(6, 2, "1 cm", changed(12, 2, "47 g/m"))],
    ["with a dash where nothing is rated", changed(15, 4, "–")],
    [
      "with a list that runs on",
      [...acmeCard().slice(0, 8), ["Lengths", 640], ["Lengths", 800, 1200], ...acmeCard().slice(9)],
    ],
    ["below another", [...renamed(acmeCard(), "other"), ...changed(2, 2, "8M"), [], ...acmeCard()]],
  ])("%s", (_, card) => expect(usual(card)).toEqual(USUAL));
});

describe("a bad card is refused, naming the cell", () => {
  test.each([
    [14, 3, 5.1, /\(100 rpm, 28 teeth\) is 5.1, which is out of line/],
    [15, 2, 0.304, /\(1000 rpm, 22 teeth\) is 0.304, which is out of line/],
    [15, 3, 1.42, /out of line/],
    [15, 4, 7.65, /out of line/],
    [15, 3, "4.l2", /is "4.l2"/],
    [15, 3, -4.12, /more than 0/],
    [15, 3, "#REF!", /holds the error #REF!/],
    [15, 3, true, /is TRUE/],
    [15, 3, null, /is blank, but only the ends/],
    [15, 5, 7, /no heading/],
    [15, 1, 100, /must ascend/],
    [15, 1, 500, /more torque/],
    [13, 4, 26, /must ascend/],
    [13, 2, 22.5, /whole number/],
    [1, 2, "htd", /built-in name/],
    [1, 2, "All", /built-in name/],
    [1, 2, "supplement", /built-in name/],
    [1, 2, "a:b", /start with a letter/],
    [1, 2, null, /is blank/],
    [2, 2, "=1+1", /letters and digits/],
    [3, 2, 10, /that of C8M is 8 mm/],
    [5, 2, "kN", /unknown/],
    [6, 3, "in", /takes one value/],
    [7, 1, "Widhts", /Did you mean Widths/],
    [7, 3, 12, /must ascend/],
    [8, 4, 2, /must not fall/],
    [8, 4, 36, /3.6 times as wide/],
    [8, 5, 4, /4 factors for 3 widths/],
    [9, 3, 801, /no whole number of 8 mm teeth/],
    [10, 4, 0.85, /must not fall/],
    [10, 4, 10, /between 0.4 and 2.5/],
    [11, 1, "Unit", /that label already/],
    [12, 2, "heavy", /not a number/],
  ])("row %i, column %i: %j", (row, column, value, reason) => {
    const message = refusal(changed(row, column, value));
    expect(message).toMatch(new RegExp(`^Row ${row}, column ${column} of ratings`));
    expect(message).toMatch(reason);
    expect(message.length).toBeLessThanOrEqual(250);
  });

  test("a new profile needs a pitch that a belt can have", () => {
    expect(refusal(changed(2, 2, "Q8", without("Pitch")))).toMatch(/^Row 1, column 1 .* needs a row labelled Pitch/);
    expect(refusal(changed(2, 2, "Q8", changed(3, 2, 0.1)))).toMatch(/^Row 3, column 2 .*from 0.5 to 100/);
  });

  test.each(["Range", "Profile", "Unit", "Table width"])("without %s", (label) =>
    expect(refusal(without(label))).toMatch(new RegExp(`^Row 1, column 1 .* needs a row labelled ${label}`)),
  );

  test.each([
    ["no table", acmeCard().slice(0, 12), /^Row 1, .*no table follows/],
    ["no heading", without("rpm"), /^Row 13, column 1 .*starts with a row that has rpm/],
    ["a label below the table", [...without("Mass"), ["Mass", 0.047]], /^Row 15, column 1 .*above its table/],
    ["the same section twice", [...acmeCard(), ...acmeCard()], /^Row 17, column 2 .*earlier card rates acme:C8M/],
    ["another pitch for a built-in profile", changed(2, 2, "5M"), /^Row 3, column 2 .*that of 5M is 5 mm/],
    [
      "watts taken for kilowatts",
      [...acmeCard().slice(0, 13), [100, 380, 510, 700]],
      /^Row 5, column 2 .*no belt carries/,
    ],
    [
      "an ambiguous figure",
      [...without("Width factors", "Length factors", "Mass").slice(0, 10), ["1,000", 3, 4, 5]],
      /could mean/,
    ],
  ])("%s", (_, card, reason) => expect(refusal(card)).toMatch(reason));

  test("of two speeds out of order, the one that is the slip", () => {
    const card = renamed(cardTable("omega:8M"), "mine");
    const row = card.findIndex(([speed]) => speed === 500) + 1;
    expect(refusal(changed(row, 1, 5000, card))).toMatch(new RegExp(`^Row ${row}, column 1 .*the next is 600`));
  });

  test("any one figure of a real table that is half as large again, or a tenth as large", () => {
    const card = renamed(cardTable("omega-hp:8M"), "mine");
    const missed = [];
    const random = seeded(7);
    for (let row = card.findIndex(([label]) => label === "rpm") + 1; row < card.length; row++) {
      card[row].forEach((figure, column) => {
        if (column === 0 || figure === "" || (column > 1 && card[row][column + 1] !== "" && random() > 0.15)) return;
        card[row][column] = figure * (random() < 0.5 ? 1.5 : 0.1);
        const [slip] = proofreadCards(card).slips;
        if (slip?.row !== row || slip.column !== column || slip.doubt)
          missed.push([card[row][0], column, slip?.message]);
        card[row][column] = figure;
      });
    }
    expect(missed).toEqual([]);
  });

  test("a figure that is a little out is pointed out, and used", () => {
    const proof = proofreadCards(changed(15, 3, 4.52), ({ row, column }) => `${"ABCD"[column]}${row + 1}`);
    expect(proof.slips).toEqual([
      { row: 14, column: 2, doubt: true, message: expect.stringMatching(/^C15 .* about 4.1/) },
    ]);
    expect(rating(proof.catalogue, "acme:C8M", 28, 28, 1200, 1000, 10)).toEqual(near(4.52, 1e-9));
  });
});

describe("limits", () => {
  const series = (count, first) => Array.from({ length: count }, (_, index) => first + index);
  const large = (speeds, columns) => [
    ...acmeCard().slice(0, 6),
    ["rpm", ...series(columns, 20)],
    ...series(speeds, 100).map((rpm) => [rpm, ...series(columns, 20).map((teeth) => (rpm * teeth) / 10_000)]),
  ];
  const stack = (count) => series(count, 1).flatMap((index) => renamed(acmeCard(), `maker${index}`));

  test("200 speeds, 100 columns and 50 cards are taken", () => {
    expect(rating(catalogueWith(large(200, 100)), "C8M", 119, 119, 2400, 299, 10)).toEqual(near(3.5581, 1e-9));
    expect(rating(catalogueWith(stack(50)), "maker50:C8M", 28, 28, 1200, 1000, 21)).toEqual(USUAL);
  });

  test.each([
    [large(201, 3), /^Row 208, column 1 .*at most 200 speeds/],
    [large(3, 101), /^Row 7, column 102 .*at most 100 columns/],
    [stack(51), /^Row 751, column 1 .*at most 50 cards/],
  ])("one more is not", (card, reason) => expect(refusal(card)).toMatch(reason));

  test("the rows past a limit are not read", () => {
    const unread = new Proxy([], { get: () => expect("read").toBe("left alone") });
    expect(refusal([...large(201, 3), unread, [1]])).toMatch(/at most 200 speeds/);
  });
});

test("a blank range is the built-in catalogue, and a repeated one is read once, unless it has changed", () => {
  for (const blank of [null, undefined, [[null]], [["", 0]]]) expect(catalogueWith(blank)).toBe(BUILT_IN);
  const card = acmeCard();
  expect(catalogueWith(card)).toBe(catalogueWith(acmeCard()));
  expect(usual(changed(15, 3, 4.2, card))).toEqual(near(4.2 * 2.1, 1e-9));
  expect(BUILT_IN.findRange("acme")).toBeUndefined();
});

describe("CARD", () => {
  const sections = sectionsIn(BUILT_IN).map((section) => [`${section.range.name}:${section.profile.name}`, section]);
  const byTooth = ([, { range }]) => range.method === "polyurethane";

  test.each(sections.filter((one) => !byTooth(one)))(
    "%s, passed back under another name, rates the same",
    (name, section) => {
      const { profile, rater, range } = section;
      const mine = catalogueWith(renamed(cardTable(name), "mine"));
      const [copy] = sectionsIn(mine, [mine.findRange("mine")]);
      expect(listedLengths(copy).map(({ length }) => length)).toEqual(
        offeredLengths(section, "stock").map(({ length }) => length),
      );
      expect([copy.rater.ratedWidths, copy.rater.stockWidths]).toEqual([rater.ratedWidths, rater.stockWidths]);

      // Synchrobelt's formula arches over the straight lines that join a card's cells, most of all at the top speeds.
      const [lower, higher] = range.method === "synchrobelt" ? [0.04, 1e-5] : [1e-9, 1e-9];
      const random = seeded(11);
      const between = (least, most) => least + (most - least) * random();
      let compared = 0;
      for (let trial = 0; trial < 300; trial++) {
        const [z1, z2] = [0, 0].map(() => Math.round(between(rater.minTeeth - 1, 90)));
        const belt = `${Math.round(between(1.2, 4) * (z1 + z2))}T`;
        const drive = [z1, z2, belt, 10 ** between(0.5, 3.9), between(rater.ratedWidths[0], rater.ratedWidths.at(-1))];
        const [own, copied] = [rating(BUILT_IN, name, ...drive), rating(mine, `mine:${profile.name}`, ...drive)];
        if (own instanceof Problem) expect([drive, copied]).toEqual([drive, expect.any(Problem)]);
        else {
          expect([drive, copied / own]).toEqual([drive, near(1 + (higher - lower) / 2, (higher + lower) / 2)]);
          compared++;
        }
      }
      expect(compared).toBeGreaterThan(60);
    },
  );

  test("a Synchrobelt card rates the same at its cells", () => {
    const drive = [28, 36, "1000 H", 800, 25.4];
    const mine = catalogueWith(renamed(cardTable("H"), "mine"));
    expect(rating(mine, "mine:H", ...drive)).toEqual(near(rating(BUILT_IN, "H", ...drive), 1e-5));
  });

  test.each(sections.filter(byTooth))("%s says why it is no card", (name) =>
    expect(attempt(() => cardTable(name))).toMatchObject({
      kind: "unavailable",
      message: expect.stringMatching(/each tooth in mesh.*CATALOG/),
    }),
  );
});
