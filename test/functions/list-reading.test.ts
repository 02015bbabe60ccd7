// Lists as plants keep them. Each must give the figures of the same drive in a plain list, or say why it does not.
import { BELT, near, records, refused } from "../support/belt";

const _ = null;
const PLAIN = ["Belt", "z1", "z2", "rpm", "kW", "SF"];
const PUMP = ["960-8M-30", 28, 56, 1450, 4, 1.6];
const changed = (row, changes) => Object.assign([...row], changes);

const padded = (rows) => {
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) => Array.from({ length: width }, (blank, index) => row[index] ?? null));
};

/** The results of a list's drives by heading, or its refusal. */
function results(run, rows, options = null) {
  const table = run(padded(rows), options);
  return table.code ? table : records(table.filter(([status]) => status));
}
const check = (rows, options) => results(BELT.CHECK, rows, options);
const design = (rows, options) => results(BELT.DESIGNLIST, rows, options);
const pump = (headings, cells, options) => check([changed(PLAIN, headings), changed(PUMP, cells)], options);

/** Every figure that a misread belt, pulley, speed, power or factor would change. */
function like(cells = {}) {
  const [row] = pump({}, cells);
  const figures = ["Centre (mm)", "Rating (kW)", "Service required", "Service actual"];
  return { Status: row.Status, ...Object.fromEntries(figures.map((name) => [name, near(row[name], 1e-9)])) };
}
const AS_PUMP = [like()];
const error = (reason) => [{ Status: "ERROR", Reason: expect.stringMatching(reason) }];

describe("a heading of several rows", () => {
  test.each([
    [
      "quantities over sides",
      [
        ["Belt", "Teeth", _, "Motor", _, "SF"],
        [_, "Driver", "Driven", "rpm", "kW"],
      ],
    ],
    [
      "the same, merged",
      [
        ["Belt", "Teeth", "Teeth", "Motor", "Motor", "SF"],
        [_, "Driver", "Driven", "rpm", "kW"],
      ],
    ],
    [
      "words that wrap",
      [
        [_, "Driver", "Driven", "Motor", "Motor", "Service"],
        ["Belt", "teeth", "teeth", "speed", "power", "factor"],
      ],
    ],
    [
      "three rows",
      [
        ["Belt", "Pulleys", _, "Motor", _, "SF"],
        [_, "Teeth", _, "Nameplate data"],
        [_, "Driver", "Driven", "Speed", "Power"],
      ],
    ],
    [
      "two rows and units",
      [
        ["Belt", "Pulley teeth", _, "Motor", _, "SF"],
        [_, "Driver", "Driven", "Speed", "Power"],
        [_, "-", "-", "[rpm]", "[kW]"],
      ],
    ],
    [
      "German",
      [
        ["Riemen", "Zähnezahl", _, "Motor", _, "Betriebsfaktor"],
        [_, "Antrieb", "Abtrieb", "Drehzahl", "Leistung"],
      ],
    ],
    ["groups that say nothing", [["Drive", _, _, "Operating data"], PLAIN]],
    ["a title", [["Fan"], PLAIN]],
    ["a centred title", [[_, _, "Pump house belt drives"], PLAIN]],
    ["a numbered place", [[_, _, "Hall 2"], PLAIN]],
    ["a form's fields", [["Site:", "Pump house", _, _, "Date:", 45000], PLAIN]],
    ["a machine as a section's name", [PLAIN, ["Fan"]]],
  ])("%s", (name, heading) => expect(check([...heading, PUMP])).toMatchObject(AS_PUMP));

  const SIDES = [
    ["Tag", "Belt", "Driver", _, _, "Driven", _, "SF"],
    [_, _, "Teeth", "RPM", "kW", "Teeth", "RPM"],
  ];
  const ROW = ["P-101", "960-8M-30", 28, 1450, 4, 56, 725, 1.6];

  test("sides over quantities, repeated further down", () =>
    expect(check([...SIDES, ROW, [], ...SIDES, ROW])).toMatchObject([like(), like()]));

  test("has its results' headings in its last row, and reads the same beside them", () => {
    const list = padded([
      ["Belt", "Teeth", _, "SF", "Motor"],
      [_, "Driver", "Driven", _, "rpm", "kW"],
      ["960-8M-30", 28, 56, 1.6, 1450, 4],
    ]);
    const table = BELT.CHECK(list);
    expect(table.map(([status]) => status)).toEqual(["", "Status", "FAIL"]);
    expect(BELT.CHECK(list.map((row, index) => [...row, ...table[index]]))).toEqual(table);
  });
});

describe("a heading over a heading counts", () => {
  const over = (group, options) =>
    check(
      [
        [_, _, _, "Motor", group],
        ["Belt", "z1", "z2", "kW", "RPM", "SF"],
        ["960-8M-30", 28, 56, 4, 725, 1.6],
      ],
      options,
    );

  test.each(["Driven", "Output", "Fan", "Driven machine", "Abtrieb", "Poulie menée"])(
    "the speed under %j is the driven one",
    (group) =>
      expect(over(group)).toMatchObject([{ ...like(), Reason: expect.stringMatching(/driver turns at 1450 rpm/) }]),
  );

  test.each(["Load", "Gearbox output", "Conveyor", "Kneter"])("under %j it could be either's", (group) => {
    expect(over(group)).toMatchObject(refused(/"RPM" may stand under .* the driver's or the driven/));
    expect(over(group, "map=RPM:rpm2")).toMatchObject(AS_PUMP);
  });

  test("a blank beside Driven may be a merged cell, or a heading that did not wrap", () =>
    expect(check([[_, "Driver", "Driven"], ["Belt", "teeth", "teeth", "RPM", "kW", "SF"], PUMP])).toMatchObject(
      refused(/may stand under "Driven"/),
    ));

  test("a torque under Driven is the driven shaft's", () =>
    expect(
      check([
        [_, _, _, "Motor", "Driven"],
        changed(PLAIN, { 4: "Torque" }),
        changed(PUMP, { 4: 4000 / ((725 * Math.PI) / 30) }),
      ]),
    ).toMatchObject([{ "Service actual": near(pump()[0]["Service actual"], 1e-3) }]));

  test("a belt's speed is not the motor's", () =>
    expect(
      check([[_, _, _, "Belt", "Motor"], changed(PLAIN, { 3: "Speed" }), changed(PUMP, { 3: 5.4 })]),
    ).toMatchObject(refused(/no column for "Driver speed"/)));

  const DUTY = [
    ["rpm", "Output speed", "HP", "Center distance", "SF"],
    [1750, 875, 0.25, 48, 1.4],
  ];
  test.each([[[_, _, _, "Dimensions (in)"]], [[_, _, "Motor", "Dimensions in inches"]]])(
    "%j gives its unit",
    (groups) => expect(design([groups, ...DUTY])).toMatchObject([{ "Centre (mm)": near(48 * 25.4, 61) }]),
  );

  test("a title's unit in brackets is asked about", () =>
    expect(design([["Dimensions (in)"], ...DUTY])).toMatchObject(
      refused(/mentions inches, but "Center distance" gives no unit/),
    ));

  test("an unknown unit above is not passed over", () =>
    expect(
      check([changed(PLAIN, { 4: "Power (kVA)" }), [_, "Driver", "Driven", "Motor", "Rated"], PUMP]),
    ).toMatchObject(refused(/no unit that is known/)));
});

describe("headings in other words", () => {
  test.each([
    "Courroie;Dents poulie motrice;Dents poulie menée;Vitesse (tr/min);Puissance (kW);Facteur de service",
    "Réf. courroie;Nb de dents menante;N° dents réceptrice;Vitesse de rotation moteur;Puissance moteur en kW;Coefficient de service",
    "Correa;Dientes polea motriz;Dientes polea conducida;Velocidad (rpm);Potencia (kW);Factor de servicio",
    "Correa dentada;Nº de dientes conductora;Nº de dientes conducida;Velocidad del motor;Potencia del motor;FS",
    "Cinghia;Denti puleggia motrice;Denti puleggia condotta;Velocità (giri/min);Potenza (kW);Fattore di servizio",
    "Cinghia dentata;N. denti motrice;N. denti condotta;Giri motore;Potenza motore;Coefficiente di sicurezza",
    "Riem;Tanden aandrijvend;Tanden aangedreven;Toerental (omw/min);Vermogen (kW);Bedrijfsfactor",
    "Tandriem;Aantal tanden motorpoelie;Aantal tanden gedreven poelie;Motortoerental;Motorvermogen;Servicefactor",
    "Belt P/N;DriveR teeth;DriveN teeth;DriveR RPM;kW;SF",
    "Belt;DriveR;DriveN;DriveRPM;kW;SF",
    "Belt;Motor pulley;Fan pulley;Motor rpm;Fan kW;SF",
  ])("%s", (headings) => expect(check([headings.split(";"), PUMP])).toMatchObject(AS_PUMP));

  test.each([
    "Couple (Nm);Vitesse d'entrée;Vitesse de sortie;Entraxe;Facteur de service",
    "Par (Nm);Velocidad de entrada;Velocidad de salida;Distancia entre centros;Factor de servicio",
    "Coppia;Velocità in ingresso;Velocità in uscita;Interasse;Fattore di servizio",
    "Koppel;Ingaand toerental;Uitgaand toerental;Hartafstand;Bedrijfsfactor",
    "Torque;Motor rpm;Fan rpm;Centre;SF",
  ])("%s", (headings) => {
    const duty = [20, 1450, 725, 400, 1.6];
    expect(design([headings.split(";"), duty])).toEqual(design([["Torque", "n1", "n2", "Centre", "SF"], duty]));
  });

  test("words under a second heading for the speed are passed over", () =>
    expect(pump({ 6: "Régime" }, { 6: "continu" })).toMatchObject(AS_PUMP));

  test("French horsepower is metric", () =>
    expect(pump({ 4: "Puissance (ch)" }, { 4: 4 / 0.7355 })).toMatchObject(AS_PUMP));

  test("a pulley's width, two ratios and a diameter beside the teeth change nothing", () =>
    expect(
      pump(
        { 6: "Pulley width", 7: "Ratio", 8: "Speed ratio", 9: "Driver dia (furlongs)" },
        { 6: 38, 7: 3, 8: 4, 9: 1 },
      ),
    ).toMatchObject(AS_PUMP));
});

describe("the option map", () => {
  const POLISH = [["Spis napędów"], ["Pas", "Zęby 1", "Zęby 2", "Obroty", "Moc, silnik", "Współczynnik"], PUMP];
  const PAIRS = ["Pas=belt", "Zęby 1=z1", "Zęby 2=Driven teeth", "Obroty=rpm", "Moc, silnik=power", "Współczynnik=SF"];

  test("is named in the refusal", () =>
    expect(pump({ 0: "Pas" })).toMatchObject(refused(/no column for "Belt".*map=Pas:belt, or --map "Pas=belt"/)));

  test.each([
    [`map=${PAIRS.join(", ")}`],
    [`map=${PAIRS.join().replaceAll("=", ":")}, units=metric`],
    [[["map", PAIRS.join()]]],
  ])("%j", (options) => expect(check(POLISH, options)).toMatchObject(AS_PUMP));

  test("takes a unit from the meaning or the heading, and a column by its letter", () => {
    const hp = { 4: 4 / 0.7457 };
    expect(pump({ 4: "Moc" }, hp, "map=Moc:Power (hp)")).toMatchObject(AS_PUMP);
    expect(pump({ 4: "Moc [hp]" }, hp, "map=E:power")).toMatchObject(AS_PUMP);
  });

  test.each([
    ["map=Moc (KM):power", /"Moc \(KM\)" gives no unit that is known/],
    ["map=Moc:power", /no such heading/],
    ["map=Moc (KM):powr", /Did you mean power/],
    ["map=Moc", /needs a heading and its meaning/],
  ])("%s is refused", (options, message) =>
    expect(pump({ 4: "Moc (KM)" }, {}, options)).toMatchObject(refused(message)),
  );
});

// 28 and 56 teeth of 8 mm have pitch diameters of 71.30 and 142.60 mm, and are 1.37 mm less outside.
describe("pulleys", () => {
  test.each([
    ["Driver sprocket", "Driven sprocket", "P28-8M-30", "P56-8M-50"],
    ["Driver pulley P/N", "Driven pulley P/N", "28-8M-30", "56-8M-30"],
    ["Driver", "Driven", "P28-8M-30", "P56-8M-30"],
    ["z1", "z2", "2.8E+01", "56,0"],
    ["z1", "z2", "28T", "56-tooth"],
    ["z1", "z2", "Ø71.3", "142.6 mm"],
    ["Driver pulley dia", "Driven pulley dia", 71, 143],
    ["Motor pulley (mm)", "Driven pulley (mm)", 71.3, 142.6],
    ["Motor pulley", "Driven pulley", 71.3, 142.6],
    ["Driver OD", "Driven OD", 69.93, 141.23],
    ["Driver PD (in)", "Driven PD (in)", 2.807, 5.614],
    ["Ø Antrieb", "Ø Abtrieb", "71,3", "142,6"],
    ["z1", "Ratio", 28, 2],
    ["z1", "Ratio", 28, "2:1"],
  ])("%s and %s, with %j and %j", (first, second, z1, z2) =>
    expect(pump({ 1: first, 2: second }, { 1: z1, 2: z2 })).toMatchObject(AS_PUMP),
  );

  test("a row says what it took a diameter for", () =>
    expect(pump({ 1: "d1" }, { 1: 71 })[0].Reason).toMatch(/pulley of 71 mm is taken to have 28 teeth/));

  test.each([
    [{}, { 1: "P28-5M-25" }, /pulley for 5M, but the belt is 8M/],
    [{}, { 1: "P28-8M-20" }, /belt of 20 mm, but the belt is 30 mm wide/],
    [{ 1: "Driver PCD" }, { 1: 70 }, /fits no 8M pulley/],
    [{ 1: "Driver dia (in)" }, { 1: 3 }, /fits 8M pulleys of .* or /],
    [{ 2: "Ratio" }, { 2: 2.05 }, /fits no 8M pulley/],
    [{ 2: "Ratio" }, { 2: "1:2" }, /both ways. Write 2 to slow down, or 0.5/],
    [{ 2: "Ratio" }, { 2: 121 / 1440 }, /took for a time/],
  ])("%j %j is an ERROR", (headings, cells, reason) => expect(pump(headings, cells)).toMatchObject(error(reason)));

  describe("under headings that say neither teeth nor diameter", () => {
    const VAGUE = changed(PLAIN, { 1: "Motor pulley", 2: "Driven pulley" });
    const DIAMETERS = changed(PUMP, { 1: 71, 2: 143 });

    test("diameters stop the list, until it is said what they are", () => {
      expect(check([VAGUE, DIAMETERS])).toMatchObject(refused(/71 and 143 .* diameters of 28 and 56 teeth/));
      expect(check([VAGUE, changed(PUMP, { 1: 70, 2: 140 })])).toMatchObject(refused(/diameters of/));
      expect(check([VAGUE, DIAMETERS], "map=Motor pulley:dia1, Driven pulley:dia2")).toMatchObject(AS_PUMP);
    });

    test("among teeth they spoil their own row", () =>
      expect(check([VAGUE, PUMP, DIAMETERS, PUMP])).toMatchObject([like(), ...error(/diameters/), like()]));
  });
});

describe("speeds and loads", () => {
  test.each([
    [{ 3: "Poles", 6: "Hz" }, { 3: 4, 6: 50 }, 1450],
    [{ 3: "Motor poles (60 Hz)" }, { 3: "4P" }, 1740],
    [{ 3: "Polzahl", 6: "Frequenz" }, { 3: 2, 6: "50 Hz" }, 2900],
    [{}, { 3: "4-pole, 50 Hz" }, 1450],
    [{ 6: "Poles", 7: "Hz" }, { 3: 1400, 6: 2, 7: 60 }, 1400],
  ])("%j %j turns at %d rpm", (headings, cells, rpm) =>
    expect(pump(headings, cells)).toMatchObject([like({ 3: rpm })]),
  );

  test.each([
    [{ 6: "HP" }, { 6: 5.3 }, 4],
    [{ 6: "HP" }, { 6: 5.5 }, 5.5 * 0.7457],
    [{ 6: "Motor HP" }, { 4: null, 6: 5 }, 5 * 0.7457],
    [{}, { 4: "7.5 kW / 10 hp" }, 7.5],
    [{ 4: "Load" }, { 4: "4 kW" }, 4],
  ])("%j %j is %d kW", (headings, cells, power) => expect(pump(headings, cells)).toMatchObject([like({ 4: power })]));

  test("a torque may be the load, on either shaft", () => {
    const asTorque = pump({ 4: "Torque" }, { 4: 26 })[0]["Service actual"];
    expect([...pump({}, { 4: "26 Nm" }), ...pump({ 4: "Output torque" }, { 4: 52 })]).toMatchObject(
      new Array(2).fill({ "Service actual": near(asTorque, 1e-9) }),
    );
  });

  test.each([
    [{}, { 4: "11/15" }, /kW is "11\/15", which is two values. Give each speed a row/],
    [{}, { 3: "1450/1750" }, /two values/],
    [{}, { 3: "960-1450 rpm" }, /two values/],
    [{ 3: "Poles", 6: "Hz" }, { 3: "4/6", 6: 50 }, /two values/],
    [{ 3: "Poles" }, { 3: 4 }, /not the supply frequency. Add a column "Hz"/],
    [{ 3: "Poles", 6: "Hz" }, { 3: 4, 6: "50/60" }, /50 or 60 Hz/],
    [{ 3: "Poles", 6: "Hz" }, { 3: 3, 6: 50 }, /even number/],
    [{ 6: "HP" }, { 6: 10 }, /kW gives 4 kW, but HP gives 7.46 kW/],
  ])("%j %j is an ERROR", (headings, cells, reason) => expect(pump(headings, cells)).toMatchObject(error(reason)));

  test("three quarters of a horsepower is a fraction", () =>
    expect(pump({ 4: "HP" }, { 4: "3/4" })).toMatchObject([like({ 4: 0.75 * 0.7457 })]));

  test.each([2, "2:1", "i = 2", "02:01", "4/2"])("a duty's ratio may be %j", (ratio) =>
    expect(
      design([
        ["rpm", "Ratio", "kW", "Centre", "SF"],
        [1450, ratio, 5.5, 450, 1.6],
      ]),
    ).toEqual(
      design([
        ["rpm", "n2", "kW", "Centre", "SF"],
        [1450, 725, 5.5, 450, 1.6],
      ]),
    ),
  );
});

describe("decimal marks", () => {
  test.each([
    [{}, { 3: "1.450", 5: "1.6" }],
    [{}, { 3: "1,450", 5: "1,6" }],
    [{ 4: "Power (W)" }, { 4: "4.000", 5: "1.6" }],
    [{}, { 4: "2,200", 5: "1.6" }],
    [{ 4: "HP" }, { 3: "1.450" }],
  ])("a mark that the rest of the list proves does not make %j %j absurd", (headings, cells) =>
    expect(pump(headings, cells)).toMatchObject(error(/could mean/)),
  );

  test("a comma parts thousands beside hp, and a point does beside decimal commas", () => {
    expect(pump({ 4: "HP" }, { 3: "1,450", 4: 4 / 0.7457 })).toMatchObject(AS_PUMP);
    expect(pump({}, { 3: "1.450", 4: "4,000", 5: "1,6" })).toMatchObject(AS_PUMP);
  });

  test("the option is final", () => expect(pump({}, { 3: "1.450", 5: "1.6" }, "decimal=comma")).toMatchObject(AS_PUMP));
});

describe("the belt", () => {
  test.each([
    [{ 0: "Material description" }, { 0: "BELT, TIMING, 960-8M-30" }],
    [{ 6: "Description" }, { 0: "10004711", 6: "Zahnriemen 960-8M-30" }],
    [
      { 6: "Description", 7: "Belt P/N" },
      { 6: "Feed pump", 7: "A-4711" },
    ],
    [{ 6: "Qty" }, { 6: 3 }],
  ])("%j %j", (headings, cells) => expect(pump(headings, cells)).toMatchObject(AS_PUMP));

  test.each([
    [{}, { 0: "2 x 960-8M-30" }],
    [{}, { 0: "960-8M-30 (2 off)" }],
    [{ 6: "No. of belts" }, { 6: 2 }],
    [{ 6: "Anzahl Riemen" }, { 6: "2 Stk" }],
  ])("%j %j does not double the rating", (headings, cells) =>
    expect(pump(headings, cells)).toMatchObject([
      { ...like(), Reason: expect.stringMatching(/2 belts; one is held to the whole load/) },
    ]),
  );

  test("a V-belt and a chain are called that", () =>
    expect([...pump({}, { 0: "SPZ 1250" }), ...pump({}, { 0: "08B-1 chain" })]).toMatchObject([
      ...error(/V-belt/),
      ...error(/is a chain/),
    ]));

  test("of a profile with no ratings is an ERROR with its centre distance", () =>
    // On equal pulleys the centre is half of what is left of the belt: (1400 − 40 × 14) / 2.
    expect(pump({}, { 0: "1400-R14M-40", 1: 40, 2: 40 })).toMatchObject([
      { ...error(/No source rates/)[0], "Centre (mm)": near(420, 1e-9) },
    ]));
});

describe("cells without a value of their own", () => {
  test.each(['"', "''", "〃", "do.", "ditto", "idem", '-"-', "as above"])("%s is the cell above", (mark) => {
    const again = new Array(6).fill(mark);
    expect(check([PLAIN, PUMP, again, changed(again, { 4: 1 }), again])).toMatchObject([
      like(),
      like(),
      like({ 4: 1 }),
      like({ 4: 1 }),
    ]);
  });

  test("a ditto mark under nothing is an ERROR", () => {
    expect(pump({}, { 4: '"' })).toMatchObject(error(/ditto mark, but no value stands above/));
    expect(check([PLAIN, PUMP, [], changed(PUMP, { 5: '"' })])).toMatchObject([like(), ...error(/ditto mark/)]);
  });

  test("an old Excel's 0 for each blank changes nothing", () => {
    const lists = [
      [
        BELT.CHECK,
        [
          ["Plant"],
          [],
          [...PLAIN, _, "Start torque", "Centre", "Range"],
          [_, _, _, "rpm", "kW"],
          PUMP,
          [],
          ["Line 2"],
          changed(PUMP, { 5: _ }),
        ],
      ],
      [
        BELT.DESIGNLIST,
        [["kW", "n1", "n2", "Centre", "SF", "Profile", "Centre tol", "z1"], [2, 1450, 700, 400, 1.6], []],
      ],
    ];
    for (const [run, rows] of lists) {
      const zeros = padded(rows).map((row) => row.map((cell) => cell ?? 0));
      expect(run(zeros)).toEqual(run(padded(rows)));
      expect(run(zeros).filter(([status]) => /OK|WARN|FAIL/.test(status)).length).toBeGreaterThan(0);
    }
  });
});

describe("what a drive is mounted on", () => {
  const FAN = ["1200-8M-50", 36, 56, 2850, 15, 1.6];
  const fan = (headings, cells, options) => check([changed(PLAIN, headings), changed(FAN, cells)], options)[0].Status;

  // The pulleys are 90 and 141 mm outside, and the belt pulls 1097 N.
  test.each([
    ["Motor shaft dia", "shaft1", 28, 80],
    ["shaft2", "shaft2", 40, 120],
    ["Max shaft load (N)", "maxShaftLoad", 5000, 500],
    ["Peak torque", "startTorque", 60, 900],
  ])("%s holds as a column and as an option", (heading, option, good, bad) => {
    expect([good, bad].map((value) => fan({ 6: heading }, { 6: value }))).toEqual(["OK", "FAIL"]);
    expect([fan({}, {}, `${option}=${bad}`), fan({ 6: heading }, { 6: good }, `${option}=${bad}`)]).toEqual([
      "FAIL",
      "OK",
    ]);
  });

  test("a peak torque in per cent is not read, and casts doubt", () =>
    expect(fan({ 6: "Peak torque (%)" }, { 6: 900 })).toBe("WARN"));

  test("the greater of a start torque and a peak torque holds", () =>
    expect(fan({ 6: "Start torque", 7: "Peak torque" }, { 6: 60, 7: 900 })).toBe("FAIL"));

  test("a motor is assumed only when asked", () => {
    const reason = (...asked) => pump(...asked)[0].Reason;
    expect(
      [reason(), reason({ 6: "Motor" }, { 6: "iec" }), reason({}, {}, "motor=iec")].map((text) => /IEC/.test(text)),
    ).toEqual([false, true, true]);
  });

  test("columns=all appends its columns, and a second run passes over them", () => {
    const list = [PLAIN, PUMP];
    const table = BELT.CHECK(list, "columns=all");
    expect(table.map((row) => row.slice(0, 12))).toEqual(BELT.CHECK(list));
    expect(records(table)).toMatchObject([{ "Driver dia (mm)": near(71.3, 0.005), "Driven pulley": "P56-8M-30" }]);
    expect(BELT.CHECK(list.map((row, index) => [...row, ...table[index]]))).toEqual(BELT.CHECK(list));
  });
});

describe("a duty's columns are DESIGN's options", () => {
  const DUTY = [5.5, 1450, 725, 450, 1.6];
  test.each([
    ["z1", 36, "z1=36"],
    ["Driven teeth", 80, "z2=80"],
    ["Centre tol", "3 mm", "centreTol=3 mm"],
    ["Centre tolerance (mm)", 3, "centreTol=3 mm"],
    ["Centre tolerance (in)", 0.1, "centreTol=2.54 mm"],
    ["Shaft 1", 48, "shaft1=48"],
    ["Motor", "none", "motor=none"],
    ["Range", "all", "range=all"],
  ])("%s %j", (heading, cell, option) => {
    const [, listed] = BELT.DESIGNLIST(
      [
        ["kW", "n1", "n2", "Centre", "SF", heading],
        [...DUTY, cell],
      ],
      "columns=all",
    );
    expect(listed.slice(2)).toEqual(BELT.DESIGN(...DUTY, `${option}; columns=all`)[1].slice(1));
    expect(listed.slice(2)).not.toEqual(BELT.DESIGN(...DUTY, "columns=all")[1].slice(1));
  });
});

test("both lists take the user's rating cards", () => {
  const card = BELT.CARD("8M").map((row) => (/^range$/i.test(row[0]) ? changed(row, { 1: "acme" }) : row));
  expect(records(BELT.CHECK([PLAIN, PUMP], "range=acme", card))).toMatchObject([{ Range: "acme" }]);
  const duties = [
    ["kW", "n1", "n2", "Centre", "SF"],
    [2, 1450, 725, 400, 1.6],
  ];
  expect(records(BELT.DESIGNLIST(duties, "range=acme", null, card))).toMatchObject([{ Range: "acme" }]);
});
