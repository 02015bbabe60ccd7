// A range of the simulated workbook, with the rules that Microsoft documents: entries become formulas, numbers and
// dates, protected sheets refuse, merged cells drop values, a table's column has one formula, and conditional formats
// add up.
(() => {
  const { host } = window;
  const { fail, mapBox, meets } = host;
  const MOST_MERGES = 512;
  const [ROW_POINTS, COLUMN_POINTS] = [15, 48];
  let ruleCount = 0;

  /** What Excel makes of an entry. */
  function cellOf(entry) {
    if (typeof entry !== "string") return { value: entry };
    if (entry.length > (entry.startsWith("=") ? 8192 : 32_768)) fail("InvalidArgument", "The entry is too long.");
    if (entry.startsWith("'")) return { value: entry.slice(1), isText: entry.length > 1 };
    if (/^[=+-]/.test(entry)) return { formula: entry, value: "#BUSY!" };
    if (/^\d+-\d+$/.test(entry)) return { value: 46024 };
    return { value: /^[\d.]+$/.test(entry) ? Number(entry) : entry };
  }

  /** True, false, or null for some of them. */
  function allOf(hidden, first, count) {
    const found = hidden.filter((index) => index >= first && index < first + count).length;
    return found === 0 ? false : found === count || null;
  }

  /** A table's headings are text, and no two are the same. */
  function nameColumns(sheet, table) {
    const taken = new Set();
    for (let index = 0; index < table.columns; index++) {
      const wanted = String(sheet.value(table.row, table.column + index)) || `Column${index + 1}`;
      let name = wanted;
      for (let number = 2; taken.has(name.toLowerCase()); number++) name = wanted + number;
      taken.add(name.toLowerCase());
      if (name !== sheet.value(table.row, table.column + index))
        host.set(sheet.cells[table.row], table.column + index, { value: name });
    }
  }

  /** A formula as it reads some rows further down. */
  const movedDown = (formula, rows) =>
    formula.replace(/"[^"]*"|\b([A-Z]{1,3})(\d+)\b(?!\()/g, (whole, column, row) =>
      column ? column + (Number(row) + rows) : whole,
    );

  /** Formulas written to a table's column become one calculated column, from the first (office-js issues 2093, 5909). */
  function calculateColumns(sheet, table, written) {
    const body = { ...table, row: table.row + 1, rows: table.rows - 1 };
    const rows = mapBox({ ...body, columns: 1 }, (row) => row).flat();
    for (let column = body.column; column < body.column + body.columns; column++) {
      const first = rows.find((row) => meets(written, { row, column }) && sheet.cell(row, column)?.formula);
      if (first === undefined) continue;
      const { formula } = sheet.cell(first, column);
      for (const row of rows) {
        const cell = { ...sheet.cell(row, column), ...cellOf(movedDown(formula, row - first)) };
        host.set((sheet.cells[row] ??= []), column, cell);
      }
    }
  }

  function tableOf(sheet, box) {
    const widen = (columns) => {
      host.set(box, "columns", columns);
      nameColumns(sheet, box);
    };
    return {
      Id: `${sheet.Id}${sheet.tables.indexOf(box)}`,
      GetRange: () => sheet.range({ ...box }),
      AutoFilter: host.filterOf(sheet, box, () => box),
      Resize({ box: wanted }) {
        host.need("1.13", "Table.resize");
        if (wanted.row !== box.row) fail("InvalidArgument", "The headings must stay in their row.");
        widen(wanted.columns);
      },
      Columns: {
        Add() {
          widen(box.columns + 1);
          return {};
        },
      },
    };
  }

  function ruleOf(sheet, box, Type) {
    const condition = { Rule: null, Format: { Font: { Color: null }, Fill: { Color: null } } };
    const rule = { box, Type, _Id: String(++ruleCount), [Type === "CellValue" ? Type : "TextComparison"]: condition };
    rule.Delete = () =>
      host.set(
        sheet,
        "verdictRules",
        sheet.verdictRules.filter((other) => other !== rule),
      );
    return rule;
  }

  host.Range = class Range {
    constructor(sheet, box) {
      if (!(box.rows >= 1 && box.columns >= 1 && box.row >= 0 && box.column >= 0))
        fail("InvalidArgument", "The range is empty, or off the sheet.");
      Object.assign(this, { sheet, box, RowIndex: box.row, ColumnIndex: box.column });
      Object.assign(this, { RowCount: box.rows, ColumnCount: box.columns });
    }

    _KeepReference = () => void host.references.set((this.reference = `range${host.references.size}`), this);
    // office.js cuts a large write into parts with these three.
    _ValidateArraySize() {}
    GetRow = (index) => new Range(this.sheet, { ...this.box, row: this.box.row + index, rows: 1 });
    GetBoundingRect = ({ box }) => new Range(this.sheet, { ...this.box, rows: box.row + box.rows - this.box.row });

    Select = () => void (host.selection = this);
    GetUsedRangeOrNullObject = () => this.sheet.usedIn(this.box);

    CopyFrom(source, what) {
      if (!(source instanceof Range && what === "Formats")) fail("InvalidArgument", "Bad copy");
      this.NumberFormat = source.NumberFormat;
    }

    /** A table's heading cannot be blank. Rules and formats that reach beyond the range are left whole. */
    Clear(what) {
      const { sheet, box } = this;
      if (what !== "All") fail("ApiNotFound", "The simulated host clears only everything");
      this.edit([[""]], () => undefined);
      const isOutside = ({ box: other }) =>
        other.column < box.column || other.column + other.columns > box.column + box.columns || !meets(other, box);
      for (const list of ["verdictRules", "formats"]) host.set(sheet, list, sheet[list].filter(isOutside));
      for (const table of sheet.tables.filter((table) => meets(table, box))) nameColumns(sheet, table);
      sheet.raise("DataChanged");
      host.recalculate();
    }

    get Values() {
      host.catchUp();
      return mapBox(this.box, (row, column) => {
        const value = this.sheet.value(row, column);
        return (!this.sheet.cell(row, column)?.isText && host.errorTexts[value]) || value;
      });
    }

    /** A spilled cell has none. */
    get Formulas() {
      return mapBox(this.box, (row, column) => {
        const cell = this.sheet.cell(row, column);
        return cell?.formula ?? (cell?.spilled ? "" : this.sheet.value(row, column));
      });
    }

    /** Changes each cell, as one entry of the history. */
    edit(grid, changed) {
      const { sheet, box } = this;
      if (sheet.Protection.Protected) fail("AccessDenied", "You cannot perform the requested operation.");
      const isSingle = grid.length === 1 && grid[0].length === 1;
      if (!isSingle && (grid.length !== box.rows || grid.some((line) => line.length !== box.columns)))
        fail("InvalidArgument", "The array does not fit the range.");
      const before = mapBox(box, sheet.cell);
      host.change(() => mapBox(box, (row, column, r, c) => sheet.put(row, column, before[r][c])));
      mapBox(box, (row, column, r, c) =>
        sheet.put(row, column, changed(before[r][c], isSingle ? grid[0][0] : grid[r][c], { row, column })),
      );
    }

    set Formulas(entries) {
      const { sheet, box } = this;
      if (++host.writes === host.failAtWrite) fail("GeneralException", "An internal error has occurred.");
      this.edit(entries, (cell, entry, place) => {
        const merge = sheet.merges.find((area) => meets(area, place));
        if (merge && (merge.row !== place.row || merge.column !== place.column)) return cell;
        return { format: cell?.format, ...(cell?.format === "@" ? { value: entry } : cellOf(entry)) };
      });
      for (const table of sheet.tables.filter(({ row }) => row === box.row)) {
        if (host.autoExpand && table.column + table.columns === box.column)
          host.set(table, "columns", table.columns + box.columns);
        nameColumns(sheet, table);
      }
      for (const table of sheet.tables.filter((table) => meets(table, box))) calculateColumns(sheet, table, box);
      sheet.raise("DataChanged");
      host.recalculate();
    }

    get NumberFormat() {
      return mapBox(this.box, (row, column) => this.sheet.cell(row, column)?.format ?? "General");
    }

    set NumberFormat(formats) {
      this.edit(formats, (cell, format) => ({ value: "", ...cell, format }));
    }

    get RowHidden() {
      return allOf(this.sheet.hiddenRows, this.box.row, this.box.rows);
    }

    get ColumnHidden() {
      return allOf(this.sheet.hiddenColumns, this.box.column, this.box.columns);
    }

    /** In points, from the sizes that were set last. */
    offset(first, count, size, usual, length = this.box[first]) {
      const sizeOf = (index) =>
        this.sheet.formats.findLast(
          ({ box, [size]: set }) => set && index >= box[first] && index < box[first] + box[count],
        );
      return Array.from({ length }, (_, index) => sizeOf(index)?.[size] ?? usual).reduce((a, b) => a + b, 0);
    }

    get Top() {
      return this.offset("row", "rows", "RowHeight", ROW_POINTS);
    }

    get Left() {
      return this.offset("column", "columns", "ColumnWidth", COLUMN_POINTS);
    }

    get Height() {
      return this.offset("row", "rows", "RowHeight", ROW_POINTS, this.box.row + this.box.rows) - this.Top;
    }

    get Width() {
      return (
        this.offset("column", "columns", "ColumnWidth", COLUMN_POINTS, this.box.column + this.box.columns) - this.Left
      );
    }

    /** What is not set stays null. */
    get Format() {
      const borders = {};
      return host.add(this.sheet.formats, {
        ...{
          box: this.box,
          borders,
          Font: { Bold: null, Italic: null, Underline: null, Strikethrough: null, Name: null, Size: null, Color: null },
          Fill: { Color: null },
        },
        ...{ HorizontalAlignment: null, VerticalAlignment: null, WrapText: null, ColumnWidth: null, RowHeight: null },
        IndentLevel: null,
        Borders: { GetItem: (edge) => (borders[edge] ??= { Style: null, Color: null }) },
      });
    }

    get ConditionalFormats() {
      const { sheet, box } = this;
      return {
        items: sheet.verdictRules.filter((rule) => meets(rule.box, box)),
        GetItem: (id) => sheet.verdictRules.find(({ _Id }) => _Id === id) ?? fail("ItemNotFound", "No such format."),
        Add: (type) => host.add(sheet.verdictRules, ruleOf(sheet, box, type)),
      };
    }

    /** Only the first cell of a merge keeps its value. */
    Merge(across) {
      const { sheet, box } = this;
      if (sheet.tables.some((table) => meets(table, box)))
        fail("InvalidOperation", "A table cannot have merged cells.");
      const merges = across ? mapBox({ ...box, columns: 1 }, (row) => ({ ...box, row, rows: 1 })).flat() : [box];
      for (const merge of merges) host.add(sheet.merges, merge);
      this.edit([[""]], (cell, value, { row, column }) =>
        column === box.column && (across || row === box.row) ? cell : { value },
      );
      host.recalculate();
    }

    /** It misses a merge whose first cell is outside the range (office-js issue 3611). */
    GetMergedAreasOrNullObject() {
      host.need("1.13", "getMergedAreasOrNullObject");
      if (host.mergesClearUndo) host.history = [];
      const found = this.sheet.merges.filter(({ row, column }) => meets(this.box, { row, column }));
      if (found.length > MOST_MERGES) fail("GeneralException", "There are too many merged areas.");
      if (found.length === 0) return null;
      return host.kept({ AreaCount: found.length, Areas: { items: found.map(this.sheet.range) } });
    }

    GetTables() {
      const tables = this.sheet.tables.filter((box) => meets(box, this.box)).map((box) => tableOf(this.sheet, box));
      return { GetCount: () => tables.length, GetFirst: () => tables[0] };
    }

    /** Grows until a ring of blank cells surrounds it. */
    GetSurroundingRegion() {
      host.catchUp();
      let { row: top, column: left } = this.box;
      let [bottom, right] = [top, left];
      const holds = (row, column, rows, columns) =>
        mapBox({ row, column, rows, columns }, this.sheet.value)
          .flat()
          .some((value) => value !== "");
      for (;;) {
        const [height, width] = [bottom - top + 3, right - left + 3];
        if (holds(top - 1, left - 1, 1, width)) top--;
        else if (holds(bottom + 1, left - 1, 1, width)) bottom++;
        else if (holds(top - 1, left - 1, height, 1)) left--;
        else if (holds(top - 1, right + 1, height, 1)) right++;
        else return this.sheet.GetRangeByIndexes(top, left, height - 2, width - 2);
      }
    }
  };

  function holds({ TextComparison, CellValue }, value) {
    if (TextComparison) return String(value).toUpperCase().startsWith(TextComparison.Rule.text.toUpperCase());
    const [low, high] = [CellValue.Rule.formula1, CellValue.Rule.formula2].map((formula) => Number(formula?.slice(1)));
    // Excel counts a blank as 0, and ranks any text above every number.
    const number = value === "" ? 0 : typeof value === "number" ? value : Infinity;
    return CellValue.Rule.operator === "GreaterThan" ? number > low : number >= low && number <= high;
  }

  /** The fill that a cell shows now. */
  host.fillOf = (address, name = undefined) => {
    const { sheet, box } = host.range(address, name);
    host.catchUp();
    const rule = sheet.verdictRules.findLast(
      (one) => meets(one.box, box) && holds(one, sheet.value(box.row, box.column)),
    );
    const format = sheet.formats.findLast((one) => meets(one.box, box) && one.Fill.Color);
    return ((rule?.TextComparison ?? rule?.CellValue)?.Format ?? format)?.Fill.Color;
  };

  host.workbook.Tables = {
    GetItem: (id) =>
      host.sheets.flatMap((sheet) => sheet.tables.map((box) => tableOf(sheet, box))).find(({ Id }) => Id === id),
  };
  host.sheets[0].Activate();
})();
