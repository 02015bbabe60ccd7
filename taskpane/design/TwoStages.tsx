import { useState } from "react";
import type { CalculationDocument, TitleBlock } from "../../src/api/documents";
import type { Evaluation, Verdict } from "../../src/api/drives";
import { LAYSHAFT_NOTE } from "../../src/api/recommend";
import { at } from "../../src/api/values";
import { Radios } from "../widgets/fields";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { outputSpeedOf } from "./facts";
import { ResultStep } from "./ResultStep";

interface TwoStagesProps {
  stages: readonly Evaluation[];
  /** That of the worse stage. */
  verdict: Verdict;
  make(titleBlock: TitleBlock): CalculationDocument;
  work: Work;
}

/** The result of a drive in two stages: one stage at a time, and one calculation sheet for both. */
export function TwoStages({ stages, verdict, make, work }: TwoStagesProps) {
  const { figure } = useUnits();
  const [shown, setShown] = useState(0);
  const speeds = [at(stages, 0).load.rpm, ...stages.map(outputSpeedOf)].map((rpm) => figure(rpm, "rpm"));
  return (
    <>
      <section className="card" aria-label="Two stages">
        <div className="row">
          <h2 className="grow">Two stages</h2>
          <StatusBadge status={verdict} />
        </div>
        <small>
          {speeds[0]} in, {speeds[1]} at the layshaft and {speeds[2]} out. {LAYSHAFT_NOTE}
        </small>
        <Radios
          label="Stage to show"
          value={String(shown)}
          onChange={(index) => setShown(Number(index))}
          choices={stages.map((_, index) => [String(index), `Stage ${index + 1}`])}
        />
      </section>
      <ResultStep evaluation={at(stages, shown)} make={make} work={work} />
    </>
  );
}
