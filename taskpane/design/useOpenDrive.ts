import { useContext } from "react";
import type { Checked, Designed } from "../../src/api/lists";
import { useStock } from "../purchasing/StockProvider";
import { useProject } from "../settings/useProject";
import { useCards } from "../widgets/cards";
import { ShowViewContext } from "../widgets/views";
import { rowInputs, withRowOpen, type Listed } from "./listed";

/** Shows a list's row in Design. A row that could not be read is left where it is. */
export function useOpenDrive(): (name: string, row: Checked | Designed, listed?: Listed) => void {
  const { turn } = useProject();
  const { catalogue } = useCards();
  const { list } = useStock();
  const showView = useContext(ShowViewContext);
  return (name, row, listed) => {
    const inputs = rowInputs(row, catalogue, listed, list);
    if (!inputs) return;
    turn((project) => withRowOpen(project, name, inputs), { label: `the opening of ${name}` });
    showView("design");
  };
}
