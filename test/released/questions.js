// The seeded questions of the record. They are made with the help of the release itself, which lists its parts.
const { readFileSync, readdirSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { generator } = require("../../bench/workloads");
const { cellsOf } = require("./ask");

/** The built checkout that record.js was given. */
const root = resolve(process.argv[2]);
const ask = cellsOf(root);
const { next, pick } = generator(10);
const between = (low, high) => Number((low * (high / low) ** next()).toPrecision(3));
const sometimes = (share, value, otherwise = null) => (next() < share ? value : otherwise);
const some = (share, ...options) => options.filter(() => next() < share).join("; ");
const body = (table) => (Array.isArray(table) ? table.slice(1) : []);

const fixture = (name) => join(root, "test/fixtures", name);
const RELEASED = require(fixture("interface.json")).unordered;
const SECTIONS = [...new Set(body(ask("CATALOG", ["ratings"])).map(([range, profile]) => `${range}:${profile}`))];
const PROFILES = body(ask("CATALOG", ["profiles"])).map(([name]) => name);
const MACHINES = body(ask("CATALOG", ["machines"])).map(([name]) => name);
const INFO_FIELDS = RELEASED["INFO fields"];
const AMBIGUOUS = Array(3).fill(["fan", "pump", "conveyor", "compressor", "mixer", "Lüfter"]).flat();
const BAD = [null, "abc", -1, 0, "#N/A", true, "1,450", "3 furlongs", 1e12];

const anyProfile = () => pick([...PROFILES, ...SECTIONS, "HTD 8M", "H14M", "gt2", 7.5]);
const teeth = () => Math.round(between(10, 90));
const service = () => sometimes(0.4, pick([...MACHINES, ...AMBIGUOUS]), pick([1, 1.2, 1.4, 1.7, 2]));
const dutyOptions = () => some(0.2, `driver=${pick(["low", "high"])}`, `hours=${pick([4, 12, 24])}`, "idlers=1");

const MARKS = ["D?", "? PU", "? HP", "Optibelt OMEGA ?", "? CXP", "Gates ?", "? GEN III", "? Carbon", "TP ?"];
const marked = (designation) => sometimes(0.2, pick(MARKS), "?").replace("?", designation);
const fitOptions = () =>
  some(0.12, `shaft1=${between(8, 60)}`, `shaft2=${between(8, 80)}`, `motor=${pick(["none", "iec", "nema"])}`) +
  sometimes(0.1, `; maxShaftLoad=${between(200, 5000)}`, "");
const columns = () => some(0.3, "columns=all");

/** A drive on a listed belt, with a power near its rating. */
function drive() {
  const section = pick(SECTIONS);
  const name = section.split(":")[1];
  const profile = sometimes(0.5, section, name);
  const z1 = Math.round(between(/^(8|14|20)M/.test(name) ? 26 : 14, 50));
  const z2 = Math.round(z1 * between(0.7, 3.5));
  const pitch = ask("INFO", [profile, "pitch"]);
  const [belt] = body(ask("NEAREST", [profile, z1, z2, pitch * (z1 + z2) * between(0.17, 0.9), 1]));
  if (!belt) return drive();
  const [, , width] = pick(body(ask("CATALOG", ["widths", profile])).slice(0, 6));
  const [centre, rpm] = [Number(belt[3].toFixed(2)), pick([60, 300, 720, 960, 1450, 1750, 2900, 6000])];
  const rating = Number(ask("RATING", [profile, z1, z2, centre, rpm, width])) || 1;
  const power = between(0.1 * rating, rating);
  const start = sometimes(0.2, between((10_000 * power) / rpm, (40_000 * power) / rpm));
  const designation = marked(ask("DESIGNATION", [profile, belt[1], width]));
  const written = pick([belt[0], belt[1], `${belt[2]}T`, designation]);
  return { profile, z1, z2, belt: written, designation, width, centre, rpm, power, service: service(), start };
}

function duty() {
  const [power, rpm1] = [between(0.02, 40), pick([100, 500, 960, 1450, 1750, 2900])];
  const centre = Math.round(between(180, 500) * Math.max(0.6, power ** 0.25));
  return { power, rpm1, rpm2: Math.round(rpm1 / between(0.8, 4)), centre, service: service() };
}

const designOptions = (count) =>
  [
    `count=${count}`,
    dutyOptions(),
    some(0.12, `profile=${pick(SECTIONS)}`, `maxDia2=${between(60, 300)}`, `minDia1=${between(20, 90)}`),
    some(0.12, `maxWidth=${between(10, 60)}`, "speedTol=4", "centreTol=10", "parts=any", "units=inch"),
    some(0.3, `rank=${pick(["width", "centre", "speed", "shaftload"])}`),
    some(0.35, pick(["range=all", "range=all", "range=omega-hp", "range=gt3,polychain"])),
    some(0.06, "per=1", `z1=${teeth()}`, `startTorque=${between(5, 400)}`),
    fitOptions(),
    columns(),
  ].join("; ");

/** A duty that nothing fits, for one of several causes. */
function hopeless() {
  const { power, rpm1, rpm2, centre, service } = duty();
  const [changed, options] = pick([
    [{ power: 900 * power }],
    [{ centre: centre / 20 }],
    [{ centre: 30 * centre }],
    [{ rpm2: rpm1 / 18 }],
    [{ rpm1: 40 * rpm1, rpm2: 40 * rpm2 }],
    [{}, "maxWidth=3"],
    [{}, "maxDia1=12"],
    [{}, "shaft1=380"],
    [{}, "maxShaftLoad=2"],
    [{}, "startTorque=90000"],
  ]);
  const given = [options, some(0.25, "range=all", "units=inch")].join("; ");
  return [...Object.values({ power, rpm1, rpm2, centre, service, ...changed }), given];
}

/** A drive of two pulleys, as a layout. */
function pair() {
  const { profile, z1, z2, centre, designation, rpm, power, service, start } = drive();
  const pulleys = [
    ["name", "x", "y", "teeth", "rpm", "power"],
    ["Motor", 0, 0, z1, rpm, ""],
    ["Pump", centre, 0, z2, "", power],
  ];
  const options = [`belt=${designation}; move=Pump; service=${service}`, start ? `startTorque=${start}` : ""];
  return [profile, pulleys, [...options, some(0.06, "report=yes")].join("; ")];
}

const OPEN_BELT = [
  ["name", "x", "y", "teeth", "diameter", "side"],
  ["Left clamp", 170, 150, "", "", ""],
  ["Left joint", 12.9, 143.5, "", 13, "back"],
  ["Motor", 0, 0, 20, "", ""],
  ["Back left", 0, 300, 20, "", ""],
  ["Back right", 380, 300, 20, "", ""],
  ["Right joint", 380, 156.4, 20, "", ""],
  ["Right clamp", 210, 150, "", "", ""],
];

function layout() {
  if (next() < 0.4) return pair();
  if (next() < 0.08) return [pick(["2GT", "T2.5"]), OPEN_BELT, some(0.4, "clamp=20", "width=6", "report=yes")];
  const profile = pick(["T5", "AT10", "T10", "8M", "5M", "H", "L", "S8M", "gt3:8MGT", "omega-hp:8M", "gen3:AT10"]);
  const size = ask("INFO", [profile, "pitch"]) * between(35, 70);
  const at = (share) => Math.round(size * share);
  const pulleys = [
    ["name", "x", "y", "teeth", "diameter", "side", "rpm", "power"],
    ["Motor", 0, 0, Math.round(between(14, 36)), "", "", pick([500, 1450]), ""],
    ["Pump", at(1), 0, Math.round(between(20, 48)), "", "", "", between(0.05, 3)],
    ...sometimes(0.7, [["Fan", at(0.6), at(0.8), Math.round(between(14, 40)), "", "", "", between(0.05, 1)]], []),
  ];
  if (next() < 0.5) pulleys.splice(2, 0, ["Idler", at(0.5), -at(0.12), "", at(between(0.08, 0.25)), "back", "", ""]);
  const options = [
    some(0.8, `width=${pick([20, 25, 25.4, 32])}`, `service=${pick([1.4, "spooler"])}`),
    some(0.15, "units=inch", "tension=150", "move=Pump"),
    some(0.08, "report=yes", `move=Pump; pivotX=${at(1)}; pivotY=${at(0.3)}; swing=20`),
  ];
  return [profile, pulleys, options.join("; ")];
}

const CHECK_HEADINGS = [
  ["Tag", "Belt", "Driver teeth", "Driven teeth", "Speed (rpm)", "Power (kW)", "Service factor", "Centre (mm)"],
  ["Nr", "Riemen", "Zähne Antrieb", "Zähne Abtrieb", "Drehzahl", "Leistung", "Betriebsfaktor", "Achsabstand"],
];
const spoilt = (args, share = 0.12) => (next() < share ? args.with(Math.floor(next() * args.length), pick(BAD)) : args);
const driveList = () => [
  pick(CHECK_HEADINGS),
  ...Array.from({ length: 4 }, (_, row) => {
    const { designation, z1, z2, rpm, power, service, centre } = drive();
    const measured = sometimes(0.3, Math.round(centre), "");
    return spoilt([`D${row}`, designation, z1, z2, rpm, power, sometimes(0.9, service, ""), measured]);
  }),
];
const dutyList = () => [
  ["Tag", "Power (kW)", "Driver speed (rpm)", "Output speed (rpm)", "Centre (mm)", "Service factor"],
  ...Array.from({ length: 3 }, (_, row) => spoilt([`D${row}`, ...Object.values(duty())])),
];

/** A maker of arguments: the named values of a new drive. */
const of = (names) => () => {
  const values = drive();
  return names.split(" ").map((name) => values[name]);
};
const inch = () => some(0.25, "units=inch");
const reportOptions = (start) => [dutyOptions(), fitOptions(), start ? `startTorque=${start}` : ""].join("; ");
const driveArguments = () => {
  const { profile, z1, z2, belt, width, rpm, power, service, start } = drive();
  return [{ profile, z1, z2, belt, width, rpm, power, service }, reportOptions(start)];
};
const geometry = of("profile z1 z2 centre");
const shelf = () => Array.from({ length: 30 }, () => drive().designation);
const csv = (rows) => require("papaparse").unparse(rows);
const designations = require(fixture("designations.json")).map(({ text }) => text);
const designation = () => sometimes(0.3, pick(designations), drive().designation.replace(/-/g, pick(["-", " ", "/"])));

const AXIS_PROFILES = [...new Set(body(ask("CATALOG", ["linear.belts"])).map(([name]) => name))];
const axis = () => ({
  mass: between(0.5, 300),
  speed: between(0.1, 4),
  acceleration: between(0.5, 20),
  centre: between(300, 6000),
  service: pick([1.2, 1.5, 2]),
});
const axisOptions = () =>
  [
    `kind=${pick(["slide", "slide", "lift", "conveyor", "omega"])}`,
    some(0.95, `friction=${pick([0.02, 0.2])}`),
    some(0.12, "incline=30", `force=${between(10, 900)}`, "belts=2", `peakTorque=${between(2, 90)}`, "shaft1=14"),
    some(0.12, `minFrequency=${between(5, 30)}`, `maxDeflection=${between(0.2, 4)}`, "units=inch"),
  ].join("; ");
const axisSearch = (count) => [
  axis(),
  [
    `count=${count}`,
    axisOptions(),
    some(0.12, `profile=${pick(AXIS_PROFILES)}`, "maxDia=80", "maxWidth=25", "per=1"),
  ].join("; "),
];
function chosenAxis() {
  const [profile, width] = pick(body(ask("CATALOG", ["linear.belts"])));
  return [{ profile, teeth: Math.round(between(18, 48)), width, ...axis() }, axisOptions()];
}
/** The arguments of the library, as those of a cell. */
const spread = ([input, options], more = "") => [...Object.values(input), `${options}; ${more}`];

/** Drives on belts of one profile and nearly one length, which can share spares. */
function plant() {
  const profile = pick(["8M", "5M", "H", "T10", "gt3:8MGT"]);
  const belts = body(ask("NEAREST", [profile, 32, 48, between(300, 600), 6]));
  const widths = body(ask("CATALOG", ["widths", profile])).slice(1, 3);
  const row = (_, index) => {
    const belt = marked(ask("DESIGNATION", [profile, pick(belts)[1], pick(widths)[2]]));
    return spoilt([`D${index}`, belt, 32, pick([32, 48]), 1450, between(0.2, 3), service(), ""], 0.05);
  };
  return [CHECK_HEADINGS[0], ...Array.from({ length: 8 }, row)];
}
const sparesArguments = () => [plant(), [some(0.7, `adjust=${between(10, 60)}`), inch()].join("; ")];

/** A built-in table as a user's own card, and arguments that use it. */
const CARD = ask("CARD", ["htd:8M"]).map((row) => (row[0] === "Range" ? row.with(1, "acme") : row));
const onCard = () => ["acme:8M", pick([28, 36]), pick([36, 56]), 1200, pick([20, 30]), 1450, between(1, 9), service()];
const carded = (make) => () => [...make(), CARD];

const DRAWN = ["XL", "L", "H", "T5", "T10", "AT10", "3M", "5M", "8M", "2GT", "S8M"];
const pulley = () => ({
  profile: pick(DRAWN),
  teeth: Math.round(between(16, 32)),
  width: pick([9, 20, 25]),
  bore: sometimes(0.5, pick([5, 8, 14])),
  flanges: next() < 0.3,
  clearance: sometimes(0.2, 0.1),
});
const drawn = () => sometimes(0.5, driveArguments, layout)();

/** How many questions of each kind, and the maker of their arguments. */
const CELLS = {
  CENTRE: [120, of("profile z1 z2 belt")],
  CENTER: [20, () => [anyProfile(), teeth(), teeth(), `${Math.round(between(50, 300))}T`]],
  LENGTH: [50, geometry],
  WRAP: [30, geometry],
  MESH: [30, geometry],
  SPAN: [30, () => [anyProfile(), teeth(), teeth(), `${between(3, 30)} in`]],
  PITCHDIA: [50, () => [anyProfile(), sometimes(0.2, [[teeth()], [teeth()]], teeth())]],
  OUTSIDEDIA: [100, () => [anyProfile(), teeth()]],
  SPEED: [30, of("profile z1 rpm")],
  PULL: [30, of("profile z1 rpm power")],
  TORQUE: [30, () => [`${between(0.1, 90)} ${pick(["hp", "kW", "W", "PS"])}`, between(10, 900)]],
  POWER: [30, () => [`${between(0.1, 90)} ${pick(["Nm", "lbf·ft", "Ncm"])}`, between(10, 900)]],
  INERTIA: [30, () => [between(20, 200), between(5, 30), between(10, 80), pick([2.7, 7.85])]],
  ACCELTORQUE: [30, () => [between(0.001, 2), between(100, 3000), between(0.1, 5)]],
  SERVICE: [
    260,
    () => [pick(SECTIONS), pick(MACHINES), pick(["low", null, "high"]), pick([null, 12, 24]), between(0.25, 4), 1],
  ],
  RATING: [250, of("profile z1 z2 centre rpm width")],
  WIDTH: [160, of("profile z1 z2 centre rpm power service start")],
  MINWIDTH: [160, of("profile z1 z2 centre rpm power service start")],
  VERDICT: [320, of("profile z1 z2 belt width rpm power service start")],
  TENSION: [100, of("profile z1 z2 centre rpm power start")],
  SHAFTLOAD: [60, of("profile z1 z2 centre rpm power start")],
  FREQUENCY: [70, () => [anyProfile(), between(6, 60), between(80, 900), between(20, 900), sometimes(0.2, 0.1)]],
  TENSIONAT: [40, () => [anyProfile(), between(6, 60), between(80, 900), between(20, 200)]],
  DESIGNATION: [80, of("profile belt width")],
  DECODE: [200, () => [designation(), pick(["profile", "length", "teeth", "width", "sides"])]],
  INFO: [300, () => [anyProfile(), pick(INFO_FIELDS), sometimes(0.2, 25)]],
  NEAREST: [70, () => [anyProfile(), teeth(), teeth(), between(100, 900), 3, some(0.25, "parts=any", "units=inch")]],
  PULLEY: [36, () => [anyProfile(), teeth(), pick([null, 20, 25.4, 40]), inch()]],
  TOLERANCE: [40, () => [...of("profile belt width")(), inch()]],
  CATALOG: [30, () => [pick(["lengths", "widths", "pulleys", "profiles"]), pick(PROFILES)]],
  CATALOGUE: [5, () => ["ratings", pick(["T5", "pu22052:AT10", "XH", "R8M"])]],
  REPORT: [70, () => spread(driveArguments(), `${inch()}; ${columns()}`)],
  DESIGN: [130, () => [...Object.values(duty()), designOptions(2), sometimes(0.1, [shelf()])]],
  CHECK: [70, () => [driveList(), [dutyOptions(), fitOptions(), inch(), columns()].join("; ")]],
  DESIGNLIST: [20, () => [dutyList(), designOptions(1)]],
  LAYOUT: [130, layout],
  LAYOUTBELTS: [24, () => layout().with(2, `move=Pump; travel=${between(15, 80)}; ${inch()}`)],
  SPARES: [16, sparesArguments],
  CARD: [10, () => [pick(SECTIONS)]],
  OUTLINE: [24, () => [pick(DRAWN), teeth(), `grooves=1; ${some(0.25, "clearance=0.1", "units=inch")}`]],
  AXIS: [60, () => spread(axisSearch(2))],
  AXISREPORT: [30, () => spread(chosenAxis(), columns())],
};

const LIBRARY = {
  centreDistance: [30, of("profile z1 z2 belt")],
  pitchLength: [20, geometry],
  decode: [40, () => [designation()]],
  evaluateDrive: [60, driveArguments],
  reportSteps: [6, driveArguments],
  driveScene: [6, driveArguments],
  designDrives: [15, () => [duty(), designOptions(1)]],
  designTable: [8, () => [pick(["metric", "inch"]), duty(), designOptions(2)]],
  checkList: [8, () => [driveList()]],
  designList: [6, () => [dutyList(), null, ...sometimes(0.5, [shelf()], [])]],
  layOutBelt: [14, layout],
  layoutScene: [5, layout],
  svgOf: [6, drawn],
  dxfOf: [6, drawn],
  designationOf: [40, () => [designation()]],
  governing: [20, driveArguments],
  utilisationOf: [20, driveArguments],
  listSpares: [4, sparesArguments],
  designAxes: [6, () => axisSearch(1)],
  axisTable: [5, () => [pick(["metric", "inch"]), ...axisSearch(2)]],
  evaluateAxis: [16, chosenAxis],
  axisSteps: [4, chosenAxis],
  stiffnessAt: [10, () => [between(50, 250), ...chosenAxis()]],
  readPulley: [12, () => [ask("PULLEY", [pick(DRAWN), teeth(), pick([9, 20, 25.4])])[1][2]]],
  drawPulley: [10, () => [pulley()]],
  outlineTable: [4, () => [pick(DRAWN), teeth(), "grooves=1"]],
  pulleyDxf: [3, () => [pulley()]],
  pulleySvg: [3, () => [pulley()]],
  pulleyStl: [3, () => [pulley()]],
  cardTable: [3, () => [pick(SECTIONS)]],
  proofreadCards: [5, () => [CARD.map((row) => spoilt(row, 0.04))]],
  Problem: [2, () => [pick(["input", "unavailable"]), "A message."]],
};

const FURTHER = [
  ["DESIGN", 20, hopeless],
  ["VERDICT", 4, carded(() => [...onCard(), null])],
  ["REPORT", 1, carded(() => [...onCard(), null])],
  ["DESIGN", 3, carded(() => [...Object.values(duty()), "range=acme; count=2", null])],
  ["CHECK", 2, carded(() => [plant().slice(0, 4), "range=acme"])],
  ["LAYOUT", 2, carded(() => layout().with(0, "acme:8M"))],
];

const listed = (command, rows, flags, files) => [
  `beltwright ${command}`,
  [["list.csv", ...flags], { "list.csv": csv(rows), ...files }],
];
const OUTPUTS = ["csv", "tsv", "xlsx"].map((extension) => ["--out", `result.${extension}`]);
/** The untidy lists that the release was tested with. */
const samples = readdirSync(fixture("lists"))
  .filter((name) => !name.endsWith(".json"))
  .map((name) => [name, readFileSync(fixture(`lists/${name}`))]);

const commands = () => [
  ...[[], ["--options", "units=inch"], ...OUTPUTS].flatMap((flags) => [
    listed("check", driveList(), flags),
    listed("design", dutyList(), flags),
    listed("spares", plant(), flags),
  ]),
  listed("check", driveList(), ["--strict", "--options", "columns=all"]),
  listed("design", dutyList(), ["--strict", "--options", "columns=all; range=all"]),
  listed("design", dutyList(), ["--stock", "stock.csv"], { "stock.csv": shelf().join("\n") }),
  listed("design", dutyList(), ["--ratings", "card.csv", "--options", "range=acme"], { "card.csv": csv(CARD) }),
  listed("check", plant().with(0, CHECK_HEADINGS[0].with(1, "Riem")), ["--map", "Riem=belt"]),
  listed("check", driveList(), ["--options", "colour=red"]),
  ["beltwright check", [["missing.csv"], {}]],
  ...samples.map(([name, bytes]) => [
    `beltwright ${name.includes("duty") ? "design" : "check"}`,
    [[name], { [name]: { base64: bytes.toString("base64") } }],
  ]),
  ...[
    "P30-8M-30 --out p.dxf --bore 20",
    "P20-T5-10 --out p.svg --bore 8 --no-keyway --clearance 0.1",
    "P20-2GT-6 --out p.stl --flanges --face 8",
    "P30-8M-30 --out p.png",
    "P30-8M-30 --out p.dxf --bore 200",
  ].map((line) => ["beltwright pulley", [line.split(" "), {}]]),
];

const times = (name, count, make) => Array.from({ length: count }, () => [name, make()]);

module.exports = [
  ...Object.entries(CELLS).flatMap(([id, [count, make]]) => times(id, count, () => spoilt(make()))),
  ...FURTHER.flatMap((kind) => times(...kind)),
  ...[null, ...RELEASED["CATALOG tables"]].map((name) => ["CATALOG", [name]]),
  ...Object.entries(LIBRARY).flatMap(([name, [count, make]]) => times(name, count, make)),
  ...commands(),
];
