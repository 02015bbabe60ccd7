// Calculates the few kinds of formula that the pane writes. BELT calls go through Microsoft's runtime.
(() => {
  const { host } = window;
  const TOKEN = /"(?:[^"]|"")*"|[A-Z]+\d+(?::[A-Z]+\d+)?|[A-Z][A-Z.]*\(|-?[\d.]+|\S/g;
  const scalar = (value) => (Array.isArray(value) ? value[0][0] : value);
  const isError = (value) => typeof value === "string" && /^#[A-Z/]+!?$/.test(value);

  /** Arguments arrive as grids, with null for a blank and for one that is omitted. */
  async function callBelt(name, args) {
    const { parameters } = host.metadata.functions.find(({ id }) => id === name);
    const onWire = (cell) =>
      cell === "" ? null : isError(cell) ? { type: "Error", basicType: "Error", basicValue: cell } : cell;
    const grids = parameters.map((_, index) =>
      index < args.length
        ? (Array.isArray(args[index]) ? args[index] : [[args[index]]]).map((row) => row.map(onWire))
        : null,
    );
    const { value, code } = await host.call(name, grids);
    return value
      ? value.map((row) => row.map((cell) => (typeof cell === "object" ? (cell.code ?? cell.basicValue) : cell)))
      : code;
  }

  const BUILT_IN = {
    IF: (test, yes, no) => (scalar(test) ? yes : no),
    OR: (...tests) => tests.some(scalar),
    NA: () => "#N/A",
    INDEX: (grid, row, column) => (Array.isArray(grid) ? grid[row - 1][column - 1] : grid),
  };
  const OPERATORS = { "*": (a, b) => a * b, "/": (a, b) => a / b, "=": (a, b) => a === b };

  /** Every part is a promise, so that independent calls share one of the runtime's batches. */
  function evaluate(formula, cellAt) {
    const tokens = formula.slice(1).match(TOKEN);
    function listUntil(end) {
      const rows = [[]];
      while (tokens[0] !== end) {
        rows.at(-1).push(expression());
        if (tokens[0] !== end && tokens.shift() === ";") rows.push([]);
      }
      tokens.shift();
      return Promise.all(rows.map((row) => Promise.all(row)));
    }
    function term() {
      const token = tokens.shift();
      if (token.startsWith('"')) return token.slice(1, -1).replaceAll('""', '"');
      if (token === "{") return listUntil("}");
      if (token === "(") return listUntil(")").then(scalar);
      if (token.startsWith("BELT.")) return listUntil(")").then(([args]) => callBelt(token.slice(5, -1), args));
      if (token.endsWith("(")) return listUntil(")").then(([args]) => BUILT_IN[token.slice(0, -1)](...args));
      if (!/^[A-Z]/.test(token)) return Number(token);
      const { row, column, rows, columns } = host.boxOf(token);
      const line = (r) => Promise.all(Array.from({ length: columns }, (_, c) => cellAt(row + r, column + c)));
      return Promise.all(Array.from({ length: rows }, (_, r) => line(r)));
    }
    function expression() {
      let left = term();
      while (tokens[0] in OPERATORS) {
        const operate = OPERATORS[tokens.shift()];
        left = Promise.all([left, term()]).then(
          (pair) => pair.map(scalar).find(isError) ?? operate(...pair.map(scalar)),
        );
      }
      return left;
    }
    return Promise.resolve(expression());
  }

  host.recalculate = (sheet) => {
    const results = new Map();
    function cellAt(row, column) {
      const cell = sheet.cells[row]?.[column];
      if (!cell?.formula) return cell?.value ?? "";
      if (!results.has(cell)) {
        const spill = (result) => {
          if (Array.isArray(result))
            result.forEach((line, r) =>
              line.forEach((value, c) => r + c > 0 && sheet.put(row + r, column + c, { value })),
            );
          return (cell.value = scalar(result));
        };
        results.set(cell, evaluate(cell.formula, cellAt).then(spill));
      }
      return results.get(cell);
    }
    sheet.cells.forEach((line, row) => line.forEach((cell, column) => cell.formula && cellAt(row, column)));
    host.calculated = Promise.all(results.values());
  };
})();
