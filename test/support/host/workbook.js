// The simulated workbook, with the rules that Microsoft documents: entries become formulas, numbers and dates,
// protected sheets refuse, and merged cells drop values. Tests set it up and inspect it through window.host.
(() => {
  const host = (window.host = {
    excelApi: "1.13",
    settings: {},
    sheets: [],
    references: new Map(),
    faults: [],
    largestPayload: 0,
    writes: 0,
    calculated: Promise.resolve(),
    ...window.hostSetup,
  });
  const fail = (host.fail = (Code, Message) => {
    throw { Code, Message };
  });

  const columnOf = (letters) => [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  host.boxOf = (address) => {
    const [, left, top, right = left, bottom = top] = /^([A-Z]+)(\d+)(?::([A-Z]+)(\d+))?$/.exec(address);
    return {
      row: top - 1,
      column: columnOf(left),
      rows: bottom - top + 1,
      columns: columnOf(right) - columnOf(left) + 1,
    };
  };
  const meets = (a, b) =>
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns;
  const mapBox = ({ row, column, rows, columns }, each) =>
    Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => each(row + r, column + c, r, c)));

  /** What Excel makes of an entry. */
  function cellOf(entry) {
    if (typeof entry !== "string") return { value: entry };
    if (entry.startsWith("'")) return { value: entry.slice(1) };
    if (/^[=+-]/.test(entry)) return { formula: entry, value: "#BUSY!" };
    if (/^\d+-\d+$/.test(entry)) return { value: 46024 };
    return { value: /^[\d.]+$/.test(entry) ? Number(entry) : entry };
  }

  class Sheet {
    cells = [];
    merges = [];
    tables = [];
    hiddenRows = [];
    formats = [];
    verdictRules = [];
    pictures = [];
    Protection = { Protected: false };
    PageLayout = { Zoom: null };
    Gridlines = true;
    Shapes = {
      AddImage: (png) =>
        this.pictures[this.pictures.push({ png, Top: 0, Left: 0, Width: 0, Height: 0, AltTextDescription: "" }) - 1],
    };

    constructor(name) {
      this.Name = name;
      this.Id = `{${host.sheets.push(this)}}`;
    }

    value = (row, column) => this.cells[row]?.[column]?.value ?? "";
    put = (row, column, cell) => ((this.cells[row] ??= [])[column] = cell);
    GetRangeByIndexes = (row, column, rows, columns) => new Range(this, { row, column, rows, columns });
    GetUsedRangeOrNullObject = () => this.usedIn({ row: 0, column: 0, rows: Infinity, columns: Infinity });
    Activate = () => void (host.selection = this.GetRangeByIndexes(0, 0, 1, 1));

    usedIn(box) {
      let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
      this.cells.forEach((line, row) =>
        line.forEach((cell, column) => {
          if ((cell.value === "" && !cell.formula) || !meets(box, { row, column, rows: 1, columns: 1 })) return;
          [top, left, bottom, right] = [
            Math.min(top, row),
            Math.min(left, column),
            Math.max(bottom, row),
            Math.max(right, column),
          ];
        }),
      );
      return bottom < 0 ? null : this.GetRangeByIndexes(top, left, bottom - top + 1, right - left + 1);
    }
  }

  class Range {
    NumberFormat = null;
    Top = 0;
    Left = 0;

    constructor(sheet, box) {
      if (!(box.rows >= 1 && box.columns >= 1)) fail("InvalidArgument", "The range is empty.");
      Object.assign(this, {
        sheet,
        box,
        RowIndex: box.row,
        ColumnIndex: box.column,
        RowCount: box.rows,
        ColumnCount: box.columns,
      });
    }

    _KeepReference = () => void host.references.set((this.reference = `range${host.references.size}`), this);
    // office.js cuts a large write into parts with these three.
    _ValidateArraySize() {}
    GetRow = (index) => new Range(this.sheet, { ...this.box, row: this.box.row + index, rows: 1 });
    GetBoundingRect = ({ box }) => new Range(this.sheet, { ...this.box, rows: box.row + box.rows - this.box.row });

    Select = () => void (host.selection = this);
    GetUsedRangeOrNullObject = () => this.sheet.usedIn(this.box);
    CopyFrom = (source, what) =>
      void (source instanceof Range && what === "Formats" ? null : fail("InvalidArgument", "Bad copy"));

    get Values() {
      return mapBox(this.box, this.sheet.value);
    }

    get Formulas() {
      return mapBox(
        this.box,
        (row, column) => this.sheet.cells[row]?.[column]?.formula ?? this.sheet.value(row, column),
      );
    }

    set Formulas(entries) {
      const { sheet, box } = this;
      if (sheet.Protection.Protected) fail("AccessDenied", "You cannot perform the requested operation.");
      if (++host.writes === host.failAtWrite) fail("GeneralException", "An internal error has occurred.");
      if (entries.length !== box.rows || entries.some((line) => line.length !== box.columns))
        fail("InvalidArgument", "The array does not fit the range.");
      mapBox(box, (row, column, r, c) => {
        const merge = sheet.merges.find((area) => meets(area, { row, column, rows: 1, columns: 1 }));
        if (!merge || (merge.row === row && merge.column === column)) sheet.put(row, column, cellOf(entries[r][c]));
      });
      if (entries.flat().some((entry) => /^=/.test(entry))) host.recalculate(sheet);
    }

    get RowHidden() {
      const hidden = this.sheet.hiddenRows.filter(
        (row) => row >= this.box.row && row < this.box.row + this.box.rows,
      ).length;
      return hidden === 0 ? false : hidden === this.box.rows || null;
    }

    get Format() {
      const format = {
        box: this.box,
        Font: { Bold: false, Size: 11, Color: "" },
        Fill: { Color: "" },
        HorizontalAlignment: "",
        VerticalAlignment: "",
        WrapText: false,
        ColumnWidth: 48,
      };
      return this.sheet.formats[this.sheet.formats.push(format) - 1];
    }

    ConditionalFormats = {
      Add: () => {
        const rule = {
          box: this.box,
          TextComparison: { Rule: null, Format: { Font: { Color: "" }, Fill: { Color: "" } } },
        };
        return this.sheet.verdictRules[this.sheet.verdictRules.push(rule) - 1];
      },
    };

    GetMergedAreasOrNullObject() {
      if (host.excelApi === "1.12") fail("ApiNotFound", "getMergedAreasOrNullObject needs ExcelApi 1.13");
      const AreaCount = this.sheet.merges.filter((area) => meets(area, this.box)).length;
      return AreaCount ? { AreaCount, _KeepReference() {} } : null;
    }

    GetTables() {
      const tables = this.sheet.tables.filter((box) => meets(box, this.box));
      return { GetCount: () => tables.length, GetFirst: () => ({ GetRange: () => new Range(this.sheet, tables[0]) }) };
    }

    /** Grows until a ring of blank cells surrounds it. */
    GetSurroundingRegion() {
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
  }

  host.sheet = (name) =>
    host.sheets.find((sheet) => sheet.Name === name || sheet.Id === name) ?? fail("ItemNotFound", "No such sheet.");
  host.range = (address, sheet = host.selection.sheet.Name) => new Range(host.sheet(sheet), host.boxOf(address));
  /** Puts values in as they are, from a cell onwards. */
  host.fill = (address, rows) => {
    const { sheet, box } = host.range(address);
    rows.forEach((line, r) => line.forEach((value, c) => sheet.put(box.row + r, box.column + c, { value })));
    host.recalculate(sheet);
  };

  host.workbook = {
    _RemoveReference() {},
    GetSelectedRange: () => new Range(host.selection.sheet, host.selection.box),
    Worksheets: {
      items: host.sheets,
      GetItem: host.sheet,
      GetActiveWorksheet: () => host.selection.sheet,
      Add(name) {
        if (host.structureProtected) fail("AccessDenied", "You cannot perform the requested operation.");
        if (host.sheets.some((sheet) => sheet.Name === name) || name.length > 31)
          fail("InvalidArgument", "Bad sheet name.");
        return new Sheet(name);
      },
    },
    Settings: {
      GetItemOrNullObject: (key) => (key in host.settings ? { Value: host.settings[key] } : null),
      Add: (key, value) => ({ Value: (host.settings[key] = value) }),
    },
  };
  new Sheet("Sheet1").Activate();
})();
