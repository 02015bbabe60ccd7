import { CardsPanel } from "../cards/CardsPanel";
import { ProjectParts } from "../purchasing/ProjectParts";
import { StockPanel } from "../purchasing/StockPanel";
import { useStock } from "../purchasing/StockProvider";
import { useProject } from "../settings/useProject";
import { useCards } from "../widgets/cards";
import { Fold } from "../widgets/Fold";
import type { Work } from "../widgets/useWork";
import { namedDrives } from "./namedDrives";

/** What belongs to the whole workbook, and not to the open drive. */
export function WorkbookFolds({ work }: { work: Work }) {
  const { project } = useProject();
  const { catalogue } = useCards();
  const { list } = useStock();
  return (
    <>
      <Fold title={list ? "Your price list (in use)" : "Your price list"}>
        <StockPanel />
      </Fold>
      <Fold title="Your own ratings, as cards">
        <CardsPanel />
      </Fold>
      <Fold title="Parts to order">
        <small>One sheet with the belts, pulleys and bushes of every named drive, less what is on your shelf.</small>
        <ProjectParts drives={() => namedDrives(project, catalogue, list)} work={work} />
      </Fold>
    </>
  );
}
