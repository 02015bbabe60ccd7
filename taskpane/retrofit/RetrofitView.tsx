import { useMemo } from "react";
import { annotationsOf } from "../../src/api/drawings";
import { beltOf, designationOf, sentencesOf } from "../../src/api/drives";
import { gainFacts, gainTexts, retrofitDocument, viewsOf, type Replaced } from "../../src/api/retrofitDrive";
import { MachineField } from "../design/MachineField";
import { ResultStep } from "../design/ResultStep";
import { Steps } from "../design/Steps";
import { WorkbookFolds } from "../design/WorkbookFolds";
import { useStock } from "../purchasing/StockProvider";
import { keptForm } from "../settings/project";
import { useForm } from "../settings/useForm";
import { useProject } from "../settings/useProject";
import { useCards } from "../widgets/cards";
import { Drawing, pixelOf } from "../widgets/Drawing";
import { DeclaredFields, FoldedFields, TextField, type Form } from "../widgets/fields";
import { Notice, StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork, type Work } from "../widgets/useWork";
import { GROUPS, outcomeOf, RETROFIT_FORM, wheelFields, type RetrofitField } from "./fields";

interface StepProps {
  form: Form<RetrofitField>;
}

function OldDriveStep({ form }: StepProps) {
  const wheels = wheelFields(useCards().catalogue, form.values);
  return (
    <>
      <section>
        <TextField form={form} name="belt" placeholder="Such as 3 x B85 or 12B-1 x 96" />
        <div className="pairs">
          {wheels.map((name) => (
            <TextField key={name} form={form} name={name} />
          ))}
          <TextField form={form} name="centre" placeholder="By the belt" />
          <TextField form={form} name="rpm2" placeholder="By the pulleys" />
        </div>
        <small>
          A sheave is its datum diameter, or a part number such as 2B54. The speed is the driven shaft&apos;s.
        </small>
      </section>
      <section>
        <h2>Motor and machine</h2>
        <div className="pairs">
          <TextField form={form} name="power" />
          <TextField form={form} name="rpm" />
        </div>
        <MachineField form={form} />
      </section>
      <FoldedFields title="Limits" form={form} names={GROUPS.limits} />
      <FoldedFields title="Shafts, start and surroundings" form={form} names={GROUPS.more} />
    </>
  );
}

const UseStep = ({ form }: StepProps) => (
  <section>
    <div className="pairs">
      <DeclaredFields form={form} names={GROUPS.saving} />
    </div>
    <small>The saving needs the hours, of a day or a year. A payback needs the price of a kWh, and a price list.</small>
  </section>
);

function OldAndNew({ replaced: { job, found } }: { replaced: Replaced }) {
  const views = viewsOf(job.old, found.drive, useUnits().say, (frame) => 10 * pixelOf(frame));
  return views.map(({ name, caption, scene, settings, box }) => (
    <div key={name}>
      <small>{caption}</small>
      <Drawing
        scene={scene}
        annotations={annotationsOf(scene, settings)}
        box={box}
        role="img"
        aria-label={`Scale drawing of the ${name.toLowerCase()} drive`}
      />
    </div>
  ));
}

const Facts = ({ replaced: { found, gain } }: { replaced: Replaced }) => (
  <dl className="steps">
    {gainFacts(found, gain).map(([label, words]) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd className="value">{words}</dd>
      </div>
    ))}
  </dl>
);

function Preview({ replaced }: { replaced: Replaced }) {
  const { drive, verdict } = replaced.found;
  return (
    <section className="card">
      <div className="row" role="status">
        <strong className="grow">
          {designationOf(beltOf(drive))}, on {drive.geometry.z1} and {drive.geometry.z2} teeth
        </strong>
        <StatusBadge status={verdict} />
      </div>
      <Facts replaced={replaced} />
    </section>
  );
}

function Result({ replaced, work }: { replaced: Replaced; work: Work }) {
  const { system, say } = useUnits();
  const { found, gain } = replaced;
  // The cautions stand above the parts, since they matter before ordering.
  const cautions = found.ownFindings.filter(({ severity }) => severity === "note");
  return (
    <ResultStep
      evaluation={{ ...found, findings: found.findings.filter((finding) => !cautions.includes(finding)) }}
      make={(titleBlock) => retrofitDocument(replaced, titleBlock, system)}
      drawing={<OldAndNew replaced={replaced} />}
      work={work}
    >
      <section>
        <h2>Against the old drive</h2>
        <Facts replaced={replaced} />
        <small>{gainTexts(found, gain, say).join(" ")}</small>
      </section>
      {cautions.length > 0 && <Notice intent="info">{sentencesOf(cautions, "note", say).join(" ")}</Notice>}
    </ResultStep>
  );
}

/** The steps from one V-belt or chain drive to the timing belt drive that replaces it. */
export function RetrofitView() {
  const { system } = useUnits();
  const { catalogue } = useCards();
  const stock = useStock().list;
  const kept = useForm(RETROFIT_FORM);
  const { values } = kept;
  const filled = keptForm(useProject().project, RETROFIT_FORM) !== undefined;
  const work = useWork(values);
  const { errors, replaced, problem } = useMemo(
    () => outcomeOf(catalogue, values, system, stock),
    [catalogue, values, system, stock],
  );
  const form = { ...kept, errors };
  const result = replaced && <Result replaced={replaced} work={work} />;
  return (
    <>
      <Steps
        filled={filled}
        steps={{ "Old drive": <OldDriveStep form={form} />, Use: <UseStep form={form} />, Result: result }}
        footer={(step) => (
          <>
            {problem && <Notice intent="warning">{problem}</Notice>}
            {replaced && step !== "Result" && <Preview replaced={replaced} />}
          </>
        )}
      />
      <WorkbookFolds work={work} />
      {work.status}
    </>
  );
}
