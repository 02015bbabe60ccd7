import { Button, Checkbox } from "@fluentui/react-components";
import { useState } from "react";
import { boxOf, driveScene, type Scene } from "../../src/api/drawings";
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
import { Drawing, pixelOf } from "../widgets/Drawing";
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

/** The drive with its teeth above it, and its centre distance dimensioned below. */
function DimensionedDrive({ scene, centre }: { scene: Scene; centre: number }) {
  const { quantity } = useUnits();
  const tight = boxOf(scene.discs, 0.05);
  const pixel = pixelOf(tight);
  const radius = Math.max(...scene.discs.map((disc) => disc.radius));
  const box = { ...tight, bottom: -radius - 30 * pixel, height: 2 * radius + 50 * pixel };
  const level = radius + 12 * pixel;
  return (
    <Drawing scene={scene} box={box} role="img" aria-label="Scale drawing of the drive">
      <path
        className="dimension"
        d={`M0 0V${level + 3 * pixel}M${centre} 0V${level + 3 * pixel}M0 ${level}H${centre}`}
      />
      <text x={centre / 2} y={level + 12 * pixel} textAnchor="middle">
        {quantity(centre, "mm")}
      </text>
      {scene.discs.map((disc, index) => (
        <text
          key={index}
          x={disc.x + (index ? disc.radius : -disc.radius)}
          y={-radius - 6 * pixel}
          textAnchor={index ? "end" : "start"}
        >
          {disc.name}, {disc.size}
        </text>
      ))}
    </Drawing>
  );
}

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
        calculationSheet(evaluation, system, valuesOnly, await pictureOf(scene)),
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
        <DimensionedDrive scene={scene} centre={drive.geometry.centre} />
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
