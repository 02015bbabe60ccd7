// Records what a release answers to a seeded corpus: node test/released/record.js <built checkout of the release>
const { writeFileSync } = require("node:fs");
const { join, resolve } = require("node:path");
const { generator } = require("../../bench/workloads");
const { askerOf } = require("./ask");

const root = resolve(process.argv[2]);
const ask = askerOf(root);
const { next, pick } = generator(10);
const between = (low, high) => Number((low * (high / low) ** next()).toPrecision(3));
const sometimes = (share, value, otherwise = null) => (next() < share ? value : otherwise);
const some = (share, ...options) => options.filter(() => next() < share).join("; ");
const body = (table) => (Array.isArray(table) ? table.slice(1) : []);

const SECTIONS = [...new Set(body(ask("CATALOG", ["ratings"])).map(([range, profile]) => `${range}:${profile}`))];
const PROFILES = body(ask("CATALOG", ["profiles"])).map(([name]) => name);
const MACHINES = body(ask("CATALOG", ["machines"])).map(([name]) => name);
const INFO_FIELDS = require("../fixtures/interface.json").unordered["INFO fields"];
const BAD = [null, "abc", -1, 0, "#N/A", true, "1,450", "3 furlongs", 1e12];

const anyProfile = () => pick([...PROFILES, ...SECTIONS, "HTD 8M", "H14M", "gt2", 7.5]);
const teeth = () => Math.round(between(10, 90));
const service = () => sometimes(0.4, pick(MACHINES), pick([1, 1.2, 1.4, 1.7, 2]));
const dutyOptions = () => some(0.2, `driver=${pick(["low", "high"])}`, `hours=${pick([4, 12, 24])}`, "idlers=1");

/** A drive on a listed belt, with a power near its rating. */
function drive() {
  const section = pick(SECTIONS);
  const name = section.split(":")[1];
  const profile = sometimes(0.5, section, name);
  const z1 = Math.round(between(/^(8|14)M/.test(name) ? 26 : 14, 50));
  const z2 = Math.round(z1 * between(0.7, 3.5));
  const [[pitch]] = ask("INFO", [profile, "pitch"]);
  const [belt] = body(ask("NEAREST", [profile, z1, z2, pitch * (z1 + z2) * between(0.17, 0.9), 1]));
  if (!belt) return drive();
  const [, , width] = pick(body(ask("CATALOG", ["widths", profile])).slice(0, 6));
  const [centre, rpm] = [Number(belt[3].toFixed(2)), pick([60, 300, 720, 960, 1450, 1750, 2900, 6000])];
  const rating = ask("RATING", [profile, z1, z2, centre, rpm, width])[0]?.[0] ?? 1;
  const power = between(0.1 * rating, rating);
  const start = sometimes(0.2, between((10_000 * power) / rpm, (40_000 * power) / rpm));
  const [[designation]] = ask("DESIGNATION", [profile, belt[1], width]);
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
  ].join("; ");

function layout() {
  const profile = pick(["T5", "AT10", "T10", "8M", "5M", "H", "L", "S8M"]);
  const size = ask("INFO", [profile, "pitch"])[0][0] * between(35, 70);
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
const reportOptions = (start) => [dutyOptions(), start ? `startTorque=${start}` : ""].join("; ");
const driveArguments = () => {
  const { profile, z1, z2, belt, width, rpm, power, service, start } = drive();
  return [{ profile, z1, z2, belt, width, rpm, power, service }, reportOptions(start)];
};
const geometry = of("profile z1 z2 centre");
const shelf = () => Array.from({ length: 30 }, () => drive().designation);
const csv = (rows) => require("papaparse").unparse(rows);
const designations = require("../fixtures/designations.json").map(({ text }) => text);
const designation = () => sometimes(0.3, pick(designations), drive().designation.replace(/-/g, pick(["-", " ", "/"])));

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
  REPORT: [50, () => ((given) => [...Object.values(given[0]), `${given[1]}; ${inch()}`])(driveArguments())],
  DESIGN: [110, () => [...Object.values(duty()), designOptions(2), sometimes(0.1, [shelf()])]],
  CHECK: [50, () => [driveList(), [dutyOptions(), inch()].join("; ")]],
  DESIGNLIST: [20, () => [dutyList(), designOptions(1)]],
  LAYOUT: [70, layout],
  LAYOUTBELTS: [15, () => layout().with(2, `move=Pump; travel=${between(5, 40)}; ${inch()}`)],
};

const LIBRARY = {
  centreDistance: [30, of("profile z1 z2 belt")],
  pitchLength: [20, geometry],
  decode: [40, () => [designation()]],
  evaluateDrive: [70, driveArguments],
  reportSteps: [6, driveArguments],
  driveScene: [6, driveArguments],
  designDrives: [15, () => [duty(), designOptions(1)]],
  designTable: [8, () => [pick(["metric", "inch"]), duty(), designOptions(2)]],
  checkList: [8, () => [driveList()]],
  designList: [6, () => [dutyList(), null, ...sometimes(0.5, [shelf()], [])]],
  layOutBelt: [10, layout],
};

const questions = [
  ...Object.entries(CELLS).flatMap(([id, [count, make]]) => Array.from({ length: count }, () => [id, spoilt(make())])),
  ...["machines", "errata", "sources", "profiles", "ratings", null].map((name) => ["CATALOG", [name]]),
  ...Object.entries(LIBRARY).flatMap(([name, [count, make]]) => Array.from({ length: count }, () => [name, make()])),
  ...[[], ["--strict"], ["--options", "units=inch"], ["--out", "result.csv"], ["--out", "result.tsv"]].flatMap(
    (flags) => [
      ["beltwright", [["check", "list.csv", ...flags], { "list.csv": csv(driveList()) }]],
      ["beltwright", [["design", "list.csv", ...flags], { "list.csv": csv(dutyList()) }]],
    ],
  ),
  ["beltwright", [["design", "a.csv", "--stock", "b.csv"], { "a.csv": csv(dutyList()), "b.csv": shelf().join("\n") }]],
  ["beltwright", [["check", "missing.csv"], {}]],
  ["beltwright", [["check", "list.csv", "--options", "colour=red"], { "list.csv": csv(driveList()) }]],
];

const { version } = require(join(root, "package.json"));
const lines = questions.map(([name, args]) => `${JSON.stringify([name, args, ask(name, args)])}\n`);
writeFileSync(join(__dirname, `${version}.jsonl`), lines.join(""));
console.log(`${lines.length} answers of ${version}`);
