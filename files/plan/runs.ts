// A file or a spreadsheet gives its looks by cell, and a plan by region. This gathers the one into the other.
import type { Look, Region } from "./plan";

export class LookRuns {
  readonly looks: [Region, Look][] = [];
  /** The lowest run of each column. */
  private readonly open: [Region, Look][] = [];

  /** Cells are added from the top down. A look that is the very one of the cell above joins its run. */
  add(row: number, column: number, look: Look): void {
    const [run, its] = this.open[column] ?? [];
    if (run && its === look && run.row + run.rows === row) run.rows++;
    else this.looks.push((this.open[column] = [{ row, column, rows: 1, columns: 1 }, look]));
  }
}
