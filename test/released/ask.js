// Puts questions to a build, and gives its answers as plain JSON. A question is the id of a cell function, the name of
// a library export or "beltwright" and a command, with its arguments.
const { execFileSync } = require("node:child_process");
const { once } = require("node:events");
const { mkdtempSync, readFileSync, rmSync, writeFileSync, existsSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { runInNewContext } = require("node:vm");
const { fileData, plain } = require("./plain");

/** A lone value comes back bare, and an error as its text. */
function cellsOf(root) {
  class CellError {
    constructor(code, message) {
      this.toJSON = () => `${code} ${message}`;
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
  return (id, args) => {
    try {
      const table = cells.get(id)(...args.map((value) => (Array.isArray(value) ? value : [[value]])));
      return plain(table.length === 1 && table[0].length === 1 ? table[0][0] : table);
    } catch (error) {
      if (error instanceof CellError) return plain(error);
      throw error;
    }
  };
}

/** An export that takes the result of another is asked with the arguments of that one. */
function programsOf(library) {
  const { evaluateDrive, evaluateAxis, layOutBelt, decode, driveScene, layoutScene } = library;
  const drive = (args) => driveScene(evaluateDrive(...args).drive);
  const scene = (args) => (typeof args[0] === "string" ? layoutScene(layOutBelt(...args)) : drive(args));
  const pulley = (input) => library.drawPulley(input);
  return {
    ...library,
    Problem: (kind, message) => new library.Problem(kind, message),
    designationOf: (text) => library.designationOf(decode(text)),
    reportSteps: (...args) =>
      library.reportSteps(evaluateDrive(...args)).map((step) => {
        const { quantity, symbol, value, unit, basis } = step;
        return [quantity, symbol, value, unit, basis];
      }),
    governing: (...args) => library.governing(evaluateDrive(...args).findings),
    utilisationOf: (...args) => library.utilisationOf(library.governing(evaluateDrive(...args).findings) ?? {}),
    designTable: (system, ...args) => library.designTable(library.designDrives(...args), system),
    designList: (list, options, stock) => library.designList(list, options, stock?.map(decode)),
    driveScene: (...args) => drive(args),
    layoutScene: (...args) => scene(args),
    svgOf: (...args) => fileData("svg", library.svgOf(scene(args), "Drive")),
    dxfOf: (...args) => fileData("dxf", library.dxfOf(scene(args))),
    axisTable: (system, ...args) => library.axisTable(library.designAxes(...args), system),
    axisSteps: (...args) => library.axisSteps(evaluateAxis(...args)),
    stiffnessAt: (position, ...args) => library.stiffnessAt(evaluateAxis(...args), position),
    pulleyDxf: (input) => fileData("dxf", library.pulleyDxf(pulley(input))),
    pulleySvg: (input) => fileData("svg", library.pulleySvg(pulley(input))),
    pulleyStl: async (input) => fileData("stl", await library.pulleyStl(pulley(input))),
  };
}

/** Runs the real command line in this process, since a new one for each question would take most of the time. */
async function command(root, words, files) {
  const [main, home] = [join(root, "lib/cli/main.js"), process.cwd()];
  const folder = mkdtempSync(join(tmpdir(), "beltwright-"));
  const printed = { stdout: "", stderr: "" };
  for (const name of Object.keys(printed))
    process[name].write = (text, ...rest) => {
      printed[name] += text;
      rest.find((done) => typeof done === "function")?.();
      return true;
    };
  try {
    process.chdir(folder);
    for (const [name, content] of Object.entries(files))
      writeFileSync(name, content.base64 ? Buffer.from(content.base64, "base64") : content);
    process.argv = [process.execPath, main, ...words];
    delete require.cache[require.resolve(main)];
    require(main);
    setImmediate(() => {});
    await once(process, "beforeExit");
    const out = words.includes("--out") && words[words.indexOf("--out") + 1];
    return {
      status: process.exitCode ?? 0,
      stdout: words[0] === "pulley" ? printed.stdout.split("\n") : fileData("csv", printed.stdout),
      // Progress is shown only on a slow machine.
      stderr: printed.stderr.split("\n").filter((line) => line && !/^\d+ of \d+ rows$/.test(line)),
      file: out && existsSync(out) ? fileData(out.split(".").pop(), readFileSync(out)) : null,
    };
  } finally {
    for (const name of Object.keys(printed)) delete process[name].write;
    process.exitCode = 0;
    process.chdir(home);
    rmSync(folder, { recursive: true, force: true });
  }
}

async function answerAll(root, questions) {
  const [cell, programs] = [cellsOf(root), programsOf(require(join(root, "lib/src")))];
  const answer = (name, args) => {
    if (name.startsWith("beltwright ")) return command(root, [name.split(" ")[1], ...args[0]], args[1]);
    return name in programs ? programs[name](...args) : cell(name, args);
  };
  const answers = [];
  for (const [name, args] of questions) {
    try {
      answers.push(plain(await answer(name, args)));
    } catch (error) {
      answers.push(error.name === "Problem" ? plain(error) : `A bug: ${error.stack}`);
    }
  }
  return answers;
}

/** The answers of a built checkout to questions, each [name, arguments]. They are asked in a process of their own. */
const answersOf = (root, questions) =>
  JSON.parse(execFileSync(process.execPath, [__filename, root], { input: JSON.stringify(questions), maxBuffer: 1e9 }));

if (require.main === module) {
  process.stdout.setMaxListeners(0);
  answerAll(process.argv[2], JSON.parse(readFileSync(0, "utf8"))).then((answers) =>
    process.stdout.write(JSON.stringify(answers)),
  );
}

module.exports = { answersOf, cellsOf };
