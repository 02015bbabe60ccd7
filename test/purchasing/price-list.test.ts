// Stores and price lists as people keep them.
import { readStock, stockSummary, unreadNotes } from "../../src/api/stock";
import { BUILT_IN } from "../../src/api/values";
import { designationOf } from "../../src/parts/belt";

const read = (...rows) => readStock(BUILT_IN, rows);
const [A, B] = ["1200-8M-30", "960-8M-20"];
const beside = (text) => read(["Description", "Price"], [B, 1], [text, 5]).goods;
const pricesOf = (...prices) =>
  read(["Part", "Price"], ...prices.map((price) => [A, price])).goods.belts.map(({ price }) => price);

test.each([
  ["Zahnriemen HTD 1200-8M-30", A],
  ["Belt, timing, 8M, 1200 x 30", A],
  ["600H100", "600 H 100"],
  ["25 AT10/1250 GEN III", "25 AT10-1250 GEN III"],
])("%s is a belt", (text, belt) => expect(designationOf(beside(text).belts[1].belt)).toBe(belt));

test.each([
  ["TB 32-8M-30", { teeth: 32, width: 30 }],
  ["28H100", { teeth: 28, width: 25.4 }],
  ["Zahnscheibe 32-8M-30 für Taperbuchse 1615", { teeth: 32, width: 30, bush: "1615" }],
  ["P32-8M-30 bore 24", { teeth: 32, bush: null, bore: 24 }],
  ["GT2 pulley 20T 5mm bore", { teeth: 20, bore: 5 }],
  ["8MX-32S-21 1210", { teeth: 32, width: 21, bush: "1210", range: { name: "polychain" } }],
  ["21 T5/20-2", { teeth: 20, widest: 11 }],
])("%s is a pulley", (text, pulley) => expect(beside(text).pulleys).toMatchObject([pulley]));

test.each([
  ["Taper bush 1610-24", "1610", 24],
  ["1610 x 24mm", "1610", 24],
  ['Taper Lock 2012 1 1/4"', "2012", 31.75],
  ["Taperbuchse 2517 Ø42", "2517", 42],
])("%s is a bush", (text, bush, bore) => expect(beside(text).bushes).toMatchObject([{ bush, bore }]));

test.each([
  ...["SPZ 1200", "V-belt A42", "Poly-V 6PK1200", "Chain 08B-1", "V-pulley SPZ 100/2 1610", "Sprocket 08B-1 Z20"],
  ...[
    "Taper roller bearing 32008",
    "Bearing 3020",
    "Hydraulic oil HLP 46, 210 L",
    "3M tape 50 x 25",
    "Torx bit T10 25mm",
  ],
  ...["T-shirt XL 100", "H 100 beam 600", "Belt guard for 1200-8M-30", "HTD 8M-30 open length per metre"],
])("%s is passed over, and counted", (text) =>
  expect(beside(text)).toMatchObject({ belts: { length: 1 }, pulleys: [], bushes: [], passedOver: 1, unread: [] }),
);

test.each([
  ["Timing belt 1201-8M-30", /no whole number/],
  ["HTD 1200-8M", /has no width/],
  ["Taper bush 9999-24", /no taper bush of a known size/],
  ["Timing belt 1200-8M-30 (pack of 5)", /not sold by the piece/],
])("%s is left out, and named", (text, why) => {
  const { belts, unread } = beside(text);
  expect([belts.length, unread]).toEqual([
    1,
    [expect.stringMatching(new RegExp(`^Row 3 of stock is left out.*${why.source}`))],
  ]);
});

test.each([
  [
    ["12.50", "1,234"],
    [12.5, 1234],
  ],
  [
    ["12,50", "1.234"],
    [12.5, 1234],
  ],
  [
    ["€ 1.234,50", "48 EUR each", "3,-"],
    [1234.5, 48, 3],
  ],
  [
    ["$1,234.50", "USD 7"],
    [1234.5, 7],
  ],
  [
    ["CHF 1'200.50", "1\u202f234.00"],
    [1200.5, 1234],
  ],
  [
    ["on request", "", 7],
    [undefined, undefined, 7],
  ],
])("the prices %j", (written, prices) => expect(pricesOf(...written)).toEqual(prices));

test.each([
  [[3, 0], /Price in row 3 of stock is 0/],
  [[3, "-2,50 €"], /Price in row 3 of stock .* more than 0/],
  [[3, "(2.50)"], /Price in row 3 of stock .* more than 0/],
  [["€5", "$12"], /Price in row 3 of stock is "\$12", but other prices are in €/],
  [["1.234", "12"], /Price in row 2 of stock is "1.234", which could mean 1234 or 1.234/],
  [["12.50/m"], /Price in row 2 of stock .* not the price of one piece/],
])("the prices %j are refused", (written, why) => expect(() => pricesOf(...written)).toThrow(why));

test.each([
  [["Part", "List price", "Net price", "Qty"], [A, 10, 8, 2], 8, 2],
  [["Part", "Price incl. VAT", "Price excl. VAT", "Min qty"], [A, 10, 8, 5], 8, undefined],
  [["Part", "Unit price", "Total price", "Stock"], [A, 8, 16, 2], 8, 2],
  [["Artikel", "Bezeichnung", "Preis/100", "Bestand"], ["4711", A, "1.200,00", "2 Stk"], 12, 2],
  [["Belt", "Width", "Price"], ["1200-8M", 30, 5], 5, undefined],
  [["Profile", "Length (mm)", "Width (mm)", "Price"], ["8M", 1200, 30, 5], 5, undefined],
  [["Part", "Replaces part", "On hand"], [A, B, 4], undefined, 4],
])("the headings %j", (headings, row, price, onHand) => {
  const [item] = read(["Stores, March", ...row.slice(1).fill("")], headings, row).goods.belts;
  expect([designationOf(item.belt), item.price, item.onHand]).toEqual([A, price, onHand]);
});

test("counts that were saved with a point do not unsettle prices with a comma", () => {
  const { belts } = read(["Part", "Price", "On hand"], [A, "41,28", "1.0"], [B, "1.100", "2.0"]).goods;
  expect(belts.map(({ price, onHand }) => [price, onHand])).toEqual([
    [41.28, 1],
    [1100, 2],
  ]);
});

test("two columns of prices, or two currencies in a column of their own, are refused", () => {
  expect(() => read(["Part", "Price 2025", "Price 2026"], [A, 1, 2])).toThrow(/"Price 2025" and "Price 2026"/);
  expect(() => read(["Part", "Price", "Currency"], [A, 1, "EUR"], [B, 2, "GBP"])).toThrow(/Currency in row 3/);
});

test("a shelf may hold a pulley, but no other goods", () => {
  expect(read([A], ["P32-8M-30"]).goods).toMatchObject({ belts: { length: 1 }, pulleys: [{ teeth: 32 }] });
  expect(() => read([A], ["SPZ 1200"])).toThrow(/V-belt/);
  expect(() => read([A, 5], [B, 3])).toThrow(/give it a heading row/);
});

test("a list is read once, and again when a cell has changed", () => {
  const list = (price) => read(["Part", "Price"], [A, price]);
  expect(list(5)).toBe(list(5));
  expect(list(6).goods.belts[0].price).toBe(6);
});

test("what was made of a list is told, with the rows as its sheet numbers them", () => {
  const rows = [
    ["Part", "Price", "Qty"],
    [A, 5, 1],
    ["Bearing 6204", 2, 9],
    ["Timing belt 1201-8M-30", 5, 1],
  ];
  const list = readStock(BUILT_IN, rows, 11);
  expect(stockSummary(list)).toMatch(/1 belt, 0 pulleys .* from "Price" .* on hand from "Qty"\. 1 row of other goods/);
  expect(unreadNotes(list)).toEqual([expect.stringMatching(/^Row 14 /)]);
});
