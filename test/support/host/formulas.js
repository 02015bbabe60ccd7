// Calculates the kinds of formula that the pane writes. BELT calls go through Microsoft's runtime.
// A value is a number, text, a boolean, null for a blank, or a grid of them. An error is its text.
(() => {
  const { host } = window;
  const TOKEN =
    /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'|\w+)!|#[A-Z/0]+[!?]?|[A-Z][A-Z.\d]*\(|\$?[A-Z]+\$?\d+(?::\$?[A-Z]+\$?\d+|#)?|[A-Z]+|[\d.]+(?:[eE][+-]?\d+)?|<[>=]|>=|\S/g;
  const BUSY = "#BUSY!";
  const isError = (value) => typeof value === "string" && /^#(N\/A|[A-Z/0]+[!?])$/.test(value);
  const gridOf = (value) => (Array.isArray(value) ? value : [[value]]);
  const isSingle = (grid) => grid.length === 1 && grid[0].length === 1;
  const text = (value) => (typeof value === "boolean" ? String(value).toUpperCase() : String(value ?? ""));
  const number = (value) => (value === "" ? NaN : Number(value));

  /** Applies a function of single values cell by cell. A single row or column is repeated to fit the others. */
  const each =
    (compute) =>
    (...args) => {
      const grids = args.map(gridOf);
      if (grids.every(isSingle)) return [[compute(...grids.map((grid) => grid[0][0]))]];
      const size = { rows: Math.max(1, ...grids.map((grid) => grid.length)), row: 0, column: 0 };
      const pick = (list, index) => (list.length === 1 ? list[0] : index < list.length ? list[index] : ["#N/A"]);
      return host.mapBox({ ...size, columns: Math.max(1, ...grids.map((grid) => grid[0].length)) }, (r, c) =>
        compute(...grids.map((grid) => pick(pick(grid, r), c))),
      );
    };
  /** The same, where an error in any argument is the result. */
  const strict = (compute) => each((...args) => args.find(isError) ?? compute(...args));
  const numeric = (compute) =>
    strict((...args) => (args.map(number).some(Number.isNaN) ? "#VALUE!" : compute(...args.map(number))));
  const overAll =
    (compute) =>
    (...args) =>
      args.flat(2).find(isError) ?? compute(args.flat(2));
  const overNumbers = (compute) => overAll((all) => compute(all.filter((value) => typeof value === "number")));

  /** Numbers rank below text, and text below booleans. Case is ignored, and a blank is like its counterpart. */
  function order(a, b) {
    const blank = (other) => ({ string: "", boolean: false })[typeof other] ?? 0;
    const [x, y] = [a ?? blank(b), b ?? blank(a)].map((value) => value.toLowerCase?.() ?? value);
    const rank = (value) => ["number", "string", "boolean"].indexOf(typeof value);
    return rank(x) - rank(y) || Number(x > y) - Number(x < y);
  }
  const comparing = (test) => strict((a, b) => test(order(a, b)));

  /** From the loosest to the tightest. */
  const OPERATORS = [
    {
      ...{ "=": comparing((sign) => sign === 0), "<>": comparing((sign) => sign !== 0) },
      ...{ "<": comparing((sign) => sign < 0), "<=": comparing((sign) => sign <= 0) },
      ...{ ">": comparing((sign) => sign > 0), ">=": comparing((sign) => sign >= 0) },
    },
    { "&": strict((a, b) => text(a) + text(b)) },
    { "+": numeric((a, b) => a + b), "-": numeric((a, b) => a - b) },
    { "*": numeric((a, b) => a * b), "/": numeric((a, b) => (b === 0 ? "#DIV/0!" : a / b)) },
    { "^": numeric((a, b) => a ** b) },
  ];

  /** A function whose first or second argument is a whole grid, which may have failed. */
  const onGrid = (grid, compute) =>
    isSingle(gridOf(grid)) && isError(gridOf(grid)[0][0]) ? grid : compute(gridOf(grid));
  const exactly = (mode) => !gridOf(mode)[0][0] || host.fail("ApiNotFound", "The simulated host matches only exactly");
  const mayEqual = (a, b) => a !== null && (typeof a !== "string" || typeof b !== "string" || a.length === b.length);
  const placeIn = (list, wanted) => list.findIndex((value) => mayEqual(value, wanted) && order(value, wanted) === 0);

  function index(grid, row, column) {
    const [r, c] = column === undefined && grid.length === 1 ? [1, row] : [row, column ?? 1];
    if (r > grid.length || c > grid[0].length) return "#REF!";
    return (r ? [grid[r - 1]] : grid).map((line) => (c ? [line[c - 1]] : line));
  }
  const rounded = (value, digits = 0) => (Math.sign(value) * Math.round(Math.abs(value) * 10 ** digits)) / 10 ** digits;

  const UNITS = {
    ...{ m: [1, "m"], mm: [0.001, "m"], in: [0.0254, "m"], ft: [0.3048, "m"] },
    ...{ N: [1, "N"], lbf: [4.4482216152605, "N"], kg: [1, "kg"], lbm: [0.45359237, "kg"] },
    ...{ W: [1, "W"], kW: [1000, "W"], HP: [745.69987158227, "W"] },
  };

  const BUILT_IN = {
    IF: each((test, yes, no = false) => (isError(test) ? test : test ? yes : no)),
    IFERROR: each((value, otherwise) => (isError(value) && value !== BUSY ? otherwise : value)),
    IFNA: each((value, otherwise) => (value === "#N/A" ? otherwise : value)),
    CHOOSE: each((place, ...choices) => (isError(place) ? place : choices[place - 1])),
    AND: overAll((all) => all.every(Boolean)),
    OR: overAll((all) => all.some(Boolean)),
    NOT: strict((value) => !value),
    NA: () => "#N/A",
    ISERROR: each(isError),
    ISBLANK: each((value) => value === null),
    ISNUMBER: each((value) => typeof value === "number"),
    ISTEXT: each((value) => typeof value === "string" && !isError(value)),
    INDEX: (grid, ...at) =>
      onGrid(grid, (cells) => at.flat(2).find(isError) ?? index(cells, ...at.flat(2).map(Number))),
    MATCH: (wanted, grid, mode = 1) =>
      exactly(mode) && onGrid(grid, (cells) => strict((one) => placeIn(cells.flat(), one) + 1 || "#N/A")(wanted)),
    VLOOKUP: (wanted, grid, column, mode = true) =>
      exactly(mode) &&
      onGrid(grid, (cells) => {
        const names = cells.map(([name]) => name);
        return strict((one, place) => (placeIn(names, one) < 0 ? "#N/A" : cells[placeIn(names, one)][place - 1]))(
          wanted,
          column,
        );
      }),
    ROWS: (grid) => onGrid(grid, (cells) => cells.length),
    SUM: overNumbers((all) => all.reduce((sum, value) => sum + value, 0)),
    MAX: overNumbers((all) => (all.length > 0 ? Math.max(...all) : 0)),
    MIN: overNumbers((all) => (all.length > 0 ? Math.min(...all) : 0)),
    ROUND: numeric(rounded),
    ABS: numeric(Math.abs),
    SQRT: numeric((value) => (value < 0 ? "#NUM!" : Math.sqrt(value))),
    CONVERT: strict((value, from, to) => {
      const [[size, base], [other, otherBase]] = [from, to].map(
        (unit) => UNITS[unit] ?? host.fail("ApiNotFound", `The simulated host lacks the unit ${unit}`),
      );
      return typeof value === "string" ? "#VALUE!" : base === otherBase ? (value * size) / other : "#N/A";
    }),
    PI: () => Math.PI,
    LEFT: strict((value, count = 1) => text(value).slice(0, count)),
    MID: strict((value, first, count) => text(value).slice(first - 1, first - 1 + count)),
    RIGHT: strict((value, count = 1) => text(value).slice(-count)),
    UPPER: strict((value) => text(value).toUpperCase()),
    LOWER: strict((value) => text(value).toLowerCase()),
    EXACT: strict((a, b) => text(a) === text(b)),
    LEN: strict((value) => text(value).length),
    FIND: strict((part, whole) => text(whole).indexOf(text(part)) + 1 || "#VALUE!"),
    SUBSTITUTE: strict((whole, part, other) => text(whole).replaceAll(text(part), text(other))),
    TRIM: strict((value) => text(value).trim().replace(/ +/g, " ")),
  };

  /** Each call's result by its arguments, or the promise of one. */
  const answers = new Map();

  /** Arguments arrive as grids, and an omitted one as null. */
  function callBelt(name, args, waiting) {
    const { parameters } = host.metadata.functions.find(({ id }) => id === name) ?? {};
    if (!parameters) return "#NAME?";
    if (args.length > parameters.length) host.fail("InvalidArgument", `BELT.${name} has too many arguments.`);
    if (args.flat(2).includes(BUSY)) return BUSY;
    const sent = (cell, isRich) => {
      if (cell === null) return host.blankAsZero ? 0 : null;
      if (isError(cell)) return { type: "Error", basicType: "Error", basicValue: cell };
      return isRich ? { type: "Double", basicType: "Double", basicValue: cell } : cell;
    };
    const grids = parameters.map((_, at) =>
      args[at] === undefined
        ? null
        : gridOf(args[at]).map((line, r) => line.map((cell, c) => sent(cell, args[at]?.rich?.[r][c]))),
    );
    const key = JSON.stringify([name, grids]);
    if (!answers.has(key)) {
      const received = ({ value, code }) =>
        answers.set(key, value?.map((line) => line.map((cell) => cell?.basicValue ?? cell ?? 0)) ?? code);
      answers.set(key, Promise.resolve(host.call(name, grids)).then(received));
    }
    if (!(answers.get(key) instanceof Promise)) return answers.get(key);
    waiting.add(answers.get(key));
    return BUSY;
  }

  /** Whether a formula may depend on another, so that one pass over them may not be enough. */
  let isChained;

  /** A sheet looks its report up a hundred times. What a pass reads too early, the next one reads again. */
  const ranges = new Map();

  function cellsOf(sheet, address) {
    if (!address.includes(":")) return readCells(sheet, address);
    const key = sheet.Id + address;
    if (!ranges.has(key)) ranges.set(key, readCells(sheet, address));
    return ranges.get(key);
  }

  function readCells(sheet, address) {
    const first = host.boxOf(address.replace(/[$#]/g, ""));
    const box = address.endsWith("#") ? (sheet.cell(first.row, first.column)?.spill ?? first) : first;
    const cells = host.mapBox(box, sheet.cell);
    isChained ||= cells.some((line) => line.some((cell) => cell?.formula));
    const isBlank = (cell) => !cell || (cell.value === "" && !cell.formula && !cell.spilled);
    const values = cells.map((line) => line.map((cell) => (isBlank(cell) ? null : cell.value)));
    return Object.assign(values, { rich: cells.map((line) => line.map((cell) => cell?.rich)) });
  }

  function evaluate(formula, sheet, waiting) {
    const tokens = formula.slice(1).match(TOKEN);
    const lacks = (what) => host.fail("ApiNotFound", `The simulated host lacks ${what}, in ${formula}`);
    function listUntil(end) {
      const rows = [[]];
      while (tokens[0] !== end) {
        rows.at(-1).push(tokens[0] === "," ? undefined : expression());
        if (tokens[0] !== end && tokens.shift() === ";") rows.push([]);
      }
      tokens.shift();
      return rows;
    }
    function term() {
      const token = tokens.shift() ?? lacks("a closing bracket");
      if (token.startsWith('"')) {
        if (token.length > 257) host.fail("InvalidArgument", "A text in a formula has at most 255 characters.");
        return token.slice(1, -1).replaceAll('""', '"');
      }
      if (/^[^#].*!$/.test(token))
        return cellsOf(host.sheet(token.slice(0, -1).replace(/^'|'$/g, "").replaceAll("''", "'")), tokens.shift());
      if (token === "-") return numeric((value) => -value)(term());
      if (token === "{") return listUntil("}").map((line) => line.flat(2));
      if (token === "(") return listUntil(")")[0][0];
      if (token.startsWith("BELT.")) return callBelt(token.slice(5, -1), listUntil(")")[0], waiting);
      if (token.endsWith("(")) return (BUILT_IN[token.slice(0, -1)] ?? lacks(token))(...listUntil(")")[0]);
      if (token === "TRUE" || token === "FALSE") return token === "TRUE";
      if (isError(token)) return token;
      if (/^[\d.]/.test(token)) return Number(token);
      return /\d/.test(token) ? cellsOf(sheet, token) : lacks(token);
    }
    function expression(level = 0) {
      if (level === OPERATORS.length) return term();
      let left = expression(level + 1);
      while (tokens[0] in OPERATORS[level]) left = OPERATORS[level][tokens.shift()](left, expression(level + 1));
      return left;
    }
    const result = expression();
    return tokens.length > 0 ? lacks(tokens[0]) : gridOf(result);
  }

  /** Puts a formula's result in its cell and those it spills over, unless something is in the way. */
  function spill(sheet, row, column, result) {
    const cell = sheet.cell(row, column);
    const keepingFormat = (r, c, rest) => sheet.put(r, c, { format: sheet.cell(r, c)?.format, ...rest });
    sheet.unspill(cell);
    const box = { row, column, rows: result.length, columns: result[0].length };
    const taken = (r, c) => (r > row || c > column) && (sheet.value(r, c) !== "" || sheet.cell(r, c)?.formula);
    const blocked =
      box.rows * box.columns > 1 &&
      ([...sheet.merges, ...sheet.tables].some((area) => host.meets(area, box)) ||
        host.mapBox(box, taken).flat().some(Boolean));
    Object.assign(cell, blocked ? { value: "#SPILL!", spill: undefined } : { value: result[0][0] ?? 0, spill: box });
    if (!blocked)
      host.mapBox(box, (r, c, y, x) => x + y > 0 && keepingFormat(r, c, { value: result[y][x] ?? 0, spilled: true }));
  }

  /** Goes over the formulas until nothing changes. Returns the calls that are still out. */
  function settle(sheet) {
    const waiting = new Set();
    isChained = false;
    for (let pass = 0, before, now = ""; now !== before && (pass === 0 || isChained); pass++) {
      if (pass > 50) host.fail("ApiNotFound", "The formulas refer to each other in a circle.");
      [before, now] = [now, ""];
      ranges.clear();
      sheet.cells.forEach((line, row) =>
        line.forEach((cell, column) => {
          if (!cell?.formula) return;
          const result = evaluate(cell.formula, sheet, waiting);
          spill(sheet, row, column, result);
          now += JSON.stringify(result);
          isChained ||= result.length * result[0].length > 1;
        }),
      );
    }
    return [...waiting];
  }

  async function finish(sheet, waiting) {
    for (; waiting.length > 0; waiting = settle(sheet)) await Promise.all(waiting);
  }

  let [isStale, calculated] = [false, Promise.resolve()];
  host.recalculate = () => {
    if (!isStale) for (const sheet of host.sheets) if (sheet.hasFormulas) sheet.raise("Calculated");
    isStale = true;
  };

  /** Formulas are calculated only when cells are read, so that a long write does not go over them again and again. */
  host.catchUp = () => {
    const live = isStale ? host.sheets.filter(({ hasFormulas }) => hasFormulas) : [];
    isStale = false;
    return (calculated = Promise.all([calculated, ...live.map((sheet) => finish(sheet, settle(sheet)))]));
  };
  Object.defineProperty(host, "calculated", { get: host.catchUp });
})();
