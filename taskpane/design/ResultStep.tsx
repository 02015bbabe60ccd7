import { Button, Checkbox } from "@fluentui/react-components";
import { useState } from "react";
import { driveScene, svgOf } from "../../src/api/drawings";
import {
  beltOf,
  calculationSteps,
  checkSteps,
  designationOf,
  installationSteps,
  partSteps,
  sentencesOf,
  suggestionFor,
  type Evaluation,
} from "../../src/api/drives";
import { Drawing, paneAnnotations } from "../widgets/Drawing";
import { Export } from "../widgets/Export";
import { Notice, StatusBadge } from "../widgets/Notice";
import { pictureOf } from "../widgets/picture";
import { RatingChart } from "../widgets/RatingChart";
import { StepList } from "../widgets/tables";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { writeSheet } from "../workbook/write";
import { calculationSheet } from "./calculationSheet";
import { Usage } from "./Usage";

export function ResultStep({ evaluation, work }: { evaluation: Evaluation; work: Work }) {
  const { system, say } = useUnits();
  const [valuesOnly, setValuesOnly] = useState(false);
  const { drive, load, demand, findings, verdict } = evaluation;
  const warnings = sentencesOf(findings, "warn", say).join(" ");
  const scene = driveScene(drive);
  const belt = designationOf(beltOf(drive));
  const write = (): void =>
    work.run(async (task) => {
      const { sheet } = await writeSheet(
        task,
        calculationSheet(
          evaluation,
          system,
          valuesOnly,
          await pictureOf(svgOf(scene, belt), { width: 620, height: 260 }, belt),
        ),
      );
      return `Written to the new sheet ${sheet}.`;
    });

  return (
    <>
      <section className="card">
        <div className="row">
          <h2 className="grow headline">{belt}</h2>
          <small>{drive.section.range.name}</small>
          <StatusBadge status={verdict} />
        </div>
        <Drawing
          scene={scene}
          annotations={paneAnnotations(scene, system)}
          role="img"
          aria-label="Scale drawing of the drive"
        />
        <Usage evaluation={evaluation} />
      </section>
      {verdict === "FAIL" && (
        <Notice intent="error">
          {sentencesOf(findings, "fail", say).join(" ")} Suggestion: {suggestionFor(evaluation, say)}
        </Notice>
      )}
      {warnings && <Notice intent="warning">{warnings}</Notice>}
      <div className="row">
        <Button appearance="primary" disabledFocusable={work.busy} onClick={write}>
          Write to sheet
        </Button>
        <Checkbox
          label="Values only"
          checked={valuesOnly}
          onChange={(_, { checked }) => setValuesOnly(checked === true)}
        />
      </div>
      <section>
        <h2>Rating against speed</h2>
        <RatingChart
          drives={[drive]}
          fastest={2.5 * load.rpm}
          duty={{ rpm: load.rpm, power: load.power * demand.service }}
        />
      </section>
      {Object.entries({
        Checks: checkSteps(evaluation, say),
        Installation: installationSteps(evaluation, say),
        "Parts list": partSteps(evaluation, say),
        "Calculation, step by step": calculationSteps(evaluation, say).flatMap(({ steps }) => steps),
      }).map(([title, steps], index) => (
        <details key={title} open={index < 2}>
          <summary>{title}</summary>
          <StepList steps={steps} />
        </details>
      ))}
      <Export scene={scene} title={belt} />
      <small>The ratings come from older catalogues. Confirm a critical drive with its supplier.</small>
    </>
  );
}
