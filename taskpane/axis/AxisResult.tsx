import { axisBeltName, axisCalculation, type Axis } from "../../src/api/axes";
import { axisDocument, axisSketch, stiffnessChart } from "../../src/api/axisDocuments";
import { sentencesOf } from "../../src/api/drives";
import { CheckList } from "../design/CheckList";
import { Usage } from "../design/Usage";
import { DocumentActions } from "../document/DocumentActions";
import { Fold } from "../widgets/Fold";
import { Notice, StatusBadge } from "../widgets/Notice";
import { StepList } from "../widgets/tables";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { AxisFacts } from "./AxisChoice";
import { CycleChart } from "./CycleChart";
import { Picture } from "./Picture";

export function AxisResult({ axis, work }: { axis: Axis; work: Work }) {
  const { system, say } = useUnits();
  const { findings } = axis;
  const parts = axisCalculation(axis, say);
  const warnings = sentencesOf(findings, "warn", say).join(" ");
  const falls = findings.filter(({ check }) => check === "brokenBelt");
  const notes = findings.filter((finding) => !falls.includes(finding));
  const motor = (
    <Fold title="Motor" open={axis.motion !== undefined}>
      <CycleChart motion={axis.motion} />
      <StepList steps={parts.motor} />
    </Fold>
  );
  return (
    <>
      <section className="card">
        <div className="row">
          <h2 className="grow headline">{axisBeltName(axis)}</h2>
          <StatusBadge status={axis.verdict} />
        </div>
        <Picture picture={axisSketch(axis, say)} />
        <AxisFacts axis={axis} />
        <Usage findings={findings} />
      </section>
      {warnings && <Notice intent="warning">{warnings}</Notice>}
      {falls.length > 0 && <Notice intent="info">{sentencesOf(falls, "note", say)}</Notice>}
      <Fold title="Parts" open>
        <StepList steps={parts.parts} />
      </Fold>
      <Fold title="Checks" open>
        <CheckList findings={findings} />
        <small>{sentencesOf(notes, "note", say).join(" ")}</small>
      </Fold>
      {axis.motion && motor}
      <Fold title="Stiffness along the travel" open>
        <Picture picture={stiffnessChart(axis, say)} />
        <StepList steps={parts.elasticity} />
      </Fold>
      <DocumentActions make={(titleBlock) => axisDocument(axis, titleBlock, system)} work={work} />
      {!axis.motion && motor}
      <Fold title="Installation">
        <StepList steps={parts.installation} />
      </Fold>
      <Fold title="Calculation, step by step">
        <StepList steps={[...parts.belt, ...parts.load, ...parts.rating]} />
      </Fold>
      <small>
        Each figure is the lowest of the makers&apos; that we have. Confirm a critical axis with its supplier.
      </small>
    </>
  );
}
