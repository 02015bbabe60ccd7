// Tells of the V-belts and chains in a list that is being checked.
import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import { FIRST_ROWS } from "../../files/limits";
import { CHECK, type ListSettings } from "../../src/api/lists";
import { Notice } from "../widgets/Notice";
import { runOf } from "./list";
import type { Shown } from "./running";

/** Before a run, only the first rows are looked at. */
function holdsOldDrives({ list, assign }: Shown, catalogue: ListSettings["catalogue"]): boolean {
  const run = runOf({ ...list, grid: list.grid.slice(0, FIRST_ROWS) }, CHECK, { catalogue, assign });
  for (let index = 0; index < Math.min(FIRST_ROWS, list.grid.length) && run.replaceable === 0; index++) run.row(index);
  return run.replaceable > 0;
}

export const useOldDrives = (shown: Shown | undefined, catalogue: ListSettings["catalogue"]): boolean =>
  useMemo(() => shown !== undefined && holdsOldDrives(shown, catalogue), [shown, catalogue]);

export function RetrofitOffer({ busy, onAccept }: { busy: boolean; onAccept(): void }) {
  return (
    <Notice intent="info">
      This list has V-belts or chains. Timing belts can replace them, and may save energy.
      <div className="answer">
        <Button disabledFocusable={busy} onClick={onAccept}>
          Find their replacements
        </Button>
      </div>
    </Notice>
  );
}
