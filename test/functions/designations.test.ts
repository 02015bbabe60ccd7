import { sectionsIn } from "../../src/engineering/rating/sections";
import { designationOf, isUnmarked, suits } from "../../src/parts/belt";
import { BUILT_IN } from "../../src/parts/catalogue";
import { listedLengths } from "../../src/parts/stock";
import { rangeFor } from "../../src/reading/belt";
import { openBeltIn, otherKindOf, readDesignation } from "../../src/reading/designation/parse";
import { readPulleyDesignation } from "../../src/reading/designation/pulley";
import { choose } from "../../src/reading/profile";
import { BELT, near, readFixture, records, refused, unavailable } from "../support/belt";

const read = (text) => readDesignation(BUILT_IN, text, "belt");
const casesOf = (groups) => Object.entries(groups).flatMap(([wanted, texts]) => texts.map((text) => [text, wanted]));
const decoded = (text) =>
  Object.fromEntries(["profile", "length", "width", "sides"].map((field) => [field, BELT.DECODE(text, field)]));

describe("designations", () => {
  const more = [
    ...[
      "1200–8M–30",
      "1200 8m 30",
      "8M/1200/30",
      "30-8M-1200",
      "12008M30",
      "1.200-8M-30",
      "150T-8M-30",
      "Optibelt OMEGA 1200 8M 30",
      "PowerGrip® HTD 1200-8M-30mm",
    ].map((text) => ({ text, profile: "8M", length: 1200, width: 30, sides: 1 })),
    { text: "T10-1200-32 GEN III", profile: "T10", length: 1200, width: 32, sides: 1 },
    { text: "32 T10/1200 DL", profile: "T10", length: 1200, width: 32, sides: 2 },
    { text: "240 DL 050", profile: "L", length: 609.6, width: 12.7, sides: 2 },
    { text: "200-GT2-6", profile: "2GT", length: 200, width: 6, sides: 1 },
    { text: "1200 RPP8 30", profile: "R8M", length: 1200, width: 30, sides: 1 },
    ...["32 T10/1200 V", "103 XL 037", "8M", "1200-8M-30-2"].map((text) => ({ text, error: true })),
  ];

  test.each([...readFixture("designations.json"), ...more])(
    "$text",
    ({ text, error, profile, length, width, sides }) => {
      if (error) expect(BELT.DECODE(text, "length")).toMatchObject(refused(text));
      else
        expect(decoded(text)).toMatchObject({
          profile,
          length: near(length, 1e-6),
          width: width ?? unavailable(/no width/),
          sides,
        });
    },
  );

  test.each([
    ["2400 MXL", /6096 mm long.* or .*609.6 mm long/],
    ["200 H 300", /508 mm long.* or .*762 mm long/],
    ["40-S8M-1200", /4 mm wide.* or .*40 mm wide/],
  ])("%s could be two belts, and both are named", (text, both) =>
    expect(BELT.DECODE(text, "length")).toMatchObject(refused(both)),
  );

  test("every catalogue belt survives DESIGNATION, then DECODE", () => {
    const widths = records(BELT.CATALOG("widths"));
    const belts = records(BELT.CATALOG("lengths")).flatMap(({ Profile, "Length (mm)": length }) =>
      widths
        .filter((row) => row.Profile === Profile && row["Width (mm)"] < length)
        .map((row) => [Profile, length, row["Width (mm)"]]),
    );
    expect(belts.length).toBeGreaterThan(5000);
    const lost = belts.filter(([profile, length, width]) => {
      const back = decoded(BELT.DESIGNATION(profile, length, width));
      return back.profile !== profile || back.length !== length || !(Math.abs(back.width - width) < 0.06);
    });
    expect(lost).toEqual([]);
  });

  test("DESIGNATION keeps ISO's name, and needs whole teeth", () => {
    expect([BELT.DESIGNATION("H14M", 1400, 40), BELT.DESIGNATION("14M", "1400-DH14M", 40)]).toEqual([
      "1400-H14M-40",
      "1400-D14M-40",
    ]);
    expect(BELT.DESIGNATION("8M", 803, 30)).toMatchObject(refused(/no whole number/));
  });
});

describe("belts as shops describe them", () => {
  test.each(
    casesOf({
      "1200-8M-30": [
        "1200-8M-30 (1200mm long, 30mm wide, 150 teeth)",
        "HTD 8M 1200-8M-30 8mm pitch",
        "HTD 8mm 150 tooth 30mm wide",
        "8M timing belt, length: 1200 mm, width: 30 mm",
        "8M width 30 length 1200",
        "8M 30mm wide 1200",
        "HTD8M Z=150 B=30",
        "1200-8M-30 tooth belt",
        "1200-8M-30 long life",
        "1200-8M-30 in stock",
        "BELT,TIMING,1200-8M-30,GATES 9293-0123",
        "BELT,HTD,8M,1200,30",
        "BELT,1200-8M-30,2 PCS",
        "BELT,1200-8M-30,150 TEETH",
        "10004567 Belt 1200-8M-30 for fan 3",
        "P/N 1200-8M-30",
        "2 x 1200-8M-30",
        "1200-8M-30 for 10 HP motor",
        "Courroie dentée 1200 8M 30",
        "Zahnriemen HTD 8M, Länge 1200 mm, Breite 30 mm, 150 Zähne",
        "Ремень зубчатый 1200-8М-30 мм",
        "同步带1200-8M-30",
        "同步带 8M 周长1200mm 宽30mm 150齿",
        "１２００－８Ｍ－３０",
      ],
      "1200-8M": ["1200-8M belt for fan 3", "150-tooth 8M", "8M, 150 grooves", "8M 47.24 inch"],
      "1200-D8M-30": [
        "Ремень двусторонний 1200-8M-30",
        "1200-8M-30 double sided",
        "TP1200-8M-30",
        "2-sided 1200-8M-30",
      ],
      "240 DL 050": ["240 L 050 DL"],
      "150 XL 037": [
        '150XL037 15" x 3/8" 75 teeth',
        'XL belt, 75 teeth, 3/8 in wide, 1/5" pitch',
        "150XL037 (381mm x 9.5mm)",
        '150XL 0.375" wide',
      ],
      "200-2GT-6": [
        "GT2 200-2GT-6",
        "GT2 2mm pitch 6mm wide 200mm closed loop",
        "GT3 2mm 200mm x 6mm",
        "200-2MR-06",
        "GT2 100T 6mm",
        "GT2: 200mm x 6mm",
        "200-2MGT-6 GT3",
        "2GT-200-6",
      ],
      "200-2GT": ["GT2 2mm 200mm"],
      "200-2GT-3": ["200-GT2-3mm"],
      "300-3GT-9": ["GT3 300 9", "GT2 3mm pitch 100 teeth 9mm wide", "GT2 3mm 300mm 9mm"],
      "25 T10-1250": ["25 T10/1250 PAZ PAR", "25 Т10/1250", "25T10/1250-NT", "25 T10/1250 GEN III"],
      "250-S5M-225": ["HTBN225S5M-250", "225-S5M-25", "STS 225-5M-25"],
      "600-S8M-480": ["HTBN480S8M-600"],
      "6 T2-120": ["6 T2/120"],
      "25 ATP10-920": ["25 ATP 10 / 920"],
      "2000-20M-230": ["2000-20M-230"],
    }),
  )("%s", (text, belt) => expect(designationOf(read(text))).toBe(belt));

  test.each([
    ["1200-8M-30 (20mm wide)", /does not agree with the 20 mm/],
    ["1200-8M-30, 140 teeth", /does not agree with the 140 teeth/],
    ["1200-8M-30 / 1280-8M-30", /more numbers|does not agree/],
    ["1200-8M-30, 1280-8M-30", /does not agree/],
    ["1200/1280-8M-30", /more numbers/],
    ["1200 or 1280-8M-30", /the mark OR/],
    ["1200-8M-30, 1200-5M-30", /two profiles/],
    ["1200-8M-30 5mm pitch", /pitch of 5 mm/],
    ["8M 30mm wide", /no length/],
    ["Poly Chain 8M-1280-21", /the mark POLYCHAIN/],
    ["Synchrochain Carbon 25 T10-1280", /the mark SYNCHROCHAIN/],
    ["32 T10/1200 welded", /the mark WELDED/],
    ["1200-8M-30 [gen3]", /gen3, which has no 8M/],
  ])("%s is refused", (text, why) => expect(() => read(text)).toThrow(why));

  test.each(
    casesOf({
      "V-belt": ["SPZ 1250", "XPB2000", "A42", "BX 56", "5V1250", "3VX450", "4L300", "Keilriemen 13x1250", "Belt B-75"],
      "ribbed belt": ["6PK1200", "Poly-V PJ 610"],
      chain: ["08B-1", "ANSI 60", "Roller chain 1/2 x 5/16", "40-2"],
      pulley: ["P28-8M-30", "14MX-40S-20", "Шкив 28-8M-30"],
      "open-length belt": ["GT2 open belt 6mm", "25 T10 Meterware", "GT2 6mm, 5 meters", "LL 8M 20", "25 AT10/5000 M"],
    }),
  )("%s is called what it is", (text, kind) => {
    expect(otherKindOf(BUILT_IN, text)).toBe(kind);
    expect(() => read(text)).toThrow(kind);
  });

  test("an open belt gives its profile and width to those who can use it", () => {
    expect(openBeltIn(BUILT_IN, "GT2 open belt 6mm, 5 meters")).toMatchObject({ profile: { name: "2GT" }, width: 6 });
    expect(openBeltIn(BUILT_IN, "200-2GT-6")).toBeUndefined();
  });
});

describe("the range of a designation", () => {
  const rangeOf = (belt, preferred?) =>
    choose(BUILT_IN, belt.profile, rangeFor(BUILT_IN, belt, BUILT_IN.findRange(preferred))).range.name;

  test.each(
    casesOf({
      polychain: ["8MGT-1280-21", "8MGT-1280-12", "Poly Chain GT2 1280-8MGT-21", "8MGTC-1280-21", "14MGT 2380 20"],
      gt3: ["1200-8MGT-30", "1200-8MGT-12", "8MGT-1200-30", "1200-8MGT3-30", "GT3 1200-8M-30", "GT3 450-5MGT-15"],
      gt2: ["450-5MGT-15", "Belt GT3 384-3MGT-9", "450-GT5-15"],
      "omega-hp": ["1200-8M-30 HP", "OMEGA HP 1200 8M HP 30", "1200 8MHP 30"],
      "omega-hl": ["1200 8M HL 30"],
      omega: ["1200-8M-30 [omega]", "omega:1200-8M-30", "120-2M-6"],
      htd: ["Optibelt OMEGA 1200 8M 30", "1200-8M-30 CXP III", "1200-8M-30 fan 10 HP", "450-5M-15 HL"],
      gen3: ["50AT10-1940G3", "32 AT10/1200 GEN III", "32 AT5/500 Gen 3 PU"],
      synchroflex: ["32 T10/1200 GEN III", "32 AT10/1200 PU", "140XL025U"],
    }),
  )("%s", (text, range) => expect(rangeOf(read(text))).toBe(range));

  test("a list's own range holds unless the belt speaks against it", () => {
    expect(rangeOf(read("1200-8M-30 HP"), "htd")).toBe("htd");
    expect(rangeOf(read("1200-8M-30"), "omega-hp")).toBe("omega-hp");
    expect(rangeOf(read("8MGT-1280-21"), "gt3")).toBe("polychain");
    expect(rangeOf(read("1200-8MGT-30"), "polychain")).toBe("gt3");
    expect(rangeOf(read("1200-8MGT PU"))).toBe("gt3");
  });

  test("a Carbon belt keeps its mark", () =>
    expect(designationOf(read("Poly Chain GT Carbon 8M-1280-21"))).toBe("8MGT-1280-21 Carbon"));

  test.each([
    ["1200-8M-30", ["htd", "omega"]],
    ["1200-8M-30 HP", ["htd", "omega-hp"]],
    ["8MGT-1280-21", ["polychain"]],
    ["1200-8MGT", ["gt3"]],
  ])("on a shelf, %s serves in %j", (text, names) => {
    const belt = read(text);
    const ranges = BUILT_IN.ranges.filter((range) => range.profiles.includes(belt.profile.name) && suits(belt, range));
    expect(ranges.map(({ name }) => name)).toEqual(names);
  });

  test("every belt of a later range is written so that it reads back to that range", () => {
    const belts = sectionsIn(BUILT_IN)
      .filter(({ range }) => !isUnmarked(range))
      .flatMap((section) =>
        listedLengths(section).flatMap(({ length }) =>
          [undefined, ...section.rater.stockWidths.filter((width) => width < length)].map((width) => ({
            profile: section.profile,
            range: section.range,
            length,
            width,
            sides: 1,
          })),
        ),
      );
    expect(belts.length).toBeGreaterThan(3000);
    const lost = belts.filter((belt) => {
      const back = read(designationOf(belt));
      return rangeOf(back) !== belt.range.name || back.length !== belt.length || back.width !== belt.width;
    });
    expect(lost.map(designationOf)).toEqual([]);
    expect(BELT.DESIGNATION("polychain:8MGT", 1280, 21)).toBe("8MGT-1280-21");
  });
});

describe("pulleys", () => {
  test.each([
    ["P28-8M-30", "8M", 28, 30],
    ["28-8M-30F", "8M", 28, 30],
    ["P28-8M-30-1108", "8M", 28, 30],
    ["P30-8M", "8M", 30, undefined],
    ["30 tooth 8M pulley", "8M", 30, undefined],
    ["HTD 5mm pulley, 24 teeth, 15mm wide", "5M", 24, 15],
    ["GT2 20T 5mm bore", "2GT", 20, undefined],
    ["GT2 20T bore 8", "2GT", 20, undefined],
    ["28H100", "H", 28, 25.4],
    ["P 28 H 100", "H", 28, 25.4],
    ["22XL037", "XL", 22, 9.53],
    ["21 T5/20-2", "T5", 20, undefined],
    ["AL 40 T10 24-0", "T10", 24, undefined],
    ["P20-T5-10", "T5", 20, 10],
    ["P30-S14M-0400", "S14M", 30, 40],
    ["P30-S14M-120", "S14M", 30, 120],
    ["P20-S5M-100", "S5M", 20, 10],
    ["P 30 H 25 mm", "H", 30, 25],
    ["P48-14MGT-55", "14MGT", 48, 55],
    ["14MX-40S-20", "14MGT", 40, 20],
  ])("%s", (text, name, teeth, width) => {
    const pulley = readPulleyDesignation(BUILT_IN, text, "pulley");
    expect([pulley.profile.name, pulley.teeth, pulley.width]).toEqual([name, teeth, width]);
    expect(pulley.range?.name).toBe(text.includes("MX") ? "polychain" : undefined);
  });

  test.each([
    ["1200-8M-30", /would have 1200 teeth/],
    ["21 T5 20", /could have 21 teeth or 20/],
    ["8M", /no number of teeth/],
    ["SPZ 125-2", /not a pulley of a known profile/],
  ])("%s is refused", (text, why) => expect(() => readPulleyDesignation(BUILT_IN, text, "pulley")).toThrow(why));
});
