import { Link } from "@fluentui/react-components";
import { useMemo } from "react";
import { stagesDocument, withListVerdict, type CalculationDocument, type TitleBlock } from "../../src/api/documents";
import { useStock } from "../purchasing/StockProvider";
import { keptForm } from "../settings/project";
import { useForm } from "../settings/useForm";
import { useProject } from "../settings/useProject";
import { useCards } from "../widgets/cards";
import { Notice, StatusBadge } from "../widgets/Notice";
import { makerOf, shownBelt } from "../widgets/names";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { NO_CHOICE } from "./choice";
import { ChoiceStep } from "./ChoiceStep";
import { DutyStep } from "./DutyStep";
import { DRIVE_FORM } from "./fields";
import { Fixes } from "./Fixes";
import { DriveStep, SpaceStep } from "./inputSteps";
import { ListedNotice } from "./ListedNotice";
import { outcomeOf, type Outcome } from "./outcome";
import { ResultStep } from "./ResultStep";
import { Steps } from "./Steps";
import { TwoStages } from "./TwoStages";
import { WorkbookFolds } from "./WorkbookFolds";

function Preview({ outcome: { stages, verdict } }: { outcome: Outcome }) {
  const { figure } = useUnits();
  if (!verdict) return null;
  return (
    <div className="card row" role="status">
      <div className="grow">
        {stages.map((stage, index) => {
          const { z1, z2, centre } = stage.drive.geometry;
          return (
            <p key={index}>
              <strong>{shownBelt(stage)}</strong>
              <br />
              <small>{makerOf(stage)}</small>
              <br />
              <small>
                {z1} and {z2} teeth, at {figure(centre, "mm")}
              </small>
            </p>
          );
        })}
      </div>
      <StatusBadge status={verdict} />
    </div>
  );
}

/** The steps to a new drive, or to the verdict on an existing one. */
export function DriveWizard() {
  const { system } = useUnits();
  const { catalogue } = useCards();
  const { list } = useStock();
  const kept = useForm(DRIVE_FORM);
  const filled = keptForm(useProject().project, DRIVE_FORM) !== undefined;
  const work = useWork(kept.values);
  // Not deferred: the fields would stand beside another drive's verdict, and the buttons would write that drive.
  const outcome = useMemo(
    () => outcomeOf(catalogue, kept.values, system, list),
    [catalogue, kept.values, system, list],
  );
  const { errors, stages, verdict, existing, asked, problem, lost } = outcome;
  const form = { ...kept, errors };

  const ownSteps =
    kept.values.mode === "existing"
      ? { Drive: <DriveStep form={form} /> }
      : {
          Space: <SpaceStep form={form} />,
          Choice: (
            <>
              <Preview outcome={outcome} />
              <ChoiceStep form={form} outcome={outcome} work={work} />
            </>
          ),
        };
  const { listedStatus, listedReason } = kept.values;
  const documentOf = (titleBlock: TitleBlock): CalculationDocument => {
    const it = stagesDocument(stages, asked, titleBlock, system);
    return listedStatus ? withListVerdict(it, listedStatus === "FAIL" ? "FAIL" : "WARN", listedReason) : it;
  };
  const result =
    verdict && stages.length > 1 ? (
      <TwoStages stages={stages} verdict={verdict} make={documentOf} work={work} />
    ) : (
      stages[0] && (
        <ResultStep evaluation={stages[0]} verdict={verdict} make={documentOf} work={work}>
          {existing && <Fixes before={existing} form={form} />}
        </ResultStep>
      )
    );
  return (
    <>
      <ListedNotice form={form} />
      {lost && (
        <Notice intent="warning">
          {problem}{" "}
          <Link inline onClick={() => form.update(NO_CHOICE, "the new choice")}>
            Take the first drive that fits
          </Link>
        </Notice>
      )}
      <Steps
        filled={filled}
        steps={{ Duty: <DutyStep form={form} stages={stages} />, ...ownSteps, Result: result }}
        footer={(step) => (
          <>
            {problem && !lost && <Notice intent="warning">{problem}</Notice>}
            {step !== "Result" && step !== "Choice" && <Preview outcome={outcome} />}
          </>
        )}
      />
      <WorkbookFolds work={work} />
      {work.status}
    </>
  );
}
