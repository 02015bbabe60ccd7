// The simulated workbook: its sheets, settings, events and undo history. Tests set it up and inspect it through
// window.host. Where Excel's versions differ, the default is the one that is hardest on the add-in.
(() => {
  const host = (window.host = {
    excelApi: "1.13",
    /** Desktop builds before 2024 pass a blank cell to a function as 0. */
    blankAsZero: true,
    /** The AutoCorrect option that takes neighbouring cells into a table. */
    autoExpand: false,
    /** How many changes an undo group takes before it throws UndoNotSupported (office-js issues 6491 and 6711). */
    undoGroupLimit: Infinity,
    /** Asking for merged areas clears the undo history (office-js issue 5918). */
    mergesClearUndo: false,
    /** Error texts in the user's language, by their English ones. */
    errorTexts: {},
    settings: {},
    sheets: [],
    /** The steps that can be undone, each a list of ways back. */
    history: [],
    references: new Map(),
    faults: [],
    largestPayload: 0,
    writes: 0,
    ...window.hostSetup,
  });
  const fail = (host.fail = (Code, Message) => {
    throw { Code, Message };
  });
  const has = (version) => Number(host.excelApi.slice(2)) >= Number(version.slice(2));
  host.need = (version, name) => has(version) || fail("ApiNotFound", `${name} needs ExcelApi ${version}`);

  /** Records a change through the API in the step of the current request. Before 1.20 it clears the history. */
  host.change = (back) => {
    if (!has("1.20")) return void (host.history = []);
    if (host.group?.length >= host.undoGroupLimit) fail("UndoNotSupported", "The operation cannot be undone.");
    if (host.history.at(-1) !== host.step) host.history.push(host.step);
    host.step.push(back);
  };
  host.add = (list, item) => {
    host.change(() => list.splice(list.indexOf(item), 1));
    list.push(item);
    return item;
  };
  host.set = (object, name, value) => {
    const before = object[name];
    host.change(() => (object[name] = before));
    object[name] = value;
  };
  /** Ctrl+Z. */
  host.undo = () => {
    for (const back of host.history.pop()?.reverse() ?? []) back();
    host.recalculate();
  };

  /** An object that office.js asks to keep between requests. */
  host.kept = (object) =>
    Object.assign(object, {
      _KeepReference: () => void host.references.set((object.reference = `kept${host.references.size}`), object),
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
  host.meets = (a, b) =>
    a.row < b.row + (b.rows ?? 1) &&
    b.row < a.row + (a.rows ?? 1) &&
    a.column < b.column + (b.columns ?? 1) &&
    b.column < a.column + (a.columns ?? 1);
  host.mapBox = ({ row, column, rows, columns }, each) =>
    Array.from({ length: rows }, (_, r) => Array.from({ length: columns }, (_, c) => each(row + r, column + c, r, c)));

  const EVENTS = { DataChanged: 10, Calculated: 16, RowSorted: 19 };
  let floating = 0;
  const frame = () => ({ Id: `floating${++floating}`, Top: 0, Left: 0, Width: 0, Height: 0 });
  const titled = () => ({ Title: { Text: "" } });

  function chartOf(type, { box, Values }, seriesBy) {
    const colours = [];
    const pointAt = (index) =>
      index < box.rows - 1
        ? { Format: { Fill: { SetSolidColor: (colour) => void (colours[index] = colour) } } }
        : fail("InvalidArgument", "No such point.");
    return {
      ...{ type, box, seriesBy, data: Values, colours, ...frame(), ...titled() },
      Legend: { Visible: true },
      Axes: { CategoryAxis: titled(), ValueAxis: titled() },
      Series: { GetItemAt: () => ({ Points: { GetItemAt: pointAt } }) },
    };
  }

  /** The filter of a sheet or of a table, whose `owner` keeps its criteria by column. It hides rows by their values. */
  host.filterOf = (sheet, owner, boxOf) => {
    function filterBy(criteria) {
      const { row, column, rows } = boxOf();
      const isOut = (at) =>
        criteria.some((set, index) => set && !set.values.includes(String(sheet.value(at, column + index))));
      host.set(owner, "criteria", criteria);
      host.set(sheet, "hiddenRows", Array.from({ length: rows - 1 }, (_, at) => row + 1 + at).filter(isOut));
    }
    return {
      GetRangeOrNullObject: () => boxOf() && sheet.range({ ...boxOf() }),
      get Criteria() {
        const none = { filterOn: "BottomItems", values: [], dynamicCriteria: "Unknown" };
        return Array.from({ length: boxOf().columns }, (_, index) => owner.criteria?.[index] ?? none);
      },
      ClearCriteria: () => filterBy([]),
      Remove() {
        if (owner.criteria?.length > 0) filterBy([]);
        host.set(sheet, "filter", null);
      },
      Apply({ box }, index, criteria) {
        if (criteria) return filterBy(Object.assign([...(owner.criteria ?? [])], { [index]: criteria }));
        if (sheet.filter || sheet.tables.some((table) => host.meets(table, box)))
          fail("InvalidArgument", "A sheet has one filter, and a table has its own.");
        host.set(sheet, "filter", box);
      },
    };
  };

  class Sheet {
    cells = [];
    merges = [];
    tables = [];
    hiddenRows = [];
    hiddenColumns = [];
    formats = [];
    verdictRules = [];
    pictures = [];
    charts = [];
    listeners = [];
    breaks = [];
    filter = null;
    frozen = null;
    Protection = { Protected: false };
    Gridlines = true;
    PageLayout = {
      ...{ Zoom: null, PaperSize: "Letter", Orientation: "Portrait", CenterHorizontally: false, printArea: null },
      ...{ TopMargin: 54, BottomMargin: 54, LeftMargin: 50, RightMargin: 50 },
      SetPrintArea: ({ box }) => host.set(this.PageLayout, "printArea", box),
      SetPrintTitleRows: (rows) => host.set(this.PageLayout, "titleRows", rows),
      SetPrintTitleColumns: (columns) => host.set(this.PageLayout, "titleColumns", columns),
      GetPrintAreaOrNullObject: () => this.PageLayout.printArea && host.kept({ AreaCount: 1 }),
      GetPrintTitleRowsOrNullObject: () => (this.PageLayout.titleRows ? this.GetRangeByIndexes(0, 0, 1, 1) : null),
    };
    HorizontalPageBreaks = { Add: (address) => host.add(this.breaks, { address }) };
    Shapes = {
      items: this.pictures,
      AddImage: (png) => host.add(this.pictures, { png, ...frame(), AltTextDescription: "" }),
    };
    Charts = { items: this.charts, Add: (...args) => host.add(this.charts, chartOf(...args)) };
    AutoFilter = host.filterOf(this, this, () => this.filter);
    FreezePanes = {
      GetLocationOrNullObject: () => this.frozen && this.GetRangeByIndexes(0, 0, 1, 1),
      FreezeAt: ({ box: { rows, columns } }) => host.set(this, "frozen", { rows, columns }),
      FreezeRows: (rows) => host.set(this, "frozen", { rows, columns: 0 }),
      FreezeColumns: (columns) => host.set(this, "frozen", { rows: 0, columns }),
    };

    constructor(name) {
      this.Name = name;
      this.Id = `{${name}}`;
      for (const event of Object.keys(EVENTS)) {
        this[`_Register${event}Event`] = () => void this.listeners.push(event);
        this[`_Unregister${event}Event`] = () => void this.listeners.splice(this.listeners.indexOf(event), 1);
      }
    }

    raise = (event) =>
      this.listeners.includes(event) && setTimeout(() => host.send(EVENTS[event], this.Id, { worksheetId: this.Id }));
    cell = (row, column) => this.cells[row]?.[column];
    value = (row, column) => this.cells[row]?.[column]?.value ?? "";
    put = (row, column, cell) => {
      if (this.cell(row, column)?.spill !== cell?.spill) this.unspill(this.cell(row, column));
      this.hasFormulas ||= Boolean(cell?.formula);
      (this.cells[row] ??= [])[column] = cell;
    };
    unspill = (cell) =>
      cell?.spill &&
      host.mapBox(cell.spill, (row, column) => {
        const { spilled, format } = this.cell(row, column) ?? {};
        if (spilled) this.put(row, column, { value: "", format });
      });
    range = (box) => new host.Range(this, box);
    GetRangeByIndexes = (row, column, rows, columns) => this.range({ row, column, rows, columns });
    GetUsedRangeOrNullObject = () => this.usedIn({ row: 0, column: 0, rows: Infinity, columns: Infinity });
    Activate = () => void (host.selection = this.GetRangeByIndexes(0, 0, 1, 1));

    usedIn(box) {
      host.catchUp();
      let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
      this.cells.forEach((line, row) =>
        line.forEach((cell, column) => {
          if (!cell || (cell.value === "" && !cell.formula) || !host.meets(box, { row, column })) return;
          [top, left] = [Math.min(top, row), Math.min(left, column)];
          [bottom, right] = [Math.max(bottom, row), Math.max(right, column)];
        }),
      );
      return bottom < 0 ? null : this.GetRangeByIndexes(top, left, bottom - top + 1, right - left + 1);
    }
  }

  host.Sheet = Sheet;
  host.sheet = (name) =>
    host.sheets.find((sheet) => sheet.Name === name || sheet.Id === name) ?? fail("ItemNotFound", "No such sheet.");
  host.range = (address, sheet = host.selection.sheet.Name) => host.sheet(sheet).range(host.boxOf(address));

  /**
   * The user's edit, from a cell onwards. Values go in as they are. An object is a whole cell:
   * { value, format }, { formula }, or { value, rich: true } for a number that functions receive as a data type.
   */
  host.fill = (address, rows) => {
    const { sheet, box } = host.range(address);
    const backs = rows.flatMap((line, r) =>
      line.map((value, c) => {
        const [row, column] = [box.row + r, box.column + c];
        const before = sheet.cell(row, column);
        sheet.put(row, column, typeof value === "object" && value ? value : { value });
        return () => sheet.put(row, column, before);
      }),
    );
    host.history.push(backs);
    sheet.raise("DataChanged");
    host.recalculate();
  };

  function addSheet(name) {
    if (host.structureProtected) fail("AccessDenied", "You cannot perform the requested operation.");
    if (host.sheets.some((sheet) => sheet.Name.toLowerCase() === name.toLowerCase()))
      fail("ItemAlreadyExists", "A sheet has this name already.");
    if (name.length > 31 || /[\\/?*[\]:]|^'|'$|^history$/i.test(name)) fail("InvalidArgument", "Bad sheet name.");
    return host.add(host.sheets, new Sheet(name));
  }

  host.workbook = {
    _RemoveReference() {},
    GetSelectedRange: () => host.selection.sheet.range(host.selection.box),
    Worksheets: {
      items: host.sheets,
      GetItem: host.sheet,
      GetItemOrNullObject: (name) => host.sheets.find((sheet) => sheet.Name === name) ?? null,
      GetActiveWorksheet: () => host.selection.sheet,
      Add: addSheet,
    },
    Settings: {
      GetItemOrNullObject: (key) => (key in host.settings ? { Value: host.settings[key] } : null),
      Add(key, value) {
        host.set(host.settings, key, value);
        return { Value: value };
      },
    },
  };
  host.sheets.push(new Sheet("Sheet1"));
})();
