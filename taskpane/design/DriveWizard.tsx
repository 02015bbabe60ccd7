import { useMemo } from "react";
import { beltOf, designationOf, type Evaluation } from "../../src/api/drives";
import { CardsPanel } from "../cards/CardsPanel";
import { keptForm } from "../settings/project";
import { useForm } from "../settings/useForm";
import { useProject } from "../settings/useProject";
import { useCards } from "../widgets/cards";
import { Fold } from "../widgets/Fold";
import { Notice, StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { ChoiceStep } from "./ChoiceStep";
import { DutyStep } from "./DutyStep";
import { DRIVE_FORM } from "./fields";
import { Fixes } from "./Fixes";
import { DriveStep, SpaceStep } from "./inputSteps";
import { chosenIn, outcomeOf } from "./outcome";
import { ResultStep } from "./ResultStep";
import { Steps } from "./Steps";

function Preview({ evaluation: { drive, verdict } }: { evaluation: Evaluation }) {
  const { figure } = useUnits();
  const { z1, z2, centre } = drive.geometry;
  return (
    <div className="card row" role="status">
      <div className="grow">
        <strong>{designationOf(beltOf(drive))}</strong>
        <br />
        <small>
          {z1} and {z2} teeth, at {figure(centre, "mm")}
        </small>
      </div>
      <StatusBadge status={verdict} />
    </div>
  );
}

/** The steps to a new drive, or to the verdict on an existing one. */
export function DriveWizard() {
  const { system } = useUnits();
  const { catalogue } = useCards();
  const kept = useForm(DRIVE_FORM);
  const filled = keptForm(useProject().project, DRIVE_FORM) !== undefined;
  const work = useWork(kept.values);
  // Not deferred: the fields would stand beside another drive's verdict, and the buttons would write that drive.
  const outcome = useMemo(() => outcomeOf(catalogue, kept.values, system), [catalogue, kept.values, system]);
  const { errors, designs, asked, problem } = outcome;
  const chosen = chosenIn(outcome, kept.values);
  const form = { ...kept, errors };

  const ownSteps =
    kept.values.mode === "existing"
      ? { Drive: <DriveStep form={form} /> }
      : {
          Space: <SpaceStep form={form} />,
          Choice: <ChoiceStep form={form} designs={designs} chosen={chosen} work={work} />,
        };
  const result = chosen && (
    <ResultStep evaluation={chosen} asked={asked} work={work}>
      {outcome.existing && <Fixes before={outcome.existing} form={form} />}
    </ResultStep>
  );
  return (
    <>
      <Steps
        filled={filled}
        steps={{ Duty: <DutyStep form={form} chosen={chosen} />, ...ownSteps, Result: result }}
        footer={(step) => (
          <>
            {problem && <Notice intent="warning">{problem}</Notice>}
            {chosen && step !== "Result" && <Preview evaluation={chosen} />}
          </>
        )}
      />
      <Fold title="Your own ratings">
        <CardsPanel />
      </Fold>
      {work.status}
    </>
  );
}
