// What a sheet is to hold, for the xlsx writer. Rows and columns count from 0, and colours are "#rrggbb".

export interface Look {
  bold?: boolean;
  italic?: boolean;
  underline?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  wrap?: boolean;
  align?: "left" | "center" | "right";
  /** In steps of about one character, from the side to which it is aligned. */
  indent?: number;
  valign?: "top" | "middle" | "bottom";
  /** A number format, such as "0.00". */
  format?: string;
  /** The colour of a thin line on each side that has one. */
  borders?: { left?: string; right?: string; top?: string; bottom?: string };
}

/** Text is stored as text, so none of it can become a formula. A date is taken in UTC. */
export type Value = string | number | boolean | Date | { error: string } | null | undefined;

export interface StyledValue {
  value?: Value;
  look?: Look;
}

export type PlanCell = Value | StyledValue;

export interface Place {
  row: number;
  column: number;
}

export interface Block extends Place {
  rows: number;
  columns: number;
}

/** Something that floats over the cells. Its size is in pixels. */
export interface Floating extends Place {
  width: number;
  height: number;
  description: string;
}

export interface Picture extends Floating {
  png: Uint8Array;
}

/** A column chart of cells of its own sheet. */
export interface Chart extends Floating {
  title: string;
  /** Its labels are in the first column, and its numbers in the last. */
  data: Block;
  /** One for each row of the data. */
  colours: readonly string[];
}

export interface Page {
  paper?: "A4" | "Letter";
  landscape?: boolean;
  /** Shrinks the print to one page, or to the width of one. */
  fit?: "page" | "width";
  area?: Block;
}

export interface SheetPlan {
  /** It is changed where Excel would refuse it, or the workbook has it already. */
  name: string;
  /** The rows, and each row, may have holes. So may `widths` and `heights`. */
  rows: readonly (readonly PlanCell[] | undefined)[];
  /** In characters. */
  widths?: readonly (number | undefined)[];
  /** In points. */
  heights?: readonly (number | undefined)[];
  hiddenRows?: readonly number[];
  hiddenColumns?: readonly number[];
  merges?: readonly Block[];
  frozen?: { rows?: number; columns?: number };
  filter?: Block;
  gridlines?: boolean;
  hidden?: boolean;
  pictures?: readonly Picture[];
  charts?: readonly Chart[];
  page?: Page;
}

/** Until the try-it page saves with the one plan. */
export function planFrom(old: SheetPlan): import("../plan/plan").SheetPlan {
  const looks: NonNullable<import("../plan/plan").Block["looks"]> = [];
  const values = old.rows.map((cells = [], row) =>
    cells.map((cell, column) => {
      const { value, look } = cell as { value?: string; look?: Look };
      const part = { row, column, rows: 1, columns: 1 };
      const { borders = {}, ...rest } = look ?? {};
      looks.push([part, rest]);
      for (const border of ["left", "right", "top", "bottom"] as const)
        if (borders[border]) looks.push([part, { border, borderColor: borders[border] }]);
      return value;
    }),
  );
  old.heights?.forEach((height, row) => looks.push([{ row, rows: 1, columns: 1 }, { height }]));
  for (const merge of old.merges ?? []) looks.push([merge, { merge: "all" }]);
  const { name, page, frozen, filter } = old;
  return {
    name,
    values,
    looks,
    filter,
    widths: old.widths as number[],
    freeze: { row: frozen?.rows, column: frozen?.columns },
    hiding: {
      rows: [...(old.hiddenRows ?? [])],
      columns: [...(old.hiddenColumns ?? [])],
      grid: old.gridlines === false,
      sheet: old.hidden,
    },
    pictures: old.pictures?.map((picture) => ({
      ...picture,
      png: btoa(Array.from(picture.png, (byte) => String.fromCharCode(byte)).join("")),
    })),
    page: page && { paper: page.paper ?? "A4", landscape: page.landscape, long: page.fit === "width" },
    printArea: page?.area,
  };
}
