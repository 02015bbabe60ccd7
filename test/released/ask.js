// Puts a recorded question to a build, and gives its answer as plain JSON.
const { spawnSync } = require("node:child_process");
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const DxfParser = require("dxf-parser");
const Papa = require("papaparse");

/** Ten digits leave out the noise of a reordered sum. */
const plain = (answer) =>
  JSON.parse(
    JSON.stringify(answer, (_, value) => {
      if (typeof value === "number") return Number.isFinite(value) ? Number(value.toPrecision(10)) : String(value);
      return value?.name === "Problem" ? { error: value.kind, message: value.message } : value;
    }),
  );

const pick = (object, names) => Object.fromEntries(names.split(" ").map((name) => [name, object[name]]));
const profileFields = (profile) => pick(profile, "name written pitch style iso source");

/** The fields of an evaluation that hold data. */
function evaluationFields({ drive, load, strength, ...rest }) {
  const { section } = drive;
  return {
    ...pick(rest, "point demand verdict tension shaftLoad frequency outputSpeed speedError supply"),
    drive: pick(drive, "geometry width sides"),
    section: { range: pick(section.range, "name material"), profile: profileFields(section.profile) },
    rater: { ...pick(section.rater, "stockWidths minTeeth"), massPerWidth: section.massPerWidth },
    load: { ...pick(load, "power rpm startTorque"), service: load.service.machine?.label ?? load.service },
    strength: pick(strength, "rating minWidth failures warnings notes"),
    limits: strength.limits.map((limit) => pick(limit, "name load factored scale basis")),
  };
}

/** The shapes of a drawing: its circles and its belt, without labels. */
const svgShapes = (svg) => svg.match(/<circle cx[^>]*>|(?<=id="belt"[^>]* d=")[^"]*/g);
const dxfShapes = (dxf) =>
  new DxfParser()
    .parseSync(dxf)
    .entities.filter(({ layer }) => ["BELT", "PITCH", "OUTSIDE"].includes(layer))
    .map((entity) => pick(entity, "type layer center radius startAngle endAngle vertices"));

function programs(library) {
  const drawn = (scene) => ({
    discs: scene.discs.map((disc) => pick(disc, "name x y size pitchRadius outsideRadius radius")),
    sweeps: scene.bends.map(({ sweep }) => sweep),
    svg: svgShapes(library.svgOf(scene, "Drive")),
    dxf: dxfShapes(library.dxfOf(scene)),
  });
  return {
    ...pick(library, "centreDistance pitchLength checkList"),
    decode(text) {
      const belt = library.decode(text);
      return {
        ...pick(belt, "length width sides polyurethane"),
        profile: profileFields(belt.profile),
        written: library.designationOf(belt),
      };
    },
    evaluateDrive: (...args) => evaluationFields(library.evaluateDrive(...args)),
    reportSteps: (...args) =>
      library
        .reportSteps(library.evaluateDrive(...args))
        .map((step) => Object.values(pick(step, "quantity symbol value unit basis"))),
    driveScene: (...args) => drawn(library.driveScene(library.evaluateDrive(...args).drive)),
    designDrives: (...args) => library.designDrives(...args).map(evaluationFields),
    designTable: (system, ...args) => library.designTable(library.designDrives(...args), system),
    designList: (list, options, stock) => library.designList(list, options, stock?.map(library.decode)),
    layOutBelt(...args) {
      const layout = library.layOutBelt(...args);
      const pulleys = layout.pulleys.map((pulley) => pick(pulley, "name x y teeth diameter side rpm power"));
      const path = pick(layout.path, "length wraps sense");
      return { ...pick(layout, "table sides width otherLength"), pulleys, path, ...drawn(library.layoutScene(layout)) };
    },
  };
}

function command(root, args, files) {
  const cwd = mkdtempSync(join(tmpdir(), "beltwright-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const run = spawnSync(process.execPath, [join(root, "lib/cli/main.js"), ...args], { cwd, encoding: "utf8" });
    const out = args.includes("--out") && run.status < 2 && args[args.indexOf("--out") + 1];
    const text = out ? readFileSync(join(cwd, out), "utf8") : run.stdout;
    const rows = Papa.parse(text, { dynamicTyping: true, skipEmptyLines: true }).data;
    return { status: run.status, rows, stderr: run.stderr };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** `root` is a built checkout. A question is a cell function's id, a library program or "beltwright", with arguments. */
function askerOf(root) {
  class CellError {
    constructor(error, message) {
      Object.assign(this, { error, message });
    }
  }
  const cells = new Map();
  runInNewContext(readFileSync(join(root, "dist/functions.js"), "utf8"), {
    CustomFunctions: {
      associate: (id, run) => cells.set(id, run),
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  const library = programs(require(join(root, "lib/src")));
  return (name, args) => {
    try {
      if (name === "beltwright") return plain(command(root, ...args));
      if (!cells.has(name)) return plain(library[name](...args));
      return plain(cells.get(name)(...args.map((value) => (Array.isArray(value) ? value : [[value]]))));
    } catch (error) {
      if (error instanceof CellError || error.name === "Problem") return plain(error);
      throw error;
    }
  };
}

module.exports = { askerOf };
