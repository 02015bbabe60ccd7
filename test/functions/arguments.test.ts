import { BELT, call, CellError, near, refused, unavailable } from "../support/belt";

const H36 = near(145.53, 0.005);
const errorCell = (code) => ({ type: "Error", basicType: "Error", basicValue: code });

describe("units in text", () => {
  // 1 kW at 30/π rpm is 1000 Nm, so TORQUE shows the power that was read, in W.
  test.each([
    ["3 hp", 2237.1],
    ["3 PS", 2206.5],
    ["750 W", 750],
    ["2,2 kW", 2200],
    [" 2.2 ", 2200],
    ["1.234,5 W", 1234.5],
    ["1 450 W", 1450],
  ])("%s", (text, watts) => {
    expect(BELT.TORQUE(text, 30 / Math.PI)).toEqual(near(watts, 1e-6));
  });

  test.each([
    ["16 in", 406.4],
    ["1 1/2 in", 38.1],
    ['1½"', 38.1],
    ["0.4 m", 400],
    ["2 ft", 609.6],
  ])("%s", (text, mm) => {
    expect(BELT.SPAN(1, 10, 10, text)).toEqual(near(mm, 1e-9));
  });

  test("torque", () => expect(BELT.POWER("35 lbf·ft", 30_000 / Math.PI)).toEqual(near(35 * 4.4482216 * 0.3048, 1e-5)));
});

test.each([
  ["1,450", /rpm is "1,450", which could mean 1450 or 1.45/],
  ["2.850", /could mean 2850 or 2.85/],
  ["800 kW", /rpm is "800 kW", but it takes a number with rpm/],
  ["fast", /not a number/],
  [0, /rpm is 0, but must be more than 0/],
  [-5, /more than 0/],
  [null, /rpm is blank/],
  ["", /rpm is blank/],
  [true, /rpm is TRUE/],
  [errorCell("#REF!"), /rpm holds the error #REF!/],
])("the speed %j is refused", (rpm, message) => expect(BELT.SPEED("H", 28, rpm)).toMatchObject(refused(message)));

test.each([
  ["HTD 8M", 8],
  ["t2,5", 2.5],
  ["GT2", 2],
  ["MP", 2.032],
  ["h14m", 14],
  ["pu22052:at 10", 10],
  [7.5, 7.5],
  ["3/8 in", 9.525],
])("the profile %s", (profile, pitch) => {
  expect(BELT.PITCHDIA(profile, 100)).toEqual(near((100 * pitch) / Math.PI, 1e-9));
});

test("what is wrong with a profile or a belt is named", () => {
  expect(BELT.PITCHDIA("9M", 30)).toMatchObject(refused(/no profile "9M"/));
  expect(BELT.PITCHDIA("htd:T10", 30)).toMatchObject(refused(/htd has no T10/));
  expect(BELT.PITCHDIA("H", 28.5)).toMatchObject(refused(/whole number/));
  expect(BELT.CENTRE("5GT", 20, 20, "450-5M-15")).toMatchObject(refused(/profile 5M, not 5GT/));
  expect(BELT.RATING("S5M", 34, 34, 500, 1000, 115)).toMatchObject(unavailable(/only its geometry/));
  expect(BELT.WIDTH("H", 28, 36, 1066.67, 800, 2, null)).toMatchObject(refused(/service is blank/));
});

test("a belt is a length, teeth or a designation", () => {
  for (const belt of [2540, "100 in", "200T", "200 teeth", "1000 H 100"])
    expect(BELT.CENTRE("H", 28, 36, belt)).toEqual(near(1066.67, 0.01));
});

describe("broadcasting", () => {
  test("a column and a row make a grid", () => {
    expect(BELT.LENGTH("T10", [[20], [30]], [[20], [30]], [[100, 200]])).toEqual([
      [400, 600],
      [500, 700],
    ]);
  });

  test("a bad row spoils only its own cell", () => {
    const result = BELT.PITCHDIA("H", [[36], [null], [errorCell("#N/A")], ["36"]]).flat();
    expect(result).toMatchObject([H36, refused(/blank/), unavailable(/#N\/A/), H36]);
  });

  test("ranges of unequal length give #N/A past the shorter", () => {
    expect(BELT.PITCHDIA([["H"], ["H"]], [[36], [36], [36]]).flat()).toMatchObject([
      H36,
      H36,
      unavailable(/differ in size/),
    ]);
  });

  test("a table function takes no range where it needs a value", () => {
    expect(BELT.NEAREST("H", [[28], [30]], 36, 1000)).toMatchObject(refused(/z1 is a range of 2 cells/));
  });

  test("a result too large for Excel on the web is refused, with a pointer to the pane", () => {
    const result = call("PITCHDIA", "H", new Array(300_000).fill([36]));
    expect(result).toBeInstanceOf(CellError);
    expect(result).toMatchObject(refused(/too large.*task pane/));
  });
});

test("options are text or two columns, and an unknown one suggests the nearest", () => {
  const design = (options) => BELT.DESIGN(2, 800, 620, 1065, 1.4, options);
  expect(
    design([
      ["Profile", "H"],
      ["minDia2", 144],
      ["max dia2", "14.6 cm"],
      ["rank", null],
    ]),
  ).toEqual(design("profile=H; minDia2=144; maxDia2=146"));
  expect(design("maxWith=20")).toMatchObject(refused(/no option "maxWith". Did you mean maxWidth/));
  expect(design("count=2; count=3")).toMatchObject(refused(/given twice/));
});
