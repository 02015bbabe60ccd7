// Gathers a plant's spares from the outcomes of its rows.
import { attempt, Problem } from "../base/problem";
import type { Voice } from "../base/voice";
import type { Evaluation } from "../engineering/drive";
import { Plant, type Fitted, type Roll } from "../engineering/spares/plant";
import { substitutesFor } from "../engineering/spares/reach";
import { sparesRows } from "../presenting/spares";
import type { Cell } from "../presenting/table";
import { quantityIn, travelIn, type CheckOptions } from "../reading/lists/check";
import type { Cells } from "../reading/lists/place";
import type { RowReader } from "../reading/lists/row";
import type { Checked } from "./listCheck";
import type { JudgedRow } from "./listKind";

/** A drive's own centre may lie this far outside the limits that were measured for it, in mm. */
const MEASURING = 1;

export class Spares {
  /** The rows whose belt is not known. */
  readonly unread: Roll = { drives: 0, rows: 0, named: [] };
  readonly plant: Plant;

  constructor(
    private readonly reader: RowReader,
    private readonly options: CheckOptions,
    private readonly mostNamed: number,
  ) {
    this.plant = new Plant(mostNamed);
  }

  add({ index, tag, cells, outcome: { fitted, evaluation } }: JudgedRow<Checked>): void {
    const quantity = quantityIn(this.reader, cells);
    if (fitted) {
      const { choice } = fitted;
      // A width that is written in several ways, as 9.5 and 9.53 mm are, is the one that is rated.
      const belt = evaluation ? { ...fitted.belt, width: evaluation.drive.width } : fitted.belt;
      const { substitutes, hindrance } = this.freedomOf(cells, evaluation);
      this.plant.add({ index, tag, quantity, choice, belt, substitutes, hindrance });
      return;
    }
    this.unread.drives += quantity;
    if (this.unread.rows++ < this.mostNamed) this.unread.named.push({ index, tag });
  }

  private freedomOf(cells: Cells, evaluation?: Evaluation): Pick<Fitted, "substitutes" | "hindrance"> {
    if (!evaluation || evaluation.verdict === "FAIL")
      return { substitutes: [], hindrance: evaluation ? "fails" : "unchecked" };
    const { centre } = evaluation.drive.geometry;
    const travel = attempt(() => travelIn(this.reader, cells, centre, this.options));
    if (travel instanceof Problem || centre < travel.least - MEASURING || centre > travel.most + MEASURING)
      return { substitutes: [], hindrance: "badTravel" };
    const hindrance = this.reader.warnings.length > 0 ? "doubted" : undefined;
    return { substitutes: substitutesFor(evaluation, travel), hindrance };
  }

  rows(say: Voice): Cell[][] {
    return sparesRows(this.plant.spares(), this.unread, this.mostNamed, say);
  }
}
