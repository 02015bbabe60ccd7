// Writes one parts list for the project's named drives.
import { Button } from "@fluentui/react-components";
import { partsSheet } from "../../files/purchasing/sheets";
import { partsOfDrives, type NamedDrive } from "../../src/api/partsList";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import type { Task } from "../workbook/task";
import { writeSheet } from "../workbook/write";
import { useStock } from "./StockProvider";

/** `drives` is called only when the list is written, since each may need a search. */
export function ProjectParts({ drives, work }: { drives(): readonly NamedDrive[]; work: Work }) {
  const { list } = useStock();
  const { system } = useUnits();

  async function write(task: Task) {
    const { line, parts, isWhole } = partsOfDrives(drives(), list, system);
    const about = `For the drives of this workbook, ${new Date().toLocaleDateString("sv")}`;
    const { sheet } = await writeSheet(task, partsSheet(parts, about));
    const report = `The sheet ${sheet} has ${line}.`;
    return isWhole ? report : { warning: report };
  }

  return (
    <Button disabledFocusable={work.busy} onClick={() => work.run(write)}>
      Write a parts list for all drives
    </Button>
  );
}
